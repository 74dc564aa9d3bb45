// generateMipmap: by the host where WebGL1 allows it, and otherwise drawn level by level.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { repairChannels } from "../framebuffers/draw-target";
import { boxAtLevel, defineImage, hasShape, levelsOf } from "./images";
import { isFilterable, isRenderable } from "../storage/storage";
import { type Image, markChanged, type Region, type Store, type Texture } from "../store";
import { bindForEdit, faceCount, settle, subRegion, withTemporary } from "../storage/surfaces";
import { boundTexture } from "../texture-objects";
import { drawableFormat, paintInto, transfer, withPlane, writeColor } from "../storage/transfer";

function shrink(store: Store, from: Region, to: Region): void {
  withPlane(store, from, (plane) => transfer(store, plane, to, GL.LINEAR));
}

function drawLevel(store: Store, from: Image, to: Image): void {
  const { width, height, format } = to;
  to.slices.forEach((slice, layer) => {
    if (from.depth == to.depth) return shrink(store, from.slices[layer], slice);
    // A 3D level blends two layers. They are shrunk into the two halves of one surface.
    const position = ((layer + 0.5) * from.depth) / to.depth - 0.5;
    const first = Math.floor(position);
    withTemporary(store, drawableFormat(format), width, height * 2, (both) => {
      const lower = subRegion(both, 0, 0, width, height);
      shrink(store, from.slices[first], lower);
      shrink(store, from.slices[first + 1], subRegion(both, 0, height, width, height));
      const blend = "texel=mix(texel,texture2D(source,uv+vec2(0,.5)),extra.x);";
      paintInto(store, lower, slice, blend + writeColor(format), GL.NEAREST, position - first);
    });
  });
}

/** False after a refusal. */
function defineLevels(store: Store, texture: Texture, base: number, last: number, first: Image): boolean {
  const { target, images } = texture;
  const { format } = first;
  for (let index = 6; index < (last + 1) * 6; index++) {
    const level = Math.floor(index / 6);
    const box = boxAtLevel(target, first, level);
    if (index % 6 < faceCount(target) && !hasShape(images[base * 6 + index], format, box)) {
      if (!defineImage(store, { texture, face: index % 6, level: base + level }, format, box)) return false;
    }
  }
  return true;
}

function generate(store: Store, texture: Texture, base: number, last: number, first: Image): void {
  const { target, images } = texture;
  const faces = faceCount(target);
  // Levels in one surface have one format, so those of an earlier call need not be looked at.
  if (levelsOf(texture).inPlace <= last && !defineLevels(store, texture, base, last, first)) return;

  const { surface } = first.slices[0];
  const { storage } = surface;
  // The host would overwrite the levels beyond `last` too.
  const beyond = images[(last + 1) * 6]?.slices[0]?.surface == surface;
  const hostCan =
    storage.type == GL.UNSIGNED_BYTE
      ? storage.layout != GL.SRGB_ALPHA_EXT
      : storage.point && storage.filterable;
  if (hostCan && levelsOf(texture).inPlace > last && !beyond) {
    for (let face = 0; face < faces; face++) surface.pending[face] &= 1;
    settle(store, surface);
    bindForEdit(store, surface);
    store.host.generateMipmap(target);
  } else {
    for (let index = base * 6; index < (base + last) * 6; index++) {
      if (index % 6 < faces) drawLevel(store, images[index]!, images[index + 6]!);
    }
  }
  for (let index = (base + 1) * 6; index < (base + last + 1) * 6; index++) {
    const slices = images[index]?.slices;
    for (let layer = 0; slices && layer < slices.length; layer++) markChanged(store, slices[layer]);
  }
}

export function defineMipmaps(store: Store): void {
  store.context.define({
    generateMipmap(target: GLenum) {
      const texture = boundTexture(store, target);
      if (!texture) return;
      const { base, last, image } = levelsOf(texture);
      const format = image?.format;
      const allowed =
        format &&
        (format.traits & Trait.Unsized || (isRenderable(store, format) && isFilterable(store, format)));
      if (!allowed) return store.context.error(GL.INVALID_OPERATION);
      repairChannels(store);
      if (last > 0) generate(store, texture, base, last, image!);
    },
  });
}
