package features

var extensionFeatures = []Feature{
	{
		ID:       "extensions",
		Folder:   "extensions/apply",
		Summary:  "WebGL2-style names for WebGL1 extensions, on either version",
		Slot:     Extensions,
		Triggers: []string{"getAndApplyExtension", "applyExtensions"},
		Fidelity: Exact,
	},
	{
		ID:       "vertex-arrays",
		Folder:   "extensions/vertex-arrays",
		Summary:  "OES_vertex_array_object on a host that lacks it",
		Slot:     ExtensionPolyfills,
		Triggers: []string{"OES_vertex_array_object", "createVertexArrayOES", "createVertexArray", "polyfillExtensions"},
		Fidelity: Exact,
	},
	// After vertex-arrays, which has to see the host's own instancing rather than this one.
	{
		ID:      "instancing",
		Folder:  "extensions/instancing",
		Summary: "ANGLE_instanced_arrays on a host that lacks it, at one draw for each instance",
		Slot:    ExtensionPolyfills,
		Triggers: []string{
			"ANGLE_instanced_arrays", "drawArraysInstancedANGLE", "drawElementsInstancedANGLE", "vertexAttribDivisorANGLE",
			"drawArraysInstanced", "drawElementsInstanced", "vertexAttribDivisor", "polyfillExtensions",
		},
		Fidelity: Exact,
		Differences: []string{
			"A divisor on a buffer that was filled before the polyfill was applied is refused, as WebGL1 cannot read it back.",
			"An instance past the end of its buffer gives INVALID_OPERATION, where some browsers draw with zeros; the spec allows both.",
		},
	},
}
