// Multisampled targets, and shapes with slanted edges.
import { attribute, program, random } from "harness";
import {
  attachRenderbuffer,
  attachTexture,
  backToCanvas,
  newFramebuffer,
  show,
  webgl2,
} from "../textures/kit.js";

/** Odd, since the planes of samples start at even pixels. */
export const WIDTH = 63;
export const HEIGHT = 45;

const ATTACHMENTS = {
  DEPTH24_STENCIL8: "DEPTH_STENCIL",
  DEPTH_COMPONENT16: "DEPTH",
  STENCIL_INDEX8: "STENCIL",
};

/** Binds a framebuffer with a renderbuffer of each format. Colours come first. */
export function target(gl, formats, samples = 4, width = WIDTH, height = HEIGHT) {
  const framebuffer = newFramebuffer(gl);
  formats.forEach((format, index) => {
    const point = ATTACHMENTS[format]
      ? gl[`${ATTACHMENTS[format]}_ATTACHMENT`]
      : gl.COLOR_ATTACHMENT0 + index;
    attachRenderbuffer(gl, format, width, height, point, samples);
  });
  gl.viewport(0, 0, width, height);
  return framebuffer;
}

/** A context whose bound framebuffer is a multisampled `target`. */
export function multisampled(formats = ["RGBA8"], width = WIDTH, height = HEIGHT) {
  const gl = webgl2({ width, height });
  gl.getExtension("EXT_color_buffer_float");
  target(gl, formats, 4, width, height);
  return gl;
}

/** Resolves the read buffer into a texture, which is left bound and attached. */
export function resolve(gl, format = "RGBA8") {
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
  const source = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  const resolved = newFramebuffer(gl);
  const texture = attachTexture(gl, format, width, height);
  gl.disable(gl.SCISSOR_TEST);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source);
  gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, resolved);
  return texture;
}

/** Resolves, and shows the colours on the canvas. */
export function present(gl, format) {
  resolve(gl, format);
  backToCanvas(gl);
  for (const name of ["BLEND", "DEPTH_TEST", "STENCIL_TEST"]) gl.disable(gl[name]);
  show(gl, "uniform highp sampler2D map;", "texture(map, uv).rgb, 1");
  return gl;
}

/** A program for `shapes`. `main` sets `color`, and can read `tint`, which `qualifier` goes before. */
export function shapeProgram(gl, main = "color = tint;", { qualifier = "", declarations = "" } = {}) {
  return program(
    gl,
    `#version 300 es
    in vec3 position;
    in vec4 vertexTint;
    ${qualifier} out vec4 tint;
    void main() {
      tint = vertexTint;
      gl_Position = vec4(position, 1) * (2. + position.z);
      gl_PointSize = 3.5 + 3. * position.z;
    }`,
    `#version 300 es
    precision highp float;
    ${qualifier} in vec4 tint;
    layout(location = 0) out vec4 color;
    ${declarations}
    void main() { ${main} }`,
    ["position", "vertexTint"],
  );
}

/** Draws random vertices, in perspective, with the current program. */
export function shapes(gl, { seed = 1, count = 18, mode = "TRIANGLES", reach = 0.97 } = {}) {
  const next = random(seed);
  const positions = Array.from(
    { length: 3 * count },
    (_, i) => (2 * next() - 1) * (i % 3 == 2 ? 0.5 : reach),
  );
  attribute(gl, 0, 3, positions);
  attribute(
    gl,
    1,
    4,
    Array.from({ length: 4 * count }, () => next()),
  );
  gl.drawArrays(gl[mode], 0, count);
}
