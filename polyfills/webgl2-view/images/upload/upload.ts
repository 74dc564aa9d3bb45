// texImage, texSubImage and texStorage, in two and three dimensions.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { writeDepthRegion } from "../storage/depth-transfer";
import { checkOrigin, locateInElement, sizeOfElement, takesElements, uploadElement } from "./element-upload";
import { areLayoutAndType, findFormat, type Format, formatOf, isColor } from "../storage/formats";
import { definitionError, type Extent, extentOf, findPart, findPlace } from "./image-checks";
import { boxAtLevel, defineImage, dropImages, isLayered, keepOnThrow, lastLevelOf } from "./images";
import { type Box, locatePixels, Transfer, unpackAltersPixels } from "./pixel-store";
import type { Pixels } from "../storage/pixels";
import { changePlainly, keepsShape, plainImage, replacePlainly } from "./plain-upload";
import { type Image, markChanged, type Region, rejected, type Store } from "../store";
import { faceCount, subRegion } from "../storage/surfaces";
import { boundTexture } from "../texture-objects";
import { writeRegion } from "../storage/transfer";

/** An array, an offset into the pixel-unpack buffer, a picture, or nothing. */
export type Source = ArrayBufferView | number | TexImageSource | null | undefined;

/** Visits the part of each slice that a call changes. */
export function writeSlices(
  store: Store,
  image: Image,
  { x, y, z, width, height, depth }: Extent,
  write: (region: Region, index: number) => void,
): void {
  for (let index = 0; width && height && index < depth; index++) {
    const slice = image.slices[z + index];
    write(subRegion(slice, x, y, width, height), index);
    markChanged(store, slice);
  }
}

/** An unsized format with a packed type stands for the sized format of that type. */
function effectiveFormat(format: Format, type: GLenum): Format {
  const packed = format.traits & Trait.Unsized && type != GL.UNSIGNED_BYTE;
  return (packed && findFormat(({ types }) => types[0] == type)) || format;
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
  store: Store,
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
  const { context } = store;
  const element = elementOf(source);
  const elementSize = element && sizeOfElement(store, element);
  if (!context.pixelUnpackBuffer == (typeof source == "number")) return context.error(GL.INVALID_OPERATION);
  const place = findPlace(store, layered, target, level);
  if (!place) return;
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
  if (rejected(store, defines ? definitionError(store, place, format, extent, border | 0) : negative)) return;

  let pixelsOf: ((index: number) => Pixels) | undefined;
  if (element) {
    if (!takesElements(format, type)) return context.error(GL.INVALID_OPERATION);
    pixelsOf = locateInElement(store, element, elementSize!, extent, layered);
    if (!pixelsOf) return;
  } else if (source != null) {
    const fromView = ArrayBuffer.isView(source);
    if (type == GL.FLOAT_32_UNSIGNED_INT_24_8_REV || ((layered || !fromView) && unpackAltersPixels(store))) {
      return context.error(GL.INVALID_OPERATION);
    }
    const transfer = layered ? Transfer.Unpack3D : Transfer.Unpack2D;
    const memory = fromView ? (source as ArrayBufferView) : Math.trunc(+source) || 0;
    const pixels = locatePixels(
      store,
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
    writeSlices(store, image, extent, (region, index) => {
      written = true;
      if (element && image.format.bits[0] % 8)
        context.approximate("textures", "a picture is not cut to a packed format's precision");
      if (element && uploadElement(store, region, element, elementSize!)) return;
      if (isColor(format)) writeRegion(store, region, pixelsOf(index), !element);
      else writeDepthRegion(store, region, pixelsOf(index));
    });
  };
  const redefine = (): void => write(defineImage(store, place, effectiveFormat(format, type), extent));
  if (!defines) write(findPart(store, place, extent, matches));
  else if (element) keepOnThrow(store, place, redefine);
  else redefine();
  return written;
}

export function texStorage(
  store: Store,
  layered: boolean,
  target: GLenum,
  levels: number,
  internalFormat: GLenum,
  box: Box,
): void {
  const { context } = store;
  const texture = boundTexture(store, isLayered(target) == layered ? target : 0);
  if (!texture) return;
  const format = formatOf(internalFormat) || store.compressedFormat?.(internalFormat);
  if (!format?.layout || format.traits & Trait.Unsized) return context.error(GL.INVALID_ENUM);
  levels |= 0;
  if (Math.min(levels, box.width, box.height, box.depth) < 1) return context.error(GL.INVALID_VALUE);
  const tooMany = levels > lastLevelOf(target, box) + 1 && GL.INVALID_OPERATION;
  if (rejected(store, definitionError(store, { texture, face: 0, level: 0 }, format, box, 0) || tooMany))
    return;
  for (let level = 0; level < levels; level++) {
    for (let face = 0; face < faceCount(target); face++) {
      if (!defineImage(store, { texture, face, level }, format, boxAtLevel(target, box, level))) return;
    }
  }
  dropImages(store, texture, levels);
  texture.immutableLevels = levels;
}

export function defineUploads(store: Store): void {
  function definePicture(
    target: GLenum,
    level: number,
    internalFormat: GLenum,
    layout: GLenum,
    type: GLenum,
    picture: TexImageSource,
  ): void {
    const { width, height } = sizeOfElement(store, picture);
    const image = plainImage(store, target, level, layout, type);
    if (image && keepsShape(store, image, internalFormat, width, height))
      replacePlainly(store, image, picture);
    else
      texImage(
        store,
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
    const { width, height } = sizeOfElement(store, picture);
    const image = plainImage(store, target, level, layout, type);
    if (image) changePlainly(store, image, picture, x, y);
    else
      texImage(store, false, target, level, null, extentOf(width, height, 1, x, y), 0, layout, type, picture);
  }

  // Both have a short form, with the format, the type and a picture from the width's place on.
  store.context.define({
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
        ArrayBuffer.isView(source) && !offset && !border && plainImage(store, target, level, layout, type);
      if (image && keepsShape(store, image, internalFormat, width, height))
        replacePlainly(store, image, source);
      else
        texImage(
          store,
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
      const image = ArrayBuffer.isView(source) && !offset && plainImage(store, target, level, layout, type);
      if (image) changePlainly(store, image, source, x, y, width, height);
      else
        texImage(
          store,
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
      texStorage(store, false, target, levels, internalFormat, extentOf(width, height)),
  });
}
