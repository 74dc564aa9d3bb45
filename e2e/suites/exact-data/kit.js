// Exact words in and out of a context, for the tests of this folder.
import { agree, assert, errors, quad, quadProgram, random } from "harness";
import { attachTexture, newFramebuffer, webgl2 } from "../textures/kit.js";

export const HEAD = "#version 300 es\nprecision highp float;\nprecision highp int;\n";

/** For slow cases whose shaders are the same on both hosts, and for what only this one needs. */
export const IOS = { hosts: ["ios-12"] };

/** What `run` returns must be as natively, with no error and no message. */
export function exactly(name, options, run = options) {
  agree(name, run == options ? {} : options, () => {
    const gl = webgl2();
    let result;
    assert.silent(() => void (result = run(gl)));
    assert.deepEqual(errors(gl), []);
    return result;
  });
}

/** Seeded words that use all their bits. */
export function words(count, seed = 1) {
  const next = random(seed);
  return Uint32Array.from({ length: count }, () => next.int(65536) * 65536 + next.int(65536));
}

/** The layout, the type and seeded pixels of an integer format. */
export function integerPixels(gl, format, texels, seed) {
  const [, channels, bits, sign] = /^([RGBA]+)(\d+)(U?)I$/.exec(format);
  const name = { 8: "BYTE", 16: "SHORT", 32: "INT" }[bits];
  const List = globalThis[`${sign ? "Uint" : "Int"}${bits}Array`];
  return [
    gl[`${channels == "R" ? "RED" : channels}_INTEGER`],
    gl[sign ? `UNSIGNED_${name}` : name],
    List.from(words(texels * channels.length, seed)),
  ];
}

export function readWords(gl, width, height, signed = false) {
  const data = new (signed ? Int32Array : Uint32Array)(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA_INTEGER, signed ? gl.INT : gl.UNSIGNED_INT, data);
  return Array.from(data);
}

/** Makes an RGBA32UI texture the target, and leaves the bound 2D texture as it is. */
export function wordTarget(gl, width, height) {
  const bound = gl.getParameter(gl.TEXTURE_BINDING_2D);
  newFramebuffer(gl);
  attachTexture(gl, "RGBA32UI", width, height);
  gl.bindTexture(gl.TEXTURE_2D, bound);
  gl.viewport(0, 0, width, height);
}

const programsByContext = new WeakMap();

/** Covers the viewport. A shader is linked once in a context, as links take most of these tests' time. */
export function drawQuad(gl, fragment) {
  if (!programsByContext.has(gl)) programsByContext.set(gl, new Map());
  const programs = programsByContext.get(gl);
  if (!programs.has(fragment)) programs.set(fragment, quadProgram(gl, fragment));
  gl.useProgram(programs.get(fragment));
  quad(gl);
}

/** The words of a GLSL expression of `uv` and `xy` in each pixel. `body` runs first. */
export function evaluate(gl, [width, height], declarations, expression, body = "") {
  wordTarget(gl, width, height);
  drawQuad(
    gl,
    `${HEAD} in vec2 uv; out uvec4 result; ${declarations}
    void main() { ivec2 xy = ivec2(gl_FragCoord.xy); ${body} result = uvec4(${expression}); }`,
  );
  return readWords(gl, width, height);
}
