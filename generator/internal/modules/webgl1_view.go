package modules

import (
	"slices"

	"github.com/webglshim/webglshim/internal/webgl"
)

// WebGL1TextureFormats lists the textures that WebGL1 can allocate.
func (Data) WebGL1TextureFormats() []webgl.WebGL1Format { return webgl.WebGL1TextureFormats }

// WebGL1RenderbufferFormats lists the renderbuffers that WebGL1 can allocate.
func (Data) WebGL1RenderbufferFormats() []webgl.WebGL1Format { return webgl.WebGL1RenderbufferFormats }

// RebuiltOnWebGL2 lists the WebGL1 extensions that a WebGL2 context may lack by name, although it
// can do their work. EXT_color_buffer_half_float is in both versions, but a WebGL2 context may
// list only its superset.
func (Data) RebuiltOnWebGL2() []webgl.Extension {
	var rebuilt []webgl.Extension
	for _, extension := range webgl.Extensions {
		if extension.Name == "EXT_color_buffer_half_float" {
			extension.Successor = "EXT_color_buffer_float"
		}
		if extension.InWebGL2 == webgl.Core || extension.Successor != "" {
			rebuilt = append(rebuilt, extension)
		}
	}
	return rebuilt
}

// OnlyOnWebGL2 lists the extensions that no WebGL1 context has.
func (Data) OnlyOnWebGL2() []webgl.Extension {
	return slices.DeleteFunc(slices.Clone(webgl.Extensions), func(extension webgl.Extension) bool {
		return extension.InWebGL2 != webgl.Only
	})
}
