const { gl, feed } = start(
  `attribute vec2 rim, centre; attribute vec3 colour; varying vec3 tint;
   void main() { tint = colour; gl_Position = vec4(centre + rim * vec2(0.15, 0.18), 0, 1); }`,
  `precision mediump float; varying vec3 tint; void main() { gl_FragColor = vec4(tint, 1); }`,
);

const SEGMENTS = 48;
const rim = [0, 0];
for (let i = 0; i <= SEGMENTS; i++) {
  rim.push(Math.cos((2 * Math.PI * i) / SEGMENTS), Math.sin((2 * Math.PI * i) / SEGMENTS));
}

// Six columns that grow redder, and five rows that grow greener.
const centres = [];
const colours = [];
for (let row = 0; row < 5; row++) {
  for (let column = 0; column < 6; column++) {
    centres.push((column + 0.5) / 3 - 1, (row + 0.5) / 2.5 - 1);
    colours.push(column / 5, row / 4, 0.6);
  }
}

gl.bindVertexArray(gl.createVertexArray());
feed("rim", 2, rim);
gl.vertexAttribDivisor(feed("centre", 2, centres), 1);
gl.vertexAttribDivisor(feed("colour", 3, colours), 1);
gl.drawArraysInstanced(gl.TRIANGLE_FAN, 0, SEGMENTS + 2, 30);
