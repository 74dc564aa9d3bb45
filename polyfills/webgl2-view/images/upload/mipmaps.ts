// generateMipmap: by the host where WebGL1 allows it, and otherwise drawn level by level.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { restoreBlankChannels } from "../framebuffers/draw-target";
import type { Images } from "../state";
import { allocatePending, withTemporary } from "../storage/allocation";
import { copyFormat, isFilterable, isRenderable } from "../storage/formats";
import BLEND_HALVES from "../storage/shaders/blend-halves.glsl";
import { faceCount, type Region, subRegion } from "../storage/surface";
import { paintInto, transfer, withPlane } from "../storage/transfer";
import { defineImage } from "../textures/definition";
import { levelsOf } from "../textures/levels";
import { boxAtLevel, hasShape, type Image, type Texture } from "../textures/texture";
import { boundTexture } from "../textures/units";

function shrink(images: Images, from: Region, to: Region): void {
  withPlane(images.surfaces, from, (plane) => transfer(images.surfaces, plane, to, GL.LINEAR));
}

function drawLevel(images: Images, from: Image, to: Image): void {
  const { width, height, format } = to;
  to.slices.forEach((slice, layer) => {
    if (from.depth == to.depth) return shrink(images, from.slices[layer], slice);
    // A 3D level blends two layers. They are shrunk into the two halves of one surface.
    const position = ((layer + 0.5) * from.depth) / to.depth - 0.5;
    const first = Math.floor(position);
    withTemporary(images.surfaces, copyFormat(format), width, height * 2, (both) => {
      const lower = subRegion(both, 0, 0, width, height);
      shrink(images, from.slices[first], lower);
      shrink(images, from.slices[first + 1], subRegion(both, 0, height, width, height));
      paintInto(images.surfaces, lower, slice, BLEND_HALVES, GL.NEAREST, position - first);
    });
  });
}

/** False after a refusal. */
function defineLevels(images: Images, texture: Texture, base: number, last: number, first: Image): boolean {
  const { target } = texture;
  const { format } = first;
  for (let index = 6; index < (last + 1) * 6; index++) {
    const level = Math.floor(index / 6);
    const box = boxAtLevel(target, first, level);
    if (index % 6 < faceCount(target) && !hasShape(texture.images[base * 6 + index], format, box)) {
      if (!defineImage(images, { texture, face: index % 6, level: base + level }, format, box)) return false;
    }
  }
  return true;
}

function generate(images: Images, texture: Texture, base: number, last: number, first: Image): void {
  const { target } = texture;
  const faces = faceCount(target);
  // Levels in one surface have one format, so those of an earlier call need not be looked at.
  if (levelsOf(texture).inPlace <= last && !defineLevels(images, texture, base, last, first)) return;

  const { surface } = first.slices[0];
  // The host would overwrite the levels beyond `last` too.
  const beyond = texture.images[(last + 1) * 6]?.slices[0]?.surface == surface;
  if (surface.storage.hostFormat.makesMipmaps && levelsOf(texture).inPlace > last && !beyond) {
    for (let face = 0; face < faces; face++) surface.pendingLevels[face] &= 1;
    allocatePending(images.surfaces, surface);
    images.surfaces.bindForEdit(surface);
    images.context.host.generateMipmap(target);
  } else {
    for (let index = base * 6; index < (base + last) * 6; index++) {
      if (index % 6 < faces) drawLevel(images, texture.images[index]!, texture.images[index + 6]!);
    }
  }
  for (let index = (base + 1) * 6; index < (base + last + 1) * 6; index++) {
    const slices = texture.images[index]?.slices;
    for (let layer = 0; slices && layer < slices.length; layer++)
      images.staleness.texelsChanged(slices[layer]);
  }
}

export function defineMipmaps(images: Images): void {
  images.context.define({
    generateMipmap(target: GLenum) {
      const texture = boundTexture(images, target);
      if (!texture) return;
      const { base, last, image } = levelsOf(texture);
      const format = image?.format;
      const allowed =
        format &&
        (format.traits & Trait.Unsized ||
          (isRenderable(images.context, format) && isFilterable(images.context, format)));
      if (!allowed) return images.context.error(GL.INVALID_OPERATION);
      restoreBlankChannels(images);
      if (last > 0) generate(images, texture, base, last, image!);
    },
  });
}
