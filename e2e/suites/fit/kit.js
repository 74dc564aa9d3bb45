// What the tests of small hosts share.
import { pixels, quad } from "harness";
import { program300 } from "../webgl2-on-webgl1/shaders.js";

export const range = (length, item = (index) => index) => Array.from({ length }, (_, index) => item(index));

/** The same for `separator`-joined text. */
export const repeat = (length, item, separator = "\n") => range(length, item).join(separator);

export const PLAIN_VERTEX =
  "layout(location = 0) in vec2 position; void main() { gl_Position = vec4(position, 0, 1); }";

/** Links a program in which one stage has `declarations`, and gives every pixel the colour `value`. */
export function showing(gl, stage, declarations, value) {
  if (stage === "fragment") {
    return program300(gl, PLAIN_VERTEX, `${declarations} out vec4 color; void main() { color = ${value}; }`);
  }
  return program300(
    gl,
    `${declarations} layout(location = 0) in vec2 position; out vec4 tint;
     void main() { tint = ${value}; gl_Position = vec4(position, 0, 1); }`,
  );
}

/** Draws with the current program, and gives the first pixel. */
export function drawnColor(gl) {
  quad(gl);
  return Array.from(pixels(gl, 1, 1).data);
}

/** Calls a setter, such as "4fv", on a uniform of the current program. */
export function set(gl, name, setter, ...values) {
  gl[`uniform${setter}`](gl.getUniformLocation(gl.getParameter(gl.CURRENT_PROGRAM), name), ...values);
}

/** Makes a NEAREST texture on a unit, and leaves it bound. `size` has a depth for a target with layers. */
export function texture(gl, unit, [internalFormat, format, type], size, data, target = gl.TEXTURE_2D) {
  const made = gl.createTexture();
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(target, made);
  gl[`texImage${size.length}D`](target, 0, gl[internalFormat], ...size, 0, gl[format], gl[type], data);
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  return made;
}

export const RGBA8 = ["RGBA8", "RGBA", "UNSIGNED_BYTE"];
export const RGBA32F = ["RGBA32F", "RGBA", "FLOAT"];
