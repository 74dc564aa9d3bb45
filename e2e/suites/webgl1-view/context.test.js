// The view's identity, its extensions, the enums that it rejects, and the loss of its context.
// hosts: webgl2, webgl2:-EXT_color_buffer_float:-EXT_color_buffer_half_float, webgl2:-EXT_color_buffer_half_float
// shim: auto
// features: webgl1-on-webgl2
import { agree, assert, canvas, context, errors, host, pixel, test } from "harness";
import { enable, fill, floats, outcomes, sample, target, texture, views } from "./setup.js";

const whole = { hosts: ["webgl2"] };

agree("it is a WebGL1 context by class, version and members", whole, () => {
  const gl = context("webgl");
  const keys = [];
  for (const key in gl) keys.push(key);
  return [
    gl instanceof WebGLRenderingContext,
    gl instanceof WebGL2RenderingContext,
    gl.constructor.name,
    String(gl),
    gl.getParameter(gl.VERSION),
    gl.getParameter(gl.SHADING_LANGUAGE_VERSION),
    gl.canvas.getContext("experimental-webgl") === gl,
    gl.canvas.getContext("webgl2"),
    keys.sort(),
    gl.getSupportedExtensions().sort(),
  ];
});

test("a context has one view, and a report names the host's version", whole, () => {
  const gl2 = context("webgl2");
  const gl = webglshim.asWebGL1(gl2);
  assert.equal(webglshim.asWebGL1(gl2), gl);
  assert.equal(webglshim.asWebGL1(gl), gl);
  assert.deepEqual(webglshim.report(gl), { hostVersion: 2, approximated: [], refused: [] });
});

test("an OffscreenCanvas and getContext fall back too", whole, () => {
  for (const gl of [new OffscreenCanvas(4, 4).getContext("webgl"), webglshim.getContext(canvas(), "webgl")]) {
    fill(gl, "vec4(0, 1, 0, 1)");
    assert.pixel(gl, 0, 0, [0, 255, 0, 255]);
    assert.match(gl.getParameter(gl.VERSION), /^WebGL 1\.0/);
  }
});

agree("each extension has its members, in any letter case", whole, () => {
  const gl = context("webgl");
  return Object.fromEntries(
    gl.getSupportedExtensions().map((name) => {
      const extension = gl.getExtension(name.toLowerCase());
      const members = { same: extension === gl.getExtension(name) };
      for (const key in extension)
        members[key] = typeof extension[key] === "number" ? extension[key] : "function";
      return [name, members];
    }),
  );
});

/** Each needs an extension. */
const gatedCalls = (gl) => [
  () => gl.blendEquation(0x8007),
  () => (gl.blendColor(2, -1, 0.5, 1), gl.getParameter(gl.BLEND_COLOR)),
  () => gl.hint(0x8b8b, gl.NICEST),
  () => gl.getParameter(0x8b8b),
  () => gl.getParameter(0x85b5),
  () => gl.getParameter(0x8824),
  () => gl.getParameter(0x84ff),
  () => gl.getVertexAttrib(0, 0x88fe),
  () => gl.enable(0x864f),
  () => gl.getParameter(gl.COMPRESSED_TEXTURE_FORMATS).length > 0,
  () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.FLOAT, null),
  () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, 0x8d61, null),
  () => gl.texImage2D(gl.TEXTURE_2D, 0, 0x8c42, 1, 1, 0, 0x8c42, gl.UNSIGNED_BYTE, null),
  () =>
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.DEPTH_COMPONENT, 1, 1, 0, gl.DEPTH_COMPONENT, gl.UNSIGNED_INT, null),
  () => gl.renderbufferStorage(gl.RENDERBUFFER, 0x8814, 1, 1),
  () => gl.renderbufferStorage(gl.RENDERBUFFER, 0x881a, 1, 1),
  () => gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + 1, gl.TEXTURE_2D, null, 0),
  () =>
    gl.framebufferTexture2D(
      gl.FRAMEBUFFER,
      gl.COLOR_ATTACHMENT0,
      gl.TEXTURE_2D,
      gl.getParameter(gl.TEXTURE_BINDING_2D),
      1,
    ),
  () => gl.drawElements(gl.POINTS, 0, gl.UNSIGNED_INT, 0),
];

function bindEverything(gl) {
  fill(gl, "vec4(1)");
  target(gl, texture(gl, gl.RGBA, gl.UNSIGNED_BYTE));
  gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
}

agree("extensions are inert until requested, even if the owner has enabled them", whole, () => {
  const owner = context(host.reference ? "webgl" : "webgl2");
  if (!host.reference) owner.getSupportedExtensions().forEach((name) => owner.getExtension(name));
  const gl = host.reference ? owner : webglshim.asWebGL1(owner);
  bindEverything(gl);
  const before = outcomes(gl, gatedCalls(gl));
  gl.getSupportedExtensions().forEach((name) => gl.getExtension(name));
  return [before, outcomes(gl, gatedCalls(gl))];
});

for (const [mode, view] of Object.entries(views)) {
  agree(`what only WebGL2 takes is rejected, ${mode}`, whole, () => {
    const gl = view();
    gl.getSupportedExtensions().forEach((name) => gl.getExtension(name));
    bindEverything(gl);
    const two = WebGL2RenderingContext;
    return outcomes(gl, [
      () => gl.getExtension("EXT_color_buffer_float"),
      () => gl.enable(two.RASTERIZER_DISCARD),
      () => gl.getParameter(two.MAX_SAMPLES),
      () => gl.pixelStorei(two.UNPACK_ROW_LENGTH, 1),
      () => gl.bindBuffer(two.UNIFORM_BUFFER, null),
      () => gl.bindTexture(two.TEXTURE_3D, null),
      () => gl.bindFramebuffer(two.READ_FRAMEBUFFER, null),
      () => gl.bufferData(gl.ARRAY_BUFFER, 4, two.STATIC_READ),
      () => gl.texParameteri(gl.TEXTURE_2D, two.TEXTURE_BASE_LEVEL, 1),
      () => gl.vertexAttribPointer(0, 1, gl.INT, false, 0, 0),
      () => gl.vertexAttribPointer(0, 1, two.HALF_FLOAT, false, 0, 0),
      () => gl.blendFunc(gl.ONE, gl.SRC_ALPHA_SATURATE),
      () => gl.renderbufferStorage(gl.RENDERBUFFER, two.RGBA8, 1, 1),
      () => gl.texImage2D(gl.TEXTURE_2D, 0, two.RGBA8, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null),
      () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, two.HALF_FLOAT, null),
      () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, 0),
      () => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, canvas(1)),
      () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, 0),
      () => gl.readPixels(0, 0, 1, 1, two.RED, gl.UNSIGNED_BYTE, new Uint8Array(4)),
      () => gl.getProgramParameter(gl.getParameter(gl.CURRENT_PROGRAM), two.ACTIVE_UNIFORM_BLOCKS),
      () => gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), "a".repeat(257)),
      () => (
        gl.bufferData(gl.ARRAY_BUFFER, new Uint8Array(8), gl.STATIC_DRAW, 4),
        gl.getBufferParameter(gl.ARRAY_BUFFER, gl.BUFFER_SIZE)
      ),
    ]);
  });

  agree(`a restored context has forgotten its extensions and objects, ${mode}`, whole, async () => {
    const gl = view();
    const event = (type) =>
      new Promise((resolve) =>
        gl.canvas.addEventListener(type, (e) => (e.preventDefault(), setTimeout(resolve))),
      );
    const { loseContext, restoreContext } = enable(gl, "WEBGL_lose_context", "OES_texture_float");
    const old = texture(gl, gl.RGB, gl.FLOAT);
    target(gl, old);

    loseContext();
    const calls = [
      () => gl.getExtension("OES_texture_float") !== null,
      () => gl.getSupportedExtensions() !== null,
      () => gl.checkFramebufferStatus(gl.FRAMEBUFFER),
      () => gl.bindTexture(gl.TEXTURE_2D, old),
      () => gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR),
    ];
    const lost = outcomes(gl, calls);
    await event("webglcontextlost");
    restoreContext();
    await event("webglcontextrestored");
    texture(gl, gl.RGBA, gl.FLOAT);
    const forgotten = errors(gl);
    gl.bindTexture(gl.TEXTURE_2D, null);
    const restored = outcomes(gl, calls);
    texture(gl, gl.LUMINANCE, gl.FLOAT, 1, new Float32Array([0.5]));
    return [lost, forgotten, restored, sample(gl)];
  });
}

test("float targets are offered only if the host can render to floats", () => {
  const gl = context("webgl");
  const renders = !host.name.includes("EXT_color_buffer_float");
  const { HALF_FLOAT_OES } = enable(gl, "OES_texture_float", "OES_texture_half_float");
  for (const [name, type] of [
    ["WEBGL_color_buffer_float", gl.FLOAT],
    ["EXT_color_buffer_half_float", HALF_FLOAT_OES],
  ]) {
    assert.equal(gl.getSupportedExtensions().includes(name), renders, name);
    target(gl, texture(gl, gl.RGBA, type));
    assert.equal(gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE, renders, name);
    assert.equal(gl.getExtension(name) !== null, renders, name);
    if (renders) {
      fill(gl, "vec4(2.5)");
      assert.deepEqual(floats(gl), [2.5, 2.5, 2.5, 2.5]);
    }
  }
  texture(gl, gl.RGB, gl.FLOAT, 1, new Float32Array([1, 0, 1]));
  assert.deepEqual(sample(gl)[0], []);
  assert.deepEqual(pixel(gl), [255, 0, 255, 255]);
});

test(
  "mipmaps of floats that the host cannot render to are refused by name",
  { hosts: ["webgl2:-EXT_color_buffer_float:-EXT_color_buffer_half_float"] },
  () => {
    const gl = context("webgl");
    const { HALF_FLOAT_OES } = gl.getExtension("OES_texture_half_float");
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, HALF_FLOAT_OES, null);
    gl.generateMipmap(gl.TEXTURE_2D);
    assert.glError(gl, "INVALID_OPERATION");
    assert.match(webglshim.report(gl).refused[0].detail, /makes no mipmaps/);
  },
);
