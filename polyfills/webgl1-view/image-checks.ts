// The checks on a texture's image that WebGL2 would not make, or whose outcome the view must know
// without asking for the error. Each raises WebGL1's error when it fails.

import { GL } from "../generated/gl";
import { fail } from "./errors";
import { type Format, isPowerOfTwo } from "./formats";
import type { ViewState } from "./state";

export const UNKNOWN_FORMAT = "the format or type is invalid, or its extension is not enabled";

export function checkFormat(
  state: ViewState,
  internalFormat: number,
  format: number,
  type: number,
): Format | undefined {
  const { textureFormats, textureTypes } = state.tracked;
  const byType = textureFormats.get(format >>> 0);

  if (!byType || !textureTypes.has(type >>> 0)) return fail(state, GL.INVALID_ENUM, UNKNOWN_FORMAT);
  return (
    (internalFormat == format && byType.get(type >>> 0)) ||
    fail(state, GL.INVALID_OPERATION, "the formats and the type do not go together")
  );
}

export function checkSize(
  state: ViewState,
  target: number,
  level: number,
  width: number,
  height: number,
  border: number,
  anySize?: boolean,
): true | undefined {
  const flat = target == GL.TEXTURE_2D;
  const largest =
    level < 0 || level > 30 ? 0 : (flat ? state.limits.textureSize : state.limits.cubeMapSize) >> level;
  const valid =
    largest &&
    Math.min(width, height) >= 0 &&
    Math.max(width, height) <= largest &&
    (flat || width == height) &&
    !(border | 0) &&
    (!level || anySize || isPowerOfTwo(width, height));
  return valid ? true : fail(state, GL.INVALID_VALUE, "invalid level, size or border");
}

/** WebGL2 would take anything else for an offset into a pixel buffer, or for a picture. */
export function requireArray(data: unknown): undefined {
  if (data != null && !ArrayBuffer.isView(data)) throw TypeError("The pixels are not an ArrayBufferView.");
}
