// Where the samples lie. A surface holds four planes, each a whole picture as one sample sees it:
//   2 3
//   0 1
import type { Framebuffer } from "../../images/framebuffers/framebuffer";
import { hasSamplePlanes } from "../../images/multisampler";
import { type Box, imageAt, type Slice } from "../../images/textures/texture";

export const SAMPLE_COUNT = 4;

/** Each plane starts at an even pixel, so that derivatives are taken over the same 2×2 blocks in all. */
export function sizeOfPlanes({ width, height }: Box): [width: number, height: number] {
  return [2 * (width + (width & 1)), 2 * (height + (height & 1))];
}

export function planeX({ surface }: Slice, sample: number): number {
  return sample & 1 ? surface.width >> 1 : 0;
}

export function planeY({ surface }: Slice, sample: number): number {
  return sample & 2 ? surface.height >> 1 : 0;
}

/** An attachment of the framebuffer, if that is multisampled. In a complete one, all are laid out alike. */
export function multisampledSlice({ attachments }: Framebuffer): Slice | undefined {
  for (let point = 0; point < attachments.length; point++) {
    const attachment = attachments[point];
    if (attachment) return attachment.texture.samples ? imageAt(attachment)?.slices[0] : undefined;
  }
  return undefined;
}

/** The same, if it has a plane for each sample. */
export function sliceWithPlanes(framebuffer: Framebuffer): Slice | undefined {
  const slice = multisampledSlice(framebuffer);
  return slice && hasSamplePlanes(slice) ? slice : undefined;
}

/** Sets `inPlane` to the part of the scissor box, if there is one, that lies in a sample's plane. */
export function scissorInPlane(
  slice: Slice,
  sample: number,
  box: Int32Array | null,
  inPlane: Int32Array,
): void {
  for (let axis = 0; axis < 2; axis++) {
    const size = axis ? slice.height : slice.width;
    const start = box ? Math.min(Math.max(box[axis], 0), size) : 0;
    const end = box ? Math.min(box[axis] + box[axis + 2], size) : size;
    inPlane[axis] = start + (axis ? planeY : planeX)(slice, sample);
    inPlane[axis + 2] = Math.max(end - start, 0);
  }
}
