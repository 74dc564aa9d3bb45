// The few lines of WebGL that nearly every test needs.

export type AnyContext = WebGLRenderingContext | WebGL2RenderingContext;

export interface ContextOptions extends WebGLContextAttributes {
  width?: number;
  height?: number;
}

/** RGBA bytes, top row first. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

export function canvas(width = 64, height = width): HTMLCanvasElement {
  return Object.assign(document.createElement("canvas"), { width, height });
}

/** A context on a new canvas, by default 64×64, not antialiased, and keeping what was drawn. */
export function context(type: "webgl", options?: ContextOptions): WebGLRenderingContext;
export function context(type: "webgl2", options?: ContextOptions): WebGL2RenderingContext;
export function context(type: string, { width, height, ...attributes }: ContextOptions = {}): AnyContext {
  const defaults = { antialias: false, preserveDrawingBuffer: true };
  const gl = canvas(width, height).getContext(type, { ...defaults, ...attributes });
  if (!gl) throw new Error(`getContext("${type}") gave null`);
  return gl as AnyContext;
}

/** Links a program and makes it current. Attributes get locations in the order given. Throws with the logs. */
export function program(
  gl: AnyContext,
  vertex: string,
  fragment: string,
  attributes: string[] = [],
): WebGLProgram {
  const linked = gl.createProgram();
  const shaders = [vertex, fragment].map((source, stage) => {
    const shader = gl.createShader(stage === 0 ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(linked, shader);
    return shader;
  });
  attributes.forEach((name, location) => gl.bindAttribLocation(linked, location, name));
  gl.linkProgram(linked);
  if (!gl.getProgramParameter(linked, gl.LINK_STATUS)) {
    const logs = [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(linked)];
    throw new Error(`the program does not link:\n${logs.filter(Boolean).join("\n")}`);
  }
  gl.useProgram(linked);
  return linked;
}

/** A program for `quad`, of the fragment shader's version. The shader may read `vec2 uv`, from 0 to 1. */
export function quadProgram(gl: AnyContext, fragment: string): WebGLProgram {
  const head = /^\s*#\s*version\s+300/.test(fragment)
    ? "#version 300 es\nin vec2 position; out vec2 uv;"
    : "attribute vec2 position; varying vec2 uv;";
  const main = "void main() { uv = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }";
  return program(gl, `${head}\n${main}`, fragment, ["position"]);
}

/** Makes a buffer and leaves it bound. Plain numbers are stored as floats. */
export function buffer(
  gl: AnyContext,
  data: number[] | ArrayBufferView,
  target: GLenum = gl.ARRAY_BUFFER,
): WebGLBuffer {
  const made = gl.createBuffer();
  gl.bindBuffer(target, made);
  gl.bufferData(target, Array.isArray(data) ? new Float32Array(data) : data, gl.STATIC_DRAW);
  return made;
}

/** Feeds an attribute from a new buffer of floats. */
export function attribute(gl: AnyContext, location: number, size: number, data: number[]): WebGLBuffer {
  const made = buffer(gl, data);
  gl.enableVertexAttribArray(location);
  gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, 0);
  return made;
}

/** Covers the viewport, through attribute 0, with a new `quadProgram` or else the current program. */
export function quad(gl: AnyContext, fragment?: string): void {
  if (fragment !== undefined) quadProgram(gl, fragment);
  attribute(gl, 0, 2, [-1, -1, 1, -1, -1, 1, -1, 1, 1, -1, 1, 1]);
  gl.drawArrays(gl.TRIANGLES, 0, 6);
}

/** The RGBA bytes of one pixel of the bound framebuffer, counted from the bottom left. */
export function pixel(gl: AnyContext, x = 0, y = 0): number[] {
  const bytes = new Uint8Array(4);
  gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  return Array.from(bytes);
}

/** The bound framebuffer as `readPixels` gives it: unlike a canvas, it keeps colours under a low alpha. */
export function pixels(
  gl: AnyContext,
  width = gl.drawingBufferWidth,
  height = gl.drawingBufferHeight,
): Pixels {
  const stride = 4 * width;
  const bottomUp = new Uint8Array(stride * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bottomUp);
  const data = new Uint8Array(bottomUp.length);
  for (let row = 0; row < height; row++) {
    data.set(bottomUp.subarray(row * stride, (row + 1) * stride), (height - 1 - row) * stride);
  }
  return { width, height, data };
}

const ERROR_NAMES: Record<GLenum, string> = {
  0: "NO_ERROR",
  0x0500: "INVALID_ENUM",
  0x0501: "INVALID_VALUE",
  0x0502: "INVALID_OPERATION",
  0x0505: "OUT_OF_MEMORY",
  0x0506: "INVALID_FRAMEBUFFER_OPERATION",
  0x9242: "CONTEXT_LOST_WEBGL",
};

export function errorName(code: GLenum): string {
  return ERROR_NAMES[code] ?? String(code);
}

/** Takes all pending errors, as sorted names. */
export function errors(gl: AnyContext): string[] {
  const names: string[] = [];
  // GL holds one flag for each kind, so a longer run is a fault and must not hang the page.
  for (let code = gl.getError(); code !== 0 && names.length < 16; code = gl.getError()) {
    names.push(errorName(code));
  }
  return names.sort();
}
