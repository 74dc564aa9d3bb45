package features

// Departures state, a sentence each, where the shim and Chrome differ although the shim keeps to the
// specification. The differential tests quote these and the features' Differences.
var Departures = []string{
	"A call that breaks several rules may raise the error of any of them.",
	"A draw that reads past the end of a vertex buffer may fail, or read zeros or other values of the buffer.",
	"An extension object from before a context loss may work again afterwards; in Chrome it stays dead.",
	"An offset that is no multiple of the index size is `INVALID_OPERATION`; Chrome lets it pass in a draw of no instances.",
	"A query that raises an error gives null; Chrome answers some with 0 or -1.",
	"`DRAW_BUFFER1` and above are `NONE` on the canvas; Chrome answers `BACK`.",
	"No call raises an error while the context is lost; Chrome still checks the pixel-store state of 3D uploads.",
	"A rejected call changes nothing; Chrome remembers the buffer of a pointer or a range that it rejects.",
	"A rejected attachment leaves the old one in place; Chrome remembers a texture attachment that it rejects.",
	"A type that is no integer type is `INVALID_ENUM`; with no buffer bound, Chrome does not check the type of `vertexAttribIPointer`.",
	"`framebufferTexture2D` with a `textarget` of 0 is `INVALID_ENUM`; Chrome's WebGL2 takes it for `framebufferTextureLayer`.",
	"A clear ignores the other attachments; Chrome can hold it to the type of one that is not among the draw buffers.",
	"`TEXTURE_COMPARE_MODE` has no effect on a colour texture; Chrome on SwiftShader can sample the result of a comparison.",
	"`TEXTURE_MIN_LOD` and `TEXTURE_MAX_LOD` also decide between the two filters; on SwiftShader, Chrome ignores them under a filter without mipmaps.",
	"`texelFetch` counts levels from the base level; on SwiftShader, Chrome adds that twice in an immutable texture.",
	"A blit that scales stencil takes the nearest value; on SwiftShader, Chrome can take the one beside it.",
	"A lookup's offset counts in the texels of each level; on SwiftShader, Chrome misplaces it in the second of two levels that it blends.",
	"Deleting a texture unbinds it from every unit; Chrome goes on sampling it while a framebuffer that is not bound holds it.",
	"Deleting a buffer unbinds it from the context and the bound vertex array; Chrome's WebGL1 goes on using it there while another vertex array holds it.",
	"Deleting an image of the read framebuffer leaves the draw framebuffer alone; until the next bind, Chrome's draws miss the draw framebuffer.",
	"Deleting the bound framebuffer binds the canvas; until the next bind, Chrome leaves the depth and stencil tests as that framebuffer had them.",
}

// PageDifferences state, a sentence each, how the page around either view can tell it from a native context.
var PageDifferences = []string{
	"A patch of a context class's prototype does not see a view's calls if it was made before the shim was installed.",
	"Where the browser also gives native contexts of a view's class, patches of its prototype do not reach the view, and the prototype's methods throw on it.",
	"The getters on a class's prototype, such as `canvas`, cannot be called on a view, and a view inherits from that prototype by way of objects of its own.",
	"`XRWebGLBinding` refuses a WebGL2 view; `XRWebGLLayer` takes either view.",
}
