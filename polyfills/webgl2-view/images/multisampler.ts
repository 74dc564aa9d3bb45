// What the feature `multisampling` does for renderbuffers. Without it they have one sample.
import type { Box, Slice } from "./textures/texture";

export interface Multisampler {
  /** The bit of `context.dirty` to raise for a draw to a multisampled framebuffer. */
  readonly step: number;
  /** That of a surface with a plane for each sample. Undefined, after a message, if one sample must do. */
  surfaceSize(box: Box): [width: number, height: number] | undefined;
  /** What `paint` runs to resolve the slice's colour. */
  resolveShader(slice: Slice): string;
}

/** If so, the slice is the plane of the first sample, at the corner of its surface. */
export function hasSamplePlanes({ texture, surface, width }: Slice): boolean {
  return texture.samples > 0 && surface.width > width;
}
