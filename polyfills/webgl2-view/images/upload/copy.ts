// copyTexImage2D and copyTexSubImage, from the read framebuffer into a texture.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { clipTo, findReadSlice } from "../framebuffers/read-pixels";
import type { Images } from "../state";
import { type Format, formatOf, isColor } from "../storage/formats";
import { subRegion } from "../storage/surface";
import { transfer } from "../storage/transfer";
import { defineImage } from "../textures/definition";
import { definitionError, type Extent, extentOf, findAddress, findPart } from "../textures/image-checks";
import { imageAt, type Slice } from "../textures/texture";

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

function copy(images: Images, from: Slice, area: Extent, to: Slice, x: number, y: number): void {
  clipTo(from, area, (inside, left, bottom) => {
    transfer(images.surfaces, inside, subRegion(to, x + left, y + bottom, inside.width, inside.height));
    images.staleness.texelsChanged(to);
  });
}

/** Copies `area` of the read buffer to the corner of `part`. */
export function copyTexSubImage(
  images: Images,
  layered: boolean,
  target: GLenum,
  level: number,
  part: Extent,
  area: Extent,
): void {
  const address = findAddress(images, layered, target, level);
  if (
    !address ||
    images.context.rejects((part.x | part.y | part.z | part.width | part.height) < 0 && GL.INVALID_VALUE)
  )
    return;
  const from = findReadSlice(images);
  // Browsers take a missing image for one of no size.
  if (!from || images.context.rejects(!imageAt(address) && GL.INVALID_VALUE)) return;
  const image = findPart(images, address, part, (format) => isColor(format) && !format.compression);
  if (!image) return;
  const to = image.slices[part.z];
  if (from == to || !canCopy(from.surface.storage.format, image.format))
    return images.context.error(GL.INVALID_OPERATION);
  copy(images, from, area, to, part.x, part.y);
}

export function defineCopies(images: Images): void {
  const { context } = images;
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
      const address = findAddress(images, false, target, level);
      if (!address) return;
      const area = extentOf(width, height, 1, x, y);
      const format = formatOf(internalFormat);
      if (!format || !isColor(format)) return context.error(GL.INVALID_ENUM);
      if (border | 0 || (area.width | area.height) < 0) return context.error(GL.INVALID_VALUE);
      const from = findReadSlice(images);
      if (!from || context.rejects(definitionError(images, address, format, area, 0))) return;
      if (from == imageAt(address)?.slices[0] || !canCopy(from.surface.storage.format, format)) {
        return context.error(GL.INVALID_OPERATION);
      }
      copy(images, from, area, defineImage(images, address, format, area)!.slices[0], 0, 0);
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
        images,
        false,
        target,
        level,
        extentOf(width, height, 1, toX, toY),
        extentOf(width, height, 1, x, y),
      ),
  });
}
