const shaders = {
  webgl: [
    "attribute vec4 p; void main() { gl_Position = p; }",
    "void main() { gl_FragColor = vec4(0, 1, 0, 1); }",
  ],
  webgl2: [
    "#version 300 es\nin vec4 p; void main() { gl_Position = p; }",
    "#version 300 es\nout lowp vec4 c; void main() { c = vec4(0, 1, 0, 1); }",
  ],
};

/** Draws a green triangle through a vertex array, and gives one of its pixels. */
export function drawGreen(type) {
  const gl = new OffscreenCanvas(4, 4).getContext(type);
  const program = gl.createProgram();
  [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].forEach((stage, i) => {
    const shader = gl.createShader(stage);
    gl.shaderSource(shader, shaders[type][i]);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });
  gl.linkProgram(program);
  gl.useProgram(program);

  const extension = gl.getExtension("OES_vertex_array_object");
  if (type == "webgl") extension.bindVertexArrayOES(extension.createVertexArrayOES());
  else gl.bindVertexArray(gl.createVertexArray());
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.drawArrays(gl.TRIANGLES, 0, 3);

  const pixel = new Uint8Array(4);
  gl.readPixels(1, 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  return [...pixel];
}
