// Shows numbers as stripes of colour, so that any change in one changes the picture.
self.stripes = (gl, numbers) => {
  gl.enable(gl.SCISSOR_TEST);
  numbers.forEach((number, index) => {
    const shade = (channel) => Math.abs(Math.sin(number + channel) * 43758) % 1;
    gl.scissor(index * 10, 0, 10, gl.drawingBufferHeight);
    gl.clearColor(shade(1), shade(2), shade(3), 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
  });
};
