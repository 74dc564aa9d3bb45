// WebGL1 samples some textures as black that WebGL2 samples normally. The host gets the
// parameters that have WebGL1's effect, so draws need no check.

import { degraded } from "../core/report";
import { GL } from "../generated/gl";
import { askTexture, boundTexture } from "./bindings";
import { setDepthFiltering } from "./depth-filtering";
import { type Format, isPowerOfTwo } from "./formats";
import { watchForSamplers } from "./owner-state";
import {
  type Image,
  type Methods,
  type Sampling,
  type ViewState,
  Work,
  isEnabled,
  webgl1Enum,
  setWork,
} from "./state";

/** No texture has an image this deep. */
const EMPTY_LEVEL = 30;

export function defaultSampling(): Sampling {
  return {
    minFilter: GL.NEAREST_MIPMAP_LINEAR,
    magFilter: GL.LINEAR,
    wrapS: GL.REPEAT,
    wrapT: GL.REPEAT,
    askedForLinear: false,
    hostMinFilter: GL.NEAREST_MIPMAP_LINEAR,
    hostMagFilter: GL.LINEAR,
    hostBaseLevel: 0,
  };
}

export function isFilterable(state: ViewState, format: Format): boolean {
  return (
    !format.float ||
    isEnabled(state, format.type == GL.FLOAT ? "OES_texture_float_linear" : "OES_texture_half_float_linear")
  );
}

/** The host cannot tell float formats apart, since it stores them all as RGBA. */
function mixesFormats({ formats, width, height }: Image, mipmapped: boolean): boolean {
  const end = 6 * (mipmapped ? 32 - Math.clz32(width | height) : 1);
  for (let index = 1; index < end; index++) if (formats[index] && formats[index] != formats[0]) return true;
  return false;
}

/** Brings the host's parameters in line with the texture's images, parameters and attachments. */
export function syncSampling(state: ViewState, image: Image, bound: boolean, drawing?: boolean): void {
  const { sampling, formats, target } = image;
  if (!sampling) return;
  const { host, tracked } = state;
  const format = formats[0];
  let { minFilter, magFilter } = sampling;
  let baseLevel = 0;
  const mipmapped = minFilter > GL.LINEAR;
  const filtered =
    magFilter == GL.LINEAR || (minFilter != GL.NEAREST && minFilter != GL.NEAREST_MIPMAP_NEAREST);
  const unfilterable = format && filtered && !isFilterable(state, format);
  // As in Chrome, a side that is a power of two may repeat even if the other is not.
  const nonPowerOfTwo = !isPowerOfTwo(
    mipmapped || sampling.wrapS != GL.CLAMP_TO_EDGE ? image.width : 0,
    mipmapped || sampling.wrapT != GL.CLAMP_TO_EDGE ? image.height : 0,
  );

  if (unfilterable) tracked.unfilterable.add(image);
  else tracked.unfilterable.delete(image);
  if (format?.depth) {
    minFilter = mipmapped ? GL.NEAREST_MIPMAP_NEAREST : GL.NEAREST;
    magFilter = GL.NEAREST;
  }
  // A depth texture has one level, so with a mipmap filter it is incomplete or a single texel.
  const filtersDepth =
    !!format?.depth && filtered && !mipmapped && !nonPowerOfTwo && image.width * image.height > 1;
  if (target) setDepthFiltering(state, image, filtersDepth);
  if (unfilterable || nonPowerOfTwo || (format?.float && mixesFormats(image, mipmapped))) {
    // A mipmap filter makes it incomplete unless it has all its levels. An empty base level
    // always does, but a framebuffer could then not hold it.
    if (!mipmapped) minFilter = GL.NEAREST_MIPMAP_NEAREST;
    if (formats.length > 6 || image.width * image.height == 1) {
      if (!image.attachedTo.length && (drawing || sampling.hostBaseLevel)) {
        baseLevel = EMPTY_LEVEL;
      } else if (!drawing) {
        // Many textures pass through this state while they are set up, and Chrome warns of the level.
        tracked.toMakeIncomplete.add(image);
        setWork(tracked, Work.MakeIncomplete, true);
      } else if (
        formats.length > 6 ||
        sampling.askedForLinear ||
        sampling.minFilter != GL.NEAREST_MIPMAP_LINEAR
      ) {
        degraded(
          host,
          "webgl1-on-webgl2",
          "an attached texture that WebGL1 calls incomplete is not black; give it a power-of-two size, or CLAMP_TO_EDGE and a filter that its type allows",
        );
      }
    }
  }

  const minChanged = minFilter != sampling.hostMinFilter;
  const magChanged = magFilter != sampling.hostMagFilter;
  const baseChanged = baseLevel != sampling.hostBaseLevel;
  if (!minChanged && !magChanged && !baseChanged) return;
  const previous = bound ? null : askTexture(host, target);
  if (!bound) host.bindTexture(target, image.handle);
  if (minChanged) host.texParameteri(target, GL.TEXTURE_MIN_FILTER, (sampling.hostMinFilter = minFilter));
  if (magChanged) host.texParameteri(target, GL.TEXTURE_MAG_FILTER, (sampling.hostMagFilter = magFilter));
  if (baseChanged) host.texParameteri(target, GL.TEXTURE_BASE_LEVEL, (sampling.hostBaseLevel = baseLevel));
  if (!bound) host.bindTexture(target, previous);
}

export function makeTexturesIncomplete(state: ViewState): void {
  const { tracked } = state;
  for (const image of tracked.toMakeIncomplete) syncSampling(state, image, false, true);
  tracked.toMakeIncomplete.clear();
  setWork(tracked, Work.MakeIncomplete, false);
}

export function samplingMethods(state: ViewState): Methods {
  const { host } = state;

  function setParameter(target: number, name: number, value: number, float: boolean): void {
    const image = boundTexture(state, target);
    if (!image) return;
    const { sampling } = image;
    const mode = value >>> 0;
    const simpleFilter = mode == GL.NEAREST || mode == GL.LINEAR;
    const mipmapFilter = mode >= GL.NEAREST_MIPMAP_NEAREST && mode <= GL.LINEAR_MIPMAP_LINEAR;
    const wrap = name == GL.TEXTURE_WRAP_S || name == GL.TEXTURE_WRAP_T;
    const wrapMode =
      mode == GL.REPEAT ||
      mode == GL.CLAMP_TO_EDGE ||
      mode == GL.MIRRORED_REPEAT ||
      webgl1Enum(state, mode) == GL.MIRROR_CLAMP_TO_EDGE_EXT;

    if (sampling && name == GL.TEXTURE_MIN_FILTER && (simpleFilter || mipmapFilter)) {
      sampling.minFilter = mode;
    } else if (sampling && name == GL.TEXTURE_MAG_FILTER && simpleFilter) {
      sampling.magFilter = mode;
    } else {
      if (float) host.texParameterf(target, webgl1Enum(state, name), wrap ? webgl1Enum(state, value) : value);
      else host.texParameteri(target, webgl1Enum(state, name), wrap ? webgl1Enum(state, value) : value);
      if (!sampling || !wrap || !wrapMode) return;
      if (name == GL.TEXTURE_WRAP_S) sampling.wrapS = mode;
      else sampling.wrapT = mode;
    }
    if (mode == GL.LINEAR) sampling.askedForLinear = true;
    syncSampling(state, image, true);
    watchForSamplers(state);
  }

  return {
    texParameteri(target, name, value) {
      setParameter(target, name, value, false);
    },
    texParameterf(target, name, value) {
      setParameter(target, name, value, true);
    },
    getTexParameter(target, name) {
      const value: unknown = host.getTexParameter(webgl1Enum(state, target), webgl1Enum(state, name));
      const sampling = value ? boundTexture(state, target)?.sampling : undefined;
      if (sampling && name == GL.TEXTURE_MIN_FILTER && value == sampling.hostMinFilter)
        return sampling.minFilter;
      if (sampling && name == GL.TEXTURE_MAG_FILTER && value == sampling.hostMagFilter)
        return sampling.magFilter;
      return value;
    },
  };
}
