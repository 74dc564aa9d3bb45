package device

import (
	"maps"
	"slices"
)

// Table returns the named devices. docs/devices.md says which source confirms what.
func Table() []Profile {
	return []Profile{ios12(), adreno3xx(), mali400(), minimum()}
}

// Questions are the limits that a device is asked for, and the formats that it is made to try.
type Questions struct {
	Limits      []string `json:"limits"`
	Textures    []string `json:"textures"`
	Attachments []string `json:"attachments"`
}

// Candidates returns all that a profile can list.
func Candidates() Questions {
	return Questions{
		Limits:      slices.Sorted(maps.Keys(limits{}.sized(0, 0, 0))),
		Textures:    floatTextures,
		Attachments: slices.Concat(usualAttachments, srgbAttachments, floatTextures, []string{"RGBA16F_EXT", "RGB16F_EXT", "RGBA32F_EXT"}),
	}
}

func ios12() Profile {
	return Profile{
		Name:         "ios-12",
		Browser:      Browser{"ios", "12"},
		Limits:       limits{uniforms: stages{128, 64}, units: stages{8, 8}, combinedUnits: 8, varyings: 8, attributes: 16}.sized(4096, 4096, 4096),
		MaxPointSize: 511,
		Extensions: slices.Concat(common, floatExtensions, []string{
			"ANGLE_instanced_arrays", "EXT_sRGB", "EXT_shader_texture_lod", "EXT_texture_filter_anisotropic",
			"OES_element_index_uint", "WEBGL_compressed_texture_pvrtc",
			"OES_texture_float_linear", // Listed, and not honoured.
		}),
		Precision:            Precision{Vertex: formats(half, half, single), Fragment: formats(half, half, single)},
		Textures:             floatTextures,
		Filtered:             []string{"HALF_FLOAT_OES"},
		Attachments:          slices.Concat(usualAttachments, srgbAttachments, []string{"RGBA/HALF_FLOAT_OES", "RGB/HALF_FLOAT_OES"}),
		DepthOnly:            true,
		CountsUnusedVaryings: true,
	}
}

func adreno3xx() Profile {
	return Profile{
		Name:         "adreno-3xx",
		Browser:      Browser{"chrome", "68"},
		Limits:       limits{uniforms: stages{256, 224}, units: stages{16, 16}, combinedUnits: 32, varyings: 16, attributes: 16}.sized(4096, 4096, 4096),
		MaxPointSize: 1023,
		Extensions: slices.Concat(common, floatExtensions, []string{
			"ANGLE_instanced_arrays", "EXT_color_buffer_half_float", "EXT_sRGB", "EXT_texture_filter_anisotropic",
			"OES_element_index_uint", "WEBGL_color_buffer_float", "WEBGL_compressed_texture_etc1",
		}),
		Precision: Precision{Vertex: formats(single, single, single), Fragment: formats(half, half, single)},
		Textures:  floatTextures,
		Filtered:  []string{"HALF_FLOAT_OES"},
		Attachments: slices.Concat(usualAttachments, srgbAttachments, []string{
			"RGBA/HALF_FLOAT_OES", "RGB/HALF_FLOAT_OES", "RGBA/FLOAT", "RGBA16F_EXT", "RGBA32F_EXT",
		}),
		DepthOnly:             true,
		ReadsFloats:           true,
		CountsBuiltInVaryings: true,
	}
}

func mali400() Profile {
	return Profile{
		Name:                  "mali-400",
		Browser:               Browser{"chrome", "53"},
		Limits:                limits{uniforms: stages{256, 256}, units: stages{0, 8}, combinedUnits: 8, varyings: 12, attributes: 16}.sized(4096, 4096, 4096),
		MaxPointSize:          100,
		Extensions:            slices.Concat(common, []string{"EXT_shader_texture_lod", "WEBGL_compressed_texture_etc1"}),
		Precision:             Precision{Vertex: formats(single, single, single), Fragment: formats(half, half, absent)},
		Attachments:           usualAttachments,
		DepthOnly:             true,
		CountsBuiltInVaryings: true,
	}
}

// minimum is the least that OpenGL ES 2.0, GLSL ES 1.00 and WebGL 1.0 allow.
func minimum() Profile {
	return Profile{
		Name:                  "webgl1-minimum",
		Limits:                limits{uniforms: stages{128, 16}, units: stages{0, 8}, combinedUnits: 8, varyings: 8, attributes: 8}.sized(64, 16, 1),
		MaxPointSize:          1,
		Precision:             Precision{Vertex: formats(leastLow, leastMedium, leastHigh), Fragment: formats(leastLow, leastMedium, absent)},
		Attachments:           []string{"RGBA/UNSIGNED_BYTE", "DEPTH_COMPONENT16", "DEPTH_STENCIL"},
		CountsBuiltInVaryings: true,
	}
}

var (
	common = []string{
		"EXT_blend_minmax", "OES_standard_derivatives", "OES_vertex_array_object", "WEBGL_debug_renderer_info",
		"WEBGL_depth_texture", "WEBGL_lose_context",
	}
	floatExtensions = []string{"OES_texture_float", "OES_texture_half_float", "OES_texture_half_float_linear"}
	floatTextures   = []string{
		"RGBA/FLOAT", "RGB/FLOAT", "LUMINANCE_ALPHA/FLOAT", "LUMINANCE/FLOAT", "ALPHA/FLOAT",
		"RGBA/HALF_FLOAT_OES", "RGB/HALF_FLOAT_OES", "LUMINANCE_ALPHA/HALF_FLOAT_OES", "LUMINANCE/HALF_FLOAT_OES", "ALPHA/HALF_FLOAT_OES",
	}
	usualAttachments = []string{
		"RGBA/UNSIGNED_BYTE", "RGB/UNSIGNED_BYTE", "RGBA/UNSIGNED_SHORT_4_4_4_4", "RGBA/UNSIGNED_SHORT_5_5_5_1", "RGB/UNSIGNED_SHORT_5_6_5",
		"RGBA4", "RGB5_A1", "RGB565", "DEPTH_COMPONENT16", "DEPTH_STENCIL", "STENCIL_INDEX8",
		"DEPTH_COMPONENT/UNSIGNED_SHORT", "DEPTH_COMPONENT/UNSIGNED_INT", "DEPTH_STENCIL/UNSIGNED_INT_24_8_WEBGL",
	}
	srgbAttachments = []string{"SRGB_ALPHA_EXT/UNSIGNED_BYTE", "SRGB8_ALPHA8_EXT"}
)

type stages struct{ vertex, fragment int }

type limits struct {
	uniforms, units                     stages
	combinedUnits, varyings, attributes int
}

func (l limits) sized(texture, cubeMap, renderbuffer int) map[string]int {
	return map[string]int{
		"MAX_VERTEX_UNIFORM_VECTORS":       l.uniforms.vertex,
		"MAX_FRAGMENT_UNIFORM_VECTORS":     l.uniforms.fragment,
		"MAX_VERTEX_TEXTURE_IMAGE_UNITS":   l.units.vertex,
		"MAX_TEXTURE_IMAGE_UNITS":          l.units.fragment,
		"MAX_COMBINED_TEXTURE_IMAGE_UNITS": l.combinedUnits,
		"MAX_VARYING_VECTORS":              l.varyings,
		"MAX_VERTEX_ATTRIBS":               l.attributes,
		"MAX_TEXTURE_SIZE":                 texture,
		"MAX_CUBE_MAP_TEXTURE_SIZE":        cubeMap,
		"MAX_RENDERBUFFER_SIZE":            renderbuffer,
		"MAX_VIEWPORT_DIMS":                4096, // The specs ask for the size of the display.
	}
}

// number is how floats and integers are held at one precision.
type number struct{ float, integer [3]int }

var (
	absent      = number{}
	half        = number{[3]int{15, 15, 10}, [3]int{15, 14, 0}}
	single      = number{[3]int{127, 127, 23}, [3]int{31, 30, 0}}
	leastLow    = number{[3]int{1, 1, 8}, [3]int{8, 8, 0}}
	leastMedium = number{[3]int{14, 14, 10}, [3]int{10, 10, 0}}
	leastHigh   = number{[3]int{62, 62, 16}, [3]int{16, 16, 0}}
)

func formats(low, medium, high number) Formats {
	return Formats{
		"LOW_FLOAT": low.float, "MEDIUM_FLOAT": medium.float, "HIGH_FLOAT": high.float,
		"LOW_INT": low.integer, "MEDIUM_INT": medium.integer, "HIGH_INT": high.integer,
	}
}
