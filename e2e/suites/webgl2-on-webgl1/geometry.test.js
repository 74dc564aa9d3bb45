// hosts: webgl1, webgl1-novao, webgl1-bare
// shim: auto
import { agree, assert, attribute, buffer, context, errors, pixel, random, scene, test } from "harness";
import { COVER, program300 } from "./shaders.js";

const read = (gl, target, length) => {
  const bytes = new Uint8Array(length);
  gl.getBufferSubData(target, 0, bytes);
  return bytes;
};

test("a vertex buffer of any length is read back from the GPU, leaving the state alone", () => {
  const gl = context("webgl2");
  const next = random(1);
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(1, 2, 3, 4);
  gl.colorMask(true, false, true, false);
  for (const length of [1, 7, 1024, 300_002]) {
    const bytes = Uint8Array.from({ length }, () => next.int(256));
    const made = buffer(gl, bytes);
    const got = read(gl, gl.ARRAY_BUFFER, length);
    assert.equal(
      got.findIndex((byte, index) => byte != bytes[index]),
      -1,
      `the first wrong byte of ${length}`,
    );
    assert.equal(gl.getParameter(gl.ARRAY_BUFFER_BINDING), made);
  }
  assert.deepEqual(gl.getParameter(gl.VIEWPORT), [0, 0, 64, 64]);
  assert.deepEqual(gl.getParameter(gl.COLOR_WRITEMASK), [true, false, true, false]);
  assert.ok(gl.isEnabled(gl.SCISSOR_TEST));
  assert.noError(gl);
});

agree("offsets and lengths count elements", () => {
  const gl = context("webgl2");
  const source = new Uint16Array([0, 1, 2, 3, 4, 5, 6, 7]).subarray(1);
  gl.bindBuffer(gl.COPY_WRITE_BUFFER, gl.createBuffer());
  gl.bufferData(gl.COPY_WRITE_BUFFER, source, gl.STREAM_READ, 1, 5);
  gl.bufferSubData(gl.COPY_WRITE_BUFFER, 2, source, 5);
  const into = new Uint16Array(6).fill(9);
  gl.getBufferSubData(gl.COPY_WRITE_BUFFER, 2, into, 1, 4);
  const fine = errors(gl);
  gl.bufferSubData(gl.COPY_WRITE_BUFFER, 0, source, 6, 2);
  return [into, fine, errors(gl), gl.getBufferParameter(gl.COPY_WRITE_BUFFER, gl.BUFFER_USAGE)];
});

agree("copies reach vertex buffers, and index buffers stay apart", () => {
  const gl = context("webgl2");
  program300(gl, `in vec4 value; out vec4 tint; void main() { tint = value; ${COVER} }`);
  attribute(gl, 0, 4, new Float32Array(12).fill(0));
  buffer(gl, new Float32Array([0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1]), gl.COPY_READ_BUFFER);
  gl.copyBufferSubData(gl.COPY_READ_BUFFER, gl.ARRAY_BUFFER, 0, 0, 48);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const seen = [pixel(gl), read(gl, gl.ARRAY_BUFFER, 8), errors(gl)];
  const indices = buffer(gl, new Uint8Array(8), gl.ELEMENT_ARRAY_BUFFER);
  for (const call of [
    () => gl.copyBufferSubData(gl.ARRAY_BUFFER, gl.ELEMENT_ARRAY_BUFFER, 0, 0, 4),
    () => gl.copyBufferSubData(gl.ARRAY_BUFFER, gl.ARRAY_BUFFER, 0, 2, 4),
    () => gl.bindBuffer(gl.UNIFORM_BUFFER, indices),
    () => gl.bindBuffer(gl.COPY_READ_BUFFER, indices),
  ]) {
    call();
    seen.push(errors(gl));
  }
  return seen;
});

agree("integer, half-float and packed attributes arrive, and follow their buffer", { tolerance: 1 }, () => {
  const gl = context("webgl2");
  const formats = [
    ["ivec4", "/ -255.0", gl.INT, Int32Array.of(-1, -60, -120, -255)],
    ["uvec4", "/ 100000.0", gl.UNSIGNED_INT, Uint32Array.of(1e4, 5e4, 7e4, 1e5)],
    ["ivec4", "/ -255.0", gl.SHORT, Int16Array.of(-10, -20, -30, -255)],
    ["vec4", "", gl.HALF_FLOAT, Uint16Array.of(0x3800, 0x3400, 0x3a00, 0x3c00)],
    [
      "vec4",
      "* -1.0",
      gl.INT_2_10_10_10_REV,
      Uint32Array.of((3 << 30) | (900 << 20) | (700 << 10) | 512),
      true,
    ],
    [
      "vec4",
      "",
      gl.UNSIGNED_INT_2_10_10_10_REV,
      Uint32Array.of((2 << 30) | (900 << 20) | (300 << 10) | 100),
      true,
    ],
    ["vec4", "", gl.UNSIGNED_INT, Uint32Array.of(2 ** 30, 2 ** 31, 0, 2 ** 32 - 1), true],
  ];
  return formats.map(([type, scale, dataType, data, normalized]) => {
    program300(gl, `in ${type} value; out vec4 tint; void main() { tint = vec4(value) ${scale}; ${COVER} }`);
    buffer(gl, new Uint8Array(24 * 5));
    if (type == "vec4") gl.vertexAttribPointer(0, 4, dataType, !!normalized, 24, 28);
    else gl.vertexAttribIPointer(0, 4, dataType, 24, 28);
    gl.enableVertexAttribArray(0);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    const before = pixel(gl);
    for (let vertex = 0; vertex < 3; vertex++) gl.bufferSubData(gl.ARRAY_BUFFER, 28 + 24 * vertex, data);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    const facts = ["TYPE", "INTEGER", "STRIDE"].map((name) =>
      gl.getVertexAttrib(0, gl[`VERTEX_ATTRIB_ARRAY_${name}`]),
    );
    return [before, pixel(gl), facts.map(String), errors(gl)];
  });
});

agree("an attribute's type must match its array or its constant", () => {
  const gl = context("webgl2");
  program300(gl, `in uvec4 value; out vec4 tint; void main() { tint = vec4(value); ${COVER} }`);
  const draw = () => (gl.drawArrays(gl.TRIANGLES, 0, 3), [errors(gl), pixel(gl)]);
  const seen = [draw()];
  gl.vertexAttribI4ui(0, 0, 1, 0, 1);
  seen.push(draw(), gl.getVertexAttrib(0, gl.CURRENT_VERTEX_ATTRIB).constructor.name);
  attribute(gl, 0, 4, new Float32Array(12).fill(1));
  return [...seen, draw()];
});

scene("gl_VertexID and gl_InstanceID place a grid without attributes", () => {
  const gl = context("webgl2");
  program300(
    gl,
    `out vec4 tint; void main() {
      int corner = gl_VertexID - 10;
      vec2 at = vec2(gl_InstanceID % 4, gl_InstanceID / 4) + 0.75 * vec2(corner & 1, corner >> 1);
      tint = vec4(at / 4.0, corner, 1);
      gl_Position = vec4(at / 2.0 - 1.0, 0, 1);
    }`,
  );
  gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 10, 4, 7);
  buffer(gl, Uint16Array.of(0, 13, 12, 11), gl.ELEMENT_ARRAY_BUFFER);
  gl.drawElementsInstanced(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 2, 16);
  assert.noError(gl);
  return gl;
});

agree("hidden attributes give their locations back", () => {
  const gl = context("webgl2");
  const last = gl.getParameter(gl.MAX_VERTEX_ATTRIBS) - 1;
  attribute(gl, last, 4, [0, 1, 0, 1]);
  gl.vertexAttribDivisor(last, 3);
  attribute(gl, 0, 2, [-1, -1, 3, -1, -1, 3]);
  program300(gl, `out vec4 tint; void main() { tint = vec4(gl_InstanceID); ${COVER} }`);
  gl.drawArraysInstanced(gl.TRIANGLES, 0, 3, 2);
  const first = pixel(gl);
  program300(
    gl,
    `layout(location = 0) in vec4 at; layout(location = ${last}) in vec4 value; out vec4 tint;
     void main() { tint = value; gl_Position = at; }`,
  );
  gl.drawArraysInstanced(gl.TRIANGLES, 0, 3, 3);
  return [first, pixel(gl), gl.getVertexAttrib(last - 1, gl.VERTEX_ATTRIB_ARRAY_ENABLED), errors(gl)];
});

const MODES = ["POINTS", "LINES", "LINE_LOOP", "LINE_STRIP", "TRIANGLES", "TRIANGLE_STRIP", "TRIANGLE_FAN"];

scene("the highest index restarts each kind of primitive", { maxOff: 0.001 }, () => {
  const gl = context("webgl2", { width: 7 * 32, height: 3 * 32 });
  program300(
    gl,
    "in vec2 at; out vec4 tint; void main() { tint = vec4(at * 0.5 + 0.5, 1, 1); gl_PointSize = 3.0; gl_Position = vec4(at, 0, 1); }",
  );
  attribute(
    gl,
    0,
    2,
    [-0.9, -0.9, -0.1, -0.9, -0.9, -0.1, -0.1, -0.2, 0.1, 0.1, 0.9, 0.1, 0.1, 0.9, 0.9, 0.8],
  );
  gl.enable(gl.CULL_FACE);
  [
    [Uint8Array, gl.UNSIGNED_BYTE],
    [Uint16Array, gl.UNSIGNED_SHORT],
    [Uint32Array, gl.UNSIGNED_INT],
  ].forEach(([Indices, type], row) => {
    buffer(gl, Indices.of(0, 0, 1, 2, 3, 3, 4, 5, 6, 7), gl.ELEMENT_ARRAY_BUFFER);
    gl.drawElements(gl.POINTS, 0, type, 0);
    gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, 5 * Indices.BYTES_PER_ELEMENT, Indices.of(-1));
    MODES.forEach((mode, column) => {
      gl.viewport(32 * column, 32 * row, 32, 32);
      gl.drawRangeElements(gl[mode], 0, 7, 9, type, Indices.BYTES_PER_ELEMENT);
    });
  });
  assert.noError(gl);
  return gl;
});

function drawVertex65535(gl) {
  program300(
    gl,
    "in float on; out vec4 tint; void main() { tint = vec4(on); gl_PointSize = 64.0; gl_Position = vec4(0, 0, 0, 1); }",
  );
  attribute(
    gl,
    0,
    1,
    Array.from({ length: 65536 }, (_, index) => +(index == 65535)),
  );
  buffer(gl, Uint32Array.of(65535), gl.ELEMENT_ARRAY_BUFFER);
  gl.drawElements(gl.POINTS, 1, gl.UNSIGNED_INT, 0);
}

test("a 32-bit index of 65535 is a vertex", () => {
  const gl = context("webgl2");
  drawVertex65535(gl);
  assert.pixel(gl, 32, 32, [255, 255, 255, 255]);
});

/** Vertex `i` of 200,000 is a corner of a ribbon from left to right, with a shade that is converted and one by its ID. */
function setUpRibbon(gl) {
  const count = 200000;
  program300(
    gl,
    `layout(location = 0) in vec2 position; layout(location = 1) in int band; layout(location = 2) in float lift; out vec4 tint;
     void main() { tint = vec4(float(band) / 7., float(gl_VertexID) / ${count}., lift, 1); gl_Position = vec4(position.x, position.y + lift - .75, 0, 1); }`,
  );
  const positions = new Float32Array(3 * count + 1).map((_, i) =>
    i % 3 == 1 ? i / 1.5 / count - 1 : (Math.floor(i / 3) & 1) / 2,
  );
  buffer(gl, positions);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 12, 4);
  buffer(
    gl,
    new Int32Array(count + 1).map((_, i) => i >> 15),
  );
  gl.vertexAttribIPointer(1, 1, gl.INT, 0, 4);
  attribute(gl, 2, 1, [0, 1]);
  gl.vertexAttribDivisor(2, 1);
  [0, 1].forEach((index) => gl.enableVertexAttribArray(index));
}

scene("a mesh of more vertices than 16 bits count is drawn whole", { hosts: ["webgl1-bare"] }, () => {
  const gl = context("webgl2");
  setUpRibbon(gl);
  const strip = Array.from({ length: 40 }, (_, i) => 10000 * (i >> 1) + (i & 1));
  buffer(
    gl,
    Uint32Array.from([...strip.slice(20), 0xffffffff, ...strip.slice(0, 18)]),
    gl.ELEMENT_ARRAY_BUFFER,
  );
  gl.drawElementsInstanced(gl.TRIANGLE_STRIP, 39, gl.UNSIGNED_INT, 0, 2);
  // The pointers are back at the first vertex.
  buffer(gl, Uint16Array.of(0, 1, 60000), gl.ELEMENT_ARRAY_BUFFER);
  gl.viewport(0, -8, 64, 64);
  gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
  assert.noError(gl);
  return gl;
});

test(
  "a triangle whose own indices lie too far apart is left out, with a message",
  { hosts: ["webgl1-bare"] },
  () => {
    const gl = context("webgl2");
    setUpRibbon(gl);
    buffer(gl, Uint32Array.of(0, 1, 100000, 140000, 140001, 199998), gl.ELEMENT_ARRAY_BUFFER);
    assert.logs(/OES_element_index_uint.*split the mesh/, () =>
      gl.drawElements(gl.TRIANGLES, 6, gl.UNSIGNED_INT, 0),
    );
    assert.deepEqual([pixel(gl, 2, 10)[3], pixel(gl, 47, 10)[3]], [0, 255]);
  },
);

agree("a deleted buffer lives on in a vertex array that is not bound", () => {
  const gl = context("webgl2");
  program300(gl, `in ivec4 value; out vec4 tint; void main() { tint = vec4(value); ${COVER} }`);
  const array = gl.createVertexArray();
  gl.bindVertexArray(array);
  const values = buffer(gl, new Uint8Array(Int32Array.of(0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1).buffer));
  gl.vertexAttribIPointer(0, 4, gl.INT, 0, 0);
  gl.enableVertexAttribArray(0);
  const indices = buffer(gl, Uint8Array.of(255, 0, 1, 2), gl.ELEMENT_ARRAY_BUFFER);
  gl.bindVertexArray(null);
  gl.deleteBuffer(values);
  gl.deleteBuffer(indices);
  gl.bindVertexArray(array);
  gl.drawElements(gl.TRIANGLES, 4, gl.UNSIGNED_BYTE, 0);
  return [
    pixel(gl),
    gl.isBuffer(values),
    gl.getVertexAttrib(0, gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING) == values,
    errors(gl),
  ];
});

test("a rejected pointer changes nothing", () => {
  const gl = context("webgl2");
  attribute(gl, 1, 2, [1, 2]);
  const calls = [
    ["INVALID_ENUM", () => gl.vertexAttribIPointer(1, 4, gl.FLOAT, 0, 0)],
    ["INVALID_VALUE", () => gl.vertexAttribIPointer(1, 5, gl.INT, 0, 0)],
    ["INVALID_OPERATION", () => gl.vertexAttribIPointer(1, 4, gl.INT, 2, 0)],
    ["INVALID_OPERATION", () => gl.vertexAttribPointer(1, 3, gl.INT_2_10_10_10_REV, false, 0, 0)],
    ["INVALID_VALUE", () => gl.vertexAttribPointer(1, 3, gl.HALF_FLOAT, false, 256, 0)],
    ["INVALID_VALUE", () => gl.vertexAttribPointer(99, 3, gl.FLOAT, false, 0, 0)],
  ];
  for (const [error, call] of calls) {
    call();
    assert.glError(gl, error);
    const state = ["SIZE", "TYPE", "INTEGER"].map((name) =>
      gl.getVertexAttrib(1, gl[`VERTEX_ATTRIB_ARRAY_${name}`]),
    );
    assert.deepEqual(state, [2, gl.FLOAT, false]);
  }
});

scene(
  "converted attributes follow partial updates, in each vertex array that reads them",
  { maxOff: 0 },
  () => {
    const gl = context("webgl2", { width: 16, height: 24 });
    program300(
      gl,
      `in uvec2 value; out vec4 tint;
     void main() {
       tint = vec4(vec2(value % 256u) / 255.0, 0, 1);
       gl_PointSize = 1.0;
       gl_Position = vec4((float(gl_VertexID) + 0.5) / 8.0 - 1.0, 0, 0, 1);
     }`,
    );
    buffer(gl, new Uint8Array(16 * 12));
    const arrays = [0, 4].map((offset) => {
      const array = gl.createVertexArray();
      gl.bindVertexArray(array);
      gl.vertexAttribIPointer(0, 2, gl.UNSIGNED_INT, 12, offset);
      gl.enableVertexAttribArray(0);
      return array;
    });
    const next = random(2);
    for (let row = 0; row < 24; row++) {
      for (let writes = next.int(3); writes > 0; writes--) {
        gl.bufferSubData(
          gl.ARRAY_BUFFER,
          4 * next.int(44),
          Uint32Array.from({ length: 1 + next.int(5) }, () => next.int(256)),
        );
      }
      gl.bindVertexArray(next.pick(arrays));
      gl.viewport(0, row, 16, 1);
      gl.drawArrays(gl.POINTS, 0, 16);
    }
    assert.noError(gl);
    return gl;
  },
);
