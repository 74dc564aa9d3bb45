// The rules that all calls that define or change a texture image share.
import { GL } from "../../../generated/gl";
import type { Images } from "../state";
import { type Format, isColor } from "../storage/formats";
import { lastLevel } from "../storage/surface";
import { type Box, type Image, type ImageAddress, imageAt, isLayered } from "./texture";
import { boundTexture } from "./units";

/** A box of texels, in whole numbers. */
export interface Extent extends Box {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export function extentOf(width: number, height: number, depth = 1, x = 0, y = 0, z = 0): Extent {
  return { width: width | 0, height: height | 0, depth: depth | 0, x: x | 0, y: y | 0, z: z | 0 };
}

/** As most GPUs have it. What can really be allocated is less, as it is there. */
export function maxLayers(images: Images): number {
  return Math.min(images.surfaces.maxSize, 2048);
}

export function maxSizeOf(images: Images, target: GLenum): number {
  return target == GL.TEXTURE_3D
    ? maxLayers(images)
    : target == GL.TEXTURE_CUBE_MAP
      ? images.surfaces.maxCubeSize
      : images.surfaces.maxSize;
}

/** WebGL2 promises textures and renderbuffers of this size, so an app may never ask. */
const PROMISED_SIZE = 2048;

/** Whether an image is larger than `max`. If WebGL2 would have taken it, the user is told. */
export function exceedsSize({ context }: Images, { width, height }: Box, max: number, level = 0): boolean {
  const side = Math.max(width, height);
  if (side <= max >> level) return false;
  if (side <= PROMISED_SIZE >> level) {
    const detail = `this GPU has no room for an image of over ${max} pixels a side; use smaller textures and render targets`;
    context.refuse("textures", detail, GL.NO_ERROR);
  }
  return true;
}

export function isLevel(images: Images, target: GLenum, level: number): boolean {
  return level >= 0 && level <= lastLevel(maxSizeOf(images, target));
}

/** The texture target of a 2D image target, or 0. */
export function targetOfImage(imageTarget: GLenum): GLenum {
  if (imageTarget == GL.TEXTURE_2D) return GL.TEXTURE_2D;
  return (imageTarget - GL.TEXTURE_CUBE_MAP_POSITIVE_X) >>> 0 < 6 ? GL.TEXTURE_CUBE_MAP : 0;
}

export function faceOf(imageTarget: GLenum): number {
  return targetOfImage(imageTarget) == GL.TEXTURE_CUBE_MAP ? imageTarget - GL.TEXTURE_CUBE_MAP_POSITIVE_X : 0;
}

/** The image that a call names; undefined after an error. `layered` is set for the 3D calls. */
export function findAddress(
  images: Images,
  layered: boolean,
  imageTarget: GLenum,
  level: number,
): ImageAddress | undefined {
  const target = layered ? (isLayered(imageTarget) ? imageTarget : 0) : targetOfImage(imageTarget);
  const texture = boundTexture(images, target);
  level |= 0;
  if (texture && !images.context.rejects(!isLevel(images, target, level) && GL.INVALID_VALUE)) {
    return { texture, face: faceOf(imageTarget), level };
  }
}

/** The error for giving an image this format and size, if there is one. */
export function definitionError(
  images: Images,
  { texture, level }: ImageAddress,
  format: Format,
  box: Box,
  border: number,
): GLenum | false {
  const { target } = texture;
  const { width, height, depth } = box;
  const max = maxSizeOf(images, target);
  if (
    border ||
    (width | height | depth) < 0 ||
    exceedsSize(images, box, max, level) ||
    depth > (target == GL.TEXTURE_3D ? max >> level : maxLayers(images)) ||
    (target == GL.TEXTURE_CUBE_MAP && width != height)
  ) {
    return GL.INVALID_VALUE;
  }
  const { compression } = format;
  const forbidden =
    texture.immutableLevels > 0 ||
    (target == GL.TEXTURE_3D && (!isColor(format) || !!compression)) ||
    (!!compression && !compression.allowsSize(level, width, height));
  return forbidden && GL.INVALID_OPERATION;
}

/** The image of which a call changes a part; undefined after an error. `accepts` judges its format. */
export function findPart(
  images: Images,
  address: ImageAddress,
  { x, y, z, width, height, depth }: Extent,
  accepts: (format: Format) => boolean,
): Image | undefined {
  const image = imageAt(address);
  if ((x | y | z | width | height | depth) < 0) return images.context.error(GL.INVALID_VALUE);
  if (!image || !accepts(image.format)) return images.context.error(GL.INVALID_OPERATION);
  if (x + width > image.width || y + height > image.height || z + depth > image.depth) {
    return images.context.error(GL.INVALID_VALUE);
  }
  return image;
}
