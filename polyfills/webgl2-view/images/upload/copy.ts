// copyTexImage2D and copyTexSubImage, from the read framebuffer into a texture.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { type Format, formatOf, isColor } from "../storage/formats";
import { definitionError, type Extent, extentOf, findPart, findPlace } from "./image-checks";
import { defineImage, imageAt } from "./images";
import { clipTo, findReadSlice } from "../framebuffers/read-pixels";
import { markChanged, rejected, type Slice, type Store } from "../store";
import { subRegion } from "../storage/surfaces";
import { transfer } from "../storage/transfer";

/** OpenGL ES 3.0.6, section 3.8.5. Browsers hold copies to part of an image to the same rules. */
function canCopy(from: Format, to: Format): boolean {
  const sameSizes = !(to.traits & Trait.Unsized);
  return (
    from.componentType == to.componentType &&
    !((from.traits ^ to.traits) & Trait.SRGB) &&
    to.id != GL.RGB9_E5 &&
    (sameSizes || from.id != GL.RGB10_A2) &&
    to.channels.every((channel) => (sameSizes ? from.bits[channel] == to.bits[channel] : from.bits[channel]))
  );
}

function copy(store: Store, from: Slice, area: Extent, to: Slice, x: number, y: number): void {
  clipTo(from, area, (inside, left, bottom) => {
    transfer(store, inside, subRegion(to, x + left, y + bottom, inside.width, inside.height));
    markChanged(store, to);
  });
}

/** Copies `area` of the read buffer to the corner of `part`. */
export function copyTexSubImage(
  store: Store,
  layered: boolean,
  target: GLenum,
  level: number,
  part: Extent,
  area: Extent,
): void {
  const place = findPlace(store, layered, target, level);
  if (
    !place ||
    rejected(store, (part.x | part.y | part.z | part.width | part.height) < 0 && GL.INVALID_VALUE)
  )
    return;
  const from = findReadSlice(store);
  // Browsers take a missing image for one of no size.
  if (!from || rejected(store, !imageAt(place) && GL.INVALID_VALUE)) return;
  const image = findPart(store, place, part, (format) => isColor(format) && !format.compression);
  if (!image) return;
  const to = image.slices[part.z];
  if (from == to || !canCopy(from.surface.format, image.format))
    return store.context.error(GL.INVALID_OPERATION);
  copy(store, from, area, to, part.x, part.y);
}

export function defineCopies(store: Store): void {
  const { context } = store;
  context.define({
    copyTexImage2D(
      target: GLenum,
      level: number,
      internalFormat: GLenum,
      x: number,
      y: number,
      width: number,
      height: number,
      border: number,
    ) {
      const place = findPlace(store, false, target, level);
      if (!place) return;
      const area = extentOf(width, height, 1, x, y);
      const format = formatOf(internalFormat);
      if (!format || !isColor(format)) return context.error(GL.INVALID_ENUM);
      if (border | 0 || (area.width | area.height) < 0) return context.error(GL.INVALID_VALUE);
      const from = findReadSlice(store);
      if (!from || rejected(store, definitionError(store, place, format, area, 0))) return;
      if (from == imageAt(place)?.slices[0] || !canCopy(from.surface.format, format)) {
        return context.error(GL.INVALID_OPERATION);
      }
      copy(store, from, area, defineImage(store, place, format, area)!.slices[0], 0, 0);
    },
    copyTexSubImage2D: (
      target: GLenum,
      level: number,
      toX: number,
      toY: number,
      x: number,
      y: number,
      width: number,
      height: number,
    ) =>
      copyTexSubImage(
        store,
        false,
        target,
        level,
        extentOf(width, height, 1, toX, toY),
        extentOf(width, height, 1, x, y),
      ),
  });
}
