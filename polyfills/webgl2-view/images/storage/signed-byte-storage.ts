// Values from -1 to 1 in bytes, for a host that has no floats. Normals and noise are uploaded so.
// The host filters them as it should, but does not render to them.
import { GL } from "../../../generated/gl";
import { TexelEncoding } from "../../../glsl/sampler-state";
import type { Format } from "./formats";
import { RGBA_BYTES } from "./host-formats";
import { allocatePixels, asBytes, convert, type Pixels } from "./pixels";
import { ValueStorage } from "./value-storage";

/** The byte that stands for 0. */
const ZERO = 128;

export class SignedByteStorage extends ValueStorage {
  override readonly encoding = TexelEncoding.SignedBytes;
  override readonly blank = [ZERO / 255, ZERO / 255, ZERO / 255, this.channelCount < 4 ? 1 : ZERO / 255];
  override readonly verbatim = false;

  constructor(format: Format, loss?: string) {
    super(format, { ...RGBA_BYTES, attachment: 0, readable: false }, loss);
  }

  override encode(pixels: Pixels | null, width: number, height: number): Pixels {
    const signed = allocatePixels(GL.BYTE, 4, width, height);
    convert(pixels, signed, this.format, width, height);
    return flipSigns(asBytes(signed, width));
  }

  override decode(read: (into: Pixels) => void, to: Pixels, width: number, height: number): void {
    const signed = allocatePixels(GL.BYTE, 4, width, height);
    read(asBytes(signed, width));
    flipSigns(asBytes(signed, width));
    convert(signed, to, this.format, width, height);
  }
}

/** Turns two's complement into an offset from ZERO, and back. */
function flipSigns(bytes: Pixels): Pixels {
  for (let i = 0; i < bytes.data.length; i++) bytes.data[i] ^= ZERO;
  return bytes;
}

/** Whether an upload has a value below 0. */
export function hasNegatives(pixels: Pixels, format: Format, width: number, height: number): boolean {
  const signed = allocatePixels(GL.BYTE, 4, width, height);
  convert(pixels, signed, format, width, height);
  return (signed.data as Int8Array).some((value) => value < 0);
}
