// Shapes, textures and shaders that several scenarios draw with.

import type { AnyContext } from "../../internal/pagescript/kit/gl";
import type { Shim } from "./observation";
import { program, quad, quadProgram } from "./scenario";

export const HEAD_100 = `#ifdef GL_FRAGMENT_PRECISION_HIGH
  precision highp float;
  #else
  precision mediump float;
  #endif
  varying vec2 uv;\n`;
export const HEAD_300 = `#version 300 es
  precision highp float; precision highp int; in vec2 uv; layout(location = 0) out vec4 colour;\n`;

/** The corners of a regular polygon, as x and y, for a TRIANGLE_FAN. */
export function polygon(corners: number, radius: number, x = 0, y = 0): number[] {
  const points: number[] = [];
  for (let corner = 0; corner < corners; corner++) {
    const angle = (2 * Math.PI * corner) / corners + 0.3;
    points.push(x + radius * Math.sin(angle), y + radius * Math.cos(angle));
  }
  return points;
}

/** A bright colour, from 0 to 1 around the colour wheel. */
export function hue(turn: number): number[] {
  return [0, 1, 2].map((channel) => 0.58 + 0.42 * Math.cos(2 * Math.PI * (turn - channel / 3)));
}

export function times<T>(count: number, make: (index: number) => T[]): T[] {
  return ([] as T[]).concat(...Array.from({ length: count }, (_, index) => make(index)));
}

/** RGBA bytes with no symmetry, so that a flip or a shift shows. */
export function texels(width: number, height: number, shift = 0): Uint8Array {
  const texel = (index: number): number[] => {
    const [x, y] = [index % width, Math.floor(index / width)];
    const light = (x + y) % 2 ? 255 : 170;
    return [...hue(shift + (0.5 * x) / width + (0.25 * y) / height).map((part) => part * light), 255];
  };
  return new Uint8Array(times(width * height, texel));
}

/** Makes and binds a texture that is filtered, without mipmaps, and clamped. */
export function texture(gl: AnyContext, filter: GLenum, target: GLenum = gl.TEXTURE_2D): WebGLTexture {
  const made = gl.createTexture();
  gl.bindTexture(target, made);
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, filter);
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, filter);
  gl.texParameteri(target, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(target, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  return made;
}

/** Makes and binds a framebuffer with one texture. */
export function target(
  gl: AnyContext,
  image: WebGLTexture,
  attachment: GLenum = gl.COLOR_ATTACHMENT0,
): WebGLFramebuffer {
  const made = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, made);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, image, 0);
  return made;
}

/** Binds a black framebuffer of four samples. */
export function multisampledTarget(gl: WebGL2RenderingContext, size: number): void {
  const samples = gl.createRenderbuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, samples);
  gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA8, size, size);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, samples);
  gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 1]);
}

/** Fills the canvas from a fragment shader whose samplers `first` and `second` read units 0 and 1. */
export function present(gl: AnyContext, fragment: string): AnyContext {
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
  gl.uniform1i(gl.getUniformLocation(quadProgram(gl, fragment), "second"), 1);
  quad(gl);
  return gl;
}

/** A GLSL ES 100 program that draws attributes 0, 1 and 2: a position, its colour, and an offset. */
export function shapeProgram(gl: AnyContext): WebGLProgram {
  return program(
    gl,
    `attribute vec2 position; attribute vec3 tint; attribute vec2 offset; varying vec3 shade;
     void main() { shade = tint; gl_Position = vec4(position + offset, 0, 1); }`,
    "precision mediump float; varying vec3 shade; void main() { gl_FragColor = vec4(shade, 1); }",
    ["position", "tint", "offset"],
  );
}

/** Passes `shade` through, for a GLSL ES 300 vertex shader. */
export const SHADE_300 = `#version 300 es
  precision mediump float; in vec3 shade; out vec4 colour;
  void main() { colour = vec4(shade, 1); }`;

export function translated(shim: Shim, gl: AnyContext, fragment: string, to: 100 | 300): string {
  const fragmentHighp = gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.HIGH_FLOAT)!.precision > 0;
  const { code, diagnostics } = shim.translateShader(fragment, { stage: "fragment", to, fragmentHighp });
  if (code === null) throw new Error(`the shader does not translate: ${JSON.stringify(diagnostics)}`);
  return code;
}
