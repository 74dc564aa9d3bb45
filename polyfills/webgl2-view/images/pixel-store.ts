// The pixel-store parameters, and where they put pixels in the user's memory.
import { GL } from "../../generated/gl";
import type { Images } from "./state";
import { arrayTypeOf, elementsPerPixel, type NumberArray, type Pixels } from "./storage/pixels";
import { Unpack } from "./storage/surface-host";
import type { Box } from "./textures/texture";

export interface ClientPixels extends Pixels {
  readonly imageStride: number;
}

/** By the name given to `pixelStorei`. */
export type PixelStore = Record<GLenum, number>;

export const enum PixelTransfer {
  Pack,
  Unpack2D,
  Unpack3D,
}

export function initialPixelStore(): PixelStore {
  return {
    [GL.PACK_ALIGNMENT]: 4,
    [GL.PACK_ROW_LENGTH]: 0,
    [GL.PACK_SKIP_PIXELS]: 0,
    [GL.PACK_SKIP_ROWS]: 0,
    [GL.UNPACK_ALIGNMENT]: 4,
    [GL.UNPACK_ROW_LENGTH]: 0,
    [GL.UNPACK_SKIP_PIXELS]: 0,
    [GL.UNPACK_SKIP_ROWS]: 0,
    [GL.UNPACK_IMAGE_HEIGHT]: 0,
    [GL.UNPACK_SKIP_IMAGES]: 0,
    [GL.UNPACK_FLIP_Y_WEBGL]: 0,
    [GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL]: 0,
  };
}

export function definePixelStore(images: Images): void {
  const { context } = images;
  const isFlag = (name: GLenum): boolean =>
    name == GL.UNPACK_FLIP_Y_WEBGL || name == GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL;
  for (const name of Object.keys(images.pixelStore).map(Number)) {
    context.parameters.set(name, () => (isFlag(name) ? !!images.pixelStore[name] : images.pixelStore[name]));
  }
  context.define({
    pixelStorei(name: GLenum, value: number) {
      value |= 0;
      if (!(name in images.pixelStore)) return context.host.pixelStorei(name, value);
      const alignment = name == GL.PACK_ALIGNMENT || name == GL.UNPACK_ALIGNMENT;
      const valid = alignment ? value > 0 && 8 % value == 0 : value >= 0 || isFlag(name);
      if (valid) images.pixelStore[name] = value;
      else context.error(GL.INVALID_VALUE);
    },
  });
}

/** What the user has asked to be done to uploaded pixels. */
export function userUnpack({ pixelStore }: Images): Unpack {
  return (
    (pixelStore[GL.UNPACK_FLIP_Y_WEBGL] ? Unpack.FlipY : 0) |
    (pixelStore[GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL] ? Unpack.PremultiplyAlpha : 0)
  );
}

function viewMatches(view: ArrayBufferView, type: GLenum): boolean {
  // The tag, unlike the constructor, is the same for arrays from other frames.
  const tag = String((view as Uint8Array)[Symbol.toStringTag]);
  return tag.replace("Clamped", "") == arrayTypeOf(type).name;
}

/**
 * Finds a box of pixels in an array, or at an offset into the bound pixel buffer.
 * Gives undefined after raising an error.
 */
export function locatePixels(
  images: Images,
  transfer: PixelTransfer,
  { width, height, depth }: Box,
  type: GLenum,
  channelCount: number,
  source: ArrayBufferView | number,
  offset: number,
): ClientPixels | undefined {
  const { context, pixelStore } = images;
  const ArrayType = arrayTypeOf(type);
  const elementSize = ArrayType.BYTES_PER_ELEMENT;
  const buffer = transfer ? context.pixelUnpackBuffer : context.pixelPackBuffer;
  let data = source as NumberArray;
  if (typeof source == "number") {
    if (
      context.rejects(
        !buffer || buffer.isBoundTwice() ? GL.INVALID_OPERATION : source < 0 && GL.INVALID_VALUE,
      )
    )
      return;
    if (context.rejects(source % elementSize > 0 && GL.INVALID_OPERATION)) return;
    data = new ArrayType(buffer!.read().buffer, 0, Math.floor(buffer!.size / elementSize));
    offset = source / elementSize;
  } else if (buffer || !viewMatches(source, type)) {
    return context.error(GL.INVALID_OPERATION);
  } else if (!transfer && offset > data.length) {
    return context.error(GL.INVALID_VALUE);
  }

  const packs = transfer == PixelTransfer.Pack;
  const layered = transfer == PixelTransfer.Unpack3D;
  const rowLength = pixelStore[packs ? GL.PACK_ROW_LENGTH : GL.UNPACK_ROW_LENGTH] || width;
  const skipPixels = pixelStore[packs ? GL.PACK_SKIP_PIXELS : GL.UNPACK_SKIP_PIXELS];
  const skipRows = pixelStore[packs ? GL.PACK_SKIP_ROWS : GL.UNPACK_SKIP_ROWS];
  const imageHeight = (layered && pixelStore[GL.UNPACK_IMAGE_HEIGHT]) || height;
  const alignment = Math.max(pixelStore[packs ? GL.PACK_ALIGNMENT : GL.UNPACK_ALIGNMENT] / elementSize, 1);
  const step = elementsPerPixel(type, channelCount);
  const rowStride = Math.ceil((rowLength * step) / alignment) * alignment;
  const imageStride = rowStride * imageHeight;
  const skipImages = layered ? pixelStore[GL.UNPACK_SKIP_IMAGES] : 0;
  const start = offset + skipImages * imageStride + skipRows * rowStride + skipPixels * step;
  const end =
    width && height && depth
      ? start + (depth - 1) * imageStride + (height - 1) * rowStride + width * step
      : offset;
  const overlaps = skipPixels + width > rowLength || (layered && skipRows + height > imageHeight);
  if (overlaps || offset < 0 || end > data.length) return context.error(GL.INVALID_OPERATION);
  return { data, type, channelCount, start, rowStride, imageStride };
}
