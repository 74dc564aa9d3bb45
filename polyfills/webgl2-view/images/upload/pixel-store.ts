// The pixel-store parameters, and where they put pixels in the user's memory.
import { GL } from "../../../generated/gl";
import { arrayTypeOf, elementsPerPixel, type NumberArray, type Pixels } from "../storage/pixels";
import { rejected, type Store } from "../store";

export interface ClientPixels extends Pixels {
  readonly imageStride: number;
}

export interface Box {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

export const enum Transfer {
  Pack,
  Unpack2D,
  Unpack3D,
}

export function initialPixelStore(): Record<GLenum, number> {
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

export function definePixelStore(store: Store): void {
  const { context } = store;
  const isFlag = (name: GLenum): boolean =>
    name == GL.UNPACK_FLIP_Y_WEBGL || name == GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL;
  for (const name of Object.keys(store.pixelStore).map(Number)) {
    context.parameters.set(name, () => (isFlag(name) ? !!store.pixelStore[name] : store.pixelStore[name]));
  }
  context.define({
    pixelStorei(name: GLenum, value: number) {
      value |= 0;
      if (!(name in store.pixelStore)) return store.host.pixelStorei(name, value);
      const alignment = name == GL.PACK_ALIGNMENT || name == GL.UNPACK_ALIGNMENT;
      const valid = alignment ? value > 0 && 8 % value == 0 : value >= 0 || isFlag(name);
      if (valid) store.pixelStore[name] = value;
      else context.error(GL.INVALID_VALUE);
    },
  });
}

/** Sets the host up for one upload: as the user asked, or to take pixels as they are. */
export function setHostUnpack({ host, pixelStore }: Store, asUser: boolean, alignment = 1): void {
  host.pixelStorei(GL.UNPACK_ALIGNMENT, alignment);
  for (let name = GL.UNPACK_FLIP_Y_WEBGL; name <= GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL; name++) {
    host.pixelStorei(name, asUser ? pixelStore[name] : 0);
  }
}

export function unpackAltersPixels({ pixelStore }: Store): boolean {
  return !!(pixelStore[GL.UNPACK_FLIP_Y_WEBGL] || pixelStore[GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL]);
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
  store: Store,
  transfer: Transfer,
  { width, height, depth }: Box,
  type: GLenum,
  channelCount: number,
  source: ArrayBufferView | number,
  offset: number,
): ClientPixels | undefined {
  const { context, pixelStore } = store;
  const ArrayType = arrayTypeOf(type);
  const elementSize = ArrayType.BYTES_PER_ELEMENT;
  const buffer = transfer ? context.pixelUnpackBuffer : context.pixelPackBuffer;
  let data = source as NumberArray;
  if (typeof source == "number") {
    if (rejected(store, !buffer ? GL.INVALID_OPERATION : source < 0 && GL.INVALID_VALUE)) return;
    if (rejected(store, source % elementSize > 0 && GL.INVALID_OPERATION)) return;
    data = new ArrayType(buffer!.read().buffer, 0, Math.floor(buffer!.size / elementSize));
    offset = source / elementSize;
  } else if (buffer || !viewMatches(source, type)) {
    return context.error(GL.INVALID_OPERATION);
  } else if (!transfer && offset > data.length) {
    return context.error(GL.INVALID_VALUE);
  }

  // The PACK_ names are the UNPACK_ ones plus a constant.
  const shift = transfer ? 0 : GL.PACK_ROW_LENGTH - GL.UNPACK_ROW_LENGTH;
  const layered = transfer == Transfer.Unpack3D;
  const rowLength = pixelStore[GL.UNPACK_ROW_LENGTH + shift] || width;
  const skipPixels = pixelStore[GL.UNPACK_SKIP_PIXELS + shift];
  const skipRows = pixelStore[GL.UNPACK_SKIP_ROWS + shift];
  const imageHeight = (layered && pixelStore[GL.UNPACK_IMAGE_HEIGHT]) || height;
  const alignment = Math.max(pixelStore[GL.UNPACK_ALIGNMENT + shift] / elementSize, 1);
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
