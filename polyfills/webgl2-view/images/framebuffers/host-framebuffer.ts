// Brings the host's framebuffer in line with a complete one of the user's.
import { GL } from "../../../generated/gl";
import type { Images } from "../state";
import { allocatePending } from "../storage/allocation";
import { attachRegion, canAttach } from "../storage/attach";
import { widenedStorage } from "../storage/choose-storage";
import { SampleType } from "../storage/formats";
import { byteFormat, bytesPerTexel, type HostFormat } from "../storage/host-formats";
import { isWhole } from "../storage/surface";
import { relocate } from "../textures/definition";
import { imageAt } from "../textures/texture";
import { statusOf } from "./completeness";
import { AttachmentPoint, type Framebuffer } from "./framebuffer";

/** Gives every attachment a surface to which the host can render. */
function makeAttachable(images: Images, framebuffer: Framebuffer): void {
  const { context, surfaces } = images;
  // WebGL1 wants all colour attachments to have pixels of one size, so the narrower ones are widened.
  let widest: HostFormat | undefined;
  for (const slice of framebuffer.slices) {
    const hostFormat = slice?.surface.storage.hostFormat;
    if (hostFormat && (!widest || bytesPerTexel(hostFormat) > bytesPerTexel(widest))) widest = hostFormat;
  }
  framebuffer.attachments.forEach((attachment, point) => {
    if (!attachment || point < AttachmentPoint.Color) return;
    const slice = framebuffer.slices[point]!;
    const { storage } = slice.surface;
    const { format, hostFormat } = storage;
    const narrow = bytesPerTexel(hostFormat) < bytesPerTexel(widest!);
    const wider = widest!.type == GL.UNSIGNED_BYTE ? byteFormat(true) : widest!;
    if (
      format.sampleType != SampleType.Float ||
      format.bits[0] % 8 ||
      (narrow && wider.type != hostFormat.type)
    ) {
      context.approximate(
        "textures",
        "an integer, packed or widened attachment is not cut to its format's range and precision",
      );
    }
    if (!narrow && isWhole(slice) && canAttach(surfaces, slice)) return;
    relocate(
      images,
      imageAt(attachment)!,
      attachment.layer,
      narrow ? widenedStorage(surfaces, format, wider) : storage,
    );
  });
  statusOf(images, framebuffer);
}

/** The framebuffer must be bound on the host. */
export function attachOnHost(images: Images, framebuffer: Framebuffer): void {
  if (framebuffer.opaque) return;
  const { context, surfaces } = images;
  makeAttachable(images, framebuffer);
  const { slices, hostSlices } = framebuffer;
  for (
    let point = AttachmentPoint.Stencil;
    point < AttachmentPoint.Color + images.framebuffers.maxDrawBuffers;
    point++
  ) {
    const color = point >= AttachmentPoint.Color;
    // Depth and stencil are one image, if both are there.
    const slice = slices[point] || (color ? undefined : slices[AttachmentPoint.Depth]);
    const old = hostSlices[point];
    if (slice) allocatePending(surfaces, slice.surface);
    if (slice == old) continue;
    if (color) {
      attachRegion(surfaces, GL.COLOR_ATTACHMENT0 + point - AttachmentPoint.Color, slice);
    } else {
      if (old) attachRegion(surfaces, old.surface.storage.hostFormat.attachment, undefined);
      if (slice) attachRegion(surfaces, slice.surface.storage.hostFormat.attachment, slice);
    }
    hostSlices[point] = slice;
  }
  const names = framebuffer.drawBuffers;
  if (framebuffer.hostDrawBuffers != "" + names) {
    framebuffer.hostDrawBuffers = "" + names;
    context
      .hostExtension<WEBGL_draw_buffers>("WEBGL_draw_buffers")
      ?.drawBuffersWEBGL(names.length ? names : [GL.NONE]);
  }
}

/** Runs `work` as if the framebuffer were the draw framebuffer, as far as the host's binding goes. */
export function withHostBinding({ surfaces }: Images, framebuffer: Framebuffer, work: () => void): void {
  const bound = surfaces.userFramebuffer;
  surfaces.userFramebuffer = framebuffer.handle;
  surfaces.bindUserFramebuffer();
  work();
  surfaces.userFramebuffer = bound;
  surfaces.bindUserFramebuffer();
}

/** Makes it the draw framebuffer, for the user or for one pass. */
export function bindForDrawing(
  { framebuffers, surfaces, staleness }: Images,
  framebuffer: Framebuffer,
): void {
  framebuffers.draw = framebuffer;
  surfaces.userFramebuffer = framebuffer === framebuffers.canvas ? null : framebuffer.handle;
  surfaces.bindUserFramebuffer();
  staleness.bindingsChanged();
}
