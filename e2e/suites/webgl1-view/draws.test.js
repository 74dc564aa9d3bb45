// Indices, instancing, and what a frame costs.
// hosts: webgl2
// shim: auto
// features: webgl1-on-webgl2
import {
  agree,
  assert,
  attribute,
  buffer,
  context,
  errors,
  pixel,
  program,
  quadProgram,
  test,
} from "harness";
import { FLOAT, enable, outcomes, spyOn, target, texture, views } from "./setup.js";

const GREEN = [0, 255, 0, 255];

/** Vertices 0, 1 and `last` make a triangle that covers the canvas. */
function triangleEndingAt(gl, last) {
  const positions = new Float32Array(2 * last + 2);
  positions.set([-1, -1, 3, -1]);
  positions.set([-1, 3], 2 * last);
  buffer(gl, positions);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  quadProgram(gl, "void main() { gl_FragColor = vec4(0, 1, 0, 1); }");
}

function covers(gl, draw) {
  gl.clear(gl.COLOR_BUFFER_BIT);
  draw();
  return pixel(gl, 8, 8)[1] === 255;
}

test("index 65535 is a vertex, not a restart", () => {
  const gl = context("webgl");
  triangleEndingAt(gl, 65535);
  const indices = buffer(gl, new Uint16Array([0, 1, 65535]), gl.ELEMENT_ARRAY_BUFFER);
  gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
  assert.pixel(gl, 8, 8, GREEN);
  assert.equal(gl.getParameter(gl.ELEMENT_ARRAY_BUFFER_BINDING), indices);
  assert.equal(gl.getBufferParameter(gl.ELEMENT_ARRAY_BUFFER, gl.BUFFER_SIZE), 6);
  assert.noError(gl);
});

for (const [mode, view] of Object.entries(views)) {
  for (const Indices of [Uint8Array, Uint16Array]) {
    agree(`the last ${Indices.name} index follows updates and vertex arrays in every draw, ${mode}`, () => {
      const gl = view();
      const ext = enable(gl, "OES_vertex_array_object", "ANGLE_instanced_arrays", "WEBGL_multi_draw");
      const size = Indices.BYTES_PER_ELEMENT;
      const last = 256 ** size - 1;
      const type = size === 1 ? gl.UNSIGNED_BYTE : gl.UNSIGNED_SHORT;
      const { TRIANGLES, ELEMENT_ARRAY_BUFFER: INDICES } = gl;
      const drawAll = () =>
        [
          () => gl.drawElements(TRIANGLES, 3, type, size),
          () => ext.drawElementsInstancedANGLE(TRIANGLES, 3, type, size, 2),
          () => ext.multiDrawElementsWEBGL(TRIANGLES, [3], 0, type, [0, size], 1, 1),
        ].map((draw) => covers(gl, draw));
      const arrays = [1, last].map((third) => {
        const array = ext.createVertexArrayOES();
        ext.bindVertexArrayOES(array);
        triangleEndingAt(gl, last);
        buffer(gl, new Indices([0, 0, 1, third]).buffer, INDICES);
        return array;
      });
      return [
        () => ext.bindVertexArrayOES(arrays[0]),
        () => ext.bindVertexArrayOES(arrays[1]),
        () => gl.bufferSubData(INDICES, 3 * size, new Indices([1])),
        () => gl.bufferSubData(INDICES, 3 * size, new Indices([last])),
        () => gl.bufferData(INDICES, new Indices([0, last, 0, 1, 0, 0]), gl.DYNAMIC_DRAW),
        () => gl.bufferData(INDICES, 4 * size, gl.DYNAMIC_DRAW),
        () => gl.bufferSubData(INDICES, 2 * size, new Indices([1, 255])),
        () => gl.bufferSubData(INDICES, 4 * size - 1, new Uint8Array([255])),
        () => gl.drawElements(TRIANGLES, 3, type, 2 * size),
        () => gl.drawElements(TRIANGLES, 3, gl.UNSIGNED_SHORT, 1),
      ].map((step) => (step(), [drawAll(), errors(gl)]));
    });
  }

  agree(`an instanced draw needs an active attribute without a divisor, ${mode}`, () => {
    const gl = view();
    const ext = enable(gl, "OES_vertex_array_object", "ANGLE_instanced_arrays");
    const array = ext.createVertexArrayOES();
    program(gl, "attribute vec4 a, b; void main() { gl_Position = a + b; }", "void main() {}", ["a", "b"]);
    gl.colorMask(false, false, false, false);
    for (const location of [0, 1, 2]) attribute(gl, location, 1, [0, 0, 0]);
    const draw = () => ext.drawArraysInstancedANGLE(gl.TRIANGLES, 0, 3, 1);
    return outcomes(gl, [
      () => (ext.vertexAttribDivisorANGLE(0, 1), draw()),
      () => (ext.vertexAttribDivisorANGLE(1, 1), draw()),
      () => (ext.bindVertexArrayOES(array), draw()),
      () => (ext.deleteVertexArrayOES(array), draw()),
      () => (ext.vertexAttribDivisorANGLE(0, 0), draw()),
    ]);
  });
}

test("a 32-bit copy is made only for a buffer that needs it, and goes with it", () => {
  const owner = context("webgl2");
  const count = spyOn(owner);
  const gl = webglshim.asWebGL1(owner);
  triangleEndingAt(gl, 65535);
  const lifeOf = (indices) =>
    count(() => {
      const made = buffer(gl, indices, gl.ELEMENT_ARRAY_BUFFER);
      for (const turn of [0, 1]) {
        gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, 0, new Uint16Array([turn]));
        gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
      }
      gl.deleteBuffer(made);
    });
  const copies = ({ createBuffer, deleteBuffer, getBufferSubData = 0 }) => [
    createBuffer,
    deleteBuffer,
    getBufferSubData,
  ];
  assert.deepEqual(copies(lifeOf(new Uint16Array([0, 1, 65535]))), [2, 2, 1]);
  assert.deepEqual(copies(lifeOf(new Uint16Array([0, 1, 65534]))), [1, 1, 0]);
  assert.deepEqual(copies(lifeOf(new Uint8Array([0, 0, 255, 0, 0, 255]))), [1, 1, 0]);
});

/** Sets up a scene, and returns a frame that makes each of the usual calls once. */
function steadyFrame(gl, withUploads) {
  const ext = enable(gl, "OES_vertex_array_object", "ANGLE_instanced_arrays", "OES_texture_float");
  const array = ext.createVertexArrayOES();
  const color = texture(gl, gl.RGBA, gl.FLOAT);
  const framebuffer = target(gl, color);
  const map = texture(gl, gl.RGBA, gl.UNSIGNED_BYTE);
  const linked = quadProgram(
    gl,
    `${FLOAT} uniform vec4 tint; uniform sampler2D map; void main() { gl_FragColor = tint + texture2D(map, vec2(0)); }`,
  );
  const tint = gl.getUniformLocation(linked, "tint");
  ext.bindVertexArrayOES(array);
  const positions = attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  const indices = new Uint16Array([0, 1, 2]);
  buffer(gl, indices, gl.ELEMENT_ARRAY_BUFFER);
  return () => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.useProgram(linked);
    gl.uniform4fv(tint, [1, 2, 3, 4]);
    gl.activeTexture(gl.TEXTURE0);
    gl.bindTexture(gl.TEXTURE_2D, map);
    ext.bindVertexArrayOES(array);
    gl.bindBuffer(gl.ARRAY_BUFFER, positions);
    gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, 0, indices);
    if (withUploads) {
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, color, 0);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.REPEAT);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    }
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
    ext.drawArraysInstancedANGLE(gl.TRIANGLES, 0, 3, 2);
  };
}

for (const [mode, withUploads, expected] of [
  ["shared", false, 12],
  ["installed", true, 16],
]) {
  test(`a steady frame makes one call of the host for each of the app's, ${mode}`, () => {
    const { prototype } = WebGL2RenderingContext;
    const originals = Object.getOwnPropertyDescriptors(prototype);
    const count = spyOn(prototype);
    try {
      const gl = views[mode]();
      const frame = steadyFrame(gl, withUploads);
      frame();
      const calls = count(frame);
      assert.deepEqual(Object.values(calls), Array(expected).fill(1), JSON.stringify(calls));
      assert.noError(gl);
    } finally {
      Object.defineProperties(prototype, originals);
    }
  });
}
