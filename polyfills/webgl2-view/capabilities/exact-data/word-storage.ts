// Texels of more than four bytes, or floats whose bits matter, as words of four bytes. Every host samples and
// renders to those. planes.ts says where they lie.
import { GL } from "../../../generated/gl";
import { TexelEncoding } from "../../../glsl/sampler-state";
import { Channel, type Format, SampleType } from "../../images/storage/formats";
import { type HostFormat, RGBA_BYTES } from "../../images/storage/host-formats";
import {
  allocatePixels,
  arrayTypeOf,
  asBytes,
  convert,
  type NumberArray,
  type Pixels,
} from "../../images/storage/pixels";
import type { Storage, Words } from "../../images/storage/storage";

const UNFILTERED_BYTES: HostFormat = /* @__PURE__ */ Object.assign({}, RGBA_BYTES, {
  filterable: false,
  makesMipmaps: false,
});

export function holdsFloats({ sampleType }: Format): boolean {
  return sampleType == SampleType.Float;
}

/** Whether words can hold the format better than one texel of bytes does. */
export function suitsWords(format: Format): boolean {
  const bits = format.bits[Channel.Red];
  return holdsFloats(format) ? bits == 32 : bits * format.channels.length > 32 && bits >= 16;
}

function channelsPerWord({ bits }: Format): number {
  return 32 / bits[Channel.Red];
}

export function wordCount(format: Format): number {
  return Math.ceil(format.channels.length / channelsPerWord(format));
}

/** Floats move as integers, since a JavaScript number need not keep the bits of a NaN. */
export function bitsOf({ data, type }: Pixels): NumberArray {
  return type == GL.FLOAT ? new Int32Array(data.buffer, data.byteOffset, data.length) : data;
}

export class WordStorage implements Storage {
  readonly hostFormat = UNFILTERED_BYTES;
  readonly encoding: TexelEncoding;
  readonly channelCount: number;
  readonly blank = [0, 0, 0, 0];
  readonly verbatim = false;
  /** The pixel type that holds a channel exactly. */
  private readonly type: GLenum;

  constructor(
    readonly format: Format,
    readonly words: Words,
  ) {
    const first = channelsPerWord(format) > 1 ? TexelEncoding.PairedWords : TexelEncoding.Words;
    this.encoding = first + format.channels.length - 1;
    this.channelCount = 4 * wordCount(format);
    this.type = format.types[0];
  }

  physicalSize(width: number, height: number): [number, number] {
    return [width, height];
  }

  /** Each word is drawn to alone, so no other attachment widens it. */
  inHostFormat(): Storage {
    return this;
  }

  holds(): boolean {
    return true;
  }

  encode(pixels: Pixels | null, width: number, height: number): Pixels {
    let texels = pixels;
    if (texels?.type != this.type) {
      texels = allocatePixels(this.type, this.format.channels.length, width, height);
      convert(pixels, texels, this.format, width, height);
    }
    const planes = this.allocatePlanes(width, height);
    this.move(texels, planes, width, height, true);
    return asBytes(planes, width);
  }

  decode(read: (into: Pixels) => void, to: Pixels, width: number, height: number): void {
    const texels = allocatePixels(this.type, this.format.channels.length, width, height);
    const planes = this.allocatePlanes(width, height);
    read(asBytes(planes, width));
    this.move(texels, planes, width, height, false);
    convert(texels, to, this.format, width, height);
  }

  clearColor(value: readonly number[]): readonly number[] {
    // As doubles, so that `convert` clamps them to the format's range, as GPUs do.
    const texel = { ...allocatePixels(GL.FLOAT, 4, 1, 0), data: Float64Array.from(value) };
    const exact = allocatePixels(this.type, 4, 1, 1);
    convert(texel, exact, this.format, 1, 1);
    return Array.from(this.encode(exact, 1, 1).data, (byte) => byte / 255);
  }

  isWritten(hostChannel: number, colorMask: readonly boolean[]): boolean {
    return colorMask[Math.floor(hostChannel / arrayTypeOf(this.type).BYTES_PER_ELEMENT)];
  }

  private allocatePlanes(width: number, height: number): Pixels {
    return allocatePixels(this.type, channelsPerWord(this.format), width, height * wordCount(this.format));
  }

  /** Copies each channel between whole texels and planes, which have one type. */
  private move(texels: Pixels, planes: Pixels, width: number, height: number, toPlanes: boolean): void {
    const texelData = bitsOf(texels);
    const planeData = bitsOf(planes);
    const perWord = planes.channelCount;
    for (const channel of this.format.channels) {
      let inPlane = Math.floor(channel / perWord) * height * planes.rowStride + (channel % perWord);
      for (let row = 0; row < height; row++) {
        let inTexels = texels.start + row * texels.rowStride + channel;
        for (let column = 0; column < width; column++, inPlane += perWord, inTexels += texels.channelCount) {
          if (toPlanes) planeData[inPlane] = texelData[inTexels];
          else texelData[inTexels] = planeData[inPlane];
        }
      }
    }
  }
}
