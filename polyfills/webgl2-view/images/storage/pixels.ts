// Converts rectangles of pixels in memory between the types of WebGL2 and of the host.
import { fromHalf, toHalf } from "../../../core/half-float";
import { GL } from "../../../generated/gl";
import { type Format, SampleType } from "./formats";

export type NumberArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

export interface ArrayType {
  new (length: number): NumberArray;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): NumberArray;
  readonly BYTES_PER_ELEMENT: number;
}

/** Rows of pixels. Positions count elements of `data`. */
export interface Pixels {
  readonly data: NumberArray;
  readonly type: GLenum;
  readonly channelCount: number;
  readonly start: number;
  readonly rowStride: number;
  /** Set if colours are linear although the format is sRGB, as on a host without EXT_sRGB. */
  readonly decoded?: boolean;
  /** Set if `data` was made as zeros, to be filled once. */
  readonly blank?: boolean;
}

/** For each channel of a packed type, its shift and its size. */
function fieldsOf(type: GLenum): number[] | undefined {
  switch (type) {
    case GL.UNSIGNED_SHORT_5_6_5:
      return [11, 5, 5, 6, 0, 5];
    case GL.UNSIGNED_SHORT_4_4_4_4:
      return [12, 4, 8, 4, 4, 4, 0, 4];
    case GL.UNSIGNED_SHORT_5_5_5_1:
      return [11, 5, 6, 5, 1, 5, 0, 1];
    case GL.UNSIGNED_INT_2_10_10_10_REV:
      return [0, 10, 10, 10, 20, 10, 30, 2];
    case GL.UNSIGNED_INT_10F_11F_11F_REV:
      return [0, 11, 11, 11, 22, 10];
    case GL.UNSIGNED_INT_5_9_9_9_REV:
      return [0, 9, 9, 9, 18, 9];
    case GL.UNSIGNED_INT_24_8:
      return [8, 24, 0, 8];
  }
}

function isHalf(type: GLenum): boolean {
  return type == GL.HALF_FLOAT || type == GL.HALF_FLOAT_OES;
}

export function arrayTypeOf(type: GLenum): ArrayType {
  const plain = [Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array];
  const fields = fieldsOf(type);
  return plain[type - GL.BYTE] || (isHalf(type) || (fields && fields[0] > 8) ? Uint16Array : Uint32Array);
}

export function elementsPerPixel(type: GLenum, channelCount: number): number {
  return fieldsOf(type) ? 1 : channelCount;
}

/** New rows with nothing between them. */
export function allocatePixels(
  type: GLenum,
  channelCount: number,
  width: number,
  height: number,
  decoded?: boolean,
): Pixels {
  const rowStride = width * elementsPerPixel(type, channelCount);
  return {
    data: new (arrayTypeOf(type))(rowStride * height),
    type,
    channelCount,
    start: 0,
    rowStride,
    decoded,
    blank: true,
  };
}

/** New rows of four bytes a pixel, seen as RGBA. */
export function asBytes({ data }: Pixels, width: number): Pixels {
  return {
    data: new Uint8Array(data.buffer),
    type: GL.UNSIGNED_BYTE,
    channelCount: 4,
    start: 0,
    rowStride: 4 * width,
  };
}

/** Whether the host can take or give `pixels` as they lie, in place of `wanted`. */
export function liesAs(pixels: Pixels, wanted: Pixels): boolean {
  return (
    (pixels.type == GL.HALF_FLOAT ? GL.HALF_FLOAT_OES : pixels.type) == wanted.type &&
    pixels.channelCount == wanted.channelCount &&
    pixels.rowStride == wanted.rowStride &&
    !pixels.decoded == !wanted.decoded
  );
}

/** One channel of a pixel type: `read` takes an element, and `write` gives that channel's bits of one. */
interface Codec {
  read(element: number): number;
  write(value: number): number;
}

function codecOf(type: GLenum, channel: number, normalized: boolean): Codec {
  if (type == GL.FLOAT) return { read: Number, write: Number };
  if (isHalf(type)) return { read: fromHalf, write: toHalf };
  const fields = fieldsOf(type);
  const signed = type == GL.BYTE || type == GL.SHORT || type == GL.INT;
  const shift = fields ? fields[channel * 2] : 0;
  const size = fields ? fields[channel * 2 + 1] : arrayTypeOf(type).BYTES_PER_ELEMENT * 8 - +signed;
  const max = 2 ** size - 1;
  const field = (element: number): number => (fields ? (element >>> shift) & max : element);
  if (type == GL.UNSIGNED_INT_10F_11F_11F_REV) {
    // These are half floats without the sign and the lowest bits.
    return {
      read: (element) => fromHalf(field(element) << (15 - size)),
      write: (value) => (toHalf(Math.max(value, 0)) >> (15 - size)) << shift,
    };
  }
  const scale = normalized ? max : 1;
  const min = signed ? -max - +!normalized : 0;
  return {
    read:
      type == GL.UNSIGNED_INT_5_9_9_9_REV
        ? (element) => field(element) * 2 ** ((element >>> 27) - 24)
        : (element) => Math.max(field(element), min) / scale,
    write: (value) => Math.min(Math.max(Math.round(value * scale), min), max) << shift,
  };
}

function toLinear(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

function toSRGB(value: number): number {
  return value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;
}

/**
 * Copies the channels that `format` has. Other channels of `to` become 0, and its alpha 1.
 * Without `from`, all are treated so.
 */
export function convert(
  from: Pixels | null,
  to: Pixels,
  format: Format,
  width: number,
  height: number,
): void {
  const normalized = format.sampleType == SampleType.Float;
  const source = from || to;
  const fromData = source.data;
  const toData = to.data;
  const fromStep = elementsPerPixel(source.type, source.channelCount);
  const toStep = elementsPerPixel(to.type, to.channelCount);
  for (let channel = 0; channel < to.channelCount; channel++) {
    const present = from && channel < format.channels.length;
    // Four channels are RGBA, of which LUMINANCE_ALPHA takes the first and the last.
    const fromChannel = source.channelCount == 4 ? format.channels[channel] : channel;
    const { read } = codecOf(source.type, fromChannel, normalized);
    const { write } = codecOf(to.type, channel, normalized);
    const constant = write(+(channel == 3));
    if (!present && !constant && to.blank) continue;
    const curve = channel < 3 && !source.decoded != !to.decoded && (to.decoded ? toLinear : toSRGB);
    const packed = toStep < to.channelCount;
    const alike = source.type == to.type || (isHalf(source.type) && isHalf(to.type));
    const verbatim = alike && !curve && !packed;
    for (let row = 0; row < height; row++) {
      let fromIndex = source.start + row * source.rowStride + (fromStep > 1 ? fromChannel : 0);
      let toIndex = to.start + row * to.rowStride + (packed ? 0 : channel);
      for (let column = 0; column < width; column++, fromIndex += fromStep, toIndex += toStep) {
        let element = present ? fromData[fromIndex] : constant;
        if (present && !verbatim) element = write(curve ? curve(read(element)) : read(element));
        toData[toIndex] = packed && channel ? toData[toIndex] | element : element;
      }
    }
  }
}
