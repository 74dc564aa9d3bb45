// A view and the owner of its WebGL2 context draw in turn.
// hosts: native
// shim: classic
// features: webgl1-on-webgl2
import { assert, buffer, context, pixel, quad, quadProgram, test } from "harness";
import { FLOAT, enable, fill, floats, parameters, sample, show, target, texture } from "./setup.js";

const OWNER_RED =
  "#version 300 es\nprecision highp float; out vec4 color; void main() { color = vec4(1, 0, 0, 1); }";

function pair() {
  const owner = context("webgl2");
  return [owner, webglshim.asWebGL1(owner)];
}

test("a layer adds 0.75 twice into a float target, and the owner's programs and object are untouched", () => {
  const owner = context("webgl2");
  const before = Object.getOwnPropertyDescriptors(WebGL2RenderingContext.prototype);
  const ownProgram = quadProgram(owner, OWNER_RED);
  const gl = webglshim.asWebGL1(owner);
  enable(gl, "OES_texture_float", "OES_standard_derivatives");
  const framebuffer = target(gl, texture(gl, gl.RGBA, gl.FLOAT));
  const layerProgram = quadProgram(
    gl,
    `#extension GL_OES_standard_derivatives : require\n${FLOAT} void main() { gl_FragColor = vec4(0.75 + dFdx(1.0)); }`,
  );
  for (let turn = 0; turn < 2; turn++) {
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.useProgram(layerProgram);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE);
    quad(gl);

    owner.bindFramebuffer(owner.FRAMEBUFFER, null);
    owner.disable(owner.BLEND);
    owner.useProgram(ownProgram);
    quad(owner);
    assert.pixel(owner, 0, 0, [255, 0, 0, 255]);
  }
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  assert.deepEqual(floats(gl), [1.5, 1.5, 1.5, 1.5]);
  assert.noError(gl);
  assert.deepEqual(Reflect.ownKeys(owner), []);
  assert.equal(Object.getPrototypeOf(owner), WebGL2RenderingContext.prototype);
  for (const [name, { value }] of Object.entries(before)) {
    if (value) assert.equal(owner[name], value, name);
  }
  assert.equal(owner.getExtension("OES_texture_float"), null);
});

test("an upload goes to the texture that is bound, whoever bound it", () => {
  const [owner, gl] = pair();
  enable(gl, "OES_texture_float");
  const luminance = texture(gl, gl.LUMINANCE, gl.FLOAT);
  const odd = texture(gl, gl.RGBA, gl.UNSIGNED_BYTE, 3, new Uint8Array(36).fill(51));
  owner.activeTexture(owner.TEXTURE3);
  owner.bindTexture(owner.TEXTURE_2D, luminance);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.LUMINANCE, gl.FLOAT, new Float32Array([0.4]));
  parameters(gl, { WRAP_S: "REPEAT" });
  gl.activeTexture(gl.TEXTURE0);
  for (const [made, color] of [
    [odd, [51, 51, 51, 51]],
    [luminance, [102, 102, 102, 255]],
  ]) {
    gl.bindTexture(gl.TEXTURE_2D, made);
    assert.deepEqual(sample(gl).slice(0, 2), [[], color]);
  }
});

test("the owner's textures and framebuffers work in the view, by WebGL2's rules", () => {
  const [owner, gl] = pair();
  owner.getExtension("EXT_color_buffer_float");
  const color = owner.createTexture();
  owner.bindTexture(owner.TEXTURE_2D, color);
  owner.texStorage2D(owner.TEXTURE_2D, 1, owner.RGBA16F, 3, 3);
  target(owner, color);
  const depthStencil = owner.createRenderbuffer();
  owner.bindRenderbuffer(owner.RENDERBUFFER, depthStencil);
  owner.renderbufferStorage(owner.RENDERBUFFER, owner.DEPTH24_STENCIL8, 3, 3);
  owner.framebufferRenderbuffer(owner.FRAMEBUFFER, owner.DEPTH_ATTACHMENT, owner.RENDERBUFFER, depthStencil);

  assert.equal(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_COMPLETE);
  fill(gl, "vec4(0.2, 0.4, 0.6, 1)");
  const copy = texture(gl, gl.RGBA, gl.UNSIGNED_BYTE);
  gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 0, 0, 2, 2, 0);
  for (const made of [copy, color]) {
    gl.bindTexture(gl.TEXTURE_2D, made);
    parameters(gl, { MIN_FILTER: "LINEAR", WRAP_S: "REPEAT" });
    show(gl);
    assert.pixel(gl, 8, 8, [51, 102, 153, 255]);
  }

  target(gl, color);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, depthStencil);
  assert.equal(gl.checkFramebufferStatus(gl.FRAMEBUFFER), gl.FRAMEBUFFER_COMPLETE);
  assert.noError(gl);
});

test("the owner's pixel buffers and pixel-store parameters are set aside and put back", () => {
  const [owner, gl] = pair();
  const settings = {
    UNPACK_ROW_LENGTH: 7,
    UNPACK_SKIP_ROWS: 1,
    UNPACK_SKIP_PIXELS: 2,
    PACK_ROW_LENGTH: 5,
    PACK_SKIP_PIXELS: 1,
  };
  for (const name in settings) owner.pixelStorei(owner[name], settings[name]);
  const unpack = buffer(owner, new Uint8Array(64), owner.PIXEL_UNPACK_BUFFER);
  const pack = buffer(owner, new Uint8Array(64), owner.PIXEL_PACK_BUFFER);

  const bytes = Uint8Array.from({ length: 16 }, (_, i) => i);
  target(gl, texture(gl, gl.RGBA, gl.UNSIGNED_BYTE, 2, bytes));
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 2, gl.RGBA, gl.UNSIGNED_BYTE, bytes.subarray(8));
  gl.readPixels(0, 0, 2, 2, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  assert.deepEqual(bytes, [8, 9, 10, 11, 4, 5, 6, 7, 12, 13, 14, 15, 12, 13, 14, 15]);
  assert.noError(gl);

  for (const name in settings) assert.equal(owner.getParameter(owner[name]), settings[name], name);
  assert.equal(owner.getParameter(owner.PIXEL_UNPACK_BUFFER_BINDING), unpack);
  assert.equal(owner.getParameter(owner.PIXEL_PACK_BUFFER_BINDING), pack);
});

test("the owner's sampler objects do not reach the view's textures, and stay bound", () => {
  const [owner, gl] = pair();
  // Its default filter needs mipmaps, so it would turn the texture black.
  const sampler = owner.createSampler();
  owner.bindSampler(0, sampler);
  texture(gl, gl.RGBA, gl.UNSIGNED_BYTE, 2, new Uint8Array(16).fill(102));
  show(gl);
  for (let turn = 0; turn < 2; turn++) {
    assert.pixel(gl, 0, 0, [102, 102, 102, 102]);
    assert.equal(owner.getParameter(owner.SAMPLER_BINDING), sampler);
    gl.clear(gl.COLOR_BUFFER_BIT);
    quad(gl);
  }
});

test("index 65535 is a vertex in the view's draws, whichever vertex array the owner left, and a restart in the owner's", () => {
  const [owner, gl] = pair();
  fill(gl, "vec4(1)");
  const positions = new Float32Array(2 * 65536);
  positions.set([-1, -1, 3, -1]);
  positions.set([-1, 3], 2 * 65535);
  buffer(gl, positions);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  buffer(gl, new Uint16Array([0, 1, 65535]), gl.ELEMENT_ARRAY_BUFFER);
  owner.bindVertexArray(owner.createVertexArray());
  buffer(owner, new Uint16Array(3), owner.ELEMENT_ARRAY_BUFFER);
  gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
  owner.bindVertexArray(null);
  for (const [drawer, value] of [
    [gl, 255],
    [owner, 0],
  ]) {
    drawer.clear(gl.COLOR_BUFFER_BIT);
    drawer.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
    assert.equal(pixel(owner, 8, 8)[0], value);
  }
  assert.noError(gl);
});
