// Gets the draw framebuffer ready for a draw or a clear, and tidies up afterwards.
import { GL } from "../generated/gl";
import { isolate } from "../webgl2-on-webgl1/internal-draw";
import { isUsable, makeAttachable, syncHost } from "./completeness";
import { markDirty, type Region, type Store } from "./store";
import { withAttached } from "./surfaces";

/** False after an error. Afterwards the attached slices and surfaces bear the present `clock`. */
export function prepareTarget(store: Store): boolean {
  const framebuffer = store.drawFramebuffer;
  const canvas = framebuffer == store.canvas;
  const clock = ++store.clock;
  if (framebuffer.syncedAt != store.definitions) {
    if (!isUsable(store, framebuffer)) return false;
    if (canvas) {
      framebuffer.syncedAt = store.definitions;
    } else {
      makeAttachable(store, framebuffer);
      syncHost(store, framebuffer);
      return prepareTarget(store);
    }
  }
  if (canvas) return true;
  for (const slice of framebuffer.slices) {
    if (!slice) continue;
    slice.changedAt = slice.owner.changedAt = slice.surface.drawnAt = clock;
    slice.surface.readyFor = 0;
  }
  return true;
}

function maskChannels({ host, context }: Store, count: number): void {
  const mask = context.state.colorMask;
  host.colorMask(mask[0] && count > 0, mask[1] && count > 1, mask[2] && count > 2, mask[3] && count > 3);
}

function switchSuppressed({ host, context, drawFramebuffer }: Store, on: boolean): void {
  for (const name of drawFramebuffer.suppressed) {
    if (context.state.enabled[name]) (on ? host.enable : host.disable).call(host, name);
  }
}

/** Whether the host's framebuffer has more than the user's: spare channels, or a depth or stencil buffer. */
function needsRestraint({ drawFramebuffer }: Store): boolean {
  return (
    drawFramebuffer.channelLimit < 4 || drawFramebuffer.suppressed.length > 0 || drawFramebuffer.kindsMask > 3
  );
}

/** Keeps the next draw or clear to what the user's framebuffer has. `release` must follow it. */
export function restrain(store: Store): void {
  if (!needsRestraint(store)) return;
  const { channelLimit, targets } = store.drawFramebuffer;
  if (channelLimit < 4) maskChannels(store, channelLimit);
  switchSuppressed(store, false);
  // One mask serves all draw buffers, so the narrower ones are put right later.
  for (const slice of targets) {
    const channels = slice?.surface.format.channels.length;
    if (slice && channels! < Math.min(channelLimit, slice.surface.storage.channelCount))
      store.stained.add(slice);
  }
}

export function release(store: Store): void {
  const { channelLimit, suppressed } = store.drawFramebuffer;
  if (channelLimit < 4) maskChannels(store, 4);
  switchSuppressed(store, true);
  if (channelLimit < 4 || suppressed.length) markDirty(store);
}

/** Clears the channels for which `writes` holds. `scissored` keeps the user's scissor test. */
export function clearChannels(
  store: Store,
  region: Region,
  color: ArrayLike<number>,
  scissored: boolean,
  writes: (channel: number) => boolean,
): void {
  const { host } = store;
  isolate(store.context, scissored, () =>
    withAttached(store, region, () => {
      host.colorMask(writes(0), writes(1), writes(2), writes(3));
      host.clearColor(color[0], color[1], color[2], color[3]);
      host.clear(GL.COLOR_BUFFER_BIT);
    }),
  );
}

/** Puts back the constant channels of the slices that a draw to several buffers has overwritten. */
export function repairChannels(store: Store): void {
  if (!store.stained.size) return;
  store.stained.forEach((slice) => {
    clearChannels(store, slice, [0, 0, 0, 1], false, (channel) => !slice.surface.format.bits[channel]);
  });
  store.stained.clear();
  markDirty(store);
}
