// Compressed textures with WebGL2's additions: immutable storage, arrays, offsets and pixel buffers.
import { GL } from "../../../generated/gl";
import { compressedFormats, type CompressedRow, SizeRule, Trait } from "../../../generated/texture-formats";
import type { ViewContext } from "../../context/context";
import { type Images, imagesService } from "../../images/state";
import { beginUpload } from "../../images/storage/allocation";
import { type Format, formatOf } from "../../images/storage/formats";
import { hostImageTarget, isWhole, levelSize, type Region, wholeRegion } from "../../images/storage/surface";
import { defineImage } from "../../images/textures/definition";
import {
  definitionError,
  type Extent,
  extentOf,
  findAddress,
  findPart,
} from "../../images/textures/image-checks";
import { compressedFormatService, writeSlices } from "../../images/upload/upload";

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
function findBytes({ context }: Images, [source, offset = 0, length = 0]: Data): Uint8Array | undefined {
  const buffer = context.pixelUnpackBuffer;
  if (!ArrayBuffer.isView(source)) {
    if (buffer && (source < 0 || offset < 0)) return context.error(GL.INVALID_VALUE);
    if (!buffer || buffer.isBoundTwice() || offset + source > buffer.size)
      return context.error(GL.INVALID_OPERATION);
    return buffer.read().subarray(offset, offset + source);
  }
  if (buffer) return context.error(GL.INVALID_OPERATION);
  const elementSize = (source as Uint8Array).BYTES_PER_ELEMENT || 1;
  const start = (offset >>> 0) * elementSize;
  const size = (length >>> 0) * elementSize || source.byteLength - start;
  if (size < 0 || start + size > source.byteLength) return context.error(GL.INVALID_VALUE);
  return new Uint8Array(source.buffer, source.byteOffset + start, size);
}

function writeBlocks(images: Images, region: Region, blocks: Uint8Array): void {
  const { surface, face, level, x, y } = region;
  const { id, compression } = surface.storage.format;
  // A surface of its own is rounded up to whole blocks, and so is what is written to it.
  const roundUp = (size: number, block: number, room: number): number =>
    Math.min(Math.ceil(size / block) * block, room);
  const width = roundUp(region.width, compression!.blockWidth, levelSize(surface.width, level) - x);
  const height = roundUp(region.height, compression!.blockHeight, levelSize(surface.height, level) - y);
  const rounded = { ...wholeRegion(surface, face, level), width, height };
  const target = hostImageTarget(region);
  beginUpload(images.surfaces, rounded);
  // Some formats can only be replaced whole.
  if (isWhole(rounded)) images.context.host.compressedTexImage2D(target, level, id, width, height, 0, blocks);
  else images.context.host.compressedTexSubImage2D(target, level, x, y, width, height, id, blocks);
}

/** `border` is null for a call that changes part of an image. */
function upload(
  images: Images,
  layered: boolean,
  target: GLenum,
  level: number,
  id: GLenum,
  extent: Extent,
  border: number | null,
  data: Data,
): void {
  const { context } = images;
  if (!data.length) throw new TypeError("not enough arguments");
  const address = findAddress(images, layered, target, level);
  if (!address) return;
  const format = compressedFormatService.of(context)!(id);
  if (!format) return context.error(GL.INVALID_ENUM);
  const bytes = findBytes(images, data);
  if (!bytes) return;
  const { x, y, width, height, depth } = extent;
  const { blockWidth, blockHeight, byteLength } = format.compression!;
  const layerSize = byteLength(width, height);
  if (bytes.length != layerSize * depth) return context.error(GL.INVALID_VALUE);
  if (border !== null && context.rejects(definitionError(images, address, format, extent, border | 0)))
    return;
  const image =
    border === null
      ? findPart(images, address, extent, (found) => found == format)
      : defineImage(images, address, format, extent);
  if (!image) return;
  const splitsBlock =
    x % blockWidth ||
    y % blockHeight ||
    (width % blockWidth && x + width < image.width) ||
    (height % blockHeight && y + height < image.height);
  if (splitsBlock || (border === null && id == GL.COMPRESSED_RGB_ETC1_WEBGL))
    return context.error(GL.INVALID_OPERATION);
  writeSlices(images, image, extent, (region, index) =>
    writeBlocks(images, region, bytes.subarray(index * layerSize, (index + 1) * layerSize)),
  );
}

/** Engines go on without a format that they asked for in vain, and leave the texture black. */
function reportMissing(context: ViewContext): undefined {
  if (!context.wasDeniedExtension("compress")) return;
  context.refuse(
    "compressed-textures",
    "the host lacks this texture's compression; supply it in a format that the host has, as KTX2 does",
    GL.NO_ERROR,
  );
}

export function plugin(context: ViewContext): void {
  const images = imagesService.of(context)!;
  const formats = compressedFormats.map(createFormat);
  compressedFormatService.provide(context, (id) => {
    // The host lists the formats of the extensions that are enabled.
    const enabled = (context.host.getParameter(GL.COMPRESSED_TEXTURE_FORMATS) || []) as Uint32Array;
    const format = formats.find((known) => known.id == id);
    if (enabled.indexOf(id) >= 0) return format;
    return format || !id ? reportMissing(context) : undefined;
  });
  context.define({
    compressedTexImage2D: (
      target: GLenum,
      level: number,
      id: GLenum,
      width: number,
      height: number,
      border: number,
      ...data: Data
    ) => upload(images, false, target, level, id, extentOf(width, height), +border, data),
    compressedTexImage3D: (
      target: GLenum,
      level: number,
      id: GLenum,
      width: number,
      height: number,
      depth: number,
      border: number,
      ...data: Data
    ) => upload(images, true, target, level, id, extentOf(width, height, depth), +border, data),
    compressedTexSubImage2D: (
      target: GLenum,
      level: number,
      x: number,
      y: number,
      width: number,
      height: number,
      id: GLenum,
      ...data: Data
    ) => upload(images, false, target, level, id, extentOf(width, height, 1, x, y), null, data),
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
    ) => upload(images, true, target, level, id, extentOf(width, height, depth, x, y, z), null, data),
  });
}
