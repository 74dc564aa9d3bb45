// Gets the draw framebuffer ready for a draw or a clear, and tidies up afterwards.
import type { Images } from "../state";
import { clearChannels } from "../storage/attach";
import type { Slice } from "../textures/texture";
import { isUsable } from "./completeness";
import { AttachmentPoint } from "./framebuffer";
import { attachOnHost } from "./host-framebuffer";
import { attachPassTargets, dropPassTargets, isDrawnApart } from "./pass-targets";

/** Brings the host in line with the draw framebuffer. False after an error. */
export function attachTarget(images: Images): boolean {
  const { framebuffers, staleness } = images;
  const framebuffer = framebuffers.draw;
  if (staleness.isFramebufferCurrent(framebuffer.attachedAt)) return true;
  if (!isUsable(images, framebuffer)) return false;
  if (isDrawnApart(images, framebuffer)) {
    attachPassTargets(images, framebuffer);
  } else if (framebuffer !== framebuffers.canvas) {
    dropPassTargets(images, framebuffer);
    attachOnHost(images, framebuffer);
  }
  framebuffer.attachedAt = staleness.now;
  return true;
}

/** Notes that the draw framebuffer's colour attachments change, and its depth and stencil if asked. */
export function markDrawn({ framebuffers, staleness }: Images, depthAndStencil: boolean): void {
  const { slices } = framebuffers.draw;
  if (framebuffers.draw === framebuffers.canvas) return;
  // Counting loops, here and below: an iterator would be allocated for each draw.
  for (let point = depthAndStencil ? 0 : AttachmentPoint.Color; point < slices.length; point++) {
    const slice = slices[point];
    if (slice) staleness.drawnTo(slice);
  }
}

/** Both of the above. False after an error. */
export function prepareTarget(images: Images, depthAndStencil = true): boolean {
  if (!attachTarget(images)) return false;
  markDrawn(images, depthAndStencil);
  return true;
}

export function masksSomeChannels(colorMask: readonly boolean[]): boolean {
  return colorMask.indexOf(!colorMask[0]) > 0;
}

/** Masks the channels from `limit` on, and sets the disabled capabilities to `enabled` if the user has them on. */
function limitHost(
  { context: { host, state }, framebuffers: { draw } }: Images,
  limit: number,
  enabled: boolean,
): void {
  const mask = state.colorMask;
  const spread = draw.spreadStorage;
  if (spread && !enabled && masksSomeChannels(mask)) {
    host.colorMask(
      spread.isWritten(0, mask),
      spread.isWritten(1, mask),
      spread.isWritten(2, mask),
      spread.isWritten(3, mask),
    );
  } else if (spread || draw.channelLimit < 4) {
    host.colorMask(mask[0] && limit > 0, mask[1] && limit > 1, mask[2] && limit > 2, mask[3] && limit > 3);
  }
  for (let i = 0; i < draw.disabled.length; i++) {
    const name = draw.disabled[i];
    if (state.enabled[name]) (enabled ? host.enable : host.disable).call(host, name);
  }
}

/** Keeps the next draw or clear to what the user's framebuffer has. `unmaskDraw` must follow it. */
export function maskDraw(images: Images): void {
  const { framebuffers } = images;
  const { needsMasking, channelLimit, drawSlices } = framebuffers.draw;
  if (!needsMasking) return;
  limitHost(images, channelLimit, false);
  // One mask serves all draw buffers, so the narrower ones are put right later.
  for (let i = 0; i < drawSlices.length; i++) {
    const slice = drawSlices[i];
    if (!slice) continue;
    const { channelCount, hostFormat } = slice.surface.storage;
    if (channelCount < Math.min(channelLimit, hostFormat.channelCount)) framebuffers.overwritten.add(slice);
  }
}

export function unmaskDraw(images: Images): void {
  if (!images.framebuffers.draw.needsMasking) return;
  limitHost(images, 4, true);
  images.staleness.bindingsChanged();
}

function restoreSlice({ surfaces }: Images, slice: Slice): void {
  const { storage, sliceCount } = slice.surface;
  if (sliceCount)
    clearChannels(surfaces, slice, storage.blank, false, (channel) => channel >= storage.channelCount);
}

/** Puts back the blank channels that a draw to several buffers has overwritten. */
export function restoreBlankChannels(images: Images): void {
  const { overwritten } = images.framebuffers;
  if (!overwritten.size) return;
  for (const slice of overwritten) restoreSlice(images, slice);
  overwritten.clear();
  images.staleness.bindingsChanged();
}
