// Shaders that need translating, and what the app sees of them.
// hosts: webgl2
// shim: auto
// features: webgl1-on-webgl2
import { agree, assert, context, errors, pixel, program, quad, test } from "harness";
import { FLOAT, enable, show, spyOn, target, texture } from "./setup.js";

const DERIVATIVES = `#extension GL_OES_standard_derivatives : enable\n${FLOAT}`;
const VERTEX =
  "attribute vec2 position; varying vec2 uv; void main() { uv = position; gl_Position = vec4(position, 0, 1); }";

function compile(gl, type, source) {
  const shader = gl.createShader(type);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  return shader;
}

function link(gl, ...shaders) {
  const linked = gl.createProgram();
  for (const shader of shaders) gl.attachShader(linked, shader);
  gl.linkProgram(linked);
  return linked;
}

function derivativeContext() {
  const gl = context("webgl");
  enable(gl, "OES_standard_derivatives");
  return gl;
}

for (const [kind, head] of [
  ["translated", DERIVATIVES],
  ["plain", FLOAT],
]) {
  agree(`variables named after words of GLSL ES 300 keep their names, ${kind}`, () => {
    const gl = derivativeContext();
    const linked = program(
      gl,
      "attribute vec2 position; attribute float smooth; varying float centroid; void main() { centroid = smooth; gl_Position = vec4(position, 0, 1); }",
      `${head} struct Light { float layout; float uint[2]; };
       uniform sampler2D texture; uniform float round, tanh[2], isnan; uniform Light layout[2]; varying float centroid;
       void main() { gl_FragColor = texture2D(texture, vec2(0)) * isnan + vec4(round, tanh[1], layout[1].uint[1] + layout[0].layout, centroid); }`,
      ["position", "unused", "smooth"],
    );
    const list = (count, method) =>
      Array.from({ length: gl.getProgramParameter(linked, count) }, (_, index) => gl[method](linked, index))
        .map((info) => [info.name, info.size, info.type, info instanceof WebGLActiveInfo])
        .sort();
    gl.uniform1f(gl.getUniformLocation(linked, "round"), 0.2);
    gl.uniform1f(gl.getUniformLocation(linked, "tanh[1]"), 0.4);
    gl.uniform1fv(gl.getUniformLocation(linked, "layout[1].uint"), [0, 0.6]);
    gl.vertexAttrib1f(2, 0.8);
    quad(gl);
    return [
      pixel(gl),
      list(gl.ACTIVE_UNIFORMS, "getActiveUniform"),
      list(gl.ACTIVE_ATTRIBUTES, "getActiveAttrib"),
      gl.getAttribLocation(linked, "smooth"),
      gl.getUniformLocation(linked, "ws_u_round"),
      errors(gl),
    ];
  });
}

test("one vertex shader links to a translated and a plain fragment shader, in any order", () => {
  const gl = derivativeContext();
  const vertex = compile(gl, gl.VERTEX_SHADER, VERTEX);
  const fragments = [
    [
      `${DERIVATIVES} varying vec2 uv; void main() { gl_FragColor = vec4(dFdx(uv.x) * 32.0, 0, 0, 1); }`,
      [255, 0, 0, 255],
    ],
    [`${FLOAT} void main() { gl_FragColor = vec4(0, 1, 0, 1); }`, [0, 255, 0, 255]],
  ].map(([source, color]) => [compile(gl, gl.FRAGMENT_SHADER, source), color]);
  const programs = [0, 1, 0, 1].map((index) => [link(gl, vertex, fragments[index][0]), fragments[index][1]]);
  // A deleted shader lives on in its programs, and a later source is not compiled.
  gl.shaderSource(vertex, "nonsense");
  gl.deleteShader(vertex);
  gl.linkProgram(programs[0][0]);
  for (const [linked, color] of programs) {
    gl.useProgram(linked);
    quad(gl);
    assert.pixel(gl, 5, 5, color);
    assert.ok(gl.getAttachedShaders(linked).includes(vertex));
  }
  assert.equal(gl.getShaderSource(vertex), "nonsense");
  assert.noError(gl);
});

test("gl_FragDepthEXT = 0.25 gives a depth of 0.25", () => {
  const gl = context("webgl");
  enable(gl, "EXT_frag_depth", "WEBGL_depth_texture");
  target(gl, texture(gl, gl.RGBA, gl.UNSIGNED_BYTE));
  const depth = texture(gl, gl.DEPTH_COMPONENT, gl.UNSIGNED_INT);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, depth, 0);
  gl.enable(gl.DEPTH_TEST);
  quad(
    gl,
    "#extension GL_EXT_frag_depth : require\nvoid main() { gl_FragColor = vec4(1); gl_FragDepthEXT = 0.25; }",
  );
  show(gl);
  assert.near(pixel(gl)[0], 64, 1);
});

test("the source and the lines in a log are the app's own", () => {
  const gl = derivativeContext();
  const source = `${DERIVATIVES}\n\n// A comment.\nvoid main() {\n  gl_FragColor = missing;\n}`;
  const shader = compile(gl, gl.FRAGMENT_SHADER, source);
  assert.equal(gl.getShaderParameter(shader, gl.COMPILE_STATUS), false);
  assert.match(gl.getShaderInfoLog(shader), /^ERROR: 0:6: .*missing/);
  assert.equal(gl.getShaderSource(shader), source);
});

agree("a shader compiles and links exactly when it does on WebGL1", () => {
  const gl = context("webgl");
  const main = "void main() { gl_FragColor = vec4(1); }";
  const sources = [
    `#version 300 es\nvoid main() {}`,
    `#version 100\n${main}`,
    `#extension GL_OES_standard_derivatives : require\n${main}`,
    `${FLOAT} void main() { gl_FragColor = vec4(dFdx(1.0)); }`,
    `${FLOAT}\n#extension GL_OES_standard_derivatives : enable\nvoid main() { gl_FragColor = vec4(dFdx(1.0)); }`,
    `#ifdef GL_EXT_frag_depth\n#error\n#endif\n${main}`,
    // Unlike the other new keywords, this one was reserved already.
    `int flat; ${main}`,
    `${DERIVATIVES} int flat; ${main}`,
    `int ${"a".repeat(256)}; ${main}`,
    `int ${"a".repeat(257)}; ${main}`,
    `int a[gl_MaxDrawBuffers == 1 ? 1 : -1]; ${main}`,
    `void main() { for (int i = 0; i < 1; i++) gl_FragData[i] = vec4(1); }`,
    `${DERIVATIVES} uniform int n; void main() { for (int i = 0; i < n; i++) gl_FragColor = vec4(1); }`,
    `${DERIVATIVES} invariant varying vec2 uv; void main() { gl_FragColor = uv.xyxy; }`,
    `${DERIVATIVES} varying vec3 uv; void main() { gl_FragColor = uv.xyzz; }`,
  ];
  const judge = () =>
    sources.map((source) => {
      const shaders = [compile(gl, gl.VERTEX_SHADER, VERTEX), compile(gl, gl.FRAGMENT_SHADER, source)];
      const linked = link(gl, ...shaders);
      const works = gl.getProgramParameter(linked, gl.LINK_STATUS);
      return [
        ...shaders.map((shader) => gl.getShaderParameter(shader, gl.COMPILE_STATUS)),
        works,
        works || !!gl.getProgramInfoLog(linked),
      ];
    });
  const before = judge();
  enable(gl, "OES_standard_derivatives", "EXT_frag_depth", "WEBGL_draw_buffers");
  return [before, judge()];
});

test("a shader that the host takes as it is is not translated", () => {
  const owner = context("webgl2");
  const count = spyOn(owner);
  const gl = webglshim.asWebGL1(owner);
  const source = `#version 100\n// No #extension GL_EXT_frag_depth here.\n${FLOAT} void main() { gl_FragColor = vec4(1); }`;
  const calls = count(() => program(gl, VERTEX, source));
  assert.deepEqual([calls.shaderSource, calls.compileShader], [2, 2]);
});
