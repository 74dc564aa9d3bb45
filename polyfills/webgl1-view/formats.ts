// The formats of WebGL1, and how a WebGL2 context stores them.

import { GL } from "../generated/gl";
import type { FormatRow } from "../generated/webgl1-formats";

export interface Format {
  /** What the app passes. */
  readonly format: number;
  readonly type: number;
  /** What the host is given. */
  readonly internalFormat: number;
  readonly hostFormat: number;
  readonly hostType: number;
  /** Array elements in a texel of the app's data. */
  readonly elements: number;
  /** In bytes, for a colour format. */
  readonly texelSize: number;
  readonly colorRenderable: boolean;
  readonly float: boolean;
  readonly depth: boolean;
  readonly srgb: boolean;
  /** Whether the host stores it as RGBA although it has fewer channels. */
  readonly storedAsRGBA: boolean;
}

export function describeFormat([format, type, internalFormat]: FormatRow): Format {
  const float = type == GL.FLOAT || type == GL.HALF_FLOAT_OES;
  const channels =
    format == GL.RGBA || format == GL.SRGB_ALPHA_EXT
      ? 4
      : format == GL.RGB || format == GL.SRGB_EXT
        ? 3
        : format == GL.LUMINANCE_ALPHA
          ? 2
          : 1;
  const elements = float || type == GL.UNSIGNED_BYTE ? channels : 1;
  return {
    format,
    type,
    internalFormat,
    hostFormat: float || channels == 4 ? GL.RGBA : channels == 3 ? GL.RGB : format,
    hostType: hostTypeOf(type),
    elements,
    texelSize: elements * (type == GL.FLOAT ? 4 : type == GL.UNSIGNED_BYTE ? 1 : 2),
    colorRenderable: channels == 4 || format == GL.RGB,
    float,
    depth: format == GL.DEPTH_COMPONENT || format == GL.DEPTH_STENCIL,
    srgb: format == GL.SRGB_EXT || format == GL.SRGB_ALPHA_EXT,
    storedAsRGBA: float && channels < 4,
  };
}

export function hostTypeOf(type: number): number {
  return type == GL.HALF_FLOAT_OES ? GL.HALF_FLOAT : type;
}

export function hasAlpha(format: number): boolean {
  return format == GL.RGBA || format == GL.LUMINANCE_ALPHA || format == GL.ALPHA;
}

/** True for zero, as in WebGL. */
export function isPowerOfTwo(width: number, height: number): boolean {
  return !(width & (width - 1)) && !(height & (height - 1));
}
