// Which colour attachments are drawn to word by word, and what each of those passes attaches.
import { GL } from "../../../generated/gl";
import { TexelEncoding } from "../../../glsl/sampler-state";
import { type Attachment, AttachmentPoint, type Framebuffer } from "../../images/framebuffers/framebuffer";
import type { Images } from "../../images/state";
import { allocatePending } from "../../images/storage/allocation";
import { drawnStorageOf } from "../../images/storage/choose-storage";
import { Channel, formatOf, rgba8, SampleType } from "../../images/storage/formats";
import { IntegerByteStorage } from "../../images/storage/integer-byte-storage";
import type { Storage } from "../../images/storage/storage";
import { type Surface, wholeRegion } from "../../images/storage/surface";
import { relocate } from "../../images/textures/definition";
import { createSlice, createTextureRecord, imageAt, type Texture } from "../../images/textures/texture";
import type { StorageFinder } from "./storages";
import { holdsFloats } from "./word-storage";

/**
 * Words take a pass for each channel, and four lookups for one. That suits the state of a simulation, but not a
 * picture, which looks the same in half floats.
 */
const MOST_FLOATS = 2 ** 20;

/** One plane of `whole` as a draw buffer. Its format has four bytes a texel, and takes the same kind of output. */
class PlaneStorage extends IntegerByteStorage {
  override readonly encoding: TexelEncoding;
  override readonly channelCount = 4;

  constructor(
    private readonly whole: Storage,
    private readonly word: number,
  ) {
    const { sampleType, bits } = whole.format;
    super(
      holdsFloats(whole.format) ? rgba8() : formatOf(sampleType == SampleType.Int ? GL.R32I : GL.R32UI)!,
      4,
    );
    this.encoding = (bits[Channel.Red] == 32 ? TexelEncoding.Word : TexelEncoding.PairedWord) + word;
  }

  override isWritten(hostChannel: number, colorMask: readonly boolean[]): boolean {
    return this.whole.isWritten(4 * this.word + hostChannel, colorMask);
  }
}

export class WordTargets {
  private readonly blended = new WeakSet<Texture>();
  private readonly attachments = new WeakMap<Surface, Attachment[]>();

  constructor(
    private readonly images: Images,
    private readonly splitStorageOf: StorageFinder,
  ) {}

  drawsWords(attachment: Attachment): boolean {
    const image = imageAt(attachment);
    if (!image || !this.splitStorageOf(image.format)) return false;
    const { format, width, height } = image;
    const { texture } = attachment;
    return (
      !holdsFloats(format) ||
      (!!drawnStorageOf(this.images.surfaces, format).loss &&
        (texture.target == GL.TEXTURE_2D || texture.target == GL.RENDERBUFFER) &&
        texture.images.length == 1 &&
        !texture.samples &&
        width * height * format.channels.length <= MOST_FLOATS &&
        !this.blended.has(texture))
    );
  }

  noteBlending({ attachments, drawBuffers }: Framebuffer): void {
    for (let i = 0; i < drawBuffers.length; i++) {
      const attachment = drawBuffers[i] ? attachments[AttachmentPoint.Color + i] : undefined;
      if (attachment && this.drawsWords(attachment) && holdsFloats(imageAt(attachment)!.format))
        this.giveUpWords(attachment.texture);
    }
  }

  attachWords(attachment: Attachment): Attachment[] {
    const image = imageAt(attachment)!;
    const storage = this.splitStorageOf(image.format)!;
    if (image.slices[attachment.layer].surface.storage != storage)
      relocate(this.images, image, attachment.layer, storage);
    const { surface } = image.slices[attachment.layer];
    allocatePending(this.images.surfaces, surface);
    if (!this.attachments.has(surface)) {
      const planes = surface.parts!.map((part, word) =>
        this.describePlane(part, new PlaneStorage(storage, word)),
      );
      this.attachments.set(surface, planes);
    }
    return this.attachments.get(surface)!;
  }

  private giveUpWords(texture: Texture): void {
    this.blended.add(texture);
    this.images.staleness.attachmentsChanged();
  }

  /** As a renderbuffer that no user knows. */
  private describePlane(part: Surface, storage: Storage): Attachment {
    const { width, height } = part;
    const texture = createTextureRecord(this.images.context, {}, "WebGLRenderbuffer");
    const surface: Surface = Object.assign(Object.create(part), { storage });
    texture.target = GL.RENDERBUFFER;
    texture.images[0] = {
      format: storage.format,
      width,
      height,
      depth: 1,
      slices: [createSlice(texture, wholeRegion(surface))],
    };
    return { texture, face: 0, level: 0, layer: 0 };
  }
}
