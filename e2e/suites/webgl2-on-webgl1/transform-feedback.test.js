// hosts: webgl1, ios-12, mali-400, webgl1-minimum
// shim: auto
import { agree, assert, attribute, buffer, context, errors, pixel, program, random, test } from "harness";
import { es300, nextTask, program300, tryLink } from "./shaders.js";

const ONE_HOST = { hosts: ["webgl1"] };
const NOTHING = es300("void main() {}");

/** Links and uses a program that captures `names`. */
function capturing(gl, vertex, names, mode = gl.INTERLEAVED_ATTRIBS, fragment = NOTHING) {
  const linked = tryLink(gl, vertex, fragment);
  gl.transformFeedbackVaryings(linked, names, mode);
  gl.linkProgram(linked);
  assert.ok(gl.getProgramParameter(linked, gl.LINK_STATUS), gl.getProgramInfoLog(linked));
  gl.useProgram(linked);
  return linked;
}

/** Binds a new buffer of that many words, all 7.0, for feedback. */
function output(gl, words, index = 0) {
  const made = buffer(gl, new Float32Array(words).fill(7), gl.TRANSFORM_FEEDBACK_BUFFER);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, index, made);
  return made;
}

function capture(gl, draw, mode = gl.POINTS) {
  gl.enable(gl.RASTERIZER_DISCARD);
  gl.beginTransformFeedback(mode);
  draw();
  gl.endTransformFeedback();
  gl.disable(gl.RASTERIZER_DISCARD);
}

function read(gl, source, Words = Float32Array) {
  gl.bindBuffer(gl.TRANSFORM_FEEDBACK_BUFFER, source);
  const words = new Words(gl.getBufferParameter(gl.TRANSFORM_FEEDBACK_BUFFER, gl.BUFFER_SIZE) / 4);
  gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, words);
  assert.noError(gl);
  return Array.from(words);
}

function assertWords(got, expected) {
  const wrong = got.findIndex((word, at) => word !== expected(at));
  assert.ok(wrong < 0, `word ${wrong} is ${got[wrong]}, not ${expected(wrong)}`);
}

const MOVE = es300("layout(location = 0) in vec2 p; out vec2 next; void main() { next = p + vec2(10, 20); }");

test("points are captured", () => {
  const gl = context("webgl2");
  capturing(gl, MOVE, ["next"]);
  attribute(gl, 0, 2, [1, 2, 30, 40]);
  const next = output(gl, 4);
  assert.silent(() => capture(gl, () => gl.drawArrays(gl.POINTS, 0, 2)));
  assert.deepEqual(read(gl, next), [11, 22, 40, 60]);
});

test("floats of every exponent keep their bits, whatever the render state", () => {
  const gl = context("webgl2");
  const next = random(1);
  const bits = [0, 0x80000000, 0x7f800000, 0xff800000, 0x7fc00000, 0x7f7fffff];
  for (let exponent = 1; exponent < 255; exponent++) {
    for (const fraction of [0, 0x7fffff, next.int(0x800000)])
      bits.push(((next.int(2) << 31) | (exponent << 23) | fraction) >>> 0);
  }
  capturing(gl, es300("layout(location = 0) in vec3 a; out vec3 b; void main() { b = a; }"), ["b"]);
  buffer(gl, new Float32Array(new Uint32Array(bits).buffer));
  gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
  const copy = output(gl, bits.length);
  for (const name of [gl.BLEND, gl.SCISSOR_TEST, gl.DEPTH_TEST, gl.CULL_FACE]) gl.enable(name);
  gl.blendFunc(gl.ZERO, gl.ZERO);
  gl.scissor(0, 0, 1, 1);
  gl.viewport(1, 2, 3, 4);
  gl.colorMask(false, true, false, false);
  capture(gl, () => gl.drawArrays(gl.POINTS, 0, bits.length / 3));
  assertWords(read(gl, copy, Uint32Array), (at) => bits[at]);
  assert.deepEqual(gl.getParameter(gl.VIEWPORT), [1, 2, 3, 4]);
  assert.deepEqual(gl.getParameter(gl.COLOR_WRITEMASK), [false, true, false, false]);
  assert.equal(gl.isEnabled(gl.BLEND), true);
});

const EVERY_TYPE = es300(`
  struct Pair { float left; vec2 right; };
  uniform float scale;
  flat out ivec2 cell; flat out uvec3 hash; out mat2x3 narrow; out mat4 wide;
  out vec2 list[3]; out float some[3]; out Pair pair; out vec2 unwritten;
  void main() {
    float n = float(gl_VertexID) * scale;
    cell = ivec2(gl_VertexID - 2, -70000 * gl_VertexID);
    hash = uvec3(gl_VertexID, 0xfffffffe, 1) * 2654435761u;
    narrow = mat2x3(n, 1, 2, 3, 4, -n);
    wide = mat4(n + 0.25);
    for (int i = 0; i < 3; i++) { list[i] = vec2(i, n); some[i] = n - float(i); }
    pair = Pair(n, vec2(-1, n));
    gl_Position = vec4(n, 2, -3, 0.125);
    gl_PointSize = 1.0 + n * 4097.0;
    if (gl_VertexID > 0) return;
    unwritten = vec2(5);
  }`);

agree("every type of output, interleaved and apart", () => {
  const gl = context("webgl2");
  const run = (names, mode, strides) => {
    const linked = capturing(gl, EVERY_TYPE, names, mode);
    gl.uniform1f(gl.getUniformLocation(linked, "scale"), 1.5);
    const outputs = strides.map((stride, index) => output(gl, 3 * stride + 1, index));
    capture(gl, () => gl.drawArrays(gl.POINTS, 0, 3));
    const described = names.map((_, index) => gl.getTransformFeedbackVarying(linked, index));
    return [
      outputs.map((each) => read(gl, each, Uint32Array)),
      described.map(({ type, size }) => [type, size]),
    ];
  };
  return [
    run(
      ["gl_PointSize", "hash", "narrow", "cell", "wide", "gl_Position", "unwritten"],
      gl.INTERLEAVED_ATTRIBS,
      [34],
    ),
    run(["cell", "gl_Position", "hash", "gl_PointSize"], gl.SEPARATE_ATTRIBS, [2, 4, 3, 1]),
  ];
});

test("arrays, their elements and the members of structs are captured", () => {
  const gl = context("webgl2");
  const linked = capturing(gl, EVERY_TYPE, ["some[2]", "list", "pair.right", "some[0]"]);
  gl.uniform1f(gl.getUniformLocation(linked, "scale"), 8);
  const all = output(gl, 10);
  capture(gl, () => gl.drawArrays(gl.POINTS, 1, 1));
  assert.deepEqual(read(gl, all), [6, 0, 8, 1, 8, 2, 8, -1, 8, 8]);
  assert.equal(gl.getTransformFeedbackVarying(linked, 1).size, 3);
  for (const names of [
    ["some[3]"],
    ["some", "some[1]"],
    ["cell", "cell"],
    ["pair"],
    ["cell[0]"],
    ["scale"],
  ]) {
    gl.transformFeedbackVaryings(linked, names, gl.INTERLEAVED_ATTRIBS);
    gl.linkProgram(linked);
    assert.match(gl.getProgramInfoLog(linked), /transform feedback varying/);
    assert.equal(gl.getProgramParameter(linked, gl.TRANSFORM_FEEDBACK_VARYINGS), 0);
  }
});

agree("instances of whole primitives go to a range, around a pause, and are counted", async () => {
  const gl = context("webgl2");
  const vertex = `layout(location = 0) in float corner; layout(location = 1) in float shift;
    out vec2 sum; void main() { sum = vec2(corner + shift, gl_InstanceID); }`;
  capturing(gl, es300(vertex), ["sum"]);
  attribute(gl, 0, 1, [1, 2, 3, 4, 5, 6, 7, 8]);
  attribute(gl, 1, 1, [100, 200]);
  gl.vertexAttribDivisor(1, 2);
  const results = [];
  for (const mode of [gl.POINTS, gl.LINES, gl.TRIANGLES]) {
    const sums = output(gl, 48);
    gl.bindBufferRange(gl.TRANSFORM_FEEDBACK_BUFFER, 0, sums, 8, 176);
    const query = gl.createQuery();
    gl.beginQuery(gl.TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, query);
    const draws = () => {
      gl.drawArraysInstanced(mode, 2, 5, 3);
      gl.pauseTransformFeedback();
      gl.drawArrays(gl.LINE_STRIP, 0, 8);
      gl.resumeTransformFeedback();
      gl.drawArrays(mode, 1, 7);
    };
    capture(gl, draws, mode);
    gl.endQuery(gl.TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    results.push(read(gl, sums));
    while (!gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE)) await nextTask();
    results.push(gl.getQueryParameter(query, gl.QUERY_RESULT));
  }
  return results;
});

test("a capture that outgrows the sheet arrives whole", { hosts: ["ios-12", "webgl1-minimum"] }, () => {
  const gl = context("webgl2");
  const vertex = "flat out ivec3 ids; void main() { ids = ivec3(gl_VertexID, gl_InstanceID, 9); }";
  capturing(gl, es300(vertex), ["ids"]);
  const ids = output(gl, 3 * 6000);
  capture(gl, () => {
    for (let instances = 1; instances <= 3; instances++)
      gl.drawArraysInstanced(gl.POINTS, 5, 1000, instances);
  });
  const instances = [0, 0, 1, 0, 1, 2];
  const expected = (vertex) => [5 + (vertex % 1000), instances[Math.floor(vertex / 1000)], 9];
  assertWords(read(gl, ids, Int32Array), (at) => expected(Math.floor(at / 3))[at % 3]);
});

test("a program that leaves no attribute free for the counters is captured", () => {
  for (const free of [0, 1]) {
    const gl = context("webgl2");
    const names = Array.from({ length: gl.getParameter(gl.MAX_VERTEX_ATTRIBS) - free }, (_, i) => `a${i}`);
    const inputs = names.map((name, i) => `layout(location = ${i}) in float ${name};`).join("");
    capturing(gl, es300(`${inputs} out float sum; void main() { sum = ${names.join("+")}; }`), ["sum"]);
    attribute(gl, 0, 1, [0, 1, 2]);
    attribute(gl, 1, 1, [10, 20, 30]);
    gl.vertexAttribDivisor(1, 1);
    const sums = output(gl, 6);
    capture(gl, () => gl.drawArraysInstanced(gl.POINTS, 1, 2, 3));
    assert.deepEqual(read(gl, sums), [11, 12, 21, 22, 31, 32]);
  }
});

test("a 100 shader is captured while it draws, with its texture", () => {
  const gl = context("webgl2");
  const vertex = `attribute float x; uniform sampler2D map; varying vec4 texel;
    void main() { texel = texture2D(map, vec2(x)); gl_Position = vec4(x, x, 0, 64); gl_PointSize = 1.0; }`;
  const fragment = "precision mediump float; varying vec4 texel; void main() { gl_FragColor = texel; }";
  const linked = capturing(gl, vertex, ["texel"], gl.SEPARATE_ATTRIBS, fragment);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, Uint8Array.of(0, 255, 0, 255));
  attribute(gl, gl.getAttribLocation(linked, "x"), 1, [1]);
  const texels = output(gl, 4);
  gl.beginTransformFeedback(gl.POINTS);
  gl.drawArrays(gl.POINTS, 0, 1);
  gl.endTransformFeedback();
  assert.deepEqual(read(gl, texels), [0, 1, 0, 1]);
  assert.pixel(gl, 32, 32, [0, 255, 0, 255]);
});

agree("captured bytes reach attributes, blocks, copies and textures, in order with uploads", ONE_HOST, () => {
  const gl = context("webgl2");
  const mover = capturing(gl, MOVE, ["next"]);
  const moved = (source) => {
    gl.useProgram(mover);
    gl.bindBuffer(gl.ARRAY_BUFFER, source);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.enableVertexAttribArray(0);
    const made = output(gl, 4);
    capture(gl, () => gl.drawArrays(gl.POINTS, 0, 2));
    gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null);
    return made;
  };
  const start = buffer(gl, new Float32Array([1, 2, 30, 40]));
  const results = [read(gl, moved(moved(moved(start))))];
  for (const upload of [
    () => gl.bufferSubData(gl.ARRAY_BUFFER, 4, Float32Array.of(-1)),
    () => gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(5, 6), gl.STATIC_DRAW),
  ]) {
    const changed = moved(start);
    gl.bindBuffer(gl.ARRAY_BUFFER, changed);
    upload();
    results.push(read(gl, changed));
  }

  gl.bindBuffer(gl.COPY_READ_BUFFER, moved(start));
  const copy = buffer(gl, new Float32Array(4), gl.COPY_WRITE_BUFFER);
  gl.copyBufferSubData(gl.COPY_READ_BUFFER, gl.COPY_WRITE_BUFFER, 4, 0, 12);
  results.push(read(gl, copy));

  gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, moved(start));
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, 4);
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, moved(start));
  program300(
    gl,
    `uniform Moved { vec4 moved; }; uniform sampler2D map; out vec4 tint;
     void main() { tint = vec4(moved.xw / 255.0, texture(map, vec2(0)).zw); gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 9.0; }`,
  );
  gl.drawArrays(gl.POINTS, 0, 1);
  return [results, pixel(gl, 32, 32), errors(gl)];
});

test("the GPU is read once for a whole capture, and only when a buffer is needed", ONE_HOST, () => {
  const host = context("webgl");
  let reads = 0;
  const readPixels = host.readPixels.bind(host);
  host.readPixels = (...args) => (reads++, readPixels(...args));
  const gl = webglshim.asWebGL2(host);
  const other = program(
    gl,
    "void main() { gl_Position = vec4(0); gl_PointSize = 1.0; }",
    "void main() { gl_FragColor = vec4(1); }",
  );
  const vertex =
    "out float once; out vec3 thrice; void main() { once = float(gl_VertexID); thrice = vec3(once); }";
  capturing(gl, es300(vertex), ["once", "thrice"], gl.SEPARATE_ATTRIBS);
  const once = buffer(gl, new Float32Array(10_000));
  gl.bindBuffer(gl.ARRAY_BUFFER, null);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, once);
  const thrice = output(gl, 30_000, 1);
  capture(gl, () => {
    for (let first = 0; first < 10_000; first += 1000) gl.drawArrays(gl.POINTS, first, 1000);
  });
  gl.useProgram(other);
  gl.drawArrays(gl.POINTS, 0, 1);
  assert.equal(reads, 0);
  assertWords(read(gl, once), (at) => at);
  assertWords(read(gl, thrice), (at) => Math.floor(at / 3));
  assert.equal(reads, 1);
});

agree("calls out of turn raise the native errors, and write nothing", ONE_HOST, () => {
  const gl = context("webgl2");
  const linked = capturing(gl, MOVE, ["next"]);
  attribute(gl, 0, 2, [1, 2, 3, 4, 5, 6]);
  buffer(gl, new Uint8Array(1), gl.ELEMENT_ARRAY_BUFFER);
  const feedback = gl.createTransformFeedback();
  gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, feedback);
  gl.enable(gl.RASTERIZER_DISCARD);
  let next;
  const calls = [
    () => gl.beginTransformFeedback(gl.POINTS),
    () => (next = output(gl, 4)),
    () => gl.beginTransformFeedback(gl.LINE_STRIP),
    () => gl.pauseTransformFeedback(),
    () => gl.beginTransformFeedback(gl.POINTS),
    () => gl.beginTransformFeedback(gl.POINTS),
    () => gl.resumeTransformFeedback(),
    () => gl.drawArrays(gl.LINES, 0, 2),
    () => gl.drawArrays(gl.POINTS, 0, 3),
    () => gl.drawElements(gl.POINTS, 1, gl.UNSIGNED_BYTE, 0),
    () => gl.useProgram(null),
    () => gl.linkProgram(linked),
    () => gl.deleteTransformFeedback(feedback),
    () => gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, null),
    () => gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null),
    () => gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, new Float32Array(1)),
    () => gl.bindBuffer(gl.COPY_READ_BUFFER, next),
    () => gl.drawArrays(gl.POINTS, 0, 1),
    () => gl.pauseTransformFeedback(),
    () => gl.useProgram(null),
    () => gl.resumeTransformFeedback(),
    () => gl.endTransformFeedback(),
    () => gl.bufferSubData(gl.COPY_READ_BUFFER, 0, new Float32Array(1)),
    () => gl.bindBuffer(gl.COPY_READ_BUFFER, null),
    () => gl.endTransformFeedback(),
    () => gl.transformFeedbackVaryings(linked, ["a", "b", "c", "d", "e"], gl.SEPARATE_ATTRIBS),
  ];
  const state = () =>
    [gl.TRANSFORM_FEEDBACK_ACTIVE, gl.TRANSFORM_FEEDBACK_PAUSED].map((name) => gl.getParameter(name));
  return [calls.map((call) => (call(), [errors(gl), state()])), read(gl, next)];
});

agree(
  "a capture is unseen by an occlusion query, flat shading and a multisampled target",
  ONE_HOST,
  async () => {
    const gl = context("webgl2");
    const vertex = `layout(location = 0) in vec2 p; flat out vec2 last;
    void main() { last = p; gl_Position = vec4(p, 0, 1); }`;
    const fragment = "flat in vec2 last; out vec4 color; void main() { color = vec4(last, 0, 1); }";
    capturing(gl, es300(vertex), ["last"], gl.SEPARATE_ATTRIBS, es300(fragment));
    attribute(gl, 0, 2, [-4, -4, 4, -4, 0, 4, 5, 5, 6, 5, 5, 6]);
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
    const samples = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, samples);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA8, 64, 64);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, samples);
    const corners = output(gl, 12);
    gl.beginTransformFeedback(gl.TRIANGLES);
    const queries = [0, 3].map((first) => {
      const query = gl.createQuery();
      gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
      gl.drawArrays(gl.TRIANGLES, first, 3);
      gl.endQuery(gl.ANY_SAMPLES_PASSED);
      return query;
    });
    gl.endTransformFeedback();
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    gl.blitFramebuffer(0, 0, 64, 64, 0, 0, 64, 64, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    const results = [read(gl, corners), pixel(gl, 32, 32)];
    while (!gl.getQueryParameter(queries[1], gl.QUERY_RESULT_AVAILABLE)) await nextTask();
    return [results, queries.map((query) => gl.getQueryParameter(query, gl.QUERY_RESULT))];
  },
);

test("integers keep 32 bits from an attribute or a uniform", { hosts: ["webgl1", "ios-12"] }, () => {
  const gl = context("webgl2");
  const vertex = `layout(location = 0) in uvec2 id; uniform int offset; flat out uvec2 same; flat out int moved;
    void main() { same = id; moved = offset - gl_VertexID; }`;
  const linked = capturing(gl, es300(vertex), ["same", "moved"]);
  gl.uniform1i(gl.getUniformLocation(linked, "offset"), 0x7fffffff);
  buffer(gl, Uint32Array.of(0xffffffff, 0x80000001, 0x01000001, 0xdeadbeef));
  gl.vertexAttribIPointer(0, 2, gl.UNSIGNED_INT, 0, 0);
  gl.enableVertexAttribArray(0);
  const words = output(gl, 6);
  capture(gl, () => gl.drawArrays(gl.POINTS, 0, 2));
  const expected = [0xffffffff, 0x80000001, 0x7fffffff, 0x01000001, 0xdeadbeef, 0x7ffffffe];
  assert.deepEqual(read(gl, words, Uint32Array), expected);
});

test("a deleted buffer and a lost context do no harm to a capture", ONE_HOST, async () => {
  const gl = context("webgl2");
  const move = (beforeDraw) => {
    capturing(gl, MOVE, ["next"]);
    attribute(gl, 0, 2, [1, 2]);
    const next = output(gl, 2);
    capture(gl, () => (beforeDraw(), gl.drawArrays(gl.POINTS, 0, 1)));
    return next;
  };
  const loser = gl.getExtension("WEBGL_lose_context");
  const event = (name) => new Promise((resolve) => gl.canvas.addEventListener(name, resolve));
  gl.canvas.addEventListener("webglcontextlost", (lost) => lost.preventDefault());
  const lost = event("webglcontextlost");
  move(() => loser.loseContext());
  await lost;
  await nextTask();
  loser.restoreContext();
  await event("webglcontextrestored");
  errors(gl);

  const doomed = move(() => {});
  gl.bindBuffer(gl.ARRAY_BUFFER, doomed);
  gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, gl.createTransformFeedback());
  gl.deleteBuffer(doomed);
  gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, null);
  capture(gl, () => gl.drawArrays(gl.POINTS, 0, 1));
  const next = move(() => {});
  assert.deepEqual(read(gl, next), [11, 22]);
});
