// What both examples share. After `start`, the same calls work on WebGL2 and on any WebGL1.
window.start = function (vertexSource, fragmentSource) {
  const canvas = document.querySelector("canvas");
  const attributes = { preserveDrawingBuffer: true };
  const gl = canvas.getContext("webgl2", attributes) || canvas.getContext("webgl", attributes);
  webglshim.polyfillExtensions(gl);
  webglshim.applyExtensions(gl);

  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertexSource],
    [gl.FRAGMENT_SHADER, fragmentSource],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.clearColor(0, 0, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);

  function feed(name, size, values) {
    const location = gl.getAttribLocation(program, name);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(values), gl.STATIC_DRAW);
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, 0);
    return location;
  }
  return { gl, feed };
};
