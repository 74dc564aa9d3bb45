// The texels of a user's texture in memory, or of a large picture a small sample.

import { GL } from "../../../generated/gl";
import { NEVER } from "../../images/staleness";
import type { Images } from "../../images/state";
import { withTemporary } from "../../images/storage/allocation";
import { copyFormat, isColor } from "../../images/storage/formats";
import type { SurfaceHost } from "../../images/storage/surface-host";
import { transfer, withPlane } from "../../images/storage/transfer";
import { isComplete, levelsOf } from "../../images/textures/levels";
import type { TextureParameters } from "../../images/textures/parameters";
import { floatPixels, readBack, readTexels, type Texels } from "../../images/textures/texel-copies";
import type { Image, Texture } from "../../images/textures/texture";
import { type Contents, findContents } from "./contents";

/** A host's vectors hold no more than about a square of this side. */
const SAMPLE_SIDE = 32;

/** Data beyond this many texels is not looked at. */
const MAX_TEXELS = 2 ** 20;

const samples = /* @__PURE__ */ new WeakMap<Image, Texels>();
const contentsByTexels = /* @__PURE__ */ new WeakMap<Texels, Contents & { madeAt: number }>();

/** Reducing it on the GPU spares reading, and keeping, megabytes of floats. */
function sampleOf({ surfaces, staleness }: Images, image: Image): Texels {
  let sample = samples.get(image);
  if (!sample) {
    const width = Math.min(image.width, SAMPLE_SIDE);
    const height = Math.min(image.height, SAMPLE_SIDE);
    sample = { width, height, depth: 1, values: new Float32Array(4 * width * height), madeAt: NEVER };
    samples.set(image, sample);
  }
  if (!staleness.isCopyCurrent(sample.madeAt, image.slices[0])) {
    reduce(surfaces, image, sample);
    sample.madeAt = staleness.now;
  }
  return sample;
}

function reduce(surfaces: SurfaceHost, { format, slices }: Image, { width, height, values }: Texels): void {
  withPlane(surfaces, slices[0], (plane) =>
    withTemporary(surfaces, copyFormat(format), width, height, (small) => {
      transfer(surfaces, plane, small, GL.NEAREST);
      readBack(surfaces, small, floatPixels(values, width));
    }),
  );
}

/** Whether it holds colours, which can be thinned out, as against numbers that are each looked up. */
export function holdsColors({ format }: Image): boolean {
  return format.componentType == GL.UNSIGNED_NORMALIZED;
}

/** Null for a texture that is incomplete, holds depth, or is too large. It may wait for the GPU. */
export function texelsOf(images: Images, texture: Texture, parameters: TextureParameters): Texels | null {
  const levels = levelsOf(texture);
  const { image } = levels;
  if (!image || !isColor(image.format) || !isComplete(images.context, levels, parameters)) return null;
  const count = image.width * image.height * image.depth;
  if (holdsColors(image) && image.depth == 1 && count > 4 * SAMPLE_SIDE ** 2) return sampleOf(images, image);
  return count > MAX_TEXELS ? null : readTexels(images, texture, parameters);
}

export function contentsOf(texels: Texels): Contents {
  let contents = contentsByTexels.get(texels);
  if (!contents) {
    contents = { count: 0, restAlpha: 0, channels: 4, hasOneAlpha: false, madeAt: NEVER };
    contentsByTexels.set(texels, contents);
  }
  if (contents.madeAt !== texels.madeAt) findContents(texels, contents);
  contents.madeAt = texels.madeAt;
  return contents;
}
