// Textures and shaders for the tests of this folder.
import { context, quad, random } from "harness";

export function webgl2(attributes) {
  const gl = context("webgl2", attributes);
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  return gl;
}

export function noise(count, seed = 1) {
  const next = random(seed);
  return Uint8Array.from({ length: count }, () => next.int(256));
}

/** Sets parameters by name: `{MIN_FILTER: "LINEAR", BASE_LEVEL: 1}`. WRAP and FILTER set all of their kind. */
export function setParameters(gl, target, parameters) {
  const groups = { WRAP: ["WRAP_S", "WRAP_T", "WRAP_R"], FILTER: ["MIN_FILTER", "MAG_FILTER"] };
  for (const [key, value] of Object.entries(parameters)) {
    for (const name of groups[key] ?? [key]) {
      const number = typeof value == "string" ? gl[value] : value;
      if (typeof target == "number") gl.texParameterf(target, gl["TEXTURE_" + name], number);
      else gl.samplerParameterf(target, gl["TEXTURE_" + name], number);
    }
  }
}

/** A bound texture with NEAREST filters and no wrapping, unless `parameters` says otherwise. */
export function emptyTexture(gl, target = gl.TEXTURE_2D, parameters = {}) {
  const texture = gl.createTexture();
  gl.bindTexture(target, texture);
  setParameters(gl, target, { FILTER: "NEAREST", WRAP: "CLAMP_TO_EDGE" });
  setParameters(gl, target, parameters);
  return texture;
}

export function facesOf(gl, target) {
  if (target != gl.TEXTURE_CUBE_MAP) return [target];
  return [0, 1, 2, 3, 4, 5].map((face) => gl.TEXTURE_CUBE_MAP_POSITIVE_X + face);
}

/** A texture whose every level holds different noise, as RGBA bytes. */
export function noiseTexture(gl, targetName, [width, height, depth], options = {}) {
  const { levels = 1, format = "RGBA8", seed = 1, ...parameters } = options;
  const target = gl["TEXTURE_" + targetName];
  const texture = emptyTexture(gl, target, parameters);
  const layout = format.endsWith("I") ? gl.RGBA_INTEGER : gl.RGBA;
  const type = format.endsWith("8I") ? gl.BYTE : gl.UNSIGNED_BYTE;
  for (let level = 0; level < levels; level++) {
    const [w, h] = [width >> level || 1, height >> level || 1];
    const d = target == gl.TEXTURE_3D ? depth >> level || 1 : (depth ?? 1);
    for (const face of facesOf(gl, target)) {
      const bytes = noise(w * h * d * 4, seed * 1000 + level * 7 + face);
      const data = type == gl.BYTE ? new Int8Array(bytes.buffer) : bytes;
      if (depth) gl.texImage3D(face, level, gl[format], w, h, d, 0, layout, type, data);
      else gl.texImage2D(face, level, gl[format], w, h, 0, layout, type, data);
    }
  }
  return texture;
}

/** Covers the viewport with a GLSL expression of `uv` and `xy`, the pixel's position. */
export function show(gl, declarations, color) {
  return quad(
    gl,
    `#version 300 es
    precision highp float;
    precision highp int;
    in vec2 uv;
    out vec4 color;
    ${declarations}
    void main() { ivec2 xy = ivec2(gl_FragCoord.xy); color = vec4(${color}); }`,
  );
}

/** Shows the colour of a lookup in a sampler called `map`. */
export function showLookup(gl, type, lookup) {
  show(gl, `uniform highp ${type} map;`, `vec4(${lookup}).rgb, 1`);
  return gl;
}

/** A direction for each `uv` that covers all faces of a cube map. */
export const SPHERE =
  "vec3(sin(uv.x * 6.28) * sin(uv.y * 3.14), cos(uv.y * 3.14), cos(uv.x * 6.28) * sin(uv.y * 3.14))";

export function newFramebuffer(gl, target = gl.FRAMEBUFFER) {
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(target, framebuffer);
  return framebuffer;
}

export function attachTexture(gl, format, width, height, attachment = gl.COLOR_ATTACHMENT0, parameters = {}) {
  const texture = emptyTexture(gl, gl.TEXTURE_2D, parameters);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl[format], width, height);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, texture, 0);
  return texture;
}

export function attachRenderbuffer(
  gl,
  format,
  width,
  height,
  attachment = gl.COLOR_ATTACHMENT0,
  samples = 0,
) {
  const renderbuffer = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
  gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, gl[format], width, height);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, renderbuffer);
  return renderbuffer;
}

/** Draws a depth that rises and falls across the viewport. */
export function drawDepthWaves(gl, phase = 0) {
  gl.enable(gl.DEPTH_TEST);
  gl.depthFunc(gl.ALWAYS);
  quad(
    gl,
    `#version 300 es
    precision highp float;
    in vec2 uv;
    out vec4 color;
    void main() { color = vec4(uv, 0, 1); gl_FragDepth = 0.5 + 0.4 * sin(uv.x * 9. + uv.y * 5. + ${phase}.); }`,
  );
  gl.disable(gl.DEPTH_TEST);
}

export function uploadDepths(gl, target, level, width, depths) {
  const height = depths.length / width;
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 2);
  gl.texImage2D(
    target,
    level,
    gl.DEPTH_COMPONENT16,
    width,
    height,
    0,
    gl.DEPTH_COMPONENT,
    gl.UNSIGNED_SHORT,
    depths,
  );
}

export function backToCanvas(gl) {
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
}
