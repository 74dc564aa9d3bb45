package modules

import (
	"slices"

	"github.com/webglshim/webglshim/internal/webgl"
)

// Extensions lists the registry.
func (Data) Extensions() []webgl.Extension { return webgl.Extensions }

// Absorbed lists the extensions that WebGL2 has built in.
func (Data) Absorbed() []webgl.Extension { return webgl.Absorbed() }

// WebGL2Constants lists the constants that WebGL2 adds.
func (Data) WebGL2Constants() []webgl.Constant { return webgl.WebGL2Constants }

// WebGL2Methods lists the methods that WebGL2 adds.
func (Data) WebGL2Methods() []string { return webgl.WebGL2Methods }

// ViewMethods lists the methods that the bundle's views have.
func (d Data) ViewMethods() []string {
	if d.Selection.Has("webgl2-on-webgl1") {
		return slices.Concat(webgl.WebGL1Methods, webgl.WebGL2Methods)
	}
	return webgl.WebGL1Methods
}

// AllConstants lists the constants of both versions and of every extension, each name once.
func (Data) AllConstants() []webgl.Constant {
	all := slices.Concat(webgl.WebGL1Constants, webgl.WebGL2Constants)
	for _, extension := range webgl.Extensions {
		all = append(all, extension.Constants...)
	}
	seen := map[string]bool{}
	return slices.DeleteFunc(all, func(c webgl.Constant) bool {
		repeated := seen[c.Name]
		seen[c.Name] = true
		return repeated
	})
}

// Attributes lists the members of a context that are neither constants nor methods.
func (Data) Attributes() []string { return webgl.Attributes }

// LateWebGL1Constants names the constants that WebGL2 always had and an old WebGL1 lacks.
func (Data) LateWebGL1Constants() []string { return webgl.LateWebGL1Constants }
