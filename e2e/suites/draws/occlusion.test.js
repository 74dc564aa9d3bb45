// hosts: webgl1, ios-12, mali-400
// shim: auto
import { assert, attribute, context, pixels, test } from "harness";
import { range, RGBA8, set, texture } from "../fit/kit.js";
import { nextTask, program300 } from "../webgl2-on-webgl1/shaders.js";

const [WIDTH, HEIGHT] = [150, 70];
const WHOLE = [0, 0, WIDTH, HEIGHT];

const VERTEX = `layout(location = 0) in vec2 corner; uniform vec4 box; uniform float depth;
  void main() { gl_Position = vec4((box.xy + corner * box.zw) / vec2(${WIDTH}, ${HEIGHT}) * 2. - 1., depth, 1); }`;

/** A new framebuffer of renderbuffers. */
function bindTarget(gl, formats, samples = 0) {
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  const colors = formats.map((_, i) => gl.COLOR_ATTACHMENT0 + i);
  [...formats, "DEPTH24_STENCIL8"].forEach((format, i) => {
    const made = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, made);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, gl[format], WIDTH, HEIGHT);
    gl.framebufferRenderbuffer(
      gl.FRAMEBUFFER,
      colors[i] || gl.DEPTH_STENCIL_ATTACHMENT,
      gl.RENDERBUFFER,
      made,
    );
  });
  gl.drawBuffers(colors);
}

const TARGETS = {
  "the canvas": {},
  "a canvas without alpha": { attributes: { alpha: false } },
  "an antialiased canvas": { attributes: { antialias: true } },
  "a framebuffer": { formats: ["RGBA8"] },
  "two draw buffers": { formats: ["RGBA8", "RGB8"] },
  "depth and stencil alone": { formats: [], unreadable: true },
  "a multisampled framebuffer": { formats: ["RGBA8"], samples: 4, unreadable: true },
};

function setUp({ attributes, formats, samples } = {}) {
  const gl = context("webgl2", { width: WIDTH, height: HEIGHT, stencil: true, ...attributes });
  if (formats) bindTarget(gl, formats, samples);
  const outputs = formats?.length || 1;
  program300(
    gl,
    VERTEX,
    `uniform vec4 paint; layout(location = 0) out vec4 colors[${outputs}];
     void main() { if (paint.r < 0.) discard; ${range(outputs, (i) => `colors[${i}] = paint;`).join("")} }`,
  );
  attribute(gl, 0, 2, [0, 0, 1, 0, 0, 1, 1, 1]);
  gl.clearColor(0.2, 0.4, 0.6, 1);
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.STENCIL_TEST);
  return gl;
}

function draw(gl, box, depth, paint = [1, 0.5, 0.25, 1]) {
  set(gl, "box", "4fv", box);
  set(gl, "depth", "1f", depth);
  set(gl, "paint", "4fv", paint);
  gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
}

function ask(gl, work, target = gl.ANY_SAMPLES_PASSED) {
  const query = gl.createQuery();
  gl.beginQuery(target, query);
  work();
  gl.endQuery(target);
  return query;
}

async function resultsOf(gl, queries) {
  while (!queries.every((query) => gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE))) await nextTask();
  return queries.map((query) => gl.getQueryParameter(query, gl.QUERY_RESULT));
}

function withEnabled(gl, name, work) {
  gl.enable(name);
  work();
  gl.disable(name);
}

/** Puts up a wall with a gap of one pixel, and has `run` do each case. Gives what the queries should find. */
function playCases(gl, run) {
  const GAP = [WIDTH - 1, HEIGHT - 1, 1, 1];
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
  gl.stencilFunc(gl.ALWAYS, 0, 255);
  gl.stencilOp(gl.KEEP, gl.KEEP, gl.INCR);
  draw(gl, [0, 0, WIDTH - 1, HEIGHT], 0, [0, 0.3, 0.9, 1]);
  draw(gl, [WIDTH - 1, 0, 1, HEIGHT - 1], 0, [0.7, 0, 0, 1]);
  const cases = [
    [0, () => draw(gl, [10, 10, 50, 50], 0.5)],
    [0, () => draw(gl, [10, 10, 50, 50], 0)],
    [0, () => draw(gl, WHOLE, -0.5, [-1, 0, 0, 1])],
    [
      0,
      () => (
        gl.scissor(0, 0, WIDTH, HEIGHT - 1),
        withEnabled(gl, gl.SCISSOR_TEST, () => draw(gl, WHOLE, 0.5))
      ),
    ],
    [0, () => withEnabled(gl, gl.RASTERIZER_DISCARD, () => draw(gl, WHOLE, -0.5))],
    [0, () => gl.clear(gl.COLOR_BUFFER_BIT)],
    [1, () => (gl.colorMask(0, 0, 0, 0), draw(gl, WHOLE, 0.5), gl.colorMask(1, 1, 1, 1))],
    [0, () => draw(gl, GAP, 0.5)],
    [1, () => (draw(gl, [5, 5, 9, 9], -0.2, [0, 0, 0, 1]), draw(gl, [5, 5, 9, 9], 0.9))],
    [0, () => (gl.stencilFunc(gl.EQUAL, 3, 255), draw(gl, WHOLE, -0.9))],
    [1, () => (gl.stencilFunc(gl.EQUAL, 2, 255), draw(gl, WHOLE, -0.9))],
    [
      1,
      () => (
        gl.stencilFunc(gl.ALWAYS, 0, 255),
        withEnabled(gl, gl.BLEND, () => draw(gl, [70, 9, 30, 30], -0.5))
      ),
    ],
  ];
  gl.blendFunc(gl.ONE_MINUS_DST_COLOR, gl.ONE);
  for (const [, work] of cases) run(work);
  return cases.map(([passes]) => passes);
}

for (const [name, target] of Object.entries(TARGETS)) {
  test(`queries on ${name} see depth, stencil, scissor and discard, and change no pixel`, async () => {
    const gl = setUp(target);
    const picture = () => (target.unreadable ? [] : pixels(gl).data);
    playCases(gl, (work) => work());
    const unasked = picture();
    const queries = [];
    const wanted = playCases(gl, (work) => queries.push(ask(gl, work)));
    assert.deepEqual(await resultsOf(gl, queries), wanted);
    assert.deepEqual(picture(), unasked);
    assert.noError(gl);
  });
}

const ONE_HOST = { hosts: ["ios-12"] };

test("hundreds of queries in a frame each have their own result", ONE_HOST, async () => {
  const gl = setUp(TARGETS["a framebuffer"]);
  draw(gl, WHOLE, 0);
  const wanted = range(200, (i) => +(i % 3 == 1));
  const queries = wanted.map((seen, i) =>
    ask(gl, () => draw(gl, [i % 100, (i / 100) | 0, 1, 1], 0.5 - seen)),
  );
  assert.deepEqual(await resultsOf(gl, queries), wanted);
});

test("a query that is used again forgets what it saw", ONE_HOST, async () => {
  const gl = setUp();
  const query = ask(gl, () => draw(gl, WHOLE, 0), gl.ANY_SAMPLES_PASSED_CONSERVATIVE);
  gl.beginQuery(gl.ANY_SAMPLES_PASSED_CONSERVATIVE, query);
  draw(gl, WHOLE, 0.5);
  gl.endQuery(gl.ANY_SAMPLES_PASSED_CONSERVATIVE);
  assert.deepEqual(await resultsOf(gl, [query]), [0]);
});

test("a shader with no output counts, and one whose alpha covers nothing does not", ONE_HOST, async () => {
  const gl = setUp({ attributes: { antialias: true } });
  gl.enable(gl.SAMPLE_ALPHA_TO_COVERAGE);
  const queries = [0, 1].map((alpha) => ask(gl, () => draw(gl, WHOLE, 0.5, [1, 1, 1, alpha])));
  gl.disable(gl.SAMPLE_ALPHA_TO_COVERAGE);
  gl.colorMask(false, false, false, false);
  program300(gl, VERTEX, "void main() {}");
  queries.push(...[0.7, 0.2].map((depth) => ask(gl, () => draw(gl, WHOLE, depth))));
  assert.deepEqual(await resultsOf(gl, queries), [0, 1, 0, 1]);
});

test("draws of 32-bit integers, which take a pass for each word, are tested once", ONE_HOST, async () => {
  const gl = setUp({ formats: ["RGBA32UI"] });
  program300(gl, VERTEX, "out uvec4 words; void main() { words = uvec4(0xfac89664u); }");
  const queries = [0, 0, 0.5, -0.5].map((depth) => ask(gl, () => draw(gl, WHOLE, depth)));
  assert.deepEqual(await resultsOf(gl, queries), [1, 0, 0, 1]);
  assert.noError(gl);
});

test(
  "a query follows the canvas's size, and outlives a lost context without a throw",
  { hosts: ["webgl1"] },
  async () => {
    const gl = setUp();
    const queries = [ask(gl, () => draw(gl, [140, 60, 5, 5], 0))];
    gl.canvas.width = 100;
    queries.push(...[140, 90].map((x) => ask(gl, () => draw(gl, [x, 60, 5, 5], 0))));
    assert.deepEqual(await resultsOf(gl, queries), [1, 0, 1]);
    const last = ask(gl, () => {
      gl.getExtension("WEBGL_lose_context").loseContext();
      gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    });
    assert.equal(gl.getQueryParameter(last, gl.QUERY_RESULT), null);
  },
);

test("only conservative queries give up, and only for the rest of a costly task", ONE_HOST, async () => {
  const gl = context("webgl2");
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  const target = texture(gl, 0, RGBA8, [2048, 2048], null);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, target, 0);
  program300(gl, VERTEX, "out vec4 color; void main() { discard; }");
  attribute(gl, 0, 2, [0, 0, 1, 0, 0, 1, 1, 1]);
  const drawFiveTimes = () => range(5, () => draw(gl, WHOLE, 0));
  const { ANY_SAMPLES_PASSED: exact, ANY_SAMPLES_PASSED_CONSERVATIVE: conservative } = gl;
  const queries = [ask(gl, drawFiveTimes, exact), ask(gl, () => draw(gl, WHOLE, 0), conservative)];
  await resultsOf(gl, queries);
  queries.push(ask(gl, () => draw(gl, WHOLE, 0), conservative));
  assert.deepEqual(await resultsOf(gl, queries), [0, 1, 0]);
});
