// Decides how a texture is sampled: what the host does, and what is left to the shader.
// It touches no context, and writes into the caller's plan so that a draw allocates nothing.
import { GL } from "../../../generated/gl";
import { Lookup, SamplerMode } from "../../../glsl/sampler-state";
import { HostParameter } from "../storage/surface-host";
import {
  hasLinearFilter,
  hasTwoFilters,
  Parameter,
  texelFilter,
  type TextureParameters,
  usesMipmaps,
} from "../textures/parameters";

export interface SamplingFacts {
  /** The texture's target. */
  target: GLenum;
  shadowSampler: boolean;
  /** Lookup bits. */
  lookups: number;
  parameters: TextureParameters;
  depthTexture: boolean;
  /** Whether its depth is packed into colour even where it lies. */
  packedDepth: boolean;
  /** Whether it lies in signed bytes. A copy does not. */
  signedBytes: boolean;
  /** Whether the shader is to read its texels as words. */
  words: boolean;
  powerOfTwo: boolean;
  /** The last level that sampling reaches, and the one whose size is 1. Both count from the base. */
  lastLevel: number;
  smallestLevel: number;
  /** Whether those levels lie in one surface as the host expects them, and nothing else in this draw needs it. */
  inPlace: boolean;
  /** Whether the host can filter that surface, and a copy of it. */
  filterable: boolean;
  copyFilterable: boolean;
  /** Whether the host holds floats, which can be of any size or infinite. */
  floatTexels: boolean;
}

export interface SamplingPlan {
  /** Whether the levels must be gathered in a surface of their own. */
  usesCopy: boolean;
  /** Whether the shader wraps, filters and picks levels, in an atlas. */
  shaderFilters: boolean;
  /** Whether the shader must keep the host to a range of levels. */
  clampsLevels: boolean;
  /** The least that the shader must be translated with. */
  mode: SamplerMode;
  /** NEAREST or LINEAR, once clamps on the level of detail are taken into account. */
  minTexelFilter: GLenum;
  magTexelFilter: GLenum;
  /** Whether the host blends the texels of a level, even where the shader does the rest. */
  hostBlends: boolean;
  /** By HostParameter. */
  readonly hostParameters: number[];
}

export function createPlan(): SamplingPlan {
  return {
    usesCopy: false,
    shaderFilters: false,
    clampsLevels: false,
    mode: SamplerMode.Plain,
    minTexelFilter: 0,
    magTexelFilter: 0,
    hostBlends: false,
    hostParameters: [0, 0, 0, 0, 0],
  };
}

/**
 * Whether the host's LINEAR filter leaves a texel that texelFetch reads as it is. Its centre is exact only
 * in a power of two, and even a weight of 0 turns an infinite neighbour into NaN.
 */
function filterSparesFetch({ lookups, powerOfTwo, floatTexels, parameters }: SamplingFacts): boolean {
  return !(lookups & Lookup.Fetch) || (powerOfTwo && !floatTexels && parameters[Parameter.Anisotropy] <= 1);
}

function repeats(parameters: TextureParameters): boolean {
  return parameters[Parameter.WrapS] != GL.CLAMP_TO_EDGE || parameters[Parameter.WrapT] != GL.CLAMP_TO_EDGE;
}

/** Whether a 2D texture needs wrapping or filtering that WebGL1 does not have for it. */
function needsShaderFilter(facts: SamplingFacts): boolean {
  const { shadowSampler, lookups, parameters, powerOfTwo, lastLevel, filterable } = facts;
  const unfilterable =
    !shadowSampler && hasLinearFilter(parameters) && !(filterable && filterSparesFetch(facts));
  const choosesLevel = shadowSampler || (lookups & Lookup.NeedsAtlasForLevels) > 0;
  if (lastLevel) return unfilterable || choosesLevel;
  return (
    (lookups & Lookup.Filtered) > 0 &&
    (unfilterable || (choosesLevel && hasTwoFilters(parameters)) || (repeats(parameters) && !powerOfTwo))
  );
}

function chooseMode(
  facts: SamplingFacts,
  { usesCopy, shaderFilters, clampsLevels, hostBlends }: SamplingPlan,
): SamplerMode {
  const { target, lookups } = facts;
  const cube = target == GL.TEXTURE_CUBE_MAP;
  const blendsFootprint =
    usesMipmaps(facts.parameters[Parameter.MinFilter]) &&
    facts.lastLevel > 0 &&
    target != GL.TEXTURE_3D &&
    facts.parameters[Parameter.Anisotropy] > 1;
  if (shaderFilters && blendsFootprint && lookups & Lookup.Filtered) return SamplerMode.Anisotropic;
  // A copy of depth is packed into colour. Lookups at a given level of a cube map read the sampler's state in every mode.
  const decodes = facts.depthTexture
    ? !facts.shadowSampler || usesCopy || facts.packedDepth
    : facts.signedBytes && !usesCopy;
  const clamps = clampsLevels && (!cube || lookups & Lookup.ImplicitLevel);
  // Two filters are chosen between by the level of detail, even in one level.
  const needsLod = facts.lastLevel > 0 || (lookups & Lookup.Filtered && hasTwoFilters(facts.parameters));
  if (cube && facts.shadowSampler) return needsLod ? SamplerMode.Levels : SamplerMode.Plain;
  if (!shaderFilters && !decodes && !clamps) return SamplerMode.Plain;
  if (!needsLod) return SamplerMode.OneLevel;
  const hostFiltersLevel =
    !shaderFilters || (hostBlends && target == GL.TEXTURE_2D && !repeats(facts.parameters));
  return hostFiltersLevel && !facts.depthTexture && !decodes ? SamplerMode.Levels : SamplerMode.General;
}

function chooseFilters(facts: SamplingFacts, plan: SamplingPlan): void {
  const { parameters, lastLevel } = facts;
  const { shaderFilters, hostParameters } = plan;
  // Clamps on the level of detail can leave only one of the two filters in use.
  let minFilter = parameters[parameters[Parameter.MaxLod] > 0 ? Parameter.MinFilter : Parameter.MagFilter];
  let magFilter = texelFilter(parameters[Parameter.MinLod] > 0 ? minFilter : parameters[Parameter.MagFilter]);
  plan.minTexelFilter = texelFilter(minFilter);
  plan.magTexelFilter = magFilter;
  // In an atlas, another level or layer lies beside each edge, and floats there can outweigh any rounding.
  const hasNeighbours = shaderFilters && (lastLevel > 0 || facts.target != GL.TEXTURE_2D);
  const hostCanFilter =
    (hasNeighbours ? !facts.floatTexels && !(facts.lookups & Lookup.Fetch) : filterSparesFetch(facts)) &&
    (facts.lookups & Lookup.Filtered) > 0 &&
    !facts.depthTexture &&
    (plan.usesCopy ? facts.copyFilterable : facts.filterable);
  plan.hostBlends = hostCanFilter && magFilter == GL.LINEAR && plan.minTexelFilter == GL.LINEAR;

  if (shaderFilters) {
    minFilter = magFilter = plan.hostBlends ? GL.LINEAR : GL.NEAREST;
  } else if (!hostCanFilter) {
    minFilter = GL.NEAREST_MIPMAP_NEAREST;
    magFilter = GL.NEAREST;
  }
  const hostWraps = !shaderFilters && facts.target == GL.TEXTURE_2D && facts.powerOfTwo;
  hostParameters[HostParameter.MinFilter] = lastLevel ? minFilter : texelFilter(minFilter);
  hostParameters[HostParameter.MagFilter] = magFilter;
  hostParameters[HostParameter.WrapS] = hostWraps ? parameters[Parameter.WrapS] : GL.CLAMP_TO_EDGE;
  hostParameters[HostParameter.WrapT] = hostWraps ? parameters[Parameter.WrapT] : GL.CLAMP_TO_EDGE;
  hostParameters[HostParameter.Anisotropy] =
    hostCanFilter && !shaderFilters ? parameters[Parameter.Anisotropy] : 1;
}

/** Every field of `plan` follows from `facts` alone. The texture is complete, and suits the sampler. */
export function planSampling(facts: SamplingFacts, plan: SamplingPlan): SamplingPlan {
  const { target, parameters, lastLevel } = facts;
  // A shader cannot filter a cube map, and must filter what has layers.
  const cube = target == GL.TEXTURE_CUBE_MAP;
  const needsAtlas = !cube && (target != GL.TEXTURE_2D || facts.words || needsShaderFilter(facts));
  // A cube map can at least be filtered in a copy of narrower floats.
  const copyFilters =
    cube && hasLinearFilter(parameters) && !facts.depthTexture && !facts.filterable && facts.copyFilterable;
  plan.usesCopy = !facts.inPlace || (needsAtlas && lastLevel > 0) || copyFilters;
  plan.shaderFilters = needsAtlas || (!cube && plan.usesCopy && lastLevel > 0);
  plan.clampsLevels =
    lastLevel > 0 &&
    (facts.lookups & Lookup.Filtered) > 0 &&
    (parameters[Parameter.MinLod] > 0 ||
      Math.min(parameters[Parameter.MaxLod], lastLevel) < facts.smallestLevel);
  chooseFilters(facts, plan);
  const onlyFetchesWords =
    facts.words && target == GL.TEXTURE_2D && !lastLevel && !(facts.lookups & Lookup.Filtered);
  plan.mode = (onlyFetchesWords ? 0 : chooseMode(facts, plan)) | (facts.words ? SamplerMode.Words : 0);
  return plan;
}
