// hosts: webgl1-novao, webgl1-bare, webgl2
// shim: auto
import { assert, attribute, context, program, test } from "harness";

test("a texture, a buffer and a vertex array that are frozen after use keep working", () => {
  const gl = context("webgl");
  const arrays = gl.getExtension("OES_vertex_array_object");
  const instancing = gl.getExtension("ANGLE_instanced_arrays");
  const linked = program(
    gl,
    "attribute vec4 p, c; varying vec4 v; void main() { v = c; gl_Position = p; }",
    "precision mediump float; uniform sampler2D t; varying vec4 v; void main() { gl_FragColor = v + texture2D(t, vec2(0)); }",
    ["p", "c"],
  );
  const [array, unused] = [arrays.createVertexArrayOES(), arrays.createVertexArrayOES()];
  const texture = gl.createTexture();
  arrays.bindVertexArrayOES(array);
  attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  const colours = attribute(gl, 1, 4, [0, 0, 0, 0]);

  function assertDraws(red, green) {
    arrays.bindVertexArrayOES(unused);
    arrays.bindVertexArrayOES(array);
    gl.bindBuffer(gl.ARRAY_BUFFER, colours);
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([red / 255, 0, 0, 0]), gl.STATIC_DRAW);
    gl.vertexAttribPointer(1, 4, gl.FLOAT, false, 0, 0);
    instancing.vertexAttribDivisorANGLE(1, 1);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    const texel = new Uint8Array([0, green, 0, 255]);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, texel);
    instancing.drawArraysInstancedANGLE(gl.TRIANGLES, 0, 3, 1);
    assert.pixel(gl, 8, 8, [red, green, 0, 255]);
  }

  assertDraws(50, 100);
  [array, unused, texture, colours, linked].forEach(Object.freeze);
  assertDraws(150, 200);
  assert.ok(gl.getParameter(arrays.VERTEX_ARRAY_BINDING_OES) === array);
  arrays.deleteVertexArrayOES(array);
  gl.deleteBuffer(colours);
  gl.deleteTexture(texture);
  assert.deepEqual(
    [arrays.isVertexArrayOES(array), gl.isBuffer(colours), gl.isTexture(texture)],
    [false, false, false],
  );
  assert.noError(gl);
});
