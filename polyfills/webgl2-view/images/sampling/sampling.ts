// Before a draw, gives one sampler the host texture, parameters and hidden state that it needs.
import { GL } from "../../../generated/gl";
import { DepthEncoding, Lookup, SamplerMode, State, Wrap } from "../../../glsl/sampler-state";
import type { SamplerUniform } from "../../programs/program-types";
import { cellHeight, cellWidth, companionOf } from "../storage/companions";
import { isColor, Kind } from "../storage/formats";
import { forEachSlice, lastLevelOf, levelsOf } from "../upload/images";
import { texelFilter, usesMipmaps } from "./parameters";
import { markReady, readyKey } from "./readiness";
import { isFilterable, reportUnfiltered } from "../storage/storage";
import {
  degrade,
  type Image,
  type Levels,
  Parameter,
  type Parameters,
  type Store,
  type Surface,
  type Texture,
} from "../store";
import { applyParameters, bindSurface, isPowerOfTwo, isWhole, settle } from "../storage/surfaces";

/** One sampler of a program. */
export interface Use {
  readonly sampler: SamplerUniform;
  /** The index of its target in `TARGETS`. */
  readonly slot: number;
  readonly kind: Kind;
  /** Lookup bits. */
  readonly lookups: number;
  readonly mode: SamplerMode;
  /** Of its hidden state, if the shader reads that, and the value last sent there. */
  readonly location: WebGLUniformLocation | null;
  readonly sent: Float32Array;
  /** What a texture must be ready for, if this sampler is to take it with no more work. */
  readonly readyKey: number;
}

export const enum Outcome {
  Bound,
  /** The program must be linked again, with the sampler in the mode of that number. */
  NeedsGeneral = SamplerMode.General,
  NeedsAnisotropic = SamplerMode.Anisotropic,
  /** An error has been raised. */
  Rejected,
}

const state = /* @__PURE__ */ new Float32Array(16);

function sendState({ host }: Store, { location, sent }: Use): void {
  for (let i = 0; location && i < 16; i++) {
    if (sent[i] == state[i]) continue;
    sent.set(state);
    return host.uniformMatrix4fv(location, false, sent);
  }
}

/** With nothing bound, the host samples (0, 0, 0, 1), as WebGL2 does from an incomplete texture. */
function bindNothing(store: Store, use: Use, comparison = 0): Outcome {
  bindSurface(store, use.sampler.unit, +(use.slot == 1), null);
  state.fill(0).fill(1, State.Width, State.LastLevel)[State.WrapR] = comparison;
  sendState(store, use);
  return Outcome.Bound;
}

function hasLinearFilter(parameters: Parameters): boolean {
  return (
    texelFilter(parameters[Parameter.MinFilter]) == GL.LINEAR || parameters[Parameter.MagFilter] == GL.LINEAR
  );
}

/** Whether the level of detail matters even without mipmaps. */
function hasTwoFilters(parameters: Parameters): boolean {
  return texelFilter(parameters[Parameter.MinFilter]) != parameters[Parameter.MagFilter];
}

/** OpenGL ES 3.0.6, section 3.8.13. */
function isComplete(store: Store, { image, mipComplete }: Levels, parameters: Parameters): boolean {
  const minFilter = parameters[Parameter.MinFilter];
  if (!image || (usesMipmaps(minFilter) && !mipComplete)) return false;
  return (
    !(hasLinearFilter(parameters) || minFilter == GL.NEAREST_MIPMAP_LINEAR) ||
    (isColor(image.format) ? isFilterable(store, image.format) : parameters[Parameter.CompareMode] > 0)
  );
}

function isDrawnTo(store: Store, texture: Texture, base: number, last: number): boolean {
  let found = false;
  forEachSlice(texture, base, last, (slice) => (found ||= slice.changedAt == store.clock));
  return found;
}

/** Whether this draw renders to the surface, or samples it with other parameters. */
function isTaken(store: Store, surface: Surface, use: Use, parameters: Parameters): boolean {
  return (
    surface.drawnAt == store.clock ||
    (surface.sampledAt == store.pass &&
      surface.sampledWith != parameters &&
      (use.lookups & Lookup.Filtered) > 0)
  );
}

/** The index of the first companion that this draw does not need for something else. */
function freeCompanion(
  store: Store,
  use: Use,
  { companions }: Texture,
  parameters: Parameters,
  last: number,
): number {
  let index = 0;
  for (; index < companions.length; index++) {
    const { surface, last: held } = companions[index];
    if (surface.sampledAt != store.pass || (held == last && !isTaken(store, surface, use, parameters))) break;
  }
  return index;
}

/** Whether a 2D texture needs wrapping or filtering that WebGL1 does not have for it. */
function needsShaderFilter(use: Use, image: Image, parameters: Parameters, last: number): boolean {
  const shadow = use.kind == Kind.Shadow;
  const unfilterable = !shadow && hasLinearFilter(parameters) && !image.slices[0].surface.storage.filterable;
  if (last) return unfilterable || shadow || (use.lookups & Lookup.NeedsAtlasForLevels) > 0;
  const repeats =
    parameters[Parameter.WrapS] != GL.CLAMP_TO_EDGE || parameters[Parameter.WrapT] != GL.CLAMP_TO_EDGE;
  const choosesFilter = shadow || (use.lookups & Lookup.NeedsAtlasForLevels) > 0;
  return (
    (use.lookups & Lookup.Filtered) > 0 &&
    (unfilterable || (choosesFilter && hasTwoFilters(parameters)) || (repeats && !isPowerOfTwo(image)))
  );
}

/** The shader cannot filter a cube map, so what the host lacks for one stays lacking. */
function reportCubeLimits(
  store: Store,
  use: Use,
  { storage }: Surface,
  parameters: Parameters,
  last: number,
): void {
  if (hasLinearFilter(parameters) && !storage.filterable) reportUnfiltered(store);
  if ((last || hasTwoFilters(parameters)) && use.lookups & Lookup.NeedsAtlasForLevels) {
    degrade(store, "a cube map's explicit level is approximate without EXT_shader_texture_lod");
  }
}

function wrapCode(wrap: GLenum): Wrap {
  if (wrap == GL.CLAMP_TO_EDGE) return Wrap.Clamp;
  return wrap == GL.REPEAT ? Wrap.Repeat : wrap == GL.MIRRORED_REPEAT ? Wrap.Mirror : Wrap.MirrorOnce;
}

function describe(use: Use, image: Image, parameters: Parameters, surface: Surface): void {
  state.fill(0);
  state[State.Width] = image.width;
  state[State.Height] = image.height;
  state[State.Depth] = image.depth;
  state[State.WrapS] = wrapCode(parameters[Parameter.WrapS]);
  state[State.WrapT] = wrapCode(parameters[Parameter.WrapT]);
  state[State.WrapR] =
    use.kind == Kind.Shadow
      ? parameters[Parameter.CompareFunc] - GL.NEVER
      : wrapCode(parameters[Parameter.WrapR]);
  if (!isColor(image.format))
    state[State.Encoding] = isColor(surface.format) ? DepthEncoding.Packed : DepthEncoding.Red;
  state[State.MipFilter] = +(parameters[Parameter.MinFilter] >= GL.NEAREST_MIPMAP_LINEAR);
  state[State.Anisotropy] = parameters[Parameter.Anisotropy];
}

/** Binds a complete texture of the right kind, of which sampling reaches `last` levels above the base. */
function bindTexture(
  store: Store,
  use: Use,
  texture: Texture,
  parameters: Parameters,
  last: number,
): Outcome {
  const { context } = store;
  const { base, inPlace } = levelsOf(texture);
  const image = texture.images[base * 6]!;
  const first = image.slices[0];
  const { unit } = use.sampler;
  const cube = use.slot == 1;
  const filtered = use.lookups & Lookup.Filtered;
  const minLod = parameters[Parameter.MinLod];
  const maxLod = parameters[Parameter.MaxLod];

  // If the shader filters and wraps for itself, it needs all levels in an atlas.
  let manual = use.slot > 1 || (!cube && needsShaderFilter(use, image, parameters, last));
  let surface: Surface | undefined = first.surface;
  const padded = !!image.format.compression && (!isWhole(first) || use.slot > 1);
  if (inPlace <= last || (manual && last) || padded || isTaken(store, surface, use, parameters)) {
    surface = companionOf(store, texture, freeCompanion(store, use, texture, parameters, last), base, last);
    if (!surface) {
      degrade(store, "mipmaps that do not fit in MAX_TEXTURE_SIZE beside level 0 are not used");
      return last ? bindTexture(store, use, texture, parameters, 0) : Outcome.Rejected;
    }
    manual ||= !cube && last > 0;
  }

  const clampsLevels =
    last > 0 && filtered > 0 && (minLod > 0 || Math.min(maxLod, last) < lastLevelOf(texture.target, image));
  // Lookups at a given level of a cube map, and all on shadow samplers, read the state in any mode.
  const decodes = !isColor(image.format) && (use.kind != Kind.Shadow || (!cube && isColor(surface.format)));
  const anisotropic = manual && last && use.slot != 2 && filtered && parameters[Parameter.Anisotropy] > 1;
  if (anisotropic && use.mode < SamplerMode.Anisotropic) return Outcome.NeedsAnisotropic;
  if (!use.mode && (manual || decodes || (clampsLevels && (!cube || use.lookups & Lookup.ImplicitLevel)))) {
    return Outcome.NeedsGeneral;
  }
  if (
    (last || hasTwoFilters(parameters)) &&
    use.lookups & Lookup.ImplicitLevel &&
    (manual || clampsLevels) &&
    !context.hostExtension("OES_standard_derivatives")
  ) {
    degrade(store, "choosing this texture's mip level or filter needs OES_standard_derivatives");
  }
  if (cube) reportCubeLimits(store, use, surface, parameters, last);

  // Clamps on the level of detail can leave only one of the two filters in use.
  let minFilter = parameters[maxLod > 0 ? Parameter.MinFilter : Parameter.MagFilter];
  let magFilter = texelFilter(minLod > 0 ? minFilter : parameters[Parameter.MagFilter]);
  if (!last) minFilter = texelFilter(minFilter);
  const canFilter = filtered && isColor(image.format) && surface.storage.filterable;
  const hostBlends = canFilter && magFilter == GL.LINEAR && texelFilter(minFilter) == GL.LINEAR;
  if (use.location) {
    describe(use, image, parameters, surface);
    state[State.MagFilter] = hostBlends ? 2 : magFilter & 1;
    state[State.MinFilter] = hostBlends ? 2 : minFilter & 1;
    state[State.MinLod] = manual || clampsLevels ? minLod : -1000;
    state[State.MaxLod] = manual ? maxLod : clampsLevels ? Math.min(maxLod, last) : 1000;
    if (manual) {
      state[State.LastLevel] = last;
      state[State.Columns] = surface.width / cellWidth(image, last);
      state[State.Rows] = surface.height / cellHeight(image, last);
    }
    sendState(store, use);
  }
  if (manual) {
    minFilter = magFilter = hostBlends ? GL.LINEAR : GL.NEAREST;
  } else if (!canFilter) {
    minFilter = last ? GL.NEAREST_MIPMAP_NEAREST : GL.NEAREST;
    magFilter = GL.NEAREST;
  }

  settle(store, surface);
  bindSurface(store, unit, +cube, surface);
  // texelFetch reads the centres of texels, so it can live with the filters of an earlier sampler.
  if (filtered || surface.sampledAt != store.pass) {
    const hostWraps = !manual && !cube && isPowerOfTwo(surface);
    const wrapS = hostWraps ? parameters[Parameter.WrapS] : GL.CLAMP_TO_EDGE;
    const wrapT = hostWraps ? parameters[Parameter.WrapT] : GL.CLAMP_TO_EDGE;
    const anisotropy = manual || !canFilter ? 1 : parameters[Parameter.Anisotropy];
    applyParameters(store, unit, surface, minFilter, magFilter, wrapS, wrapT, anisotropy);
    surface.sampledAt = store.pass;
    surface.sampledWith = parameters;
    if (filtered && !use.location && parameters == texture.parameters && surface == texture.main) {
      markReady(texture, surface, readyKey(store, use.sampler.type));
    }
  }
  return Outcome.Bound;
}

export function prepareSampler(store: Store, use: Use): Outcome {
  const unit = store.units[use.sampler.unit];
  const texture = unit.textures[use.slot];
  if (!texture) return bindNothing(store, use);
  const { parameters } = unit.sampler || texture;
  const levels = levelsOf(texture);
  const image = texture.images[levels.base * 6];
  if (!image) return bindNothing(store, use);

  const { format, slices } = image;
  const complete = isComplete(store, levels, parameters);
  const last = complete && usesMipmaps(parameters[Parameter.MinFilter]) ? levels.last : 0;
  const kind = !isColor(format) && parameters[Parameter.CompareMode] ? Kind.Shadow : format.kind;
  if (
    kind != use.kind ||
    (complete && texture.changedAt == store.clock && isDrawnTo(store, texture, levels.base, last))
  ) {
    store.context.error(GL.INVALID_OPERATION);
    return Outcome.Rejected;
  }
  if (!complete) return bindNothing(store, use);
  // Browsers let texelFetch reach the levels of a texture whose filter does not use them.
  const fetchesLevels = use.lookups == Lookup.NeedsAtlasForLevels && levels.mipComplete;
  if (slices[0].surface.target != GL.RENDERBUFFER) {
    return bindTexture(store, use, texture, parameters, fetchesLevels ? levels.last : last);
  }
  degrade(store, "sampling depth needs WEBGL_depth_texture; it reads as 0, and nothing is in shadow");
  return bindNothing(store, use, GL.ALWAYS - GL.NEVER);
}
