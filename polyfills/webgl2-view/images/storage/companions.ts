// Gathers a texture's levels and layers into one surface, when the host cannot sample them where they lie.
import { GL } from "../../../generated/gl";
import { createGrid, forEachSlice, gridCell } from "../upload/images";
import type { Companion, Image, Region, Store, Surface, Texture } from "../store";
import {
  addMipLevels,
  createSurface,
  deleteSurface,
  isPowerOfTwo,
  lastLevel,
  levelSize,
  subRegion,
  wholeRegion,
} from "./surfaces";
import { drawableFormat, transfer, withPlane } from "./transfer";

/** The size of an atlas's cell; glsl/sampler-state.ts shows the layout. */
export function cellWidth({ width }: Image, last: number): number {
  return width + last;
}

export function cellHeight({ height }: Image, last: number): number {
  return last ? height + levelSize(height, 1) : height;
}

function createCompanionSurface(
  store: Store,
  texture: Texture,
  image: Image,
  last: number,
): Surface | undefined {
  const format = drawableFormat(image.format);
  if (texture.target != GL.TEXTURE_CUBE_MAP) {
    return createGrid(store, format, cellWidth(image, last), cellHeight(image, last), image.depth);
  }
  let size = image.width;
  if (last && !isPowerOfTwo(image)) {
    size = Math.min(1 << lastLevel(size * 1.5), store.maxCubeSize);
    store.context.approximate("textures", "a cube map with mipmaps is resampled to the nearest power of two");
  }
  const surface = createSurface(store, GL.TEXTURE_CUBE_MAP, format, size, size);
  if (last) addMipLevels(surface);
  return surface;
}

function regionIn({ surface, last }: Companion, image: Image, level: number, layer: number): Region {
  if (surface.target == GL.TEXTURE_CUBE_MAP) return wholeRegion(surface, layer, level);
  const { width, height } = image;
  const cell = gridCell(surface, cellWidth(image, last), cellHeight(image, last), layer);
  const x = level && width - (width >> (level - 1)) + level - 1;
  return subRegion(cell, x, level && height, levelSize(width, level), levelSize(height, level));
}

function update(store: Store, texture: Texture, companion: Companion, image: Image): void {
  forEachSlice(texture, companion.base, companion.last, (slice, level, layer) => {
    if (slice.changedAt <= companion.updatedAt) return;
    const to = regionIn(companion, image, level, layer);

    if (to.width == slice.width) transfer(store, slice, to);
    else withPlane(store, slice, (plane) => transfer(store, plane, to, GL.LINEAR));
  });
  companion.updatedAt = texture.changedAt;
}

/**
 * The texture's companion of that index, up to date; undefined if it would be too large.
 * A draw needs more than one only to sample the texture with different sampler objects.
 */
export function companionOf(
  store: Store,
  texture: Texture,
  index: number,
  base: number,
  last: number,
): Surface | undefined {
  const image = texture.images[base * 6]!;
  let companion = texture.companions[index];
  if (!companion || companion.base != base || companion.last != last) {
    const surface = createCompanionSurface(store, texture, image, last);
    if (!surface) return;
    if (companion) deleteSurface(store, companion.surface);
    companion = texture.companions[index] = { surface, base, last, updatedAt: -1 };
  }
  if (companion.updatedAt != texture.changedAt) update(store, texture, companion, image);
  return companion.surface;
}
