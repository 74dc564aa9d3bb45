package features

var webgl2ViewFeatures = []Feature{
	{
		ID:       "webgl2-on-webgl1",
		Summary:  "a WebGL2 view of a WebGL1 context: programs, uniforms, buffers, vertex arrays and draws",
		Slot:     WebGL2View,
		Requires: []string{"vertex-arrays", "instancing", "glsl-downgrade", "textures"},
		Methods: []string{
			"getFragDataLocation",
			"uniform1ui", "uniform2ui", "uniform3ui", "uniform4ui",
			"uniform1uiv", "uniform2uiv", "uniform3uiv", "uniform4uiv",
			"uniformMatrix2x3fv", "uniformMatrix2x4fv", "uniformMatrix3x2fv",
			"uniformMatrix3x4fv", "uniformMatrix4x2fv", "uniformMatrix4x3fv",
			"createVertexArray", "deleteVertexArray", "isVertexArray", "bindVertexArray",
			"vertexAttribDivisor", "drawArraysInstanced", "drawElementsInstanced", "drawRangeElements",
			"bindBufferBase", "bindBufferRange", "getIndexedParameter",
		},
		Triggers: []string{"asWebGL2"},
		HostExtensions: []string{
			"OES_element_index_uint", "EXT_blend_minmax",
			"OES_standard_derivatives", "EXT_frag_depth", "EXT_shader_texture_lod", "WEBGL_draw_buffers",
		},
		Fidelity: Approximate,
		Differences: []string{
			"Limits are the host's, and can be below the least that WebGL2 promises.",
			"Names of over 128 characters are shortened for the host; a uniform whose whole path still has over 256 cannot be set.",
			"SRC_ALPHA_SATURATE is refused as a destination blend factor.",
			"Without EXT_blend_minmax, MIN and MAX blending are refused.",
			"Without OES_element_index_uint, a draw with an index above 65534 is refused.",
			"WEBGL_multi_draw, WEBGL_blend_func_extended and the extensions that only WebGL2 has are not offered.",
		},
	},
	{
		ID:       "buffer-copies",
		Summary:  "reading buffers back and copying between them",
		Slot:     WebGL2Capabilities,
		Requires: []string{"webgl2-on-webgl1"},
		Methods:  []string{"copyBufferSubData", "getBufferSubData"},
		Triggers: []string{"PIXEL_PACK_BUFFER", "PIXEL_UNPACK_BUFFER", "COPY_READ_BUFFER", "COPY_WRITE_BUFFER"},
		Fidelity: Exact,
	},
	{
		ID:       "uniform-buffers",
		Summary:  "uniform blocks, with std140 layout and their queries",
		Slot:     WebGL2Capabilities,
		Requires: []string{"buffer-copies"},
		Methods: []string{
			"getUniformIndices", "getActiveUniforms", "getUniformBlockIndex",
			"getActiveUniformBlockParameter", "getActiveUniformBlockName", "uniformBlockBinding",
		},
		Triggers: []string{
			"UNIFORM_BUFFER", "UNIFORM_BUFFER_OFFSET_ALIGNMENT", "MAX_UNIFORM_BUFFER_BINDINGS", "MAX_UNIFORM_BLOCK_SIZE",
			"std140", "uniform block",
		},
		Fidelity: Exact,
		Differences: []string{
			"What a shader reads of its blocks must fit in the host's uniform vectors, beside its other uniforms; else the link fails with a log.",
		},
	},
	{
		ID:       "vertex-inputs",
		Summary:  "integer, half-float and packed attributes, gl_VertexID and gl_InstanceID",
		Slot:     WebGL2Capabilities,
		Requires: []string{"buffer-copies"},
		Methods: []string{
			"vertexAttribIPointer", "vertexAttribI4i", "vertexAttribI4iv", "vertexAttribI4ui", "vertexAttribI4uiv",
		},
		Triggers: []string{
			"gl_VertexID", "gl_InstanceID", "HALF_FLOAT", "INT_2_10_10_10_REV", "UNSIGNED_INT_2_10_10_10_REV",
			"drawArraysInstanced", "drawElementsInstanced",
		},
		Fidelity: Approximate,
		Differences: []string{
			"gl_VertexID and gl_InstanceID take an attribute location each, and a draw that takes one past 2^24 - 1 is refused.",
		},
		Caveats: []Caveat{
			{Approximate, []string{"vertexAttribIPointer"}, "An integer attribute beyond 2^24 is rounded to a float."},
		},
	},
	{
		ID:          "sync-objects",
		Summary:     "fences",
		Slot:        WebGL2Capabilities,
		Requires:    []string{"webgl2-on-webgl1"},
		Methods:     []string{"fenceSync", "isSync", "deleteSync", "clientWaitSync", "waitSync", "getSyncParameter"},
		Fidelity:    Approximate,
		Differences: []string{"A fence is signalled in the next task, whether or not the GPU has reached it."},
	},
	{
		ID:       "queries",
		Summary:  "occlusion and timer queries",
		Slot:     WebGL2Capabilities,
		Requires: []string{"webgl2-on-webgl1"},
		Methods: []string{
			"createQuery", "deleteQuery", "isQuery", "beginQuery", "endQuery", "getQuery", "getQueryParameter",
		},
		Triggers:       []string{"EXT_disjoint_timer_query_webgl2"},
		HostExtensions: []string{"EXT_disjoint_timer_query"},
		Fidelity:       Approximate,
		Caveats: []Caveat{{
			Approximate, []string{"ANY_SAMPLES_PASSED", "ANY_SAMPLES_PASSED_CONSERVATIVE"},
			"An occlusion query gives 1 if anything was drawn during it, hidden or not.",
		}},
	},
	{
		ID:       "transform-feedback",
		Summary:  "transform feedback's objects and bindings, without capture",
		Slot:     WebGL2Capabilities,
		Requires: []string{"webgl2-on-webgl1"},
		Methods: []string{
			"createTransformFeedback", "deleteTransformFeedback", "isTransformFeedback", "bindTransformFeedback",
			"beginTransformFeedback", "endTransformFeedback", "pauseTransformFeedback", "resumeTransformFeedback",
			"transformFeedbackVaryings", "getTransformFeedbackVarying",
		},
		Triggers:    []string{"TRANSFORM_FEEDBACK_BUFFER"},
		Fidelity:    Refused,
		Differences: []string{"A program with transform feedback varyings fails to link, and beginTransformFeedback is refused."},
	},
}
