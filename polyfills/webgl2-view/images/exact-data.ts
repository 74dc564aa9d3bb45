// What the feature exact-data does for the images. It keeps texels in words: see `Words` in storage/storage.ts.
import type { Attachment, Framebuffer } from "./framebuffers/framebuffer";
import type { SamplingFacts } from "./sampling/plan";
import type { Pixels } from "./storage/pixels";
import type { Storage } from "./storage/storage";
import type { Region } from "./storage/surface";
import type { Unpack } from "./storage/surface-host";
import type { Slice, Texture } from "./textures/texture";

export interface ExactData {
  /** Whether a draw takes a pass for each word of this colour attachment's texels. */
  drawsWords(attachment: Attachment): boolean;
  /** For such an attachment of a complete framebuffer: what each of those passes attaches. */
  attachWords(attachment: Attachment): Attachment[];
  /** Words cannot be blended, so the floats that a draw is about to blend into give theirs up. */
  noteBlending(framebuffer: Framebuffer): void;
  /** Corrects `facts.inPlace`. Gives the storage for a copy, if the texture is to be sampled as words. */
  planWords(texture: Texture, facts: SamplingFacts): Storage | undefined;
  /** Whether `noteUpload` must see the upload of floats that is about to be made. */
  watchesUpload(slice: Slice): boolean;
  /** Precedes an upload to a part of the slice. */
  noteUpload(slice: Slice, to: Region, pixels: Pixels, unpack: Unpack): void;
}
