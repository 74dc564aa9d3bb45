// Before a draw, finds the surface that one sampler is to read, and its plan.
import { GL } from "../../../generated/gl";
import { Lookup, TexelEncoding } from "../../../glsl/sampler-state";
import { attachesLevels, attachesSurface } from "../framebuffers/framebuffer";
import type { Images } from "../state";
import { allocatePending } from "../storage/allocation";
import { drawnStorageOf, reportLoss } from "../storage/choose-storage";
import { copyFormat, isColor } from "../storage/formats";
import { holdsFloats } from "../storage/host-formats";
import { reportUnfiltered } from "../storage/paint";
import { isPowerOfTwo, isWhole, levelSize, sampledRegion, type Surface } from "../storage/surface";
import { isComplete, levelsOf } from "../textures/levels";
import { hasLinearFilter, hasTwoFilters, Parameter, usesMipmaps } from "../textures/parameters";
import { isLayered, lastLevelOf } from "../textures/texture";
import { updatedCopy } from "./copies";
import { reportSeams } from "./cube-seams";
import { planSampling } from "./plan";
import type { SamplerBinding } from "./sampler-binding";

/** A fetch from level 0 alone needs no atlas. */
const FETCHES_ANY_LEVEL = Lookup.Fetch | Lookup.NeedsAtlasForLevels;

/** The first of a draw's samplers that reads the surface. */
function firstReader(bindings: SamplerBinding[], surface: Surface): SamplerBinding | undefined {
  for (let i = 0; i < bindings.length; i++) if (bindings[i].surface === surface) return bindings[i];
  return undefined;
}

/** Whether this draw renders to the surface, or samples it with other parameters. */
function isTaken(
  images: Images,
  bindings: SamplerBinding[],
  { facts }: SamplerBinding,
  surface: Surface,
): boolean {
  const reader = firstReader(bindings, surface);
  return (
    attachesSurface(images.framebuffers.draw, surface) ||
    (!!reader && reader.facts.parameters != facts.parameters)
  );
}

/** The index of the texture's first copy that this draw does not need for something else. */
function freeCopy(images: Images, bindings: SamplerBinding[], binding: SamplerBinding): number {
  const { copies } = binding.texture!;
  let index = 0;
  for (; index < copies.length; index++) {
    const { surface, lastLevel } = copies[index];
    if (!firstReader(bindings, surface)) break;
    if (lastLevel == binding.facts.lastLevel && !isTaken(images, bindings, binding, surface)) break;
  }
  return index;
}

/** Tells of what neither the host nor the shader can do for this texture. */
function reportLimits({ context, surfaces }: Images, { facts, plan, surface }: SamplerBinding): void {
  const { lookups, parameters } = facts;
  const levelMatters = facts.lastLevel > 0 || hasTwoFilters(parameters);
  const shaderFindsLevel =
    lookups & Lookup.ImplicitLevel && (plan.shaderFilters || plan.clampsLevels || facts.shadowSampler);
  if (levelMatters && shaderFindsLevel && !context.hostExtension("OES_standard_derivatives")) {
    context.degrade(
      "textures",
      "choosing this texture's mip level or filter needs OES_standard_derivatives; give it a power-of-two size",
    );
  }
  if (facts.target != GL.TEXTURE_CUBE_MAP) return;
  if (hasLinearFilter(parameters) && !facts.depthTexture) {
    if (!surface!.storage.hostFormat.filterable) reportUnfiltered(surfaces);
    else reportSeams(surfaces, levelSize(surface!.width, facts.lastLevel));
  }
  if (facts.shadowSampler) {
    if (!facts.lastLevel || !(lookups & Lookup.Filtered) || context.hostExtension("EXT_shader_texture_lod"))
      return;
    context.degrade(
      "textures",
      "without EXT_shader_texture_lod, a samplerCubeShadow compares with the base level; give its texture no mipmaps",
    );
  } else if (levelMatters && lookups & Lookup.NeedsAtlasForLevels) {
    context.degrade("textures", "a cube map's explicit level is approximate without EXT_shader_texture_lod");
  }
}

/** For a complete texture, of which sampling reaches `lastLevel` levels above the base. False if there is no room. */
function placeLevels(
  images: Images,
  bindings: SamplerBinding[],
  binding: SamplerBinding,
  lastLevel: number,
): boolean {
  const { surfaces } = images;
  const { facts, plan, target } = binding;
  const texture = binding.texture!;
  const levels = levelsOf(texture);
  const image = levels.image!;
  const first = sampledRegion(image.slices[0]);
  const padded = !!image.format.compression && (!isWhole(first) || isLayered(target));
  facts.depthTexture = !isColor(image.format);
  facts.packedDepth = facts.depthTexture && isColor(first.surface.storage.format);
  facts.signedBytes = first.surface.storage.encoding == TexelEncoding.SignedBytes;
  facts.powerOfTwo = isPowerOfTwo(image);
  facts.lastLevel = lastLevel;
  facts.smallestLevel = lastLevelOf(target, image);
  facts.inPlace = levels.inPlace > lastLevel && !padded && !isTaken(images, bindings, binding, first.surface);
  facts.filterable = first.surface.storage.hostFormat.filterable;
  const copyStorage =
    images.exactData?.planWords(texture, facts) || drawnStorageOf(surfaces, copyFormat(image.format));
  facts.words = !!copyStorage.words;
  facts.copyFilterable = copyStorage.hostFormat.filterable;
  facts.floatTexels = holdsFloats(first.surface.storage.hostFormat);
  planSampling(facts, plan);

  const surface = plan.usesCopy
    ? updatedCopy(images, texture, freeCopy(images, bindings, binding), lastLevel, copyStorage)
    : first.surface;
  if (!surface) {
    images.context.degrade(
      "textures",
      "mipmaps that do not fit in MAX_TEXTURE_SIZE beside level 0 are not used; make the texture smaller, or a power of two",
    );
    return lastLevel > 0 && placeLevels(images, bindings, binding, 0);
  }
  allocatePending(surfaces, plan.usesCopy ? surface : image.slices[0].surface);
  for (let atlas = surface.next; atlas; atlas = atlas.next) allocatePending(surfaces, atlas);
  binding.surface = surface;
  reportLoss(surfaces, surface.storage);
  reportLimits(images, binding);
  return true;
}

/** Sets the surface of one of a draw's `bindings`, whose texture and parameters are known. False after an error. */
export function chooseSurface(images: Images, bindings: SamplerBinding[], binding: SamplerBinding): boolean {
  const { context } = images;
  const { texture, facts } = binding;
  if (!texture) return true;
  const { parameters } = facts;
  const levels = levelsOf(texture);
  const image = texture.images[levels.base * 6];
  if (!image) return true;

  const { format } = image;
  const complete = isComplete(context, levels, parameters);
  const lastLevel = complete && usesMipmaps(parameters[Parameter.MinFilter]) ? levels.last : 0;
  const compares = !isColor(format) && parameters[Parameter.CompareMode] > 0;
  const suits = compares == facts.shadowSampler && format.sampleType == binding.sampleType;
  const feedbackLoop =
    complete && attachesLevels(images.framebuffers.draw, texture, levels.base, levels.base + lastLevel);
  if (context.rejects((!suits || feedbackLoop) && GL.INVALID_OPERATION)) return false;
  if (!complete) return true;
  // Browsers let texelFetch reach the levels of a texture whose filter does not use them.
  const fetchesLevels = (facts.lookups & FETCHES_ANY_LEVEL) == FETCHES_ANY_LEVEL && levels.mipComplete;
  return placeLevels(images, bindings, binding, fetchesLevels ? levels.last : lastLevel);
}
