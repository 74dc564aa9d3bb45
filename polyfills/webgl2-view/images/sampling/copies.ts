// Gathers a texture's levels and layers in one surface, when the host cannot sample them where they lie.
import { GL } from "../../../generated/gl";
import { TexelEncoding } from "../../../glsl/sampler-state";
import { NEVER } from "../staleness";
import type { Images } from "../state";
import { addMipLevels, createGrid, createSurface, deleteSurface } from "../storage/allocation";
import { SampleType } from "../storage/formats";
import type { Storage } from "../storage/storage";
import {
  gridCell,
  isPowerOfTwo,
  lastLevel,
  levelSize,
  type Region,
  subRegion,
  type Surface,
  wholeRegion,
} from "../storage/surface";
import type { SurfaceHost } from "../storage/surface-host";
import { transfer, withPlane } from "../storage/transfer";
import { levelsOf } from "../textures/levels";
import { forEachSlice, type Image, type SamplingCopy, type Texture } from "../textures/texture";

/** The size of an atlas's cell; glsl/sampler-state.ts shows the layout. */
export function cellWidth({ width }: Image, last: number): number {
  return width + last;
}

export function cellHeight({ height }: Image, last: number): number {
  return last ? height + levelSize(height, 1) : height;
}

function createCopySurface(
  surfaces: SurfaceHost,
  target: GLenum,
  image: Image,
  last: number,
  storage: Storage,
): Surface | undefined {
  if (target != GL.TEXTURE_CUBE_MAP) {
    return createGrid(surfaces, storage, cellWidth(image, last), cellHeight(image, last), image.depth);
  }
  let size = image.width;
  if (last && !isPowerOfTwo(image)) {
    size = Math.min(1 << lastLevel(size * 1.5), surfaces.maxCubeSize);
    surfaces.context.degrade(
      "textures",
      "a cube map with mipmaps is resampled to the nearest power of two; give it such a size",
    );
  }
  const surface = createSurface(surfaces, GL.TEXTURE_CUBE_MAP, storage, size, size);
  if (last) addMipLevels(surface);
  return surface;
}

function regionIn({ surface, image, lastLevel: last }: SamplingCopy, level: number, layer: number): Region {
  if (surface.target == GL.TEXTURE_CUBE_MAP) return wholeRegion(surface, layer, level);
  const { width, height } = image;
  const cell = gridCell(surface, cellWidth(image, last), cellHeight(image, last), layer);
  const x = level && width - levelSize(width, level - 1) + level - 1;
  return subRegion(cell, x, level && height, levelSize(width, level), levelSize(height, level));
}

function update({ surfaces, staleness }: Images, texture: Texture, copy: SamplingCopy): void {
  const blends =
    copy.image.slices[0].surface.storage.encoding == TexelEncoding.None &&
    copy.image.format.sampleType == SampleType.Float;
  forEachSlice(texture, levelsOf(texture).base, copy.lastLevel, (slice, level, layer) => {
    if (staleness.isCopyCurrent(copy.madeAt, slice)) return;
    const to = regionIn(copy, level, layer);
    if (to.width == slice.width) transfer(surfaces, slice, to);
    else
      withPlane(surfaces, slice, (plane) => transfer(surfaces, plane, to, blends ? GL.LINEAR : GL.NEAREST));
  });
  copy.madeAt = staleness.now;
}

/**
 * The surface of the texture's copy of that index, with the levels from the base up; undefined if it
 * would be too large. A draw needs more than one only to sample the texture with different sampler objects.
 */
export function updatedCopy(
  images: Images,
  texture: Texture,
  index: number,
  last: number,
  storage: Storage,
): Surface | undefined {
  const image = levelsOf(texture).image!;
  let copy = texture.copies[index];
  if (!copy || copy.image != image || copy.lastLevel != last || copy.storage != storage) {
    const surface = createCopySurface(images.surfaces, texture.target, image, last, storage);
    if (!surface) return undefined;
    if (copy) deleteSurface(images.surfaces, copy.surface);
    copy = texture.copies[index] = { surface, storage, image, lastLevel: last, madeAt: NEVER };
  }
  if (!images.staleness.isCopyCurrent(copy.madeAt, texture)) update(images, texture, copy);
  return copy.surface;
}
