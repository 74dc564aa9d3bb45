package features

var webgl1ViewFeatures = []Feature{
	{
		ID:       "webgl1-on-webgl2",
		Summary:  "a WebGL1 context, with its extensions, made from a WebGL2 one",
		Slot:     WebGL1View,
		Requires: []string{"glsl-upgrade"},
		Triggers: []string{"asWebGL1"},
		HostExtensions: []string{
			"EXT_color_buffer_float", "EXT_color_buffer_half_float",
			"EXT_disjoint_timer_query_webgl2",
		},
		Fidelity: Approximate,
		Differences: []string{
			"A depth texture with a LINEAR filter is sampled as NEAREST.",
		},
	},
}
