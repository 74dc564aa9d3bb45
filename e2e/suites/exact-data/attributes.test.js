// Integer attributes, uniforms and varyings beyond 2^24.
// hosts: webgl1, ios-12
// shim: auto
import { assert, attribute, buffer, program, test } from "harness";
import { webgl2 } from "../textures/kit.js";
import { exactly, HEAD, IOS, readWords, words, wordTarget } from "./kit.js";

const EDGES = [0xffffffff, 0x7fffffff, 0x80000000, 0x80000001, 0x1000001, 0xffffff7f, 0, 1];

/** Four points in a row, each of which shows `expression`. */
function showPoints(gl, declarations, expression) {
  wordTarget(gl, 4, 1);
  attribute(gl, 0, 1, [-0.75, -0.25, 0.25, 0.75]);
  return program(
    gl,
    `${HEAD} layout(location = 0) in float x; ${declarations} flat out uvec4 value;
    void main() { value = uvec4(${expression}); gl_Position = vec4(x, 0, 0, 1); gl_PointSize = 1.; }`,
    `${HEAD} flat in uvec4 value; out uvec4 result; void main() { result = value; }`,
  );
}

function drawPoints(gl, instances = 1) {
  gl.drawArraysInstanced(gl.POINTS, 0, 4, instances);
  return readWords(gl, 4, 1);
}

function pointAt(gl, location, size, type, data, stride = 0, offset = 0) {
  buffer(gl, data);
  gl.enableVertexAttribArray(location);
  gl.vertexAttribIPointer(location, size, type, stride, offset);
}

exactly("arrays keep all bits, whatever their size, and after a change", (gl) => {
  showPoints(gl, "layout(location = 1) in uvec4 a; layout(location = 2) in ivec2 b;", "a ^ uvec4(b.xxyy)");
  pointAt(gl, 2, 2, gl.INT, Int32Array.of(1, 2, 3, 4, 5, 6, 7, 8));
  pointAt(gl, 1, 4, gl.UNSIGNED_INT, words(16));
  const results = [drawPoints(gl)];
  pointAt(gl, 1, 3, gl.UNSIGNED_INT, words(24, 2), 20, 4);
  pointAt(gl, 2, 2, gl.INT, Int32Array.from(EDGES));
  results.push(drawPoints(gl));
  gl.bufferSubData(gl.ARRAY_BUFFER, 8, words(2, 3));
  results.push(drawPoints(gl));
  pointAt(gl, 1, 2, gl.UNSIGNED_SHORT, Uint16Array.from(words(8)));
  gl.vertexAttribDivisor(2, 2);
  return [...results, drawPoints(gl, 5)];
});

exactly("constants keep all bits, and leave the other locations as they were", (gl) => {
  showPoints(gl, "layout(location = 3) in uvec4 a; layout(location = 4) in ivec4 b;", "a ^ uvec4(b)");
  attribute(gl, 1, 4, [1]);
  gl.vertexAttrib4f(2, 1, 2, 3, 4);
  const results = [EDGES, [1, 2, 3, 4, 5, 6, 7, 8], Array.from(words(8))].map((values) => {
    gl.vertexAttribI4uiv(3, values.slice(0, 4));
    gl.vertexAttribI4iv(4, Int32Array.from(values.slice(4)));
    return drawPoints(gl);
  });
  const others = [
    gl.getVertexAttrib(1, gl.VERTEX_ATTRIB_ARRAY_ENABLED),
    gl.getVertexAttrib(2, gl.CURRENT_VERTEX_ATTRIB)[3],
  ];
  return [results, others];
});

exactly("a triangle's flat integer is its last vertex's, with all bits", (gl) => {
  wordTarget(gl, 4, 4);
  program(
    gl,
    `${HEAD} in vec4 position; in uvec2 id; flat out uvec2 value;
    void main() { value = id; gl_Position = position + float(id.y & 1u) * 1e-6; }`,
    `${HEAD} flat in uvec2 value; out uvec4 result; void main() { result = value.xyxy; }`,
    ["position", "id"],
  );
  attribute(gl, 0, 2, [-1, -1, 1.1, -1, -1, 1, 1.1, 1]);
  pointAt(gl, 1, 2, gl.UNSIGNED_INT, words(8));
  gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  return readWords(gl, 4, 4);
});

exactly("uniforms and block members keep all bits, also among more than fit the host", (gl) =>
  [1, 200].map((length) => {
    const linked = showPoints(
      gl,
      `uniform uvec4 a[${length}]; uniform int i; uniform Block { ivec4 b; uint c; };`,
      "a[i] ^ uvec4(b) ^ c",
    );
    gl.uniform4uiv(gl.getUniformLocation(linked, "a"), words(4 * length));
    gl.uniform1i(gl.getUniformLocation(linked, "i"), length - 1);
    gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, buffer(gl, Uint32Array.from(EDGES), gl.UNIFORM_BUFFER));
    return drawPoints(gl);
  }),
);

test("with no location free, the rounding is told", IOS, () => {
  const gl = webgl2();
  const others = Array.from({ length: 14 }, (_, i) => `f${i}`);
  showPoints(gl, `layout(location = 1) in uint a; in float ${others};`, `a + uint(${others.join("+")})`);
  pointAt(gl, 1, 1, gl.UNSIGNED_INT, Uint32Array.of(0x1000001, 2, 3, 4));
  assert.logs(/integer attribute beyond 2\^24/, () => assert.equal(drawPoints(gl)[4], 2));
});
