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
			"A loop without constant bounds stops at the loop cap, 65,535 rounds by default, or 1,023 without highp.",
			"A flat varying is interpolated, so it is exact only where a primitive's vertices agree, as the feature flat-varyings makes them do in the view. Even there, a GPU's rounding can change its last bit if the vertices' distances differ a hundredfold.",
			"Where a program's varyings do not fit the host otherwise, flat and integer ones keep 16 bits.",
			"A centroid varying is sampled at the pixel's centre, except in the samples of the feature multisampling.",
			"Where fragment shaders lack highp, mediump stands in. If that has 16 bits, integers and texel positions are exact to about 1,024, and hashes, packing and bit casts do not work.",
			"On a GPU that runs int as float, signed integers and integer uniforms are exact to 24 bits.",
			"On such a GPU, so is every uint of a shader that has one in a uniform struct.",
			"Bit casts lose the bits of a NaN, and those of a denormal number where the GPU flushes it to zero. In the view, the feature exact-data keeps those of texels and block members.",
			"Without EXT_frag_depth, the view ignores a write to gl_FragDepth and uses the interpolated depth.",
			"A gl_FragDepth that is linear in the varyings is then worked out at the vertices whose w is 1, so a clamp in it bends the triangles that cross it, and they are not clipped by depth.",
			"Without OES_standard_derivatives, the view gives derivatives small constant values.",
			"translateShader refuses derivatives, gl_FragDepth and several outputs where the target lacks their extension.",
		},
	},
}
