// texImage, texSubImage and texStorage, in two and three dimensions.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { Service } from "../../context/service";
import { locatePixels, PixelTransfer, userUnpack } from "../pixel-store";
import type { Images } from "../state";
import { setPending } from "../storage/allocation";
import { storageForSigns } from "../storage/choose-storage";
import { writeDepthRegion } from "../storage/depth-transfer";
import { areLayoutAndType, findFormat, type Format, formatOf, isColor } from "../storage/formats";
import type { Pixels } from "../storage/pixels";
import { faceCount, type Region, subRegion } from "../storage/surface";
import { Unpack } from "../storage/surface-host";
import { writeRegion } from "../storage/transfer";
import { defineImage, dropImages, keepOnThrow, relocate } from "../textures/definition";
import { definitionError, type Extent, extentOf, findAddress, findPart } from "../textures/image-checks";
import { keepsTexels, keepUpload } from "../textures/texel-copies";
import {
  type Box,
  boxAtLevel,
  hasSize,
  type Image,
  type ImageAddress,
  isLayered,
  lastLevelOf,
  type Slice,
} from "../textures/texture";
import { boundTexture } from "../textures/units";
import { checkOrigin, locateInElement, sizeOfElement, takesElements, uploadElement } from "./element-upload";
import { changePlainly, keepsShape, plainImage, replacePlainly } from "./plain-upload";

/** An array, an offset into the pixel-unpack buffer, a picture, or nothing. */
export type Source = ArrayBufferView | number | TexImageSource | null | undefined;

/** Finds a compressed format whose extension is enabled. */
export const compressedFormatService = /* @__PURE__ */ new Service<(id: GLenum) => Format | undefined>();

/** Visits the part of each slice that a call changes. */
export function writeSlices(
  images: Images,
  image: Image,
  { x, y, z, width, height, depth }: Extent,
  write: (region: Region, index: number, slice: Slice) => void,
): void {
  for (let index = 0; width && height && index < depth; index++) {
    const slice = image.slices[z + index];
    write(subRegion(slice, x, y, width, height), index, slice);
    images.staleness.texelsChanged(slice);
  }
}

/** An unsized format with a packed type stands for the sized format of that type. */
function effectiveFormat(format: Format, type: GLenum): Format {
  const packed = format.traits & Trait.Unsized && type != GL.UNSIGNED_BYTE;
  return (packed && findFormat(({ types }) => types[0] == type)) || format;
}

/** Moves a 2D texture of one level, whose texels are all about to be replaced, to a storage that keeps their signs. */
function keepSigns(
  images: Images,
  { texture }: ImageAddress,
  image: Image,
  extent: Extent,
  pixels: Pixels,
): void {
  const [slice] = image.slices;
  if (!slice || texture.target != GL.TEXTURE_2D || texture.images.length > 1 || !hasSize(image, extent))
    return;
  const storage = storageForSigns(slice.surface.storage, pixels, slice);
  if (!storage) return;
  setPending(slice, true);
  relocate(images, image, 0, storage);
}

function elementOf(source: Source): TexImageSource | null {
  return source && typeof source == "object" && !ArrayBuffer.isView(source) ? source : null;
}

export function texImage(...call: Parameters<typeof upload>): void {
  const element = elementOf(call[9]);
  // Browsers look at a source's origin before anything else.
  if (!upload(...call) && element) checkOrigin(call[0], element);
}

/** `internalFormat` is null for a call that changes part of an image. True if it got as far as the pixels. */
function upload(
  images: Images,
  layered: boolean,
  target: GLenum,
  level: number,
  internalFormat: GLenum | null,
  extent: Extent,
  border: number,
  layout: GLenum,
  type: GLenum,
  source: Source,
  offset = 0,
): true | undefined {
  const { context } = images;
  const element = elementOf(source);
  const elementSize = element && sizeOfElement(images, element);
  if (!context.pixelUnpackBuffer == (typeof source == "number")) return context.error(GL.INVALID_OPERATION);
  const address = findAddress(images, layered, target, level);
  if (!address) return;
  const defines = internalFormat !== null;
  const matches = (format: Format): boolean => format.layout == layout && format.types.indexOf(+type) >= 0;
  // Until a part's image is looked at, any format of that layout tells the size of a pixel.
  const format = defines ? formatOf(internalFormat) : findFormat((known) => known.layout == layout);
  if (
    defines &&
    (!format?.layout || (element && !format.types.some((known) => takesElements(format, known))))
  ) {
    return context.error(GL.INVALID_VALUE);
  }
  if (!format || !areLayoutAndType(layout, type)) return context.error(GL.INVALID_ENUM);
  if (defines && !matches(format)) return context.error(GL.INVALID_OPERATION);
  const negative = (extent.width | extent.height | extent.depth) < 0 && GL.INVALID_VALUE;
  if (context.rejects(defines ? definitionError(images, address, format, extent, border | 0) : negative))
    return;

  let pixelsOf: ((index: number) => Pixels) | undefined;
  if (element) {
    if (!takesElements(format, type)) return context.error(GL.INVALID_OPERATION);
    pixelsOf = locateInElement(images, element, elementSize!, extent, layered);
    if (!pixelsOf) return;
  } else if (source != null) {
    const fromView = ArrayBuffer.isView(source);
    if (type == GL.FLOAT_32_UNSIGNED_INT_24_8_REV || ((layered || !fromView) && userUnpack(images))) {
      return context.error(GL.INVALID_OPERATION);
    }
    const transfer = layered ? PixelTransfer.Unpack3D : PixelTransfer.Unpack2D;
    const memory = fromView ? (source as ArrayBufferView) : Math.trunc(+source) || 0;
    const pixels = locatePixels(
      images,
      transfer,
      extent,
      type,
      format.channels.length,
      memory,
      Math.trunc(offset) || 0,
    );
    if (!pixels) return;
    pixelsOf = (index) => ({ ...pixels, start: pixels.start + index * pixels.imageStride });
  } else if (!defines) {
    return context.error(GL.INVALID_VALUE);
  }

  let written: true | undefined;
  const write = (image: Image | undefined): void => {
    if (!image || !pixelsOf) return;
    if (!element) keepSigns(images, address, image, extent, pixelsOf(0));
    writeSlices(images, image, extent, (region, index, slice) => {
      written = true;
      if (element && image.format.bits[0] % 8)
        context.degrade(
          "textures",
          "a picture is not cut to a packed format's precision; upload it as RGBA8",
        );
      if (element && uploadElement(images, region, element, elementSize!)) return;
      const pixels = pixelsOf(index);
      const unpack = element ? Unpack.AsIs : userUnpack(images);
      images.exactData?.noteUpload(slice, region, pixels, unpack);
      (isColor(format) ? writeRegion : writeDepthRegion)(images.surfaces, region, pixels, unpack);
      if (keepsTexels(images.surfaces, image.format, image))
        keepUpload(images, slice, region, pixels, unpack);
    });
  };
  const redefine = (): void => write(defineImage(images, address, effectiveFormat(format, type), extent));
  if (!defines) write(findPart(images, address, extent, matches));
  else if (element) keepOnThrow(images, address, redefine);
  else redefine();
  return written;
}

export function texStorage(
  images: Images,
  layered: boolean,
  target: GLenum,
  levels: number,
  internalFormat: GLenum,
  box: Box,
): void {
  const { context } = images;
  const texture = boundTexture(images, isLayered(target) == layered ? target : 0);
  if (!texture) return;
  const format = formatOf(internalFormat) || compressedFormatService.of(context)?.(internalFormat);
  if (!format?.layout || format.traits & Trait.Unsized) return context.error(GL.INVALID_ENUM);
  levels |= 0;
  if (Math.min(levels, box.width, box.height, box.depth) < 1) return context.error(GL.INVALID_VALUE);
  const tooMany = levels > lastLevelOf(target, box) + 1 && GL.INVALID_OPERATION;
  if (context.rejects(definitionError(images, { texture, face: 0, level: 0 }, format, box, 0) || tooMany))
    return;
  for (let level = 0; level < levels; level++) {
    for (let face = 0; face < faceCount(target); face++) {
      if (!defineImage(images, { texture, face, level }, format, boxAtLevel(target, box, level))) return;
    }
  }
  dropImages(images, texture, levels);
  texture.immutableLevels = levels;
}

export function defineUploads(images: Images): void {
  function definePicture(
    target: GLenum,
    level: number,
    internalFormat: GLenum,
    layout: GLenum,
    type: GLenum,
    picture: TexImageSource,
  ): void {
    const { width, height } = sizeOfElement(images, picture);
    const image = plainImage(images, target, level, layout, type);
    if (image && keepsShape(images, image, internalFormat, width, height))
      replacePlainly(images, image, picture);
    else
      texImage(
        images,
        false,
        target,
        level,
        +internalFormat,
        extentOf(width, height),
        0,
        layout,
        type,
        picture,
      );
  }

  function changePicture(
    target: GLenum,
    level: number,
    x: number,
    y: number,
    layout: GLenum,
    type: GLenum,
    picture: TexImageSource,
  ): void {
    const { width, height } = sizeOfElement(images, picture);
    const image = plainImage(images, target, level, layout, type);
    if (image) changePlainly(images, image, picture, x, y);
    else
      texImage(
        images,
        false,
        target,
        level,
        null,
        extentOf(width, height, 1, x, y),
        0,
        layout,
        type,
        picture,
      );
  }

  // Both have a short form, with the format, the type and a picture from the width's place on.
  images.context.define({
    texImage2D(
      target: GLenum,
      level: number,
      internalFormat: GLenum,
      width: number,
      height: number,
      border: never,
      layout: GLenum,
      type: GLenum,
      source: Source,
      offset?: number,
    ) {
      if (arguments.length < 9) return definePicture(target, level, internalFormat, width, height, border);
      const image =
        ArrayBuffer.isView(source) && !offset && !border && plainImage(images, target, level, layout, type);
      if (image && keepsShape(images, image, internalFormat, width, height))
        replacePlainly(images, image, source);
      else
        texImage(
          images,
          false,
          target,
          level,
          +internalFormat,
          extentOf(width, height),
          border,
          layout,
          type,
          source,
          offset,
        );
    },
    texSubImage2D(
      target: GLenum,
      level: number,
      x: number,
      y: number,
      width: number,
      height: number,
      layout: never,
      type: GLenum,
      source: Source,
      offset?: number,
    ) {
      if (arguments.length < 9) return changePicture(target, level, x, y, width, height, layout);
      const image = ArrayBuffer.isView(source) && !offset && plainImage(images, target, level, layout, type);
      if (image) changePlainly(images, image, source, x, y, width, height);
      else
        texImage(
          images,
          false,
          target,
          level,
          null,
          extentOf(width, height, 1, x, y),
          0,
          layout,
          type,
          source,
          offset,
        );
    },
    texStorage2D: (target: GLenum, levels: number, internalFormat: GLenum, width: number, height: number) =>
      texStorage(images, false, target, levels, internalFormat, extentOf(width, height)),
  });
}
