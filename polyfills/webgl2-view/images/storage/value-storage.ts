// The usual storage: each channel of the host holds that channel's value.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { TexelEncoding } from "../../../glsl/sampler-state";
import { Channel, type Format, SampleType } from "./formats";
import type { HostFormat } from "./host-formats";
import { allocatePixels, convert, liesAs, type Pixels } from "./pixels";
import type { Storage } from "./storage";

/** A 32-bit uint is stored as the int with the same bits, so that those near 2^32 are exact too. */
function asStored(pixels: Pixels): Pixels {
  if (pixels.type != GL.UNSIGNED_INT) return pixels;
  const { buffer, byteOffset, length } = pixels.data;
  return { ...pixels, type: GL.INT, data: new Int32Array(buffer, byteOffset, length) };
}

export class ValueStorage implements Storage {
  readonly encoding: TexelEncoding = TexelEncoding.None;
  readonly channelCount: number;
  readonly blank: readonly number[];
  readonly verbatim: boolean;
  /** Whether it holds linear colours for an sRGB format, as on a host without EXT_sRGB. */
  private readonly decoded: boolean;

  constructor(
    readonly format: Format,
    readonly hostFormat: HostFormat,
    readonly loss?: string,
    readonly widened = false,
  ) {
    this.channelCount = format.channels.length;
    this.blank = [0, 0, 0, +(this.channelCount < 4)];
    this.decoded = !!(format.traits & Trait.SRGB) && hostFormat.layout != GL.SRGB_ALPHA_EXT;
    this.verbatim =
      format.sampleType == SampleType.Float && this.channelCount == hostFormat.channelCount && !this.decoded;
  }

  physicalSize(width: number, height: number): [number, number] {
    return [width, height];
  }

  inHostFormat(hostFormat: HostFormat): Storage {
    return new ValueStorage(this.format, hostFormat, this.loss, hostFormat.type != this.hostFormat.type);
  }

  holds(hostValues: ArrayLike<number>): boolean {
    if (this.format.sampleType == SampleType.Float || this.format.bits[Channel.Red] <= 24) return true;
    // Below 2^24 a float holds every integer.
    for (let i = 0; i < hostValues.length; i++) if (Math.abs(hostValues[i]) >= 2 ** 24) return false;
    return true;
  }

  encode(pixels: Pixels | null, width: number, height: number): Pixels {
    const { type, channelCount } = this.hostFormat;
    const allocate = (rows: number): Pixels => allocatePixels(type, channelCount, width, rows, this.decoded);
    if (pixels && this.channelCount == channelCount && liesAs(pixels, allocate(0))) return pixels;
    const encoded = allocate(height);
    convert(pixels && asStored(pixels), encoded, this.format, width, height);
    return encoded;
  }

  decode(read: (into: Pixels) => void, to: Pixels, width: number, height: number): void {
    const type = this.hostFormat.type == GL.UNSIGNED_BYTE ? GL.UNSIGNED_BYTE : GL.FLOAT;
    const allocate = (rows: number): Pixels => allocatePixels(type, 4, width, rows, this.decoded);
    if (liesAs(to, allocate(0))) return read(to);
    const stored = allocate(height);
    read(stored);
    convert(stored, asStored(to), this.format, width, height);
  }

  clearColor(value: readonly number[]): readonly number[] {
    const { sampleType, bits } = this.format;
    if (sampleType == SampleType.Float) return value;
    const signed = sampleType == SampleType.Int;
    // Values beyond the format's range are clamped to it, as GPUs do.
    return value.map((integer, channel) => {
      const limit = 2 ** (bits[channel] - +signed);
      return Math.max(Math.min(integer, limit - 1), -limit) | 0;
    });
  }

  isWritten(hostChannel: number, colorMask: readonly boolean[]): boolean {
    return hostChannel < this.channelCount && colorMask[hostChannel];
  }
}
