// Gets the draw framebuffer ready for a draw or a clear, and tidies up afterwards.
import { GL } from "../../../generated/gl";
import type { Images } from "../state";
import { clearChannels } from "../storage/attach";
import { INTEGER_TYPES } from "../storage/formats";
import type { Slice } from "../textures/texture";
import { isUsable } from "./completeness";
import { attachOnHost } from "./host-framebuffer";

/** False after an error. */
export function prepareTarget(images: Images): boolean {
  const { framebuffers, staleness } = images;
  const framebuffer = framebuffers.draw;
  const canvas = framebuffer === framebuffers.canvas;
  if (!staleness.isFramebufferCurrent(framebuffer.attachedAt)) {
    if (!isUsable(images, framebuffer)) return false;
    if (!canvas) attachOnHost(images, framebuffer);
    framebuffer.attachedAt = staleness.now;
  }
  if (canvas) return true;
  // Counting loops, here and below: an iterator would be allocated for each draw.
  for (let point = 0; point < framebuffer.slices.length; point++) {
    const slice = framebuffer.slices[point];
    if (slice) staleness.drawnTo(slice);
  }
  return true;
}

/** Masks the channels from `limit` on, and sets the disabled capabilities to `enabled` if the user has them on. */
function limitHost(
  { context: { host, state }, framebuffers: { draw } }: Images,
  limit: number,
  enabled: boolean,
): void {
  const mask = state.colorMask;
  if (draw.channelLimit < 4) {
    host.colorMask(mask[0] && limit > 0, mask[1] && limit > 1, mask[2] && limit > 2, mask[3] && limit > 3);
  }
  for (let i = 0; i < draw.disabled.length; i++) {
    const name = draw.disabled[i];
    if (state.enabled[name]) (enabled ? host.enable : host.disable).call(host, name);
  }
}

/** Keeps the next draw or clear to what the user's framebuffer has. `unmaskDraw` must follow it. */
export function maskDraw(images: Images): void {
  const { context, framebuffers } = images;
  const { needsMasking, channelLimit, drawSlices, drawTypes, disabled } = framebuffers.draw;
  if (!needsMasking) return;
  limitHost(images, channelLimit, false);
  if (drawTypes & INTEGER_TYPES && context.state.enabled[GL.BLEND] && disabled[0] != GL.BLEND) {
    context.degrade(
      "textures",
      "an integer draw buffer is blended along with the others; disable BLEND or draw it apart",
    );
  }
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
