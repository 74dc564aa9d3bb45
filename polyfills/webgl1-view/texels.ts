// Converts texels for the formats that the host stores as RGBA, and for copies that it cannot make.

import { GL } from "../generated/gl";
import { type Format, hasAlpha } from "./formats";
import { PACK, UNPACK, clearPixelStore, restorePixelStore } from "./owner-state";
import type { ViewState } from "./state";

export type Texels = Float32Array | Uint16Array | Uint8Array;

const HALF_FLOAT_ONE = 0x3c00;

/** Up to this size, one buffer serves all uploads, so that those of every frame allocate nothing. */
const MAX_SCRATCH_TEXELS = 1 << 18;
let floatScratch: Float32Array | undefined;
let halfScratch: Uint16Array | undefined;

function rgbaArray(half: boolean, texels: number): Texels {
  const scratch = half ? halfScratch : floatScratch;
  if (scratch && scratch.length >= 4 * texels) return scratch;
  if (texels > MAX_SCRATCH_TEXELS) return new (half ? Uint16Array : Float32Array)(4 * texels);
  return half ? (halfScratch = new Uint16Array(4 * texels)) : (floatScratch = new Float32Array(4 * texels));
}

/** The elements from one row of the app's data to the next. */
function rowStride({ host }: ViewState, format: Format, width: number): number {
  const bytes = width * format.texelSize;
  const alignment = bytes % 8 ? (host.getParameter(GL.UNPACK_ALIGNMENT) as number) : 1;
  return (Math.ceil(bytes / alignment) * alignment * format.elements) / format.texelSize;
}

/** Whether the host would accept the array for an image of that format and size. */
export function isEnoughData(
  state: ViewState,
  format: Format,
  width: number,
  height: number,
  data: Texels,
): boolean {
  const { type } = format;
  // The tag also names an array from another frame.
  const tag: string = data[Symbol.toStringTag];
  const rightKind =
    type == GL.UNSIGNED_BYTE
      ? tag == "Uint8Array" || tag == "Uint8ClampedArray"
      : tag == (type == GL.FLOAT ? "Float32Array" : "Uint16Array");
  const row = width * format.elements;
  if (!rightKind || !(row * height)) return rightKind;
  // The alignment is asked for only where it could decide.
  if (height == 1 || data.length >= (row + 7) * height) return data.length >= row;
  return data.length >= row + (height - 1) * rowStride(state, format, width);
}

/** Writes the texel of `format` at `from` as RGBA. `alphaAt` is where the source keeps its alpha. */
function writeAsRGBA(
  source: Texels,
  from: number,
  alphaAt: number,
  format: number,
  to: Texels,
  at: number,
  one: number,
): void {
  const red = format == GL.ALPHA ? 0 : source[from];
  const colored = format == GL.RGB || format == GL.RGBA;
  to[at + 3] = hasAlpha(format) ? source[from + alphaAt] : one;
  to[at + 2] = colored ? source[from + 2] : red;
  to[at + 1] = colored ? source[from + 1] : red;
  to[at] = red;
}

/** The app's data for a format that is stored as RGBA, as RGBA. Null stands for zeros, which need an alpha of one. */
export function expandToRGBA(
  state: ViewState,
  format: Format,
  width: number,
  height: number,
  data: Texels | null,
): Texels | null {
  if (!data && hasAlpha(format.format)) return null;
  const half = format.type != GL.FLOAT;
  const one = half ? HALF_FLOAT_ONE : 1;
  const { elements } = format;
  const rgba = rgbaArray(half, width * height);
  if (data) {
    const stride = height > 1 ? rowStride(state, format, width) : 0;
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at += 4) {
        writeAsRGBA(data, y * stride + x * elements, elements - 1, format.format, rgba, at, one);
      }
    }
  } else {
    const end = 4 * width * height;
    rgba.fill(0, 0, end);
    for (let at = 3; at < end; at += 4) rgba[at] = one;
  }
  return rgba;
}

/** Reads the bound framebuffer as RGBA floats. It waits for the GPU. */
export function readTexels(
  state: ViewState,
  x: number,
  y: number,
  width: number,
  height: number,
  float: boolean,
): Float32Array {
  const { host } = state;
  const saved = clearPixelStore(state, PACK, false);
  const alignment = host.getParameter(GL.PACK_ALIGNMENT) as number;
  const texels = new (float ? Float32Array : Uint8Array)(4 * width * height);
  host.pixelStorei(GL.PACK_ALIGNMENT, 1);
  host.readPixels(x, y, width, height, GL.RGBA, float ? GL.FLOAT : GL.UNSIGNED_BYTE, texels);
  host.pixelStorei(GL.PACK_ALIGNMENT, alignment);
  restorePixelStore(state, saved);
  return float ? (texels as Float32Array) : new Float32Array(texels).map((byte) => byte / 255);
}

/** Writes RGBA floats to the bound texture, neither flipped nor premultiplied. Without `x`, it defines the image. */
export function writeTexels(
  state: ViewState,
  target: number,
  level: number,
  x: number | undefined,
  y: number,
  width: number,
  height: number,
  format: Format,
  texels: Float32Array,
): void {
  const { host } = state;
  const channels = format.hostFormat == GL.RGBA ? 4 : format.format == GL.RGB ? 3 : format.elements;
  const data = format.float ? texels : new Uint8ClampedArray((texels.length / 4) * channels);
  for (let from = 0, at = 0; from < texels.length; from += 4) {
    writeAsRGBA(texels, from, 3, format.format, texels, from, 1);
    if (format.float) continue;
    for (let channel = 1; channel <= channels; channel++) {
      data[at++] = 255 * texels[from + (channel == channels && hasAlpha(format.format) ? 3 : channel - 1)];
    }
  }
  const saved = clearPixelStore(state, UNPACK, false) || [];
  for (const name of [GL.UNPACK_FLIP_Y_WEBGL, GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL, GL.UNPACK_ALIGNMENT]) {
    saved.push([name, +(host.getParameter(name) as number)]);
    host.pixelStorei(name, +(name == GL.UNPACK_ALIGNMENT));
  }
  // A half-float texture takes floats too.
  const type = format.float ? GL.FLOAT : GL.UNSIGNED_BYTE;
  const { internalFormat, hostFormat } = format;
  if (x === undefined)
    host.texImage2D(target, level, internalFormat, width, height, 0, hostFormat, type, data);
  else host.texSubImage2D(target, level, x, y, width, height, hostFormat, type, data);
  restorePixelStore(state, saved);
}

/** Has the host decode, flip and premultiply a picture, and reads the result. It waits for the GPU. */
export function readPicture(
  state: ViewState,
  picture: TexImageSource,
  width: number,
  height: number,
): Float32Array {
  const { host } = state;
  const float = !!host.getExtension("EXT_color_buffer_float");
  const oldTexture = host.getParameter(GL.TEXTURE_BINDING_2D) as WebGLTexture | null;
  const oldFramebuffer = host.getParameter(GL.READ_FRAMEBUFFER_BINDING) as WebGLFramebuffer | null;
  const texture = host.createTexture();
  const framebuffer = host.createFramebuffer();
  const saved = clearPixelStore(state, UNPACK, true);
  try {
    host.bindTexture(GL.TEXTURE_2D, texture);
    host.texImage2D(
      GL.TEXTURE_2D,
      0,
      float ? GL.RGBA32F : GL.RGBA,
      GL.RGBA,
      float ? GL.FLOAT : GL.UNSIGNED_BYTE,
      picture,
    );
    host.bindFramebuffer(GL.READ_FRAMEBUFFER, framebuffer);
    host.framebufferTexture2D(GL.READ_FRAMEBUFFER, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, texture, 0);
    return width && height ? readTexels(state, 0, 0, width, height, float) : new Float32Array(0);
  } finally {
    restorePixelStore(state, saved);
    host.bindTexture(GL.TEXTURE_2D, oldTexture);
    host.bindFramebuffer(GL.READ_FRAMEBUFFER, oldFramebuffer);
    host.deleteTexture(texture);
    host.deleteFramebuffer(framebuffer);
  }
}
