// Gets the draw framebuffer ready for a draw or a clear, and tidies up afterwards.
import { GL } from "../../../generated/gl";
import { isolate } from "../../draws/internal-draw";
import { isUsable, makeAttachable, syncHost } from "../sampling/completeness";
import { INTEGER_KINDS } from "../storage/formats";
import { markUnready } from "../sampling/readiness";
import { degrade, markDirty, type Region, type Store } from "../store";
import { withAttached } from "../storage/surfaces";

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
  // Counting loops, here and below: an iterator would be allocated for each draw.
  for (let point = 0; point < framebuffer.slices.length; point++) {
    const slice = framebuffer.slices[point];
    if (!slice) continue;
    slice.changedAt = slice.owner.changedAt = slice.surface.drawnAt = clock;
    markUnready(slice.surface.marked);
  }
  return true;
}

/** Masks the channels from `limit` on, and sets the suppressed capabilities to `enabled` if the user has them on. */
function limitHost(
  { host, context: { state }, drawFramebuffer }: Store,
  limit: number,
  enabled: boolean,
): void {
  const mask = state.colorMask;
  if (drawFramebuffer.channelLimit < 4) {
    host.colorMask(mask[0] && limit > 0, mask[1] && limit > 1, mask[2] && limit > 2, mask[3] && limit > 3);
  }
  for (let i = 0; i < drawFramebuffer.suppressed.length; i++) {
    const name = drawFramebuffer.suppressed[i];
    if (state.enabled[name]) (enabled ? host.enable : host.disable).call(host, name);
  }
}

/** Keeps the next draw or clear to what the user's framebuffer has. `release` must follow it. */
export function restrain(store: Store): void {
  const { restrained, channelLimit, targets, kinds, suppressed } = store.drawFramebuffer;
  if (!restrained) return;
  limitHost(store, channelLimit, false);
  if (kinds & INTEGER_KINDS && store.context.state.enabled[GL.BLEND] && suppressed[0] != GL.BLEND) {
    degrade(store, "an integer draw buffer is blended along with the others; disable BLEND or draw it apart");
  }
  // One mask serves all draw buffers, so the narrower ones are put right later.
  for (let i = 0; i < targets.length; i++) {
    const slice = targets[i];
    if (
      slice &&
      slice.surface.format.channels.length < Math.min(channelLimit, slice.surface.storage.channelCount)
    ) {
      store.stained.add(slice);
    }
  }
}

export function release(store: Store): void {
  if (!store.drawFramebuffer.restrained) return;
  limitHost(store, 4, true);
  markDirty(store);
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

function repairSlice(store: Store, slice: Region): void {
  clearChannels(store, slice, [0, 0, 0, 1], false, (channel) => !slice.surface.format.bits[channel]);
}

/** Puts back the constant channels of the slices that a draw to several buffers has overwritten. */
export function repairChannels(store: Store): void {
  if (!store.stained.size) return;
  for (const slice of store.stained) repairSlice(store, slice);
  store.stained.clear();
  markDirty(store);
}
