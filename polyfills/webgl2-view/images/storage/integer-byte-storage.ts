// Integers as the bytes of an RGBA8 texel, lowest first. Every host can render to that, and it keeps all 32 bits.
import { GL } from "../../../generated/gl";
import { TexelEncoding } from "../../../glsl/sampler-state";
import { type Format, rgba8, SampleType } from "./formats";
import { type HostFormat, RGBA_BYTES } from "./host-formats";
import { allocatePixels, asBytes, convert, type Pixels } from "./pixels";
import type { Storage } from "./storage";
import { ValueStorage } from "./value-storage";

const ENCODINGS = [0, TexelEncoding.Bytes1, TexelEncoding.Bytes2, 0, TexelEncoding.Bytes4];

export class IntegerByteStorage implements Storage {
  readonly encoding: TexelEncoding;
  readonly channelCount: number;
  readonly blank: readonly number[];
  readonly verbatim = false;
  /** The pixel type whose elements have those bytes, and how many of them fill a texel. */
  private readonly type: GLenum;
  private readonly elements: number;

  constructor(
    readonly format: Format,
    private readonly bytesPerChannel: number,
    readonly loss?: string,
    readonly hostFormat = RGBA_BYTES,
  ) {
    const signed = format.sampleType == SampleType.Int;
    this.encoding = ENCODINGS[bytesPerChannel];
    this.channelCount = bytesPerChannel * format.channels.length;
    this.elements = 4 / bytesPerChannel;
    // With wider channels, the shader supplies the missing alpha.
    this.blank = [0, 0, 0, bytesPerChannel == 1 && this.channelCount < 4 ? 1 / 255 : 0];
    if (bytesPerChannel == 1) this.type = signed ? GL.BYTE : GL.UNSIGNED_BYTE;
    else if (bytesPerChannel == 2) this.type = signed ? GL.SHORT : GL.UNSIGNED_SHORT;
    else this.type = signed ? GL.INT : GL.UNSIGNED_INT;
  }

  physicalSize(width: number, height: number): [number, number] {
    return [width, height];
  }

  inHostFormat(hostFormat: HostFormat): Storage {
    return new IntegerByteStorage(this.format, this.bytesPerChannel, this.loss, hostFormat);
  }

  encode(pixels: Pixels | null, width: number, height: number): Pixels {
    const integers = allocatePixels(this.type, this.elements, width, height);
    convert(pixels, integers, this.format, width, height);
    return new ValueStorage(rgba8(), this.hostFormat).encode(asBytes(integers, width), width, height);
  }

  decode(read: (into: Pixels) => void, to: Pixels, width: number, height: number): void {
    const integers = allocatePixels(this.type, this.elements, width, height);
    new ValueStorage(rgba8(), this.hostFormat).decode(read, asBytes(integers, width), width, height);
    convert(integers, to, this.format, width, height);
  }

  holds(): boolean {
    return true;
  }

  clearColor(value: readonly number[]): readonly number[] {
    // Values beyond the format's range are clamped to it, as GPUs do.
    const texel = { ...allocatePixels(GL.FLOAT, 4, 1, 0), data: Float64Array.from(value) };
    const integers = allocatePixels(this.type, this.elements, 1, 1);
    convert(texel, integers, this.format, 1, 1);
    return Array.from(asBytes(integers, 1).data, (byte) => byte / 255);
  }

  isWritten(hostChannel: number, colorMask: readonly boolean[]): boolean {
    return hostChannel < this.channelCount && colorMask[Math.floor(hostChannel / this.bytesPerChannel)];
  }
}
