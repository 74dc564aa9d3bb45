package features

var imageFeatures = []Feature{
	{
		ID:      "textures",
		Folder:  "webgl2-view/images",
		Summary: "WebGL2's 2D and cube textures, formats, renderbuffers and framebuffers",
		Slot:    WebGL2Capabilities,
		Methods: []string{
			"texStorage2D", "renderbufferStorageMultisample", "getInternalformatParameter", "drawBuffers", "readBuffer",
			"clearBufferfv", "clearBufferiv", "clearBufferuiv", "clearBufferfi",
			"invalidateFramebuffer", "invalidateSubFramebuffer",
		},
		HostExtensions: []string{
			"OES_texture_float", "OES_texture_float_linear", "WEBGL_color_buffer_float",
			"OES_texture_half_float", "OES_texture_half_float_linear", "EXT_color_buffer_half_float",
			"EXT_sRGB", "WEBGL_depth_texture", "WEBGL_draw_buffers", "OES_fbo_render_mipmap",
			"EXT_frag_depth", "EXT_shader_texture_lod", "OES_standard_derivatives",
		},
		Fidelity: Approximate,
		Differences: []string{
			"A cube map with mipmaps whose size is no power of two is resampled to one.",
			"Where the shader filters a texture, the choice of mip level and the anisotropic filter can differ slightly from the GPU's.",
			"Colour attachments with pixels of different sizes are all drawn to at the widest, so blending there sees unclamped values.",
			"An integer draw buffer is blended if a draw also has a buffer that is not integer, with a message.",
			"UNPACK_PREMULTIPLY_ALPHA_WEBGL is not applied to arrays of integers.",
			"Mipmaps that the shader has to filter are not used if they do not fit beside level 0 in one texture, with a message.",
			"Without WEBGL_draw_buffers there is one draw buffer.",
			"Without OES_texture_float, float and integer formats fall back to half floats and then to bytes, with a message.",
			"Without WEBGL_depth_texture, depth textures can be drawn to but not sampled: nothing is in shadow, with a message.",
			"Without WEBGL_color_buffer_float, copies and drawn mipmaps of floats are left undone, with a message.",
			"Without OES_texture_float_linear or its half-float twin, cube maps, mipmaps and blits of floats are point-sampled, with a message.",
			"Without OES_standard_derivatives, a shader that filters a texture cannot choose its mip level, or between two different filters, with a message.",
			"Without EXT_shader_texture_lod, a cube map's explicit level is approximate, with a message.",
			"Without EXT_frag_depth, uploading depth is refused.",
		},
		Caveats: []Caveat{
			{
				Approximate, []string{"renderbufferStorageMultisample"},
				"A multisampled renderbuffer has one sample, so edges drawn to it are not smoothed.",
			},
			{
				Approximate, []string{"RED_INTEGER", "RG_INTEGER", "RGB_INTEGER", "RGBA_INTEGER"},
				"Integer formats are stored as floats: they are exact below 2^24 (a larger upload gets a message), and a value that a shader writes does not wrap around.",
			},
			{
				Approximate, []string{"RGB565", "RGBA4", "RGB5_A1", "RGB10_A2", "R11F_G11F_B10F"},
				"Packed formats (RGB565, RGBA4, RGB5_A1, RGB10_A2, R11F_G11F_B10F) keep more precision than they name, and the last two do not clamp what is drawn to them.",
			},
			{
				Approximate, []string{"DEPTH_COMPONENT32F", "DEPTH32F_STENCIL8"},
				"DEPTH_COMPONENT32F and DEPTH32F_STENCIL8 are stored as fixed point.",
			},
		},
	},
	{
		ID:       "textures-3d",
		Folder:   "webgl2-view/capabilities/textures-3d",
		Summary:  "3D and array textures, and rendering to their layers",
		Slot:     WebGL2Capabilities,
		Requires: []string{"textures"},
		Methods:  []string{"texImage3D", "texSubImage3D", "texStorage3D", "copyTexSubImage3D", "framebufferTextureLayer"},
		Triggers: []string{
			"TEXTURE_3D", "TEXTURE_2D_ARRAY", "MAX_3D_TEXTURE_SIZE", "MAX_ARRAY_TEXTURE_LAYERS",
			"compressedTexImage3D", "compressedTexSubImage3D",
			"sampler3D", "isampler3D", "usampler3D", "sampler2DArray", "isampler2DArray", "usampler2DArray", "sampler2DArrayShadow",
		},
		Fidelity: Approximate,
		Differences: []string{
			"All layers of a level must fit side by side in one 2D texture; more are refused with OUT_OF_MEMORY.",
		},
	},
	{
		ID:       "sampler-objects",
		Folder:   "webgl2-view/capabilities/sampler-objects",
		Summary:  "sampler objects",
		Slot:     WebGL2Capabilities,
		Requires: []string{"textures"},
		Methods: []string{
			"createSampler", "deleteSampler", "isSampler", "bindSampler",
			"samplerParameteri", "samplerParameterf", "getSamplerParameter",
		},
		Triggers: []string{"SAMPLER_BINDING"},
		Fidelity: Exact,
	},
	{
		ID:             "framebuffer-blit",
		Folder:         "webgl2-view/capabilities/framebuffer-blit",
		Summary:        "blitFramebuffer of colour, depth and stencil",
		Slot:           WebGL2Capabilities,
		Requires:       []string{"textures"},
		Methods:        []string{"blitFramebuffer"},
		HostExtensions: []string{"WEBGL_depth_texture", "EXT_frag_depth"},
		Fidelity:       Approximate,
		Differences: []string{
			"Copying depth or stencil from the canvas is refused.",
			"Without WEBGL_depth_texture and EXT_frag_depth, copying depth is refused.",
		},
	},
	{
		ID:       "compressed-textures",
		Folder:   "webgl2-view/capabilities/compressed-textures",
		Summary:  "compressed textures, with immutable storage, arrays, offsets and pixel buffers",
		Slot:     WebGL2Capabilities,
		Requires: []string{"textures"},
		Methods: []string{
			"compressedTexImage2D", "compressedTexSubImage2D", "compressedTexImage3D", "compressedTexSubImage3D",
		},
		Fidelity: Approximate,
		Differences: []string{
			"Arrays, and mipmaps whose size is no power of two, are sampled from an uncompressed copy.",
			"Compressed 3D textures are refused.",
		},
	},
}
