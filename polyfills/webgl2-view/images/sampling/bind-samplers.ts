// Gives a program's samplers their textures. All surfaces are chosen before any is bound, since
// making a copy of one texture disturbs the host's bindings.
import { attachesLevels } from "../framebuffers/framebuffer";
import type { Images } from "../state";
import { bindFurtherAtlases } from "./atlases";
import { chooseSurface } from "./choose-surface";
import { sendHiddenState } from "./hidden-state";
import type { SamplerBinding } from "./sampler-binding";

/** Notes each sampler's texture and parameters, and whether it is ready. True if all are. */
function findTextures({ units, framebuffers }: Images, bindings: SamplerBinding[]): boolean {
  let allReady = true;
  for (let i = 0; i < bindings.length; i++) {
    const binding = bindings[i];
    const unit = units[binding.sampler.unit];
    const texture = (binding.texture = unit.textures[binding.targetIndex]);
    binding.ready =
      texture !== null &&
      texture.readyFor === binding.kind &&
      !unit.sampler &&
      !attachesLevels(framebuffers.draw, texture, 0, Infinity);
    binding.surface = binding.ready ? texture!.readySurface : null;
    if (texture) binding.facts.parameters = (unit.sampler || texture).parameters;
    allReady &&= binding.ready;
  }
  return allReady;
}

/** Samplers that read one texture share its surface and may share a unit, so its plan must serve them all. */
function mergeLookups(bindings: SamplerBinding[], binding: SamplerBinding): void {
  const { texture, facts } = binding;
  facts.lookups = 0;
  for (let i = 0; i < bindings.length; i++) {
    const other = bindings[i];
    if (other.texture !== texture) continue;
    if (other.facts.parameters === facts.parameters) facts.lookups |= other.lookups;
    if (other.ready) continue;
    binding.ready = false;
    binding.surface = null;
  }
}

/** Chooses each sampler's surface and plan. False after an error. */
export function planSamplers(images: Images, bindings: SamplerBinding[]): boolean {
  if (findTextures(images, bindings)) return true;
  for (let i = 0; i < bindings.length; i++) mergeLookups(bindings, bindings[i]);
  for (let i = 0; i < bindings.length; i++) {
    if (!bindings[i].ready && !chooseSurface(images, bindings, bindings[i])) return false;
  }
  return true;
}

function applyPlan({ surfaces, staleness }: Images, binding: SamplerBinding): void {
  const { sampler, texture, surface, facts, plan } = binding;
  // A plan that other samplers, a sampler object or a copy had a part in is for this draw alone.
  const lasts =
    !!surface &&
    !plan.usesCopy &&
    facts.lookups == binding.lookups &&
    facts.parameters === texture!.parameters;
  sendHiddenState(binding, lasts);
  if (surface) surfaces.setParameters(sampler.unit, surface, plan.hostParameters);
  if (lasts) staleness.setReady(texture!, surface, binding.kind);
}

/** Binds what `planSamplers` has chosen. */
export function bindSamplers(images: Images, bindings: SamplerBinding[]): void {
  const { units, surfaces, staleness, framebuffers } = images;
  let borrowedUnit = -1;
  for (let i = 0; i < bindings.length; i++) {
    const binding = bindings[i];
    const { sampler, surface } = binding;
    surfaces.bind(sampler.unit, binding.hostTarget, surface && surface.handle);
    if (binding.ready) sendHiddenState(binding, false);
    else applyPlan(images, binding);
    if (binding.atlasArrays.length)
      borrowedUnit = bindFurtherAtlases(images, bindings, binding, borrowedUnit);
    units[sampler.unit].plainSamplerType = sampler.type;
    units[sampler.unit].plainTarget = binding.target;
  }
  for (let i = 0; i < bindings.length; i++) {
    const binding = bindings[i];
    const unit = units[binding.sampler.unit];
    const { texture, kind } = binding;
    if (!binding.plain || unit.sampler) unit.plainSamplerType = 0;
    else if (texture?.readyFor === kind && !attachesLevels(framebuffers.draw, texture, 0, Infinity))
      staleness.mark(texture, kind);
    // A program must not keep a texture from being collected.
    binding.texture = binding.surface = null;
  }
}
