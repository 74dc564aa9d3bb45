package modules

import "github.com/webglshim/webglshim/internal/webgl"

// WebGL1OnlyExtensions names the extensions that WebGL2 absorbed or replaced.
func (Data) WebGL1OnlyExtensions() []string {
	var names []string
	for _, extension := range webgl.Extensions {
		if extension.InWebGL2 == webgl.Core || extension.InWebGL2 == webgl.Replaced {
			names = append(names, extension.Name)
		}
	}
	return names
}
