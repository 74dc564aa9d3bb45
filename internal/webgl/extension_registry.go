package webgl

// Extensions is the Khronos WebGL extension registry, drafts included.
var Extensions = []Extension{
	{
		Name: "ANGLE_instanced_arrays", InWebGL2: Core,
		Constants: []Constant{
			{"VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE", 0x88FE, "VERTEX_ATTRIB_ARRAY_DIVISOR"},
		},
		Functions: []Function{
			{"drawArraysInstancedANGLE", "mode: number, first: number, count: number, primcount: number", "void"},
			{"drawElementsInstancedANGLE", "mode: number, count: number, type: number, offset: number, primcount: number", "void"},
			{"vertexAttribDivisorANGLE", "index: number, divisor: number", "void"},
		},
	},
	{
		Name: "EXT_blend_minmax", InWebGL2: Core,
		Constants: []Constant{
			{"MIN_EXT", 0x8007, "MIN"},
			{"MAX_EXT", 0x8008, "MAX"},
		},
	},
	{
		Name: "EXT_clip_control", InWebGL2: Kept,
		Constants: []Constant{
			{"LOWER_LEFT_EXT", 0x8CA1, ""},
			{"UPPER_LEFT_EXT", 0x8CA2, ""},
			{"NEGATIVE_ONE_TO_ONE_EXT", 0x935E, ""},
			{"ZERO_TO_ONE_EXT", 0x935F, ""},
			{"CLIP_ORIGIN_EXT", 0x935C, ""},
			{"CLIP_DEPTH_MODE_EXT", 0x935D, ""},
		},
		Functions: []Function{
			{"clipControlEXT", "origin: number, depth: number", "void"},
		},
	},
	{Name: "EXT_color_buffer_float", InWebGL2: Only, Implies: "EXT_float_blend"},
	{
		Name: "EXT_color_buffer_half_float", InWebGL2: Kept,
		Constants: []Constant{
			{"RGBA16F_EXT", 0x881A, ""},
			{"RGB16F_EXT", 0x881B, ""},
			{"FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT", 0x8211, ""},
			{"UNSIGNED_NORMALIZED_EXT", 0x8C17, ""},
		},
	},
	{Name: "EXT_conservative_depth", InWebGL2: Only},
	{
		Name: "EXT_depth_clamp", InWebGL2: Kept,
		Constants: []Constant{
			{"DEPTH_CLAMP_EXT", 0x864F, ""},
		},
	},
	{
		Name: "EXT_disjoint_timer_query", InWebGL2: Replaced, Successor: "EXT_disjoint_timer_query_webgl2",
		Constants: []Constant{
			{"QUERY_COUNTER_BITS_EXT", 0x8864, ""},
			{"CURRENT_QUERY_EXT", 0x8865, ""},
			{"QUERY_RESULT_EXT", 0x8866, ""},
			{"QUERY_RESULT_AVAILABLE_EXT", 0x8867, ""},
			{"TIME_ELAPSED_EXT", 0x88BF, ""},
			{"TIMESTAMP_EXT", 0x8E28, ""},
			{"GPU_DISJOINT_EXT", 0x8FBB, ""},
		},
		Functions: []Function{
			{"createQueryEXT", "", "WebGLQuery"},
			{"deleteQueryEXT", "query: WebGLQuery | null", "void"},
			{"isQueryEXT", "query: WebGLQuery | null", "boolean"},
			{"beginQueryEXT", "target: number, query: WebGLQuery", "void"},
			{"endQueryEXT", "target: number", "void"},
			{"queryCounterEXT", "query: WebGLQuery, target: number", "void"},
			{"getQueryEXT", "target: number, pname: number", "unknown"},
			{"getQueryObjectEXT", "query: WebGLQuery, pname: number", "unknown"},
		},
	},
	{
		Name: "EXT_disjoint_timer_query_webgl2", InWebGL2: Only,
		Constants: []Constant{
			{"QUERY_COUNTER_BITS_EXT", 0x8864, ""},
			{"TIME_ELAPSED_EXT", 0x88BF, ""},
			{"TIMESTAMP_EXT", 0x8E28, ""},
			{"GPU_DISJOINT_EXT", 0x8FBB, ""},
		},
		Functions: []Function{
			{"queryCounterEXT", "query: WebGLQuery, target: number", "void"},
		},
	},
	{Name: "EXT_float_blend", InWebGL2: Kept},
	{Name: "EXT_frag_depth", InWebGL2: Core},
	{
		Name: "EXT_polygon_offset_clamp", InWebGL2: Kept,
		Constants: []Constant{
			{"POLYGON_OFFSET_CLAMP_EXT", 0x8E1B, ""},
		},
		Functions: []Function{
			{"polygonOffsetClampEXT", "factor: number, units: number, clamp: number", "void"},
		},
	},
	{Name: "EXT_render_snorm", InWebGL2: Only},
	{
		Name: "EXT_sRGB", InWebGL2: Core,
		Constants: []Constant{
			{"SRGB_EXT", 0x8C40, "SRGB"},
			{"SRGB_ALPHA_EXT", 0x8C42, ""},
			{"SRGB8_ALPHA8_EXT", 0x8C43, "SRGB8_ALPHA8"},
			{"FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING_EXT", 0x8210, "FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING"},
		},
	},
	{Name: "EXT_shader_texture_lod", InWebGL2: Core},
	{
		Name: "EXT_texture_compression_bptc", InWebGL2: Kept,
		Constants: []Constant{
			{"COMPRESSED_RGBA_BPTC_UNORM_EXT", 0x8E8C, ""},
			{"COMPRESSED_SRGB_ALPHA_BPTC_UNORM_EXT", 0x8E8D, ""},
			{"COMPRESSED_RGB_BPTC_SIGNED_FLOAT_EXT", 0x8E8E, ""},
			{"COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT_EXT", 0x8E8F, ""},
		},
	},
	{
		Name: "EXT_texture_compression_rgtc", InWebGL2: Kept,
		Constants: []Constant{
			{"COMPRESSED_RED_RGTC1_EXT", 0x8DBB, ""},
			{"COMPRESSED_SIGNED_RED_RGTC1_EXT", 0x8DBC, ""},
			{"COMPRESSED_RED_GREEN_RGTC2_EXT", 0x8DBD, ""},
			{"COMPRESSED_SIGNED_RED_GREEN_RGTC2_EXT", 0x8DBE, ""},
		},
	},
	{
		Name: "EXT_texture_filter_anisotropic", InWebGL2: Kept,
		Constants: []Constant{
			{"TEXTURE_MAX_ANISOTROPY_EXT", 0x84FE, ""},
			{"MAX_TEXTURE_MAX_ANISOTROPY_EXT", 0x84FF, ""},
		},
	},
	{
		Name: "EXT_texture_mirror_clamp_to_edge", InWebGL2: Kept,
		Constants: []Constant{
			{"MIRROR_CLAMP_TO_EDGE_EXT", 0x8743, ""},
		},
	},
	{
		Name: "EXT_texture_norm16", InWebGL2: Only,
		Constants: []Constant{
			{"R16_EXT", 0x822A, ""},
			{"RG16_EXT", 0x822C, ""},
			{"RGB16_EXT", 0x8054, ""},
			{"RGBA16_EXT", 0x805B, ""},
			{"R16_SNORM_EXT", 0x8F98, ""},
			{"RG16_SNORM_EXT", 0x8F99, ""},
			{"RGB16_SNORM_EXT", 0x8F9A, ""},
			{"RGBA16_SNORM_EXT", 0x8F9B, ""},
		},
	},
	{
		Name: "KHR_parallel_shader_compile", InWebGL2: Kept,
		Constants: []Constant{
			{"COMPLETION_STATUS_KHR", 0x91B1, ""},
		},
	},
	{Name: "NV_shader_noperspective_interpolation", InWebGL2: Only},
	{
		Name: "OES_draw_buffers_indexed", InWebGL2: Only,
		Functions: []Function{
			{"enableiOES", "target: number, index: number", "void"},
			{"disableiOES", "target: number, index: number", "void"},
			{"blendEquationiOES", "buf: number, mode: number", "void"},
			{"blendEquationSeparateiOES", "buf: number, modeRGB: number, modeAlpha: number", "void"},
			{"blendFunciOES", "buf: number, src: number, dst: number", "void"},
			{"blendFuncSeparateiOES", "buf: number, srcRGB: number, dstRGB: number, srcAlpha: number, dstAlpha: number", "void"},
			{"colorMaskiOES", "buf: number, r: boolean, g: boolean, b: boolean, a: boolean", "void"},
		},
	},
	{Name: "OES_element_index_uint", InWebGL2: Core},
	{Name: "OES_fbo_render_mipmap", InWebGL2: Core},
	{Name: "OES_sample_variables", InWebGL2: Only},
	{
		Name: "OES_shader_multisample_interpolation", InWebGL2: Only,
		Constants: []Constant{
			{"MIN_FRAGMENT_INTERPOLATION_OFFSET_OES", 0x8E5B, ""},
			{"MAX_FRAGMENT_INTERPOLATION_OFFSET_OES", 0x8E5C, ""},
			{"FRAGMENT_INTERPOLATION_OFFSET_BITS_OES", 0x8E5D, ""},
		},
	},
	{
		Name: "OES_standard_derivatives", InWebGL2: Core,
		Constants: []Constant{
			{"FRAGMENT_SHADER_DERIVATIVE_HINT_OES", 0x8B8B, "FRAGMENT_SHADER_DERIVATIVE_HINT"},
		},
	},
	{Name: "OES_texture_float", InWebGL2: Core, Implies: "WEBGL_color_buffer_float"},
	{Name: "OES_texture_float_linear", InWebGL2: Kept},
	{
		Name: "OES_texture_half_float", InWebGL2: Core, Implies: "EXT_color_buffer_half_float",
		Constants: []Constant{
			{"HALF_FLOAT_OES", 0x8D61, "HALF_FLOAT"},
		},
	},
	{Name: "OES_texture_half_float_linear", InWebGL2: Core},
	{
		Name: "OES_vertex_array_object", InWebGL2: Core,
		Constants: []Constant{
			{"VERTEX_ARRAY_BINDING_OES", 0x85B5, "VERTEX_ARRAY_BINDING"},
		},
		Functions: []Function{
			{"createVertexArrayOES", "", "WebGLVertexArrayObject"},
			{"deleteVertexArrayOES", "arrayObject: WebGLVertexArrayObject | null", "void"},
			{"isVertexArrayOES", "arrayObject: WebGLVertexArrayObject | null", "boolean"},
			{"bindVertexArrayOES", "arrayObject: WebGLVertexArrayObject | null", "void"},
		},
	},
	{
		Name: "OVR_multiview2", InWebGL2: Only,
		Constants: []Constant{
			{"FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR", 0x9630, ""},
			{"FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR", 0x9632, ""},
			{"MAX_VIEWS_OVR", 0x9631, ""},
			{"FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR", 0x9633, ""},
		},
		Functions: []Function{
			{"framebufferTextureMultiviewOVR", "target: number, attachment: number, texture: WebGLTexture | null, level: number, baseViewIndex: number, numViews: number", "void"},
		},
	},
	{
		Name: "WEBGL_blend_equation_advanced_coherent", InWebGL2: Kept,
		Constants: []Constant{
			{"MULTIPLY", 0x9294, ""},
			{"SCREEN", 0x9295, ""},
			{"OVERLAY", 0x9296, ""},
			{"DARKEN", 0x9297, ""},
			{"LIGHTEN", 0x9298, ""},
			{"COLORDODGE", 0x9299, ""},
			{"COLORBURN", 0x929A, ""},
			{"HARDLIGHT", 0x929B, ""},
			{"SOFTLIGHT", 0x929C, ""},
			{"DIFFERENCE", 0x929E, ""},
			{"EXCLUSION", 0x92A0, ""},
			{"HSL_HUE", 0x92AD, ""},
			{"HSL_SATURATION", 0x92AE, ""},
			{"HSL_COLOR", 0x92AF, ""},
			{"HSL_LUMINOSITY", 0x92B0, ""},
		},
	},
	{
		Name: "WEBGL_blend_func_extended", InWebGL2: Kept,
		Constants: []Constant{
			{"SRC1_COLOR_WEBGL", 0x88F9, ""},
			{"SRC1_ALPHA_WEBGL", 0x8589, ""},
			{"ONE_MINUS_SRC1_COLOR_WEBGL", 0x88FA, ""},
			{"ONE_MINUS_SRC1_ALPHA_WEBGL", 0x88FB, ""},
			{"MAX_DUAL_SOURCE_DRAW_BUFFERS_WEBGL", 0x88FC, ""},
		},
	},
	{
		Name: "WEBGL_clip_cull_distance", InWebGL2: Only,
		Constants: []Constant{
			{"MAX_CLIP_DISTANCES_WEBGL", 0x0D32, ""},
			{"MAX_CULL_DISTANCES_WEBGL", 0x82F9, ""},
			{"MAX_COMBINED_CLIP_AND_CULL_DISTANCES_WEBGL", 0x82FA, ""},
			{"CLIP_DISTANCE0_WEBGL", 0x3000, ""},
			{"CLIP_DISTANCE1_WEBGL", 0x3001, ""},
			{"CLIP_DISTANCE2_WEBGL", 0x3002, ""},
			{"CLIP_DISTANCE3_WEBGL", 0x3003, ""},
			{"CLIP_DISTANCE4_WEBGL", 0x3004, ""},
			{"CLIP_DISTANCE5_WEBGL", 0x3005, ""},
			{"CLIP_DISTANCE6_WEBGL", 0x3006, ""},
			{"CLIP_DISTANCE7_WEBGL", 0x3007, ""},
		},
	},
	{
		Name: "WEBGL_color_buffer_float", InWebGL2: Replaced, Successor: "EXT_color_buffer_float", Implies: "EXT_float_blend",
		Constants: []Constant{
			{"RGBA32F_EXT", 0x8814, ""},
			{"FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE_EXT", 0x8211, ""},
			{"UNSIGNED_NORMALIZED_EXT", 0x8C17, ""},
		},
	},
	{
		Name: "WEBGL_compressed_texture_astc", InWebGL2: Kept,
		Constants: []Constant{
			{"COMPRESSED_RGBA_ASTC_4x4_KHR", 0x93B0, ""},
			{"COMPRESSED_RGBA_ASTC_5x4_KHR", 0x93B1, ""},
			{"COMPRESSED_RGBA_ASTC_5x5_KHR", 0x93B2, ""},
			{"COMPRESSED_RGBA_ASTC_6x5_KHR", 0x93B3, ""},
			{"COMPRESSED_RGBA_ASTC_6x6_KHR", 0x93B4, ""},
			{"COMPRESSED_RGBA_ASTC_8x5_KHR", 0x93B5, ""},
			{"COMPRESSED_RGBA_ASTC_8x6_KHR", 0x93B6, ""},
			{"COMPRESSED_RGBA_ASTC_8x8_KHR", 0x93B7, ""},
			{"COMPRESSED_RGBA_ASTC_10x5_KHR", 0x93B8, ""},
			{"COMPRESSED_RGBA_ASTC_10x6_KHR", 0x93B9, ""},
			{"COMPRESSED_RGBA_ASTC_10x8_KHR", 0x93BA, ""},
			{"COMPRESSED_RGBA_ASTC_10x10_KHR", 0x93BB, ""},
			{"COMPRESSED_RGBA_ASTC_12x10_KHR", 0x93BC, ""},
			{"COMPRESSED_RGBA_ASTC_12x12_KHR", 0x93BD, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_4x4_KHR", 0x93D0, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_5x4_KHR", 0x93D1, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_5x5_KHR", 0x93D2, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_6x5_KHR", 0x93D3, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_6x6_KHR", 0x93D4, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_8x5_KHR", 0x93D5, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_8x6_KHR", 0x93D6, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_8x8_KHR", 0x93D7, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_10x5_KHR", 0x93D8, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_10x6_KHR", 0x93D9, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_10x8_KHR", 0x93DA, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_10x10_KHR", 0x93DB, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_12x10_KHR", 0x93DC, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ASTC_12x12_KHR", 0x93DD, ""},
		},
		Functions: []Function{
			{"getSupportedProfiles", "", "string[]"},
		},
	},
	{
		Name: "WEBGL_compressed_texture_etc", InWebGL2: Kept,
		Constants: []Constant{
			{"COMPRESSED_R11_EAC", 0x9270, ""},
			{"COMPRESSED_SIGNED_R11_EAC", 0x9271, ""},
			{"COMPRESSED_RG11_EAC", 0x9272, ""},
			{"COMPRESSED_SIGNED_RG11_EAC", 0x9273, ""},
			{"COMPRESSED_RGB8_ETC2", 0x9274, ""},
			{"COMPRESSED_SRGB8_ETC2", 0x9275, ""},
			{"COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2", 0x9276, ""},
			{"COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2", 0x9277, ""},
			{"COMPRESSED_RGBA8_ETC2_EAC", 0x9278, ""},
			{"COMPRESSED_SRGB8_ALPHA8_ETC2_EAC", 0x9279, ""},
		},
	},
	{
		Name: "WEBGL_compressed_texture_etc1", InWebGL2: Kept,
		Constants: []Constant{
			{"COMPRESSED_RGB_ETC1_WEBGL", 0x8D64, ""},
		},
	},
	{
		Name: "WEBGL_compressed_texture_pvrtc", InWebGL2: Kept,
		Constants: []Constant{
			{"COMPRESSED_RGB_PVRTC_4BPPV1_IMG", 0x8C00, ""},
			{"COMPRESSED_RGB_PVRTC_2BPPV1_IMG", 0x8C01, ""},
			{"COMPRESSED_RGBA_PVRTC_4BPPV1_IMG", 0x8C02, ""},
			{"COMPRESSED_RGBA_PVRTC_2BPPV1_IMG", 0x8C03, ""},
		},
	},
	{
		Name: "WEBGL_compressed_texture_s3tc", InWebGL2: Kept,
		Constants: []Constant{
			{"COMPRESSED_RGB_S3TC_DXT1_EXT", 0x83F0, ""},
			{"COMPRESSED_RGBA_S3TC_DXT1_EXT", 0x83F1, ""},
			{"COMPRESSED_RGBA_S3TC_DXT3_EXT", 0x83F2, ""},
			{"COMPRESSED_RGBA_S3TC_DXT5_EXT", 0x83F3, ""},
		},
	},
	{
		Name: "WEBGL_compressed_texture_s3tc_srgb", InWebGL2: Kept,
		Constants: []Constant{
			{"COMPRESSED_SRGB_S3TC_DXT1_EXT", 0x8C4C, ""},
			{"COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT", 0x8C4D, ""},
			{"COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT", 0x8C4E, ""},
			{"COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT", 0x8C4F, ""},
		},
	},
	{
		Name: "WEBGL_debug_renderer_info", InWebGL2: Kept,
		Constants: []Constant{
			{"UNMASKED_VENDOR_WEBGL", 0x9245, ""},
			{"UNMASKED_RENDERER_WEBGL", 0x9246, ""},
		},
	},
	{
		Name: "WEBGL_debug_shaders", InWebGL2: Kept,
		Functions: []Function{
			{"getTranslatedShaderSource", "shader: WebGLShader", "string"},
		},
	},
	{
		Name: "WEBGL_depth_texture", InWebGL2: Core,
		Constants: []Constant{
			{"UNSIGNED_INT_24_8_WEBGL", 0x84FA, "UNSIGNED_INT_24_8"},
		},
	},
	{
		Name: "WEBGL_draw_buffers", InWebGL2: Core,
		Constants: []Constant{
			{"COLOR_ATTACHMENT0_WEBGL", 0x8CE0, "COLOR_ATTACHMENT0"},
			{"COLOR_ATTACHMENT1_WEBGL", 0x8CE1, "COLOR_ATTACHMENT1"},
			{"COLOR_ATTACHMENT2_WEBGL", 0x8CE2, "COLOR_ATTACHMENT2"},
			{"COLOR_ATTACHMENT3_WEBGL", 0x8CE3, "COLOR_ATTACHMENT3"},
			{"COLOR_ATTACHMENT4_WEBGL", 0x8CE4, "COLOR_ATTACHMENT4"},
			{"COLOR_ATTACHMENT5_WEBGL", 0x8CE5, "COLOR_ATTACHMENT5"},
			{"COLOR_ATTACHMENT6_WEBGL", 0x8CE6, "COLOR_ATTACHMENT6"},
			{"COLOR_ATTACHMENT7_WEBGL", 0x8CE7, "COLOR_ATTACHMENT7"},
			{"COLOR_ATTACHMENT8_WEBGL", 0x8CE8, "COLOR_ATTACHMENT8"},
			{"COLOR_ATTACHMENT9_WEBGL", 0x8CE9, "COLOR_ATTACHMENT9"},
			{"COLOR_ATTACHMENT10_WEBGL", 0x8CEA, "COLOR_ATTACHMENT10"},
			{"COLOR_ATTACHMENT11_WEBGL", 0x8CEB, "COLOR_ATTACHMENT11"},
			{"COLOR_ATTACHMENT12_WEBGL", 0x8CEC, "COLOR_ATTACHMENT12"},
			{"COLOR_ATTACHMENT13_WEBGL", 0x8CED, "COLOR_ATTACHMENT13"},
			{"COLOR_ATTACHMENT14_WEBGL", 0x8CEE, "COLOR_ATTACHMENT14"},
			{"COLOR_ATTACHMENT15_WEBGL", 0x8CEF, "COLOR_ATTACHMENT15"},
			{"DRAW_BUFFER0_WEBGL", 0x8825, "DRAW_BUFFER0"},
			{"DRAW_BUFFER1_WEBGL", 0x8826, "DRAW_BUFFER1"},
			{"DRAW_BUFFER2_WEBGL", 0x8827, "DRAW_BUFFER2"},
			{"DRAW_BUFFER3_WEBGL", 0x8828, "DRAW_BUFFER3"},
			{"DRAW_BUFFER4_WEBGL", 0x8829, "DRAW_BUFFER4"},
			{"DRAW_BUFFER5_WEBGL", 0x882A, "DRAW_BUFFER5"},
			{"DRAW_BUFFER6_WEBGL", 0x882B, "DRAW_BUFFER6"},
			{"DRAW_BUFFER7_WEBGL", 0x882C, "DRAW_BUFFER7"},
			{"DRAW_BUFFER8_WEBGL", 0x882D, "DRAW_BUFFER8"},
			{"DRAW_BUFFER9_WEBGL", 0x882E, "DRAW_BUFFER9"},
			{"DRAW_BUFFER10_WEBGL", 0x882F, "DRAW_BUFFER10"},
			{"DRAW_BUFFER11_WEBGL", 0x8830, "DRAW_BUFFER11"},
			{"DRAW_BUFFER12_WEBGL", 0x8831, "DRAW_BUFFER12"},
			{"DRAW_BUFFER13_WEBGL", 0x8832, "DRAW_BUFFER13"},
			{"DRAW_BUFFER14_WEBGL", 0x8833, "DRAW_BUFFER14"},
			{"DRAW_BUFFER15_WEBGL", 0x8834, "DRAW_BUFFER15"},
			{"MAX_COLOR_ATTACHMENTS_WEBGL", 0x8CDF, "MAX_COLOR_ATTACHMENTS"},
			{"MAX_DRAW_BUFFERS_WEBGL", 0x8824, "MAX_DRAW_BUFFERS"},
		},
		Functions: []Function{
			{"drawBuffersWEBGL", "buffers: number[]", "void"},
		},
	},
	{
		Name: "WEBGL_draw_instanced_base_vertex_base_instance", InWebGL2: Only,
		Functions: []Function{
			{"drawArraysInstancedBaseInstanceWEBGL", "mode: number, first: number, count: number, instanceCount: number, baseInstance: number", "void"},
			{"drawElementsInstancedBaseVertexBaseInstanceWEBGL", "mode: number, count: number, type: number, offset: number, instanceCount: number, baseVertex: number, baseInstance: number", "void"},
		},
	},
	{
		Name: "WEBGL_lose_context", InWebGL2: Kept,
		Functions: []Function{
			{"loseContext", "", "void"},
			{"restoreContext", "", "void"},
		},
	},
	{
		Name: "WEBGL_multi_draw", InWebGL2: Kept, Implies: "ANGLE_instanced_arrays",
		Functions: []Function{
			{"multiDrawArraysWEBGL", "mode: number, firstsList: Int32Array | number[], firstsOffset: number, countsList: Int32Array | number[], countsOffset: number, drawcount: number", "void"},
			{"multiDrawElementsWEBGL", "mode: number, countsList: Int32Array | number[], countsOffset: number, type: number, offsetsList: Int32Array | number[], offsetsOffset: number, drawcount: number", "void"},
			{"multiDrawArraysInstancedWEBGL", "mode: number, firstsList: Int32Array | number[], firstsOffset: number, countsList: Int32Array | number[], countsOffset: number, instanceCountsList: Int32Array | number[], instanceCountsOffset: number, drawcount: number", "void"},
			{"multiDrawElementsInstancedWEBGL", "mode: number, countsList: Int32Array | number[], countsOffset: number, type: number, offsetsList: Int32Array | number[], offsetsOffset: number, instanceCountsList: Int32Array | number[], instanceCountsOffset: number, drawcount: number", "void"},
		},
	},
	{
		Name: "WEBGL_multi_draw_instanced_base_vertex_base_instance", InWebGL2: Only, Implies: "WEBGL_multi_draw",
		Functions: []Function{
			{"multiDrawArraysInstancedBaseInstanceWEBGL", "mode: number, firstsList: Int32Array | number[], firstsOffset: number, countsList: Int32Array | number[], countsOffset: number, instanceCountsList: Int32Array | number[], instanceCountsOffset: number, baseInstancesList: Uint32Array | number[], baseInstancesOffset: number, drawcount: number", "void"},
			{"multiDrawElementsInstancedBaseVertexBaseInstanceWEBGL", "mode: number, countsList: Int32Array | number[], countsOffset: number, type: number, offsetsList: Int32Array | number[], offsetsOffset: number, instanceCountsList: Int32Array | number[], instanceCountsOffset: number, baseVerticesList: Int32Array | number[], baseVerticesOffset: number, baseInstancesList: Uint32Array | number[], baseInstancesOffset: number, drawcount: number", "void"},
		},
	},
	{
		Name: "WEBGL_polygon_mode", InWebGL2: Kept,
		Constants: []Constant{
			{"POLYGON_MODE_WEBGL", 0x0B40, ""},
			{"POLYGON_OFFSET_LINE_WEBGL", 0x2A02, ""},
			{"LINE_WEBGL", 0x1B01, ""},
			{"FILL_WEBGL", 0x1B02, ""},
		},
		Functions: []Function{
			{"polygonModeWEBGL", "face: number, mode: number", "void"},
		},
	},
	{
		Name: "WEBGL_provoking_vertex", InWebGL2: Only,
		Constants: []Constant{
			{"FIRST_VERTEX_CONVENTION_WEBGL", 0x8E4D, ""},
			{"LAST_VERTEX_CONVENTION_WEBGL", 0x8E4E, ""},
			{"PROVOKING_VERTEX_WEBGL", 0x8E4F, ""},
		},
		Functions: []Function{
			{"provokingVertexWEBGL", "provokeMode: number", "void"},
		},
	},
	{Name: "WEBGL_render_shared_exponent", InWebGL2: Only},
	{
		Name: "WEBGL_shader_pixel_local_storage", InWebGL2: Only,
		Constants: []Constant{
			{"MAX_PIXEL_LOCAL_STORAGE_PLANES_WEBGL", 0x96E0, ""},
			{"MAX_COMBINED_DRAW_BUFFERS_AND_PIXEL_LOCAL_STORAGE_PLANES_WEBGL", 0x96E1, ""},
			{"PIXEL_LOCAL_STORAGE_ACTIVE_PLANES_WEBGL", 0x96E2, ""},
			{"LOAD_OP_ZERO_WEBGL", 0x96E3, ""},
			{"LOAD_OP_CLEAR_WEBGL", 0x96E4, ""},
			{"LOAD_OP_LOAD_WEBGL", 0x96E5, ""},
			{"STORE_OP_STORE_WEBGL", 0x96E6, ""},
			{"PIXEL_LOCAL_INTERNAL_FORMAT_WEBGL", 0x96E7, ""},
			{"PIXEL_LOCAL_TEXTURE_NAME_WEBGL", 0x96E8, ""},
			{"PIXEL_LOCAL_TEXTURE_LEVEL_WEBGL", 0x96E9, ""},
			{"PIXEL_LOCAL_TEXTURE_LAYER_WEBGL", 0x96EA, ""},
			{"PIXEL_LOCAL_USAGE_WEBGL", 0x96EB, ""},
			{"PIXEL_LOCAL_CLEAR_VALUE_FLOAT_WEBGL", 0x96EC, ""},
			{"PIXEL_LOCAL_CLEAR_VALUE_INT_WEBGL", 0x96ED, ""},
			{"PIXEL_LOCAL_CLEAR_VALUE_UNSIGNED_INT_WEBGL", 0x96EE, ""},
			{"PIXEL_LOCAL_USAGE_ALWAYS_NONCOHERENT_BIT_WEBGL", 1, ""},
		},
		Functions: []Function{
			{"isCoherent", "", "boolean"},
			{"framebufferTexturePixelLocalStorageWEBGL", "plane: number, texture: WebGLTexture | null, level: number, layer: number, usage: number", "void"},
			{"framebufferPixelLocalClearValuefvWEBGL", "plane: number, value: Float32Array | number[], srcOffset?: number", "void"},
			{"framebufferPixelLocalClearValueivWEBGL", "plane: number, value: Int32Array | number[], srcOffset?: number", "void"},
			{"framebufferPixelLocalClearValueuivWEBGL", "plane: number, value: Uint32Array | number[], srcOffset?: number", "void"},
			{"beginPixelLocalStorageWEBGL", "loadops: number[]", "void"},
			{"endPixelLocalStorageWEBGL", "storeops: number[]", "void"},
			{"pixelLocalStorageBarrierWEBGL", "", "void"},
			{"getFramebufferPixelLocalStorageParameterWEBGL", "plane: number, pname: number", "unknown"},
		},
	},
	{
		Name: "WEBGL_stencil_texturing", InWebGL2: Only,
		Constants: []Constant{
			{"DEPTH_STENCIL_TEXTURE_MODE_WEBGL", 0x90EA, ""},
			{"STENCIL_INDEX_WEBGL", 0x1901, ""},
		},
	},
}
