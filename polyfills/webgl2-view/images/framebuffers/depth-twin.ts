// Each pass of a draw must start from the same depth and stencil, and then change them as the draw goes on.
// WebGL1 cannot copy either. So each colour attachment after the first has a twin of the user's depth and
// stencil buffer, which gets the same draws and clears. A twin falls out of step when anything else
// writes to the user's buffer, and is in step again once that is cleared.
import { GL } from "../../../generated/gl";
import type { Images } from "../state";
import { isPending } from "../storage/allocation";
import { defineImage, dropImages, setSamples } from "../textures/definition";
import { createTextureRecord, hasShape, type Slice, type Texture } from "../textures/texture";
import type { Attachment } from "./framebuffer";

const DEPTH_AND_STENCIL = GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT;

export class DepthTwin {
  readonly attachment: Attachment;
  private readonly texture: Texture;
  private original: Slice | undefined;
  /** The buffers, as `clear` names them, that were in step when the original had that `changedAt`. */
  private buffers = 0;
  private originalChangedAt = 0;

  constructor(private readonly images: Images) {
    this.texture = createTextureRecord(images.context, {}, "WebGLRenderbuffer");
    this.texture.target = GL.RENDERBUFFER;
    this.attachment = { texture: this.texture, face: 0, level: 0, layer: 0 };
  }

  /** Takes the original's format and size. Two buffers that are both new are in step. */
  follow(original: Slice): void {
    const { texture } = this;
    const { format } = original.surface.storage;
    const box = { width: original.width, height: original.height, depth: 1 };
    const isNew = isPending(original);
    setSamples(this.images, texture, original.texture.samples);
    if (isNew || !hasShape(texture.images[0], format, box))
      defineImage(this.images, this.attachment, format, box);
    if (!isNew && original === this.original) return;
    this.original = original;
    this.setInStep(isNew ? DEPTH_AND_STENCIL : 0);
  }

  buffersInStep(): number {
    return this.original!.changedAt === this.originalChangedAt ? this.buffers : 0;
  }

  setInStep(buffers: number): void {
    this.buffers = buffers;
    this.originalChangedAt = this.original!.changedAt;
  }

  release(): void {
    dropImages(this.images, this.texture, 0);
  }
}
