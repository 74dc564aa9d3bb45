// Vertex arrays and instancing through their WebGL1 extensions.
import { BAD_ENUM, arg, bool, call, group, named, range, thenRepaired, times } from "./calls.js";
import { stated } from "./stated.js";

const [vertexBuffers, indexBuffers, arrays] = [named("vertices", 4), named("indices", 2), named("array", 3)];
const anyBuffer = arg([...vertexBuffers, ...indexBuffers, "null"]);
const anyArray = arg([...arrays, "null"]);
const index = arg(range(4), [16, -1]);
const mode = arg("TRIANGLES TRIANGLES TRIANGLE_FAN TRIANGLE_STRIP LINES", [7]);
const count = arg([3, 6, 6, 9, 0], [-1]);
const instances = arg([0, 1, 2, 5], [-1]);
const seed = arg(range(50));
const indexType = arg("UNSIGNED_BYTE", ["FLOAT", 0]);

// Every buffer is larger than any draw reads.
stated("reads past the end of a vertex buffer");
const fillVertices = (from) =>
  `gl.bufferData(gl.ARRAY_BUFFER, data("Float32", 256, ${from}), gl.STATIC_DRAW)`;
const makeVertices = (name, from) => [
  `${name} = gl.createBuffer()`,
  `gl.bindBuffer(gl.ARRAY_BUFFER, ${name})`,
  fillVertices(from),
];
const makeIndices = (name) => [
  `${name} = gl.createBuffer()`,
  `gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, ${name})`,
  "gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, new Uint8Array([4, 0, 7, 2, 5, 1, 3, 8, 6, 0, 2, 4]), gl.STATIC_DRAW)",
];
const pointer = (at) =>
  thenRepaired((random, faultRate) => {
    const type = random.pick(["FLOAT", "FLOAT", "BYTE", "UNSIGNED_BYTE", "SHORT", "UNSIGNED_SHORT"]);
    const normalized = type == "FLOAT" ? bool : arg("true true true false");
    return call`gl.vertexAttribPointer(${at}, ${arg(range(4, 1), [0, 5])}, ${arg([type], ["INT"])}, ${normalized}, ${arg([0, 16, 32], [-4, 256, 17])}, ${arg([0, 0, 4, 32], [-4, 1])})`(
      random,
      faultRate,
    );
  });

export const vertexCalls = {
  variables: [...vertexBuffers, ...indexBuffers, ...arrays, "arrays", "instancing", "plain", "matrix"],
  sources: {
    plain: {
      attributes: ["p", "c", "shift"],
      vertex: `attribute vec2 p, shift; attribute vec4 c; varying vec4 v;
        void main() { v = abs(c); gl_Position = vec4(fract(p * 0.93 + 0.031) * 2.0 - 1.0 + fract(shift * 0.93) * 0.3, 0, 1); }`,
      fragment: "precision mediump float; varying vec4 v; void main() { gl_FragColor = v; }",
    },
    matrix: {
      attributes: ["p", "m"],
      vertex: `attribute vec2 p; attribute mat2 m; varying vec4 v;
        void main() { v = vec4(m); gl_Position = vec4(fract(p * 0.93 + 0.031) * 2.0 - 1.0, 0, 1); }`,
      fragment: "precision mediump float; varying vec4 v; void main() { gl_FragColor = v; }",
    },
  },
  prelude: () => [
    'arrays = gl.getExtension("OES_vertex_array_object")',
    'instancing = gl.getExtension("ANGLE_instanced_arrays")',
    'matrix = link("matrix")',
    'plain = link("plain")',
    "gl.useProgram(plain)",
    ...vertexBuffers.flatMap(makeVertices),
    ...indexBuffers.flatMap(makeIndices),
    ...arrays.map((name) => `${name} = arrays.createVertexArrayOES()`),
  ],
  calls: [
    ...times(4, call`arrays.bindVertexArrayOES(${anyArray})`),
    call`arrays.isVertexArrayOES(${anyArray})`,
    group((random) => {
      const name = random.pick(arrays);
      return [
        `arrays.deleteVertexArrayOES(${name})`,
        random.chance(0.8) ? `${name} = arrays.createVertexArrayOES()` : "0",
      ];
    }),
    group((random) => {
      const name = random.pick([...vertexBuffers, ...indexBuffers]);
      const again = vertexBuffers.includes(name) ? makeVertices(name, random.int(50)) : makeIndices(name);
      return [`gl.deleteBuffer(${name})`, `gl.isBuffer(${name})`, ...(random.chance(0.8) ? again : [])];
    }),
    ...times(2, call`gl.bindBuffer(${arg("ARRAY_BUFFER ELEMENT_ARRAY_BUFFER", BAD_ENUM)}, ${anyBuffer})`),
    call`gl.bufferData(gl.ARRAY_BUFFER, ${arg(['data("Float32", 256, 1)', 'data("Float32", 300, 2).buffer', 1024], [-1, "null"])}, ${arg("DYNAMIC_DRAW", BAD_ENUM)})`,
    call`gl.bufferSubData(gl.ARRAY_BUFFER, ${arg([0, 16], [-4, 2000])}, data("Float32", 40, ${seed}).subarray(3))`,
    call`gl.getBufferParameter(${arg("ARRAY_BUFFER ELEMENT_ARRAY_BUFFER")}, ${arg("BUFFER_SIZE BUFFER_USAGE")})`,
    ...times(2, pointer(index)),
    ...times(
      5,
      group((random) => {
        const at = random.pick([0, 0, 1, 2]);
        return [
          call`gl.bindBuffer(gl.ARRAY_BUFFER, ${arg(vertexBuffers)})`,
          pointer(at),
          `gl.enableVertexAttribArray(${at})`,
        ];
      }),
    ),
    ...times(
      2,
      group((random) => [
        ...[0, 1, 2].flatMap((at) => [
          `gl.bindBuffer(gl.ARRAY_BUFFER, ${random.pick(vertexBuffers)})`,
          `gl.vertexAttribPointer(${at}, 4, gl.FLOAT, false, 0, ${4 * random.int(8)})`,
          `gl.enableVertexAttribArray(${at})`,
        ]),
        "instancing.vertexAttribDivisorANGLE(0, 0)",
        "gl.disableVertexAttribArray(3)",
        `gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, ${random.pick(indexBuffers)})`,
      ]),
    ),
    call`gl.enableVertexAttribArray(${index})`,
    ...times(2, call`gl.disableVertexAttribArray(${index})`),
    call`gl.vertexAttrib3f(${index}, ${arg([0, 0.5, 1])}, 0.75, ${arg([0, 0.25])})`,
    ...times(
      2,
      call`instancing.vertexAttribDivisorANGLE(${arg([0, 1, 1, 2, 2, 3], [16])}, ${arg([0, 0, 1, 2, 3])})`,
    ),
    call`gl.useProgram(${arg("plain matrix", "null")})`,
    ...times(2, call`gl.getParameter(${arg("ARRAY_BUFFER_BINDING ELEMENT_ARRAY_BUFFER_BINDING 0x85b5")})`),
    ...times(
      3,
      call`gl.getVertexAttrib(${index}, ${arg(
        [
          "CURRENT_VERTEX_ATTRIB",
          "0x88fe",
          ..."BUFFER_BINDING ENABLED SIZE STRIDE TYPE NORMALIZED"
            .split(" ")
            .map((name) => `VERTEX_ATTRIB_ARRAY_${name}`),
        ],
        BAD_ENUM,
      )})`,
    ),
    call`gl.getVertexAttribOffset(${index}, gl.VERTEX_ATTRIB_ARRAY_POINTER)`,
    ...[
      call`gl.drawArrays(${mode}, ${arg([0, 2], [-1])}, ${count})`,
      call`gl.drawElements(${mode}, ${count}, ${indexType}, ${arg([0, 3], [-1, 12])})`,
      ...times(
        2,
        call`instancing.drawArraysInstancedANGLE(${mode}, ${arg([0, 2], [-1])}, ${count}, ${instances})`,
      ),
      call`instancing.drawElementsInstancedANGLE(${mode}, ${count}, ${indexType}, ${arg([0, 3], [-1, 12])}, ${instances})`,
    ].map((draw) => (random) => [draw(random), { code: "picture()" }]),
  ],
};
