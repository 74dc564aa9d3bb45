package webgl

// Trait is a set of things that WebGL2 allows for a texture format.
type Trait int

// The traits.
const (
	Filterable      Trait = 1 << iota // takes LINEAR filters without an extension
	Renderable                        // can be attached to a framebuffer without an extension
	FloatTarget                       // renderable with EXT_color_buffer_float
	HalfFloatTarget                   // renderable with EXT_color_buffer_half_float
	SRGB                              // colour channels are sRGB-encoded
	Unsized                           // a WebGL1 format, whose precision comes from the pixel type
)

// Bits are the sizes of red (or luminance), green, blue, alpha, depth and stencil.
type Bits [6]int

// TextureFormat is an uncompressed internal format of WebGL2. Constants are given by name.
type TextureFormat struct {
	Name          string
	Layout        string // the `format` argument that goes with it
	ComponentType string
	Bits          Bits
	Traits        Trait
	Types         []string // the `type` arguments that go with it; the first holds a texel exactly
}

const (
	unorm    = "UNSIGNED_NORMALIZED"
	snorm    = "SIGNED_NORMALIZED"
	float    = "FLOAT"
	signed   = "INT"
	unsigned = "UNSIGNED_INT"
)

// TextureFormats follows OpenGL ES 3.0.6: tables 3.2 and 3.3 (layouts and types), 3.13 and 3.14
// (bits and traits), and section 4.4.2.1 for STENCIL_INDEX8, which only renderbuffers have.
var TextureFormats = []TextureFormat{
	{"RGBA", "RGBA", unorm, Bits{8, 8, 8, 8}, Filterable | Renderable | Unsized, []string{"UNSIGNED_BYTE", "UNSIGNED_SHORT_4_4_4_4", "UNSIGNED_SHORT_5_5_5_1"}},
	{"RGB", "RGB", unorm, Bits{8, 8, 8}, Filterable | Renderable | Unsized, []string{"UNSIGNED_BYTE", "UNSIGNED_SHORT_5_6_5"}},
	{"LUMINANCE_ALPHA", "LUMINANCE_ALPHA", unorm, Bits{8, 0, 0, 8}, Filterable | Unsized, []string{"UNSIGNED_BYTE"}},
	{"LUMINANCE", "LUMINANCE", unorm, Bits{8}, Filterable | Unsized, []string{"UNSIGNED_BYTE"}},
	{"ALPHA", "ALPHA", unorm, Bits{0, 0, 0, 8}, Filterable | Unsized, []string{"UNSIGNED_BYTE"}},

	{"R8", "RED", unorm, Bits{8}, Filterable | Renderable, []string{"UNSIGNED_BYTE"}},
	{"RG8", "RG", unorm, Bits{8, 8}, Filterable | Renderable, []string{"UNSIGNED_BYTE"}},
	{"RGB8", "RGB", unorm, Bits{8, 8, 8}, Filterable | Renderable, []string{"UNSIGNED_BYTE"}},
	{"RGBA8", "RGBA", unorm, Bits{8, 8, 8, 8}, Filterable | Renderable, []string{"UNSIGNED_BYTE"}},
	{"SRGB8", "RGB", unorm, Bits{8, 8, 8}, Filterable | SRGB, []string{"UNSIGNED_BYTE"}},
	{"SRGB8_ALPHA8", "RGBA", unorm, Bits{8, 8, 8, 8}, Filterable | Renderable | SRGB, []string{"UNSIGNED_BYTE"}},
	{"RGB565", "RGB", unorm, Bits{5, 6, 5}, Filterable | Renderable, []string{"UNSIGNED_SHORT_5_6_5", "UNSIGNED_BYTE"}},
	{"RGBA4", "RGBA", unorm, Bits{4, 4, 4, 4}, Filterable | Renderable, []string{"UNSIGNED_SHORT_4_4_4_4", "UNSIGNED_BYTE"}},
	{"RGB5_A1", "RGBA", unorm, Bits{5, 5, 5, 1}, Filterable | Renderable, []string{"UNSIGNED_SHORT_5_5_5_1", "UNSIGNED_BYTE", "UNSIGNED_INT_2_10_10_10_REV"}},
	{"RGB10_A2", "RGBA", unorm, Bits{10, 10, 10, 2}, Filterable | Renderable, []string{"UNSIGNED_INT_2_10_10_10_REV"}},
	{"R8_SNORM", "RED", snorm, Bits{8}, Filterable, []string{"BYTE"}},
	{"RG8_SNORM", "RG", snorm, Bits{8, 8}, Filterable, []string{"BYTE"}},
	{"RGB8_SNORM", "RGB", snorm, Bits{8, 8, 8}, Filterable, []string{"BYTE"}},
	{"RGBA8_SNORM", "RGBA", snorm, Bits{8, 8, 8, 8}, Filterable, []string{"BYTE"}},

	{"R16F", "RED", float, Bits{16}, Filterable | FloatTarget | HalfFloatTarget, []string{"HALF_FLOAT", "FLOAT"}},
	{"RG16F", "RG", float, Bits{16, 16}, Filterable | FloatTarget | HalfFloatTarget, []string{"HALF_FLOAT", "FLOAT"}},
	{"RGB16F", "RGB", float, Bits{16, 16, 16}, Filterable, []string{"HALF_FLOAT", "FLOAT"}},
	{"RGBA16F", "RGBA", float, Bits{16, 16, 16, 16}, Filterable | FloatTarget | HalfFloatTarget, []string{"HALF_FLOAT", "FLOAT"}},
	{"R32F", "RED", float, Bits{32}, FloatTarget, []string{"FLOAT"}},
	{"RG32F", "RG", float, Bits{32, 32}, FloatTarget, []string{"FLOAT"}},
	{"RGB32F", "RGB", float, Bits{32, 32, 32}, 0, []string{"FLOAT"}},
	{"RGBA32F", "RGBA", float, Bits{32, 32, 32, 32}, FloatTarget, []string{"FLOAT"}},
	{"R11F_G11F_B10F", "RGB", float, Bits{11, 11, 10}, Filterable | FloatTarget, []string{"UNSIGNED_INT_10F_11F_11F_REV", "HALF_FLOAT", "FLOAT"}},
	{"RGB9_E5", "RGB", float, Bits{9, 9, 9}, Filterable, []string{"UNSIGNED_INT_5_9_9_9_REV", "HALF_FLOAT", "FLOAT"}},

	{"R8UI", "RED_INTEGER", unsigned, Bits{8}, Renderable, []string{"UNSIGNED_BYTE"}},
	{"RG8UI", "RG_INTEGER", unsigned, Bits{8, 8}, Renderable, []string{"UNSIGNED_BYTE"}},
	{"RGB8UI", "RGB_INTEGER", unsigned, Bits{8, 8, 8}, 0, []string{"UNSIGNED_BYTE"}},
	{"RGBA8UI", "RGBA_INTEGER", unsigned, Bits{8, 8, 8, 8}, Renderable, []string{"UNSIGNED_BYTE"}},
	{"R16UI", "RED_INTEGER", unsigned, Bits{16}, Renderable, []string{"UNSIGNED_SHORT"}},
	{"RG16UI", "RG_INTEGER", unsigned, Bits{16, 16}, Renderable, []string{"UNSIGNED_SHORT"}},
	{"RGB16UI", "RGB_INTEGER", unsigned, Bits{16, 16, 16}, 0, []string{"UNSIGNED_SHORT"}},
	{"RGBA16UI", "RGBA_INTEGER", unsigned, Bits{16, 16, 16, 16}, Renderable, []string{"UNSIGNED_SHORT"}},
	{"R32UI", "RED_INTEGER", unsigned, Bits{32}, Renderable, []string{"UNSIGNED_INT"}},
	{"RG32UI", "RG_INTEGER", unsigned, Bits{32, 32}, Renderable, []string{"UNSIGNED_INT"}},
	{"RGB32UI", "RGB_INTEGER", unsigned, Bits{32, 32, 32}, 0, []string{"UNSIGNED_INT"}},
	{"RGBA32UI", "RGBA_INTEGER", unsigned, Bits{32, 32, 32, 32}, Renderable, []string{"UNSIGNED_INT"}},
	{"R8I", "RED_INTEGER", signed, Bits{8}, Renderable, []string{"BYTE"}},
	{"RG8I", "RG_INTEGER", signed, Bits{8, 8}, Renderable, []string{"BYTE"}},
	{"RGB8I", "RGB_INTEGER", signed, Bits{8, 8, 8}, 0, []string{"BYTE"}},
	{"RGBA8I", "RGBA_INTEGER", signed, Bits{8, 8, 8, 8}, Renderable, []string{"BYTE"}},
	{"R16I", "RED_INTEGER", signed, Bits{16}, Renderable, []string{"SHORT"}},
	{"RG16I", "RG_INTEGER", signed, Bits{16, 16}, Renderable, []string{"SHORT"}},
	{"RGB16I", "RGB_INTEGER", signed, Bits{16, 16, 16}, 0, []string{"SHORT"}},
	{"RGBA16I", "RGBA_INTEGER", signed, Bits{16, 16, 16, 16}, Renderable, []string{"SHORT"}},
	{"R32I", "RED_INTEGER", signed, Bits{32}, Renderable, []string{"INT"}},
	{"RG32I", "RG_INTEGER", signed, Bits{32, 32}, Renderable, []string{"INT"}},
	{"RGB32I", "RGB_INTEGER", signed, Bits{32, 32, 32}, 0, []string{"INT"}},
	{"RGBA32I", "RGBA_INTEGER", signed, Bits{32, 32, 32, 32}, Renderable, []string{"INT"}},
	{"RGB10_A2UI", "RGBA_INTEGER", unsigned, Bits{10, 10, 10, 2}, Renderable, []string{"UNSIGNED_INT_2_10_10_10_REV"}},

	{"DEPTH_COMPONENT16", "DEPTH_COMPONENT", unorm, Bits{0, 0, 0, 0, 16}, Renderable, []string{"UNSIGNED_SHORT", "UNSIGNED_INT"}},
	{"DEPTH_COMPONENT24", "DEPTH_COMPONENT", unorm, Bits{0, 0, 0, 0, 24}, Renderable, []string{"UNSIGNED_INT"}},
	{"DEPTH_COMPONENT32F", "DEPTH_COMPONENT", float, Bits{0, 0, 0, 0, 32}, Renderable, []string{"FLOAT"}},
	{"DEPTH24_STENCIL8", "DEPTH_STENCIL", unorm, Bits{0, 0, 0, 0, 24, 8}, Renderable, []string{"UNSIGNED_INT_24_8"}},
	{"DEPTH32F_STENCIL8", "DEPTH_STENCIL", float, Bits{0, 0, 0, 0, 32, 8}, Renderable, []string{"FLOAT_32_UNSIGNED_INT_24_8_REV"}},
	{"STENCIL_INDEX8", "NONE", unsigned, Bits{0, 0, 0, 0, 0, 8}, Renderable, []string{}},
}
