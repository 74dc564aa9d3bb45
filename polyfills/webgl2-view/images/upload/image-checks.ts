// The rules that all calls that define or change a texture image share.
import { GL } from "../../../generated/gl";
import { type Format, isColor } from "../storage/formats";
import { imageAt, isLayered, type Place } from "./images";
import type { Box } from "./pixel-store";
import { type Image, rejected, type Store } from "../store";
import { lastLevel } from "../storage/surfaces";
import { boundTexture } from "../texture-objects";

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
export function maxLayers(store: Store): number {
  return Math.min(store.maxSize, 2048);
}

export function maxSizeOf(store: Store, target: GLenum): number {
  return target == GL.TEXTURE_3D
    ? maxLayers(store)
    : target == GL.TEXTURE_CUBE_MAP
      ? store.maxCubeSize
      : store.maxSize;
}

export function isLevel(store: Store, target: GLenum, level: number): boolean {
  return level >= 0 && level <= lastLevel(maxSizeOf(store, target));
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
export function findPlace(
  store: Store,
  layered: boolean,
  imageTarget: GLenum,
  level: number,
): Place | undefined {
  const target = layered ? (isLayered(imageTarget) ? imageTarget : 0) : targetOfImage(imageTarget);
  const texture = boundTexture(store, target);
  level |= 0;
  if (texture && !rejected(store, !isLevel(store, target, level) && GL.INVALID_VALUE)) {
    return { texture, face: faceOf(imageTarget), level };
  }
}

/** The error for giving an image this format and size, if there is one. */
export function definitionError(
  store: Store,
  { texture, level }: Place,
  format: Format,
  { width, height, depth }: Box,
  border: number,
): GLenum | false {
  const { target } = texture;
  const max = maxSizeOf(store, target) >> level;
  if (
    border ||
    (width | height | depth) < 0 ||
    Math.max(width, height) > max ||
    depth > (target == GL.TEXTURE_3D ? max : maxLayers(store)) ||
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
  store: Store,
  place: Place,
  { x, y, z, width, height, depth }: Extent,
  accepts: (format: Format) => boolean,
): Image | undefined {
  const image = imageAt(place);
  if ((x | y | z | width | height | depth) < 0) return store.context.error(GL.INVALID_VALUE);
  if (!image || !accepts(image.format)) return store.context.error(GL.INVALID_OPERATION);
  if (x + width > image.width || y + height > image.height || z + depth > image.depth) {
    return store.context.error(GL.INVALID_VALUE);
  }
  return image;
}
