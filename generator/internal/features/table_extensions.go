package features

var extensionFeatures = []Feature{
	{
		ID:       "extensions",
		Summary:  "WebGL2-style names for WebGL1 extensions, on either version",
		Slot:     Extensions,
		Triggers: []string{"getAndApplyExtension", "applyExtensions"},
		Fidelity: Exact,
	},
}
