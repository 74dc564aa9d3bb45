package features

var translatorFeatures = []Feature{
	{
		ID:       "glsl-upgrade",
		Folder:   "glsl/up",
		Summary:  "translates GLSL ES 100 to 300 es",
		Slot:     GLSLUpgrade,
		Triggers: []string{"translateShader"},
		Fidelity: Exact,
	},
	{
		ID:       "glsl-downgrade",
		Folder:   "glsl/down",
		Summary:  "translates GLSL ES 300 es to 100",
		Slot:     GLSLDowngrade,
		Triggers: []string{"translateShader"},
		HostExtensions: []string{
			"OES_standard_derivatives", "EXT_shader_texture_lod", "EXT_frag_depth", "WEBGL_draw_buffers",
		},
		Fidelity: Approximate,
		Differences: []string{
			"A loop without constant bounds stops at the loop cap, 65,535 rounds by default.",
			"A flat varying is interpolated, so it is exact only where a primitive's vertices agree.",
			"A centroid varying is sampled at the pixel's centre.",
			"Where fragment shaders lack highp, mediump stands in.",
			"On a GPU that runs int as float, signed integers and integer uniforms are exact to 24 bits.",
			"Bit casts lose the bits of a NaN, and those of a denormal number where the GPU flushes it to zero.",
			"Derivatives, gl_FragDepth and several outputs are refused where the host lacks their extension.",
		},
	},
}
