// The owner of the context may leave state set that WebGL1 lacks, and so cannot reset: sampler
// objects, pixel buffers, row lengths and skips. The view sets it aside for a call and puts it back.

import { GL } from "../generated/gl";
import { type ViewState, Work, setWork } from "./state";

/** What was set aside, as pairs of a name or a unit and its value. Undefined if nothing was. */
export type SetAside<Value> = Array<[number, Value]> | undefined;

type PixelStore = SetAside<number | WebGLBuffer>;

/** The state that WebGL2 adds to uploads or to reads. */
interface Transfer {
  readonly target: number;
  readonly binding: number;
  readonly skipPixels: number;
  readonly skipRows: number;
  readonly rowLength: number;
}

export const UNPACK: Transfer = {
  target: GL.PIXEL_UNPACK_BUFFER,
  binding: GL.PIXEL_UNPACK_BUFFER_BINDING,
  skipPixels: GL.UNPACK_SKIP_PIXELS,
  skipRows: GL.UNPACK_SKIP_ROWS,
  rowLength: GL.UNPACK_ROW_LENGTH,
};

export const PACK: Transfer = {
  target: GL.PIXEL_PACK_BUFFER,
  binding: GL.PIXEL_PACK_BUFFER_BINDING,
  skipPixels: GL.PACK_SKIP_PIXELS,
  skipRows: GL.PACK_SKIP_ROWS,
  rowLength: GL.PACK_ROW_LENGTH,
};

/** Zeroes a parameter, and gives `saved` with its value if it had one. */
function clearParameter(host: WebGL2RenderingContext, name: number, saved: PixelStore): PixelStore {
  const value = host.getParameter(name) as number;
  if (!value) return saved;
  host.pixelStorei(name, 0);
  (saved ||= []).push([name, value]);
  return saved;
}

/**
 * Chrome waits for the GPU to tell the row length. So a call that may be part of every frame
 * (`everyFrame`) zeroes it unseen, unless this owner has been found to leave such state behind.
 */
export function clearPixelStore(state: ViewState, transfer: Transfer, everyFrame: boolean): PixelStore {
  if (!state.shared) return undefined;
  const { host, tracked } = state;
  const buffer = host.getParameter(transfer.binding) as WebGLBuffer | null;
  let saved: PixelStore;
  if (buffer) {
    saved = [[transfer.target, buffer]];
    host.bindBuffer(transfer.target, null);
  }
  saved = clearParameter(host, transfer.skipPixels, saved);
  saved = clearParameter(host, transfer.skipRows, saved);
  if (everyFrame && !saved && !tracked.ownerLeavesPixelStore) host.pixelStorei(transfer.rowLength, 0);
  else saved = clearParameter(host, transfer.rowLength, saved);
  if (saved) tracked.ownerLeavesPixelStore = true;
  return saved;
}

export function restorePixelStore({ host }: ViewState, saved: PixelStore): void {
  if (!saved) return;
  for (const [name, value] of saved) {
    if (typeof value == "number") host.pixelStorei(name, value);
    else host.bindBuffer(name, value);
  }
}

/** Makes the next draw look for sampler objects. Looking at every draw would cost more than the draw. */
export function watchForSamplers(state: ViewState): void {
  if (state.shared) setWork(state.tracked, Work.OwnerSamplers, true);
}

/** Once it has found one, it runs at every draw. */
export function unbindSamplers({ host, tracked }: ViewState): SetAside<WebGLSampler> {
  const active = host.getParameter(GL.ACTIVE_TEXTURE) as number;
  let saved: SetAside<WebGLSampler>;
  for (let unit = Math.max(tracked.highestTextureUnit, active - GL.TEXTURE0); unit >= 0; unit--) {
    host.activeTexture(GL.TEXTURE0 + unit);
    const sampler = host.getParameter(GL.SAMPLER_BINDING) as WebGLSampler | null;
    if (sampler) {
      (saved ||= []).push([unit, sampler]);
      host.bindSampler(unit, null);
      tracked.ownerLeavesSamplers = true;
    }
  }
  host.activeTexture(active);
  setWork(tracked, Work.OwnerSamplers, tracked.ownerLeavesSamplers);
  return saved;
}

export function rebindSamplers({ host }: ViewState, saved: SetAside<WebGLSampler>): void {
  if (saved) for (const [unit, sampler] of saved) host.bindSampler(unit, sampler);
}
