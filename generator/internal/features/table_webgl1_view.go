package features

var webgl1ViewFeatures = []Feature{
	{
		ID:       "webgl1-on-webgl2",
		Folder:   "webgl1-view",
		Summary:  "a WebGL1 context, with its extensions, made from a WebGL2 one",
		Slot:     WebGL1View,
		Requires: []string{"glsl-upgrade"},
		Triggers: []string{"asWebGL1"},
		HostExtensions: []string{
			"EXT_color_buffer_float", "EXT_color_buffer_half_float", "EXT_disjoint_timer_query_webgl2",
			"OES_texture_float_linear",
		},
		Fidelity: Approximate,
		Differences: []string{
			"A depth texture with a LINEAR filter is sampled as NEAREST if the host lacks EXT_color_buffer_float or OES_texture_float_linear, or while the program in use is deleted or has failed to link again. What the context's owner draws into one shows after the view's next bindFramebuffer.",
			"A depth texture's green and blue are 0. WebGL1 leaves them to the browser, and Chrome repeats the depth there.",
			"An RGBA16F renderbuffer needs either OES_texture_half_float or EXT_color_buffer_half_float, as they specify. Chrome wants both requested.",
			"A texture that WebGL1 would sample as black is sampled normally while a framebuffer holds it, if it is 1×1 or has all its mip levels. Sampling it while drawing to it is then a feedback loop.",
			"The largest index of a type restarts the primitive if it was uploaded in a wider typed array or by the context's owner, or if its buffer has been deleted.",
			"Without EXT_color_buffer_float, floats cannot be rendered to: the extensions for that are not offered, and such a framebuffer is incomplete. EXT_color_buffer_half_float keeps half floats renderable.",
			"generateMipmap is refused for floats that the host cannot both filter and render to.",
			"A method that is given too few arguments may take them as undefined, where WebGL1 throws.",
			"If the view and the host have each raised the same error, getError gives it twice. Merging them would wait for the GPU.",
			"Until the view has once found pixel-store state that the context's owner left behind, an upload that only refreshes a texture resets UNPACK_ROW_LENGTH and does not put it back.",
			"A sampler object that the context's owner leaves bound goes unseen until the view next links a program, or sets up a texture.",
		},
	},
}
