package webgl

// WebGL1Format is a kind of image that WebGL1 can allocate. Its fields name constants.
type WebGL1Format struct {
	// Format and Type are what texImage2D takes. For a renderbuffer they describe its contents.
	Format, Type string
	// Storage is the internal format that holds it in WebGL2, which is also the one that
	// renderbufferStorage takes in both versions.
	Storage string
	// Extension makes it available. It is empty for a format of the core.
	Extension string
}

// WebGL1TextureFormats follows table 3.4 of OpenGL ES 2.0 and the extensions. WebGL2 has no float
// luminance or alpha, and cannot render to float RGB, so those are stored as RGBA.
var WebGL1TextureFormats = []WebGL1Format{
	{"RGBA", "UNSIGNED_BYTE", "RGBA", ""},
	{"RGB", "UNSIGNED_BYTE", "RGB", ""},
	{"LUMINANCE_ALPHA", "UNSIGNED_BYTE", "LUMINANCE_ALPHA", ""},
	{"LUMINANCE", "UNSIGNED_BYTE", "LUMINANCE", ""},
	{"ALPHA", "UNSIGNED_BYTE", "ALPHA", ""},
	{"RGBA", "UNSIGNED_SHORT_4_4_4_4", "RGBA", ""},
	{"RGBA", "UNSIGNED_SHORT_5_5_5_1", "RGBA", ""},
	{"RGB", "UNSIGNED_SHORT_5_6_5", "RGB", ""},

	{"RGBA", "FLOAT", "RGBA32F", "OES_texture_float"},
	{"RGB", "FLOAT", "RGBA32F", "OES_texture_float"},
	{"LUMINANCE_ALPHA", "FLOAT", "RGBA32F", "OES_texture_float"},
	{"LUMINANCE", "FLOAT", "RGBA32F", "OES_texture_float"},
	{"ALPHA", "FLOAT", "RGBA32F", "OES_texture_float"},

	{"RGBA", "HALF_FLOAT_OES", "RGBA16F", "OES_texture_half_float"},
	{"RGB", "HALF_FLOAT_OES", "RGBA16F", "OES_texture_half_float"},
	{"LUMINANCE_ALPHA", "HALF_FLOAT_OES", "RGBA16F", "OES_texture_half_float"},
	{"LUMINANCE", "HALF_FLOAT_OES", "RGBA16F", "OES_texture_half_float"},
	{"ALPHA", "HALF_FLOAT_OES", "RGBA16F", "OES_texture_half_float"},

	{"SRGB_EXT", "UNSIGNED_BYTE", "SRGB8", "EXT_sRGB"},
	{"SRGB_ALPHA_EXT", "UNSIGNED_BYTE", "SRGB8_ALPHA8", "EXT_sRGB"},

	{"DEPTH_COMPONENT", "UNSIGNED_SHORT", "DEPTH_COMPONENT16", "WEBGL_depth_texture"},
	{"DEPTH_COMPONENT", "UNSIGNED_INT", "DEPTH_COMPONENT24", "WEBGL_depth_texture"},
	{"DEPTH_STENCIL", "UNSIGNED_INT_24_8_WEBGL", "DEPTH24_STENCIL8", "WEBGL_depth_texture"},
}

// WebGL1RenderbufferFormats follows table 4.5 of OpenGL ES 2.0, WebGL's DEPTH_STENCIL and the extensions.
var WebGL1RenderbufferFormats = []WebGL1Format{
	{"RGBA", "UNSIGNED_SHORT_4_4_4_4", "RGBA4", ""},
	{"RGBA", "UNSIGNED_SHORT_5_5_5_1", "RGB5_A1", ""},
	{"RGB", "UNSIGNED_SHORT_5_6_5", "RGB565", ""},
	{"DEPTH_COMPONENT", "UNSIGNED_SHORT", "DEPTH_COMPONENT16", ""},
	{"STENCIL_INDEX8", "UNSIGNED_BYTE", "STENCIL_INDEX8", ""},
	{"DEPTH_STENCIL", "UNSIGNED_INT_24_8_WEBGL", "DEPTH_STENCIL", ""},
	{"RGBA", "FLOAT", "RGBA32F", "WEBGL_color_buffer_float"},
	{"RGBA", "HALF_FLOAT_OES", "RGBA16F", "EXT_color_buffer_half_float"},
	{"SRGB_ALPHA_EXT", "UNSIGNED_BYTE", "SRGB8_ALPHA8", "EXT_sRGB"},
}
