import { buffer, context, program } from "harness";

const FRAGMENT = `#version 300 es
precision mediump float; in vec4 tint; out vec4 color;
void main() { color = tint; }`;
const OLD_FRAGMENT = "precision mediump float; varying vec4 tint; void main() { gl_FragColor = tint; }";
const MAIN = "void main() { tint = colour; gl_Position = vec4(place.xy + corner, 0, 1); }";

/** Small triangles in a grid, each with a vertex array of its own and eight floats: a place and a colour. */
function createTriangles(gl, count, declarations) {
  const extension = gl.getExtension("OES_vertex_array_object");
  const linked = !extension
    ? program(gl, `#version 300 es\nin vec2 corner; ${declarations} out vec4 tint; ${MAIN}`, FRAGMENT)
    : program(gl, `attribute vec2 corner; ${declarations} varying vec4 tint; ${MAIN}`, OLD_FRAGMENT);
  const columns = Math.ceil(Math.sqrt(count));
  const cell = 2 / columns;
  const triangles = Array.from({ length: count }, (_, i) => {
    const array = extension ? extension.createVertexArrayOES() : gl.createVertexArray();
    if (extension) extension.bindVertexArrayOES(array);
    else gl.bindVertexArray(array);
    buffer(gl, [0, 0, 2 * cell, 0, 0, 2 * cell]);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.enableVertexAttribArray(0);
    buffer(gl, Uint16Array.of(0, 1, 2), gl.ELEMENT_ARRAY_BUFFER);
    const place = [(i % columns) * cell - 1, Math.floor(i / columns) * cell - 1, 0, 0];
    const values = Float32Array.of(...place, (i % 7) / 7, (i % 5) / 5, 0, 1);
    return { array, values, place: values.subarray(0, 4), colour: values.subarray(4) };
  });
  return { linked, triangles, extension };
}

/** On "webgl" it is the least that a view can cost: the host's own calls. */
function plainDraws(count, type = "webgl2") {
  const gl = context(type);
  const { linked, triangles, extension } = createTriangles(gl, count, "uniform vec4 place, colour;");
  const [place, colour] = ["place", "colour"].map((name) => gl.getUniformLocation(linked, name));
  return {
    gl,
    frame(index) {
      gl.clear(gl.COLOR_BUFFER_BIT);
      for (let i = 0; i < triangles.length; i++) {
        const triangle = triangles[i];
        triangle.colour[2] = index & 1;
        if (extension) extension.bindVertexArrayOES(triangle.array);
        else gl.bindVertexArray(triangle.array);
        gl.uniform4fv(place, triangle.place);
        gl.uniform4fv(colour, triangle.colour);
        gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
      }
    },
  };
}

function blockDraws(count) {
  const gl = context("webgl2");
  const { triangles } = createTriangles(gl, count, "layout(std140) uniform Object { vec4 place, colour; };");
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, gl.createBuffer());
  gl.bufferData(gl.UNIFORM_BUFFER, 32, gl.DYNAMIC_DRAW);
  return {
    gl,
    frame(index) {
      gl.clear(gl.COLOR_BUFFER_BIT);
      for (let i = 0; i < triangles.length; i++) {
        const triangle = triangles[i];
        triangle.colour[2] = index & 1;
        gl.bindVertexArray(triangle.array);
        gl.bufferSubData(gl.UNIFORM_BUFFER, 0, triangle.values);
        gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
      }
    },
  };
}

const againstNative = (name, setUp, count, target, ...others) => ({
  name: `${count.toLocaleString("en")} ${name}`,
  frames: count > 1000 ? 40 : 200,
  sides: [
    { name: "native WebGL2", setUp: () => setUp(count) },
    { name: "webglshim", host: "webgl1", shim: "auto", target, setUp: () => setUp(count) },
    ...others,
  ],
});

export default [
  againstNative("draws that need no emulation", plainDraws, 1000, 1.05, {
    name: "native WebGL1",
    host: "webgl1",
    setUp: () => plainDraws(1000, "webgl"),
  }),
  againstNative("draws that need no emulation", plainDraws, 10000),
  againstNative("draws, each after a uniform buffer update", blockDraws, 1000, 1.5),
  againstNative("draws, each after a uniform buffer update", blockDraws, 10000),
];
