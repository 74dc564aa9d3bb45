const { gl, feed } = start(
  `attribute vec2 position; attribute vec3 colour; varying vec3 tint;
   void main() { tint = colour; gl_Position = vec4(position, 0, 1); }`,
  `precision mediump float; varying vec3 tint; void main() { gl_FragColor = vec4(tint, 1); }`,
);

// Polygons of three to eight corners, in red, green, yellow, blue, magenta and cyan.
const objects = [0, 1, 2, 3, 4, 5].map((i) => {
  const corners = 3 + i;
  const positions = [];
  const colours = [];
  const indices = [];
  for (let corner = 0; corner < corners; corner++) {
    const angle = (2 * Math.PI * corner) / corners;
    positions.push(
      ((i % 3) - 1) * (2 / 3) + 0.28 * Math.sin(angle),
      (i < 3 ? 0.5 : -0.5) + 0.42 * Math.cos(angle),
    );
    colours.push((i + 1) & 1, ((i + 1) >> 1) & 1, (i + 1) >> 2);
    if (corner >= 2) indices.push(0, corner - 1, corner);
  }

  const vertexArray = gl.createVertexArray();
  gl.bindVertexArray(vertexArray);
  feed("position", 2, positions);
  feed("colour", 3, colours);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint16Array(indices), gl.STATIC_DRAW);
  return { vertexArray, count: indices.length };
});

for (const { vertexArray, count } of objects) {
  gl.bindVertexArray(vertexArray);
  gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_SHORT, 0);
}
