package modules

import (
	"regexp"
	"slices"
	"strings"

	"github.com/webglshim/webglshim/internal/webgl"
)

// Extensions lists the registry.
func (Data) Extensions() []webgl.Extension { return webgl.Extensions }

// Absorbed lists the extensions that WebGL2 has built in.
func (Data) Absorbed() []webgl.Extension { return webgl.Absorbed() }

// WebGL2Constants lists the constants that WebGL2 adds.
func (Data) WebGL2Constants() []webgl.Constant { return webgl.WebGL2Constants }

// WebGL2Methods lists the methods that WebGL2 adds.
func (Data) WebGL2Methods() []webgl.Method { return webgl.WebGL2Methods }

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

var trailingNumber = regexp.MustCompile(`\d+$`)

// CorePattern is a regular expression's body that matches the names under which a WebGL2
// context has the members of an absorbed extension. It is much shorter than their list.
func (Data) CorePattern(extension webgl.Extension) string {
	var names []string
	for _, constant := range extension.Constants {
		numbered := strings.HasPrefix(constant.Core, "COLOR_ATTACHMENT") || strings.HasPrefix(constant.Core, "DRAW_BUFFER")
		if numbered {
			names = append(names, trailingNumber.ReplaceAllLiteralString(constant.Core, `\d+`))
		} else if constant.Core != "" {
			names = append(names, constant.Core)
		}
	}
	for _, function := range extension.Functions {
		names = append(names, extension.Strip(function.Name))
	}
	return strings.Join(slices.Compact(names), "|")
}
