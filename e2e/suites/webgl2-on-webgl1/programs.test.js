// hosts: webgl1, webgl1-bare
// shim: auto
import {
  agree,
  assert,
  attribute,
  buffer,
  context,
  errors,
  pixel,
  program,
  quad,
  quadProgram,
  test,
} from "harness";
import { COVER, es300, program300, tryLink } from "./shaders.js";

const FULL = { hosts: ["webgl1"] };
const WHITE = es300("out vec4 color; void main() { color = vec4(1); }");

function actives(gl, linked, count, get) {
  const infos = Array.from({ length: gl.getProgramParameter(linked, count) }, (_, i) =>
    get.call(gl, linked, i),
  );
  return infos.map(({ name, type, size }) => `${name} ${type} ${size}`).sort();
}

agree("queries give the user's names, types and locations, and nothing hidden", () => {
  const gl = context("webgl2");
  const linked = program300(
    gl,
    `layout(location = 3) in uvec2 cell; layout(location = 5) in mat3x2 frame; layout(location = 0) in ivec3 texture2D;
     struct Light { uvec3 id; mat2x4 basis; float gains[2]; }; uniform Light lights[2]; uniform float unused;
     out vec4 tint;
     void main() {
       tint = vec4(cell, frame[2]) + vec4(texture2D, gl_InstanceID) + lights[1].basis[1] * lights[1].gains[1];
       tint += vec4(lights[1].id, 0) + vec4(lights[0].id, 0) + lights[0].basis[0] * lights[0].gains[1];
       gl_Position = tint;
     }`,
    `uniform highp sampler3D volume; uniform highp usampler2D ids[2]; uniform sampler2D measured; uniform bvec2 flags;
     in vec4 tint; layout(location = 0) out vec4 color;
     void main() {
       color = texture(volume, tint.xyz) + vec4(texture(ids[1], tint.xy)) + vec4(textureSize(measured, 0), flags);
     }`,
  );
  const names = [
    "lights[1].gains[1]",
    "lights[1].gains[2]",
    "ids",
    "ids[1]",
    "measured",
    "measured[0]",
    "unused",
  ];
  return [
    actives(gl, linked, gl.ACTIVE_UNIFORMS, gl.getActiveUniform),
    actives(gl, linked, gl.ACTIVE_ATTRIBUTES, gl.getActiveAttrib),
    ["cell", "frame", "texture2D", "gl_InstanceID"].map((name) => gl.getAttribLocation(linked, name)),
    names.map((name) => gl.getUniformLocation(linked, name) instanceof WebGLUniformLocation),
    ["color", "tint"].map((name) => gl.getFragDataLocation(linked, name)),
    errors(gl),
  ];
});

test("a shader keeps its source, and its log has the user's line", () => {
  const gl = context("webgl2");
  const source = es300("out vec4 color;\nvoid main() {\n  color = missing;\n}");
  const shader = gl.createShader(gl.FRAGMENT_SHADER);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  assert.equal(gl.getShaderSource(shader), source);
  assert.equal(gl.getShaderParameter(shader, gl.COMPILE_STATUS), false);
  assert.match(gl.getShaderInfoLog(shader), /^ERROR: 0:5: .*missing/);
});

agree("what does not link natively does not link, says why, and cannot be used", () => {
  const gl = context("webgl2");
  const reads = (type) => es300(`flat in ${type} v; out vec4 color; void main() { color = vec4(v); }`);
  const pairs = [
    [es300("flat out int v; void main() { v = 1; }"), reads("uint")],
    [es300("out float v; void main() { v = 1.0; }"), reads("float")],
    ["void main() { gl_Position = vec4(0); }", WHITE],
    [
      es300(
        "layout(location = 1) in mat2 a; layout(location = 2) in vec4 b; void main() { gl_Position = b + a[0].x; }",
      ),
      WHITE,
    ],
    [es300("void main() { oops; }"), WHITE],
  ];
  return pairs.map(([vertex, fragment]) => {
    const linked = tryLink(gl, vertex, fragment);
    gl.useProgram(linked);
    return [gl.getProgramParameter(linked, gl.LINK_STATUS), gl.getProgramInfoLog(linked) != "", errors(gl)];
  });
});

test("a program that is too large for the host says so", () => {
  const gl = context("webgl2");
  const count = gl.getParameter(gl.MAX_VERTEX_TEXTURE_IMAGE_UNITS) + 1;
  const sum = Array.from({ length: count }, (_, i) => `texture(maps[${i}], vec2(0))`).join(" + ");
  const vertex = es300(`uniform sampler2D maps[${count}]; void main() { gl_Position = ${sum}; }`);
  const linked = tryLink(gl, vertex, WHITE);
  assert.equal(gl.getProgramParameter(linked, gl.LINK_STATUS), false);
  assert.match(gl.getProgramInfoLog(linked), /vertex texture units/);
  assert.ok(webglshim.report(gl).refused.length);
});

agree("bindAttribLocation takes effect at the next link, and yields to a layout", () => {
  const gl = context("webgl2");
  const vertex =
    "in vec4 attribute_; layout(location = 1) in vec4 fixed_; void main() { gl_Position = attribute_ + fixed_; }";
  const linked = tryLink(gl, es300(vertex), WHITE);
  const locations = () => ["attribute_", "fixed_"].map((name) => gl.getAttribLocation(linked, name));
  gl.bindAttribLocation(linked, 6, "attribute_");
  gl.bindAttribLocation(linked, 7, "fixed_");
  const before = locations();
  gl.linkProgram(linked);
  return [before, locations()];
});

agree("unsigned, non-square and transposed uniforms are set, drawn and read back", () => {
  const gl = context("webgl2");
  const linked = quadProgram(
    gl,
    es300(`uniform uvec2 big; uniform mat3x2 wide[2]; uniform mat2 square; uniform bool on; out vec4 color;
      void main() { color = vec4(float(big.x >> 28) / 15.0, wide[1][2].y, square[0].y, on); }`),
  );
  const at = (name) => gl.getUniformLocation(linked, name);
  gl.uniform2ui(at("big"), 0xc0000000, 7);
  gl.uniformMatrix3x2fv(at("wide"), true, [9, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 1, 0.25, 9], 1, 12);
  gl.uniformMatrix2fv(at("square"), true, [1, 2, 0.75, 4]);
  gl.uniform1uiv(at("on"), [0, 5], 1);
  quad(gl);
  return [
    pixel(gl),
    ["big", "wide", "wide[1]", "square", "on"].map((name) => gl.getUniform(linked, at(name))),
    errors(gl),
  ];
});

agree("a setter of the wrong type, size or program is rejected and changes nothing", () => {
  const gl = context("webgl2");
  const source =
    es300(`uniform uint u; uniform int i; uniform mat2x3 m; uniform vec2 v[2]; uniform sampler2D s;
    out vec4 color; void main() { color = vec4(u, i, m[0].x, v[1].x) + texture(s, v[0]); }`);
  const other = quadProgram(gl, source);
  const linked = quadProgram(gl, source);
  const at = (name) => gl.getUniformLocation(linked, name);
  const calls = [
    () => gl.uniform1i(at("u"), 1),
    () => gl.uniform1ui(at("i"), 1),
    () => gl.uniform1ui(at("s"), 1),
    () => gl.uniform1f(at("s"), 1),
    () => gl.uniform1i(at("s"), 9999),
    () => gl.uniform1iv(at("s"), [1, 2]),
    () => gl.uniform1i(gl.getUniformLocation(other, "s"), 1),
    () => gl.uniform1ui(gl.getUniformLocation(other, "u"), 1),
    () => gl.uniformMatrix3fv(at("m"), false, new Float32Array(9).fill(1)),
    () => gl.uniformMatrix2x3fv(at("m"), false, [1, 2, 3, 4, 5]),
    () => gl.uniform2fv(at("v"), [1, 2, 3, 4], 1),
    () => gl.uniform2fv(at("v"), [1, 2, 3, 4], 2, 4),
    () => gl.uniform1ui(null, 1),
  ];
  return [
    calls.map((call) => (call(), errors(gl))),
    ["u", "i", "m", "v", "s"].map((name) => gl.getUniform(linked, at(name))),
  ];
});

agree("samplers of two types cannot share a unit", () => {
  const gl = context("webgl2");
  const linked = quadProgram(
    gl,
    es300(
      "uniform sampler2D a; uniform highp sampler3D b; out vec4 c; void main() { c = texture(a, vec2(0)) + texture(b, vec3(0)); }",
    ),
  );
  quad(gl);
  const shared = errors(gl);
  gl.uniform1i(gl.getUniformLocation(linked, "b"), 1);
  quad(gl);
  return [shared, errors(gl)];
});

agree("a deleted program runs until another is used", () => {
  const gl = context("webgl2");
  const linked = quadProgram(gl, WHITE);
  gl.deleteProgram(linked);
  // Reading a vertex buffer makes the view draw with a program of its own.
  buffer(gl, new Float32Array(4));
  gl.getBufferSubData(gl.ARRAY_BUFFER, 0, new Float32Array(4));
  const state = [gl.isProgram(linked), gl.getProgramParameter(linked, gl.DELETE_STATUS)];
  quad(gl);
  gl.useProgram(null);
  return [state, pixel(gl), gl.isProgram(linked), errors(gl)];
});

agree("locations and values outlive a relink that the view makes for itself", () => {
  const gl = context("webgl2");
  const linked = program300(
    gl,
    `in vec2 at; uniform vec2 parts[2]; uniform uint blue; out vec4 tint;
     void main() { tint = vec4(parts[1], blue, 1); gl_PointSize = 64.0; gl_Position = vec4(at, 0, 1); }`,
  );
  for (const shader of gl.getAttachedShaders(linked)) gl.deleteShader(shader);
  const blue = gl.getUniformLocation(linked, "blue");
  gl.uniform2fv(gl.getUniformLocation(linked, "parts"), [0, 0, 0.2, 0.4]);
  attribute(gl, 0, 2, [0, 0]);
  // WebGL1 cannot draw this: no array advances with each vertex.
  gl.vertexAttribDivisor(0, 1);
  gl.drawArraysInstanced(gl.POINTS, 0, 1, 1);
  const first = pixel(gl, 32, 32);
  gl.uniform1ui(blue, 1);
  gl.drawArraysInstanced(gl.POINTS, 0, 1, 1);
  return [first, pixel(gl, 32, 32), gl.getProgramParameter(linked, gl.ACTIVE_ATTRIBUTES), errors(gl)];
});

const BLOCKS = `layout(std140) uniform Scene { float gain; vec3 base; layout(row_major) mat2x3 turn; int picks[2]; bool on; } scene;
  layout(std140) uniform Extra { vec4 add; } extras[2];`;
const BLOCK_VERTEX = `${BLOCKS} out vec4 tint;
  void main() { tint = vec4(scene.base * scene.gain, scene.turn[1].z) + extras[1].add + extras[0].add; ${COVER} }`;
const BLOCK_FRAGMENT = `${BLOCKS} in vec4 tint; out vec4 color;
  void main() { color = scene.on ? tint + float(scene.picks[1]) / 255.0 : vec4(0); }`;

agree("uniform blocks have std140's layout", FULL, () => {
  const gl = context("webgl2");
  const linked = program300(gl, BLOCK_VERTEX, BLOCK_FRAGMENT);
  const indices = gl.getUniformIndices(linked, [
    "Scene.gain",
    "Scene.turn",
    "Scene.picks",
    "Scene.on",
    "Extra.add",
  ]);
  const facts = ["TYPE", "SIZE", "OFFSET", "ARRAY_STRIDE", "MATRIX_STRIDE", "IS_ROW_MAJOR"];
  const block = (name) => {
    const index = gl.getUniformBlockIndex(linked, name);
    const fact = (key) => gl.getActiveUniformBlockParameter(linked, index, gl[`UNIFORM_BLOCK_${key}`]);
    return [
      gl.getActiveUniformBlockName(linked, index),
      ["BINDING", "DATA_SIZE", "REFERENCED_BY_FRAGMENT_SHADER"].map(fact),
    ];
  };
  return [
    facts.map((fact) => gl.getActiveUniforms(linked, indices, gl[`UNIFORM_${fact}`])),
    ["Scene", "Extra[0]", "Extra[1]"].map(block),
    [
      gl.getUniformBlockIndex(linked, "None"),
      gl.getUniformIndices(linked, ["none"]),
      gl.getUniformLocation(linked, "Scene.gain"),
    ],
    errors(gl),
  ];
});

agree("a block follows its buffer's contents, range and binding", { tolerance: 1 }, () => {
  const gl = context("webgl2");
  const linked = program300(gl, BLOCK_VERTEX, BLOCK_FRAGMENT);
  const seen = [];
  const draw = () => (gl.drawArrays(gl.TRIANGLES, 0, 3), seen.push([pixel(gl), errors(gl)]));
  const bind = (name, binding) =>
    gl.uniformBlockBinding(linked, gl.getUniformBlockIndex(linked, name), binding);
  bind("Extra[0]", 1);
  bind("Extra[1]", 1);
  draw();

  const floats = new Float32Array(256);
  const ints = new Int32Array(floats.buffer);
  floats.set([0.5, 0, 0, 0, 0.2, 0.4, 0.8]);
  floats[17] = 0.5;
  ints[24] = 10;
  ints[28] = 1;
  floats.set([0.1, 0, 0, 0], 128);
  const data = buffer(gl, floats, gl.UNIFORM_BUFFER);
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, data);
  gl.bindBufferRange(gl.UNIFORM_BUFFER, 1, data, 256, 16);
  draw();
  gl.bufferSubData(gl.UNIFORM_BUFFER, 0, new Float32Array([9, 1]), 1);
  draw();
  gl.bindBufferRange(gl.UNIFORM_BUFFER, 2, data, 512, 16);
  bind("Extra[1]", 2);
  draw();
  // The same buffer, once it also feeds vertices.
  gl.bindBuffer(gl.ARRAY_BUFFER, data);
  gl.bufferSubData(gl.ARRAY_BUFFER, 512, new Float32Array([0, 0.3]));
  draw();
  gl.bindBufferRange(gl.UNIFORM_BUFFER, 2, data, 512, 12);
  draw();
  return seen;
});

for (const [stages, varying] of [
  ["one stage", "shade"],
  ["both stages", "v".repeat(1024)],
]) {
  agree(`a 100 program may have names of 1,024 characters in ${stages}`, () => {
    const gl = context("webgl2");
    const [corner, light, field] = ["a".repeat(1024), "u".repeat(767), "f".repeat(256)];
    const linked = program(
      gl,
      `struct Light { vec4 ${field}; }; uniform Light ${light}; attribute vec2 ${corner}; varying vec4 ${varying};
       void main() { ${varying} = ${light}.${field}; gl_Position = vec4(${corner}, 0, 1); }`,
      `precision mediump float; uniform sampler2D map; varying vec4 ${varying};
       void main() { gl_FragColor = ${varying} + texture2D(map, vec2(1.2)); }`,
      ["unused", corner],
    );
    gl.uniform4f(gl.getUniformLocation(linked, `${light}.${field}`), 0.2, 0.4, 0.6, 0);
    // A texture that repeats at this size has the program linked again.
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.R8, 3, 1, 0, gl.RED, gl.UNSIGNED_BYTE, Uint8Array.of(51, 51, 0));
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    attribute(gl, 1, 2, [-1, -1, 3, -1, -1, 3]);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    return [
      pixel(gl),
      actives(gl, linked, gl.ACTIVE_UNIFORMS, gl.getActiveUniform),
      actives(gl, linked, gl.ACTIVE_ATTRIBUTES, gl.getActiveAttrib),
      gl.getAttribLocation(linked, corner),
      errors(gl),
    ];
  });
}

agree("a vertex shader swizzles a block's member at an index that it computes", () => {
  const gl = context("webgl2");
  program300(
    gl,
    `uniform Parts { vec3 colors[2]; }; uniform int at; out vec4 tint;
     void main() { tint = vec4(0, colors[at + 1].g, 0, 1); ${COVER} }`,
  );
  const colors = buffer(gl, [0, 0, 0, 0, 0, 0.6, 0, 0], gl.UNIFORM_BUFFER);
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, colors);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  return pixel(gl);
});

agree("a block of the largest size is read beside a plain uniform", () => {
  const gl = context("webgl2");
  const vectors = gl.getParameter(gl.MAX_UNIFORM_BLOCK_SIZE) / 16;
  const linked = program300(
    gl,
    `uniform Table { vec4 table[${vectors}]; }; uniform int at; out vec4 tint;
     void main() { tint = table[at]; ${COVER} }`,
  );
  gl.bindBufferBase(
    gl.UNIFORM_BUFFER,
    0,
    buffer(gl, new Float32Array(4 * vectors).fill(0.6, -3), gl.UNIFORM_BUFFER),
  );
  gl.uniform1i(gl.getUniformLocation(linked, "at"), vectors - 1);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  return pixel(gl);
});
