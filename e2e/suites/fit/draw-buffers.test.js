// hosts: ios-12, webgl1-bare
// shim: auto
// Several draw buffers on hosts that have one.
import { agree, assert, attribute, context, errors, host, messages, pixel, test } from "harness";
import { program300 } from "../webgl2-on-webgl1/shaders.js";
import { range, RGBA8, set, texture } from "./kit.js";

const NEARLY = { tolerance: 2 };
const SIZE = 8;

const VERTEX = `layout(location = 0) in vec4 corner; out float shade; uniform float shift;
  void main() { shade = corner.w; gl_Position = vec4(corner.xy, corner.z + shift, 1); }`;
const FRAGMENT = `in float shade; uniform vec2 tints[3]; uniform float hole;
  layout(location = 0) out vec4 first; layout(location = 1) out vec4 others[2];
  void main() {
    if (abs(shade - hole) < .01) discard;
    first = vec4(shade, tints[0], .5); others[0] = vec4(tints[1], shade, .5); others[1] = vec4(tints[2].x, shade, tints[2].y, .5);
  }`;

/** Bands across the target that overlap in one draw: left, right, depth and shade. Two of them share a depth. */
const BANDS = [
  [-1, 0.5, 0.5, 0.2],
  [-0.5, 1, -0.25, 0.4],
  [-0.75, 0.75, 0, 0.6],
  [0.25, 1, -0.25, 0.8],
];

function drawBands(gl) {
  const corners = BANDS.flatMap(([left, right, depth, shade]) =>
    [
      [left, -1],
      [right, -1],
      [left, 1],
      [left, 1],
      [right, -1],
      [right, 1],
    ].flatMap((corner) => [...corner, depth, shade]),
  );
  attribute(gl, 0, 4, corners);
  gl.drawArrays(gl.TRIANGLES, 0, 6 * BANDS.length);
}

function chooseBuffers(gl, ...active) {
  gl.drawBuffers(range(3, (i) => (active.includes(i) ? gl.COLOR_ATTACHMENT0 + i : gl.NONE)));
}

function bindNewFramebuffer(gl, colors, depthStencil) {
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  colors.forEach((color, i) =>
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + i, gl.TEXTURE_2D, color, 0),
  );
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, depthStencil);
  return framebuffer;
}

/** Three cleared draw buffers with depth and stencil, and the program that writes them. */
function setUp(formats = [RGBA8, RGBA8, RGBA8], fragment = FRAGMENT) {
  const gl = context("webgl2", { width: SIZE });
  const colors = formats.map((format) => texture(gl, 0, format, [SIZE, SIZE], null));
  gl.bindTexture(gl.TEXTURE_2D, null);
  const depthStencil = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, depthStencil);
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH24_STENCIL8, SIZE, SIZE);
  const framebuffer = bindNewFramebuffer(gl, colors, depthStencil);
  chooseBuffers(gl, 0, 1, 2);
  gl.clearColor(0, 0, 0.2, 0);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
  program300(gl, VERTEX, fragment);
  set(gl, "tints", "2fv", [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]);
  gl.enable(gl.DEPTH_TEST);
  return { gl, colors, depthStencil, framebuffer };
}

/** A row of each attachment, the errors, and whether the shim has spoken. */
function outcome(gl) {
  const rows = range(3, (i) => {
    gl.readBuffer(gl.COLOR_ATTACHMENT0 + i);
    return range(SIZE, (x) => pixel(gl, x, 3));
  });
  return [rows, errors(gl), messages().filter((line) => /webglshim: textures/.test(line))];
}

function blend(gl) {
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
}

function countLayers(gl) {
  gl.enable(gl.STENCIL_TEST);
  gl.stencilFunc(gl.GREATER, 2, 0xff);
  gl.stencilOp(gl.KEEP, gl.INCR, gl.INCR);
}

for (const [state, prepare] of Object.entries({
  "the depth test": () => {},
  "no depth test": (gl) => gl.disable(gl.DEPTH_TEST),
  "LEQUAL and blending": (gl) => (gl.depthFunc(gl.LEQUAL), blend(gl)),
  "a stencil that counts": (gl) => (countLayers(gl), blend(gl)),
  "discard and a colour mask": (gl) => (set(gl, "hole", "1f", 0.4), gl.colorMask(true, false, true, true)),
})) {
  agree(`triangles that overlap give the result of one draw, with ${state}`, NEARLY, () => {
    const { gl } = setUp();
    prepare(gl);
    drawBands(gl);
    set(gl, "tints", "2fv", [0.9, 0.8, 0.7, 0.6, 0.5, 0.4]);
    set(gl, "shift", "1f", -0.25);
    drawBands(gl);
    return [gl.checkFramebufferStatus(gl.FRAMEBUFFER), outcome(gl)];
  });
}

agree("depth that is written with some buffers off counts for those later", NEARLY, () => {
  const { gl } = setUp();
  blend(gl);
  for (const [shift, ...active] of [[0.4], [0.2, 2], [0.1, 0], [0, 0, 1, 2]]) {
    chooseBuffers(gl, ...active);
    set(gl, "shift", "1f", shift);
    drawBands(gl);
  }
  return outcome(gl);
});

agree("clears reach the draw buffers, within the scissor and the masks", NEARLY, () => {
  const { gl } = setUp();
  blend(gl);
  gl.clearBufferfv(gl.COLOR, 1, [1, 0, 0, 1]);
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(2, 0, 3, SIZE);
  gl.clearBufferfi(gl.DEPTH_STENCIL, 0, 0.45, 0);
  chooseBuffers(gl, 2);
  gl.clearColor(0, 1, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.disable(gl.SCISSOR_TEST);
  chooseBuffers(gl, 0, 1, 2);
  drawBands(gl);
  return outcome(gl);
});

/** Draws the bands further back, through another framebuffer with the same depth and stencil. */
function drawDepthElsewhere({ gl, depthStencil, framebuffer }) {
  bindNewFramebuffer(gl, [texture(gl, 1, RGBA8, [SIZE, SIZE], null)], depthStencil);
  set(gl, "shift", "1f", 0.3);
  drawBands(gl);
  set(gl, "shift", "1f", 0);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
}

for (const [state, prepare] of Object.entries({
  LEQUAL: (gl) => gl.depthFunc(gl.LEQUAL),
  "no depth writes": (gl) => (gl.depthMask(false), blend(gl), gl.enable(gl.STENCIL_TEST)),
  "a clear": (gl) => (gl.clear(gl.DEPTH_BUFFER_BIT), blend(gl)),
})) {
  agree(`depth from another framebuffer is exact with ${state}`, NEARLY, () => {
    const scene = setUp();
    drawDepthElsewhere(scene);
    prepare(scene.gl);
    drawBands(scene.gl);
    return outcome(scene.gl);
  });
}

test("otherwise the front triangles show in all buffers, with a message", () => {
  const scene = setUp();
  const { gl } = scene;
  drawDepthElsewhere(scene);
  assert.logs(/may differ between draw buffers.*clear depth and stencil/, () => drawBands(gl));
  const [[first, second, third]] = outcome(gl);
  assert.near([first[3][0], second[3][2], third[3][1]], [102, 102, 102], 1);
  assert.deepEqual([gl.getParameter(gl.DEPTH_FUNC), gl.getParameter(gl.DEPTH_WRITEMASK)], [gl.LESS, true]);
});

agree("stencil from another framebuffer is written once", NEARLY, () => {
  const scene = setUp();
  const { gl } = scene;
  drawDepthElsewhere(scene);
  gl.enable(gl.STENCIL_TEST);
  gl.stencilOp(gl.KEEP, gl.KEEP, gl.INCR);
  gl.disable(gl.DEPTH_TEST);
  // One band, so that nothing overlaps. Only the first draw at each value passes.
  for (const [value, tint] of [
    [0, 0.2],
    [0, 0.4],
    [1, 0.6],
    [3, 0.8],
  ]) {
    gl.stencilFunc(gl.EQUAL, value, 0xff);
    set(gl, "tints", "2fv", Array(6).fill(tint));
    gl.drawArrays(gl.TRIANGLES, 0, 6);
  }
  return outcome(gl).slice(0, 2);
});

agree("attachments of different formats each blend as their own", NEARLY, () => {
  const { gl } = setUp([["RG8", "RG", "UNSIGNED_BYTE"], RGBA8, ["RGB565", "RGB", "UNSIGNED_SHORT_5_6_5"]]);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.DST_ALPHA, gl.ZERO);
  set(gl, "tints", "2fv", [1, 1, 1, 1, 1, 0]);
  drawBands(gl);
  const [[first, second], found] = outcome(gl);
  return [first, second, found];
});

agree("a blit reads any attachment and writes all draw buffers", NEARLY, () => {
  const { gl, depthStencil, framebuffer } = setUp();
  drawBands(gl);
  gl.readBuffer(gl.COLOR_ATTACHMENT2);
  const copy = bindNewFramebuffer(
    gl,
    range(3, () => texture(gl, 0, RGBA8, [SIZE, SIZE], null)),
    depthStencil,
  );
  chooseBuffers(gl, 1, 2);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
  gl.blitFramebuffer(0, 0, SIZE, SIZE, SIZE, 0, 0, SIZE, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  gl.bindFramebuffer(gl.FRAMEBUFFER, copy);
  return outcome(gl);
});

agree(
  "a program with several outputs draws its first to the canvas, and has its uniforms still",
  NEARLY,
  () => {
    const { gl } = setUp();
    drawBands(gl);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    set(gl, "tints[0]", "2f", 1, 0.6);
    drawBands(gl);
    const linked = gl.getParameter(gl.CURRENT_PROGRAM);
    const tint = gl.getUniform(linked, gl.getUniformLocation(linked, "tints[2]"));
    return [
      pixel(gl, 3, 3),
      tint.map((value) => value * 1e3),
      gl.getFragDataLocation(linked, "others[1]") * 100,
    ];
  },
);

agree("a draw that is an error changes no buffer", NEARLY, () => {
  const sampling = FRAGMENT.replace(
    "void main() {",
    "uniform sampler2D map; void main() { if (texture(map, vec2(0)).r > 2.) discard;",
  );
  const { gl, colors } = setUp(undefined, sampling);
  gl.bindTexture(gl.TEXTURE_2D, colors[2]);
  drawBands(gl);
  const feedbackLoop = errors(gl);
  program300(gl, VERTEX, "out vec4 color; void main() { color = vec4(1); }");
  drawBands(gl);
  return [feedbackLoop, outcome(gl)];
});

agree("all variants follow when a texture has the program translated again", NEARLY, () => {
  const sampling = FRAGMENT.replace("in float shade;", "in float shade; uniform sampler2D map;").replace(
    "tints[1], shade",
    "texture(map, vec2(1.5)).rg, shade",
  );
  const { gl } = setUp(undefined, sampling);
  gl.depthFunc(gl.ALWAYS);
  return [1, 3].map((width) => {
    texture(gl, 0, RGBA8, [width, 1], Uint8Array.from(range(12, (i) => 20 * i + 10)));
    drawBands(gl);
    return outcome(gl);
  });
});

test("there are at least four draw buffers, and a query sees a draw to them", async () => {
  const { gl } = setUp();
  assert.ok(
    gl.getParameter(gl.MAX_DRAW_BUFFERS) >= 4 && gl.getParameter(gl.MAX_COLOR_ATTACHMENTS) >= 4,
    host.name,
  );
  const query = gl.createQuery();
  gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
  drawBands(gl);
  gl.endQuery(gl.ANY_SAMPLES_PASSED);
  while (!gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE))
    await new Promise((resolve) => setTimeout(resolve));
  assert.equal(gl.getQueryParameter(query, gl.QUERY_RESULT), 1);
});
