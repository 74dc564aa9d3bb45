// WebGL1 filters a depth texture, and WebGL2 does not. So draws sample a float copy of one that has a
// LINEAR filter. The copy is made again at the first draw that needs it after the depths may have changed.

import { degraded } from "../core/report";
import { GL } from "../generated/gl";
import { askTexture, boundFramebuffer } from "./bindings";
import { copyDepth } from "./copy-depth";
import { type DepthCopy, type Image, type ViewState, Work, setWork } from "./state";

const NEAREST = "a depth texture with a LINEAR filter is sampled as NEAREST";
const NO_FLOATS = `${NEAREST}, as the host cannot filter and render to floats; filter it in the shader`;
const NO_PROGRAM = `${NEAREST} while the program in use is deleted or has failed to link; keep it linked`;

function dropTexture({ host }: ViewState, copy: DepthCopy): void {
  if (copy.texture) host.deleteTexture(copy.texture);
  copy.texture = null;
}

/** Follows any change of the texture's image, parameters or attachments. */
export function setDepthFiltering(state: ViewState, image: Image, filtered: boolean): void {
  const { depthCopies } = state.tracked;
  const copy = image.depthCopy;
  if (copy && filtered) {
    copy.stale = true;
  } else if (copy) {
    dropTexture(state, copy);
    depthCopies.splice(depthCopies.indexOf(copy), 1);
    image.depthCopy = undefined;
  } else if (filtered) {
    depthCopies.push(
      (image.depthCopy = { image, texture: null, width: 0, height: 0, stale: true, units: [] }),
    );
  }
  setWork(state.tracked, Work.FilteredDepth, depthCopies.length);
}

/** The depth texture is bound to `unit`, which is active, and is so again afterwards. */
function refresh(state: ViewState, copy: DepthCopy, unit: number): void {
  const { host } = state;
  const { handle, width, height, sampling } = copy.image;
  if (copy.width != width || copy.height != height) dropTexture(state, copy);
  const isNew = !copy.texture;
  if (
    isNew &&
    !(host.getExtension("EXT_color_buffer_float") && host.getExtension("OES_texture_float_linear"))
  ) {
    return degraded(host, "webgl1-on-webgl2", NO_FLOATS);
  }
  host.bindTexture(GL.TEXTURE_2D, (copy.texture ||= host.createTexture()));
  if (isNew) host.texStorage2D(GL.TEXTURE_2D, 1, GL.R32F, (copy.width = width), (copy.height = height));
  host.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, sampling!.minFilter);
  host.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MAG_FILTER, sampling!.magFilter);
  host.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_S, sampling!.wrapS);
  host.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_T, sampling!.wrapT);
  host.bindTexture(GL.TEXTURE_2D, handle);
  if (copyDepth(state, copy, unit)) copy.stale = false;
  else if (host.getParameter(GL.CURRENT_PROGRAM)) degraded(host, "webgl1-on-webgl2", NO_PROGRAM);
}

/** Whether the records alone show that the unit has no depth texture to filter. */
function isPlainUnit({ shared, tracked }: ViewState, unit: number): boolean {
  const texture = tracked.textures[2 * unit];
  const image = tracked.images.get(texture!);
  return !shared && (!texture || (image?.target == GL.TEXTURE_2D && !image.depthCopy));
}

/** Precedes a draw or a clear: notes what it will change and, if it `samples`, binds the copies. */
export function bindDepthCopies(state: ViewState, samples: boolean): void {
  const { host, tracked } = state;
  const framebuffer = boundFramebuffer(state)!;
  for (let i = 0; i < tracked.depthCopies.length; i++) {
    const copy = tracked.depthCopies[i];
    if (copy.image.attachedTo.indexOf(framebuffer) >= 0) copy.stale = true;
  }
  if (!samples) return;

  const active = host.getParameter(GL.ACTIVE_TEXTURE) as number;
  for (let unit = Math.max(tracked.highestTextureUnit, active - GL.TEXTURE0); unit >= 0; unit--) {
    if (isPlainUnit(state, unit)) continue;
    host.activeTexture(GL.TEXTURE0 + unit);
    const copy = tracked.images.get(askTexture(host, GL.TEXTURE_2D)!)?.depthCopy;
    // One that is being drawn to stays bound, so that the host finds any feedback loop.
    if (!copy || copy.image.attachedTo.indexOf(framebuffer) >= 0) continue;
    if (copy.stale) refresh(state, copy, unit);
    if (copy.stale) continue;
    host.bindTexture(GL.TEXTURE_2D, copy.texture);
    copy.units[unit] = true;
  }
  host.activeTexture(active);
}

export function unbindDepthCopies({ host, tracked }: ViewState): void {
  let active = 0;
  for (let i = 0; i < tracked.depthCopies.length; i++) {
    const { image, units } = tracked.depthCopies[i];
    for (let unit = 0; unit < units.length; unit++) {
      if (!units[unit]) continue;
      units[unit] = false;
      active ||= host.getParameter(GL.ACTIVE_TEXTURE) as number;
      host.activeTexture(GL.TEXTURE0 + unit);
      host.bindTexture(GL.TEXTURE_2D, image.handle);
    }
  }
  if (active) host.activeTexture(active);
}
