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
			"A cube map with mipmaps whose size is no power of two is resampled to one, with a message.",
			"In a bundle without multisampling, a multisampled renderbuffer has one sample, with a message.",
			"A host that does not filter across a cube map's faces shows their edges in levels of up to 64 texels, with a message.",
			"Where the shader filters a texture, the choice of mip level and the anisotropic filter can differ slightly from the GPU's.",
			"UNPACK_PREMULTIPLY_ALPHA_WEBGL is not applied to arrays of integers, with a message.",
			"Mipmaps that the shader has to filter are not used if they do not fit beside level 0 in one texture, with a message.",
			"Without WEBGL_draw_buffers, and where a draw blends into attachments of different formats or masks the channels of integer ones, each draw buffer takes a pass of its own. That is exact unless the draw writes depth or stencil that was last written other than through its framebuffer: then triangles that overlap, or lie at the depth of earlier ones, can differ between the buffers, with a message.",
			"Where the host cannot sample floats, or cannot render to them, float formats and integer formats of over 4 bytes a texel fall back to half floats and then to bytes, with a message.",
			"Textures and renderbuffers are no larger than the host's; a size of up to 2048 that it lacks is refused with a message.",
			"EXT_color_buffer_float is offered on a host that renders to half floats only.",
			"An app that has asked in vain for EXT_color_buffer_float, EXT_color_buffer_half_float or OES_texture_float_linear may use those formats as if it had got it. So may one that has found no such extension listed, and draws to a float format anyway.",
			"Without EXT_sRGB and floats, sRGB is stored as linear bytes, with a message.",
			"Without WEBGL_depth_texture, depth that a shader writes to a depth texture cannot be sampled, with a message.",
			"Where the host cannot filter floats, their generated mipmaps and blits are point-sampled, and their cube maps are sampled from half floats or point-sampled, with a message.",
			"Without OES_standard_derivatives, a shader that filters a texture cannot choose its mip level, or between two different filters, with a message.",
			"Without EXT_shader_texture_lod, a samplerCubeShadow compares with the base level, with a message.",
			"Without EXT_shader_texture_lod, a cube map's explicit level is approximate, with a message.",
		},
		Caveats: []Caveat{
			{
				Approximate, []string{"RED_INTEGER", "RG_INTEGER", "RGB_INTEGER", "RGBA_INTEGER"},
				"Integer formats of over 4 bytes a texel are stored as floats: they are exact within ±2^24 of 0 or 2^32 (beyond that comes a message), and a value that a shader writes does not wrap around.",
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
			"The layers of a level must fit side by side in eight 2D textures, each of which takes a texture unit; more are refused with OUT_OF_MEMORY.",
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
			"Depth and stencil are not copied from the canvas, with a message.",
			"Without WEBGL_depth_texture, depth is not copied from a renderbuffer, with a message.",
		},
	},
	{
		ID:             "multisampling",
		Folder:         "webgl2-view/capabilities/multisampling",
		Summary:        "four samples in multisampled renderbuffers, with alpha to coverage and sample coverage",
		Slot:           WebGL2Capabilities,
		Requires:       []string{"framebuffer-blit"},
		Triggers:       []string{"renderbufferStorageMultisample"},
		HostExtensions: []string{"OES_standard_derivatives"},
		Fidelity:       Approximate,
		Differences: []string{
			"Without OES_standard_derivatives or fragment highp, each sample is shaded by itself, with a message.",
		},
		Caveats: []Caveat{
			{
				Approximate, []string{"renderbufferStorageMultisample"},
				"A multisampled renderbuffer of over 524,288 pixels, or of over half the host's largest size, has one sample, and a filter smooths its edges when it is resolved, with a message.",
			},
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
