// A native context of each version, with every shader extension on, and the options that describe them.
import { context, shared } from "harness";

export const SIZE = 16;

const EXTENSIONS = [
  "OES_standard_derivatives",
  "EXT_frag_depth",
  "EXT_shader_texture_lod",
  "WEBGL_draw_buffers",
  "WEBGL_multi_draw",
];

function open(type) {
  const gl = context(type, { width: SIZE });
  for (const name of EXTENSIONS) gl.getExtension(name);
  return gl;
}

const contexts = { 100: shared(() => open("webgl")), 300: shared(() => open("webgl2")) };

export const contextFor = (version) => contexts[version]();
export const versionOf = (source) => (source.startsWith("#version 300") ? 300 : 100);

/** Translates to the other version. */
export function translate(source, stage, options) {
  const limits = { gl_MaxDrawBuffers: contextFor(100).getParameter(0x8824) };
  return webglshim.translateShader(source, {
    stage,
    to: 400 - versionOf(source),
    extensions: EXTENSIONS,
    limits,
    ...options,
  });
}

export function mustTranslate(source, stage, options) {
  const result = translate(source, stage, options);
  if (result.code === null) throw new Error(`${JSON.stringify(result.diagnostics)}\n${source}`);
  return result;
}

/** For each `[source, stage]`: "" if the context compiles it, or else the log. All compile before any is awaited. */
export function compileLogs(gl, shaders) {
  return shaders
    .map(([source, stage]) => {
      const shader = gl.createShader(stage === "vertex" ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      return shader;
    })
    .map((shader) => {
      const log = gl.getShaderParameter(shader, gl.COMPILE_STATUS)
        ? ""
        : gl.getShaderInfoLog(shader) || "failed";
      gl.deleteShader(shader);
      return log;
    });
}
