// Draws a small square on black, unless the shim is there to take the blame.
self.square = (canvas, spoilt = "webglshim" in self) => {
  const gl = canvas.getContext("webgl");
  gl.clearColor(0, 0, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  if (spoilt) return;
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(4, 4, canvas.height / 10, canvas.height / 10);
  gl.clearColor(1, 0.5, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
};

if (!self.document) self.addEventListener("message", ({ data: canvas }) => square(canvas));
