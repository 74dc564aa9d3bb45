// Which levels of a texture sampling can reach, and whether they make it complete.
import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { equivalent, type Format, isColor, isFilterable } from "../storage/formats";
import { atlasesOf, faceCount } from "../storage/surface";
import { hasLinearFilter, Parameter, type TextureParameters, usesMipmaps } from "./parameters";
import { boxAtLevel, hasSize, type Image, lastLevelOf, type Slice, type Texture } from "./texture";

export interface Levels {
  readonly base: number;
  /** The highest level, counted from the base. */
  readonly last: number;
  /** The base image, if it has texels and, in a cube map, all faces agree. */
  readonly image: Image | undefined;
  readonly mipComplete: boolean;
  /** How many levels, from the base up, lie in the surface of the base image where the host expects them. */
  readonly inPlace: number;
}

/** Completeness goes by the effective format, in which RGBA is RGBA8. */
function isSameFormat(a: Format, b: Format): boolean {
  return a == b || (!a.compression && a.layout == b.layout && equivalent(a, b));
}

/** OpenGL ES 3.0.6, sections 3.8.10.4 and 3.8.13. */
function surveyLevels(texture: Texture): Levels {
  const { target, parameters, immutableLevels } = texture;
  const top = immutableLevels ? immutableLevels - 1 : Infinity;
  const base = Math.min(parameters[Parameter.BaseLevel], top);
  const max = Math.min(Math.max(parameters[Parameter.MaxLevel], immutableLevels && base), top);
  const first = texture.images[base * 6];
  let last = 0;
  let complete = 0;
  let inPlace = 0;
  if (first?.slices.length) {
    const { surface } = first.slices[0];
    const atlases = atlasesOf(surface);
    const hostExpectsIt = (slice: Slice, level: number): boolean =>
      atlases.indexOf(slice.surface) >= 0 &&
      !surface.storage.widened &&
      slice.level == level &&
      faceCount(surface.target) == faceCount(target);
    last = Math.min(lastLevelOf(target, first), max - base);
    for (let level = 0; level == complete && level <= Math.max(last, 0); level++) {
      const images = Array.from(
        { length: faceCount(target) },
        (_, face) => texture.images[(base + level) * 6 + face],
      );
      const box = boxAtLevel(target, first, level);
      if (images.every((image) => image && isSameFormat(image.format, first.format) && hasSize(image, box))) {
        complete++;
        const placed = images.every((image) => image!.slices.every((slice) => hostExpectsIt(slice, level)));
        if (placed && inPlace == level) inPlace++;
      }
    }
  }
  return {
    base,
    last,
    image: complete ? first : undefined,
    mipComplete: complete == last + 1 && last >= 0,
    inPlace,
  };
}

export function levelsOf(texture: Texture): Levels {
  return (texture.levels ||= surveyLevels(texture));
}

/** OpenGL ES 3.0.6, section 3.8.13. */
export function isComplete(
  context: ViewContext,
  { image, mipComplete }: Levels,
  parameters: TextureParameters,
): boolean {
  const minFilter = parameters[Parameter.MinFilter];
  if (!image || (usesMipmaps(minFilter) && !mipComplete)) return false;
  return (
    !(hasLinearFilter(parameters) || minFilter == GL.NEAREST_MIPMAP_LINEAR) ||
    (isColor(image.format) ? isFilterable(context, image.format) : parameters[Parameter.CompareMode] > 0)
  );
}
