// The usual storage: each channel of the host holds that channel's value.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { DepthEncoding } from "../../../glsl/sampler-state";
import { type Format, SampleType } from "./formats";
import type { HostFormat } from "./host-formats";
import { allocatePixels, convert, liesAs, type Pixels } from "./pixels";
import type { Storage } from "./storage";

export class ValueStorage implements Storage {
  readonly encoding: DepthEncoding = DepthEncoding.None;
  readonly channelCount: number;
  readonly blank: readonly number[];
  readonly verbatim: boolean;
  /** Whether it holds linear colours for an sRGB format, as on a host without EXT_sRGB. */
  private readonly decoded: boolean;

  constructor(
    readonly format: Format,
    readonly hostFormat: HostFormat,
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

  encode(pixels: Pixels | null, width: number, height: number): Pixels {
    const { type, channelCount } = this.hostFormat;
    const allocate = (rows: number): Pixels => allocatePixels(type, channelCount, width, rows, this.decoded);
    if (pixels && this.channelCount == channelCount && liesAs(pixels, allocate(0))) return pixels;
    const encoded = allocate(height);
    convert(pixels, encoded, this.format, width, height);
    return encoded;
  }

  decode(read: (into: Pixels) => void, to: Pixels, width: number, height: number): void {
    const type = this.hostFormat.type == GL.UNSIGNED_BYTE ? GL.UNSIGNED_BYTE : GL.FLOAT;
    const allocate = (rows: number): Pixels => allocatePixels(type, 4, width, rows, this.decoded);
    if (liesAs(to, allocate(0))) return read(to);
    const stored = allocate(height);
    read(stored);
    convert(stored, to, this.format, width, height);
  }

  clearColor(value: readonly number[]): readonly number[] {
    return value;
  }

  isWritten(hostChannel: number, colorMask: readonly boolean[]): boolean {
    return hostChannel < this.channelCount && colorMask[hostChannel];
  }
}
