// The owner of the context may leave state set that WebGL1 lacks, and so cannot reset: sampler
// objects, pixel buffers, row lengths and skips. The view sets it aside for a call and puts it back.

import { GL } from "../generated/gl";
import { type State, Work, setWork } from "./state";

/** What was set aside, as pairs of a name or a unit and its value. Undefined if nothing was. */
export type SetAside<Value> = Array<[number, Value]> | undefined;

type PixelStore = SetAside<number | WebGLBuffer>;

export const enum Transfer {
  Unpack = GL.UNPACK_ROW_LENGTH,
  Pack = GL.PACK_ROW_LENGTH,
}

/**
 * Chrome waits for the GPU to tell the row length. So a call that may be part of every frame
 * (`steady`) zeroes it unseen, unless this owner has been found to leave such state behind.
 */
export function clearPixelStore(state: State, transfer: Transfer, steady: boolean): PixelStore {
  if (!state.shared) return undefined;
  const { host, session } = state;
  const unpack = transfer == Transfer.Unpack;
  const target = unpack ? GL.PIXEL_UNPACK_BUFFER : GL.PIXEL_PACK_BUFFER;
  const buffer = host.getParameter(
    unpack ? GL.PIXEL_UNPACK_BUFFER_BINDING : GL.PIXEL_PACK_BUFFER_BINDING,
  ) as WebGLBuffer | null;
  let saved: PixelStore;
  if (buffer) {
    saved = [[target, buffer]];
    host.bindBuffer(target, null);
  }
  // SKIP_PIXELS, SKIP_ROWS and ROW_LENGTH have consecutive values.
  for (let name = transfer + 2; name >= transfer; name--) {
    if (saved) session.ownerLeavesPixelStore = true;
    if (name == transfer && steady && !session.ownerLeavesPixelStore) {
      host.pixelStorei(name, 0);
    } else {
      const value = host.getParameter(name) as number;
      if (value) {
        (saved ||= []).push([name, value]);
        host.pixelStorei(name, 0);
      }
    }
  }
  if (saved) session.ownerLeavesPixelStore = true;
  return saved;
}

export function restorePixelStore({ host }: State, saved: PixelStore): void {
  if (!saved) return;
  for (const [name, value] of saved) {
    if (typeof value == "number") host.pixelStorei(name, value);
    else host.bindBuffer(name, value);
  }
}

/** Makes the next draw look for sampler objects. Looking at every draw would cost more than the draw. */
export function watchForSamplers(state: State): void {
  if (state.shared) setWork(state.session, Work.OwnerSamplers, true);
}

/** Once it has found one, it runs at every draw. */
export function unbindSamplers({ host, session }: State): SetAside<WebGLSampler> {
  const active = host.getParameter(GL.ACTIVE_TEXTURE) as number;
  let saved: SetAside<WebGLSampler>;
  for (let unit = Math.max(session.highestTextureUnit, active - GL.TEXTURE0); unit >= 0; unit--) {
    host.activeTexture(GL.TEXTURE0 + unit);
    const sampler = host.getParameter(GL.SAMPLER_BINDING) as WebGLSampler | null;
    if (sampler) {
      (saved ||= []).push([unit, sampler]);
      host.bindSampler(unit, null);
      session.ownerLeavesSamplers = true;
    }
  }
  host.activeTexture(active);
  setWork(session, Work.OwnerSamplers, session.ownerLeavesSamplers);
  return saved;
}

export function rebindSamplers({ host }: State, saved: SetAside<WebGLSampler>): void {
  if (saved) for (const [unit, sampler] of saved) host.bindSampler(unit, sampler);
}
