// Brings the host's framebuffer in line with a complete one of the user's.
import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { hasSamplePlanes } from "../multisampler";
import type { Images } from "../state";
import { allocatePending } from "../storage/allocation";
import { attachRegion, canAttach, requiredColor } from "../storage/attach";
import { drawnStorageOf, reportLoss } from "../storage/choose-storage";
import { Channel, SampleType } from "../storage/formats";
import { bytesPerTexel, holdsFloats, type HostFormat, RGBA_BYTES } from "../storage/host-formats";
import type { Storage } from "../storage/storage";
import { isWhole } from "../storage/surface";
import type { SurfaceHost } from "../storage/surface-host";
import { reportRounding } from "../storage/transfer";
import { relocate } from "../textures/definition";
import { imageAt } from "../textures/texture";
import { statusOf } from "./completeness";
import { AttachmentPoint, type Framebuffer } from "./framebuffer";

/** Tells of what draws leave in an attachment that its format would not. */
function reportDifferences(surfaces: SurfaceHost, storage: Storage): void {
  const { format } = storage;
  reportLoss(surfaces, storage);
  if (!storage.holds([2 ** 31])) reportRounding(surfaces);
  if (format.sampleType == SampleType.Float && format.bits[Channel.Red] % 8) {
    surfaces.context.degrade(
      "textures",
      "what is drawn to a packed format is not cut to its precision, nor, beyond 8 bits, to its range; draw to RGBA8 or RGBA16F",
    );
  }
}

/** Fixed point does as well as a float while clip space runs from -1 to 1, which rounds small depths away. */
function reportFixedPointDepth(context: ViewContext): void {
  const detail = "32-bit float depth is stored as fixed point";
  if (!context.isExtensionEnabled("EXT_clip_control")) context.approximate("textures", detail);
  else context.degrade("textures", `${detail}, so reversed depth gains nothing; move the near plane out`);
}

/** Gives every attachment a surface to which the host can render. */
function makeAttachable(images: Images, framebuffer: Framebuffer): void {
  const { surfaces } = images;
  const depthBits = framebuffer.slices[AttachmentPoint.Depth]?.surface.storage.format.bits[Channel.Depth];
  if (depthBits == 32) reportFixedPointDepth(images.context);
  const storages = framebuffer.slices.map((slice, point) =>
    slice && point >= AttachmentPoint.Color
      ? drawnStorageOf(surfaces, slice.surface.storage.format)
      : undefined,
  );
  // WebGL1 wants all colour attachments to have pixels of one size, so the narrower ones are widened.
  let widest: HostFormat | undefined;
  for (const storage of storages) {
    if (storage && (!widest || bytesPerTexel(storage.hostFormat) > bytesPerTexel(widest)))
      widest = storage.hostFormat;
  }
  storages.forEach((storage, point) => {
    if (!storage) return;
    const slice = framebuffer.slices[point]!;
    const attachment = framebuffer.attachments[point]!;
    const narrow = bytesPerTexel(storage.hostFormat) < bytesPerTexel(widest!);
    const hostFormat = !narrow ? storage.hostFormat : holdsFloats(widest!) ? widest! : RGBA_BYTES;
    reportDifferences(surfaces, storage);
    const isAlone = isWhole(slice) || hasSamplePlanes(slice);
    if (slice.surface.storage.hostFormat == hostFormat && isAlone && canAttach(surfaces, slice)) return;
    relocate(
      images,
      imageAt(attachment)!,
      attachment.layer,
      narrow ? storage.inHostFormat(hostFormat) : storage,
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
  // Depth and stencil are one image, if both are there.
  const depthStencil = slices[AttachmentPoint.Depth] || slices[AttachmentPoint.Stencil];
  const hasColor = slices.slice(AttachmentPoint.Color).some(Boolean);
  const fillIn = depthStencil && !hasColor ? requiredColor(surfaces, depthStencil.surface) : undefined;
  for (
    let point = AttachmentPoint.Stencil;
    point < AttachmentPoint.Color + images.framebuffers.maxDrawBuffers;
    point++
  ) {
    const color = point >= AttachmentPoint.Color;
    const slice = color
      ? slices[point] || (point == AttachmentPoint.Color ? fillIn : undefined)
      : depthStencil;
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
