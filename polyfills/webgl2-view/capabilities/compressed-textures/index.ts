// Compressed textures with WebGL2's additions: immutable storage, arrays, offsets and pixel buffers.
import { GL } from "../../../generated/gl";
import { compressedFormats, type CompressedRow, SizeRule, Trait } from "../../../generated/texture-formats";
import { type Format, formatOf } from "../../images/storage/formats";
import {
  definitionError,
  type Extent,
  extentOf,
  findPart,
  findPlace,
} from "../../images/upload/image-checks";
import { defineImage } from "../../images/upload/images";
import { type Region, rejected, type Store, storeOf } from "../../images/store";
import { beginUpload, imageTarget, isWhole, levelSize, wholeRegion } from "../../images/storage/surfaces";
import { writeSlices } from "../../images/upload/upload";
import type { ViewContext } from "../../context/context";

/** An array with an offset and a length in elements, or a size and an offset into the pixel-unpack buffer. */
type Data = [source: ArrayBufferView | number, offset?: number, length?: number];

function createFormat([id, blockWidth, blockHeight, bytes, rule, decoded]: CompressedRow): Format {
  const blocks = (size: number, block: number): number =>
    Math.max(Math.ceil(size / block), rule == SizeRule.TwoBlocks ? 2 : 0);
  return {
    ...formatOf(decoded)!,
    id,
    layout: id,
    types: [],
    traits: Trait.Filterable,
    compression: {
      blockWidth,
      blockHeight,
      decoded,
      byteLength: (width, height) => blocks(width, blockWidth) * blocks(height, blockHeight) * bytes,
      allowsSize: (level, width, height) =>
        rule != SizeRule.WholeBlocks || !((width << level) % blockWidth || (height << level) % blockHeight),
    },
  };
}

/** Undefined after an error. */
function findBytes({ context }: Store, [source, offset = 0, length = 0]: Data): Uint8Array | undefined {
  const buffer = context.pixelUnpackBuffer;
  if (!ArrayBuffer.isView(source)) {
    if (buffer && (source < 0 || offset < 0)) return context.error(GL.INVALID_VALUE);
    if (!buffer || offset + source > buffer.size) return context.error(GL.INVALID_OPERATION);
    return buffer.read().subarray(offset, offset + source);
  }
  if (buffer) return context.error(GL.INVALID_OPERATION);
  const elementSize = (source as Uint8Array).BYTES_PER_ELEMENT || 1;
  const start = (offset >>> 0) * elementSize;
  const size = (length >>> 0) * elementSize || source.byteLength - start;
  if (size < 0 || start + size > source.byteLength) return context.error(GL.INVALID_VALUE);
  return new Uint8Array(source.buffer, source.byteOffset + start, size);
}

function writeBlocks(store: Store, region: Region, blocks: Uint8Array): void {
  const { surface, face, level, x, y } = region;
  const { id, compression } = surface.format;
  // A surface of its own is rounded up to whole blocks, and so is what is written to it.
  const roundUp = (size: number, block: number, room: number): number =>
    Math.min(Math.ceil(size / block) * block, room);
  const width = roundUp(region.width, compression!.blockWidth, levelSize(surface.width, level) - x);
  const height = roundUp(region.height, compression!.blockHeight, levelSize(surface.height, level) - y);
  const rounded = { ...wholeRegion(surface, face, level), width, height };
  const target = imageTarget(surface, face);
  beginUpload(store, rounded);
  // Some formats can only be replaced whole.
  if (isWhole(rounded)) store.host.compressedTexImage2D(target, level, id, width, height, 0, blocks);
  else store.host.compressedTexSubImage2D(target, level, x, y, width, height, id, blocks);
}

/** `border` is null for a call that changes part of an image. */
function upload(
  store: Store,
  layered: boolean,
  target: GLenum,
  level: number,
  id: GLenum,
  extent: Extent,
  border: number | null,
  data: Data,
): void {
  const { context } = store;
  if (!data.length) throw new TypeError("not enough arguments");
  const place = findPlace(store, layered, target, level);
  if (!place) return;
  const format = store.compressedFormat!(id);
  if (!format) return context.error(GL.INVALID_ENUM);
  const bytes = findBytes(store, data);
  if (!bytes) return;
  const { x, y, width, height, depth } = extent;
  const { blockWidth, blockHeight, byteLength } = format.compression!;
  const layerSize = byteLength(width, height);
  if (bytes.length != layerSize * depth) return context.error(GL.INVALID_VALUE);
  if (border !== null && rejected(store, definitionError(store, place, format, extent, border | 0))) return;
  const image =
    border === null
      ? findPart(store, place, extent, (found) => found == format)
      : defineImage(store, place, format, extent);
  if (!image) return;
  const splitsBlock =
    x % blockWidth ||
    y % blockHeight ||
    (width % blockWidth && x + width < image.width) ||
    (height % blockHeight && y + height < image.height);
  if (splitsBlock || (border === null && id == GL.COMPRESSED_RGB_ETC1_WEBGL))
    return context.error(GL.INVALID_OPERATION);
  writeSlices(store, image, extent, (region, index) =>
    writeBlocks(store, region, bytes.subarray(index * layerSize, (index + 1) * layerSize)),
  );
}

export function plugin(context: ViewContext): void {
  const store = storeOf(context);
  const formats = compressedFormats.map(createFormat);
  store.compressedFormat = (id) => {
    // The host lists the formats of the extensions that are enabled.
    const enabled = (context.host.getParameter(GL.COMPRESSED_TEXTURE_FORMATS) || []) as Uint32Array;
    return enabled.indexOf(id) < 0 ? undefined : formats.find((format) => format.id == id);
  };
  context.define({
    compressedTexImage2D: (
      target: GLenum,
      level: number,
      id: GLenum,
      width: number,
      height: number,
      border: number,
      ...data: Data
    ) => upload(store, false, target, level, id, extentOf(width, height), +border, data),
    compressedTexImage3D: (
      target: GLenum,
      level: number,
      id: GLenum,
      width: number,
      height: number,
      depth: number,
      border: number,
      ...data: Data
    ) => upload(store, true, target, level, id, extentOf(width, height, depth), +border, data),
    compressedTexSubImage2D: (
      target: GLenum,
      level: number,
      x: number,
      y: number,
      width: number,
      height: number,
      id: GLenum,
      ...data: Data
    ) => upload(store, false, target, level, id, extentOf(width, height, 1, x, y), null, data),
    compressedTexSubImage3D: (
      target: GLenum,
      level: number,
      x: number,
      y: number,
      z: number,
      width: number,
      height: number,
      depth: number,
      id: GLenum,
      ...data: Data
    ) => upload(store, true, target, level, id, extentOf(width, height, depth, x, y, z), null, data),
  });
}
