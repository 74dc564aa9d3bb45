// Short ways to write GLSL ES 300 in tests.
import { program } from "harness";

export const es300 = (body) => `#version 300 es\nprecision highp float; precision highp int;\n${body}`;

/** Links and uses two 300 es shaders. By default the fragment shader shows the varying `tint`. */
export function program300(
  gl,
  vertex,
  fragment = "in vec4 tint; out vec4 color; void main() { color = tint; }",
) {
  return program(gl, es300(vertex), es300(fragment));
}

/** Links without checking, as an app that inspects the outcome does. */
export function tryLink(gl, vertex, fragment) {
  const linked = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(linked, shader);
  }
  gl.linkProgram(linked);
  return linked;
}

/** A vertex shader's statement that covers the viewport with three vertices and no attribute. */
export const COVER =
  "gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0);";

export const nextTask = () => new Promise((resolve) => setTimeout(resolve, 5));
