// Gives a program's samplers their textures. All surfaces are chosen before any is bound, since
// making a copy of one texture disturbs the host's bindings.
import type { Images } from "../state";
import { chooseSurface } from "./choose-surface";
import { sendHiddenState } from "./hidden-state";
import type { SamplerBinding } from "./sampler-binding";

/** Notes each sampler's texture and parameters, and whether it is ready. True if all are. */
function findTextures({ units, staleness }: Images, bindings: SamplerBinding[]): boolean {
  let allReady = true;
  for (let i = 0; i < bindings.length; i++) {
    const binding = bindings[i];
    const unit = units[binding.sampler.unit];
    const texture = (binding.texture = unit.textures[binding.targetIndex]);
    binding.ready = !!texture && !unit.sampler && staleness.isReady(texture.handle, binding.plainType);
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
  sendHiddenState(binding);
  if (!surface) return;
  surfaces.setParameters(sampler.unit, surface, plan.hostParameters);
  const plain = binding.plainType && facts.lookups == binding.lookups && !plan.usesCopy;
  if (plain && facts.parameters === texture!.parameters) {
    staleness.markReady(texture!, surface, sampler.type);
  }
}

/** Binds what `planSamplers` has chosen. */
export function bindSamplers(images: Images, bindings: SamplerBinding[]): void {
  const { units, surfaces } = images;
  for (let i = 0; i < bindings.length; i++) {
    const binding = bindings[i];
    const { sampler, surface } = binding;
    surfaces.bind(sampler.unit, binding.hostTarget, surface && surface.handle);
    if (!binding.ready) applyPlan(images, binding);
    units[sampler.unit].plainSamplerType = sampler.type;
    units[sampler.unit].plainTarget = binding.target;
  }
  for (let i = 0; i < bindings.length; i++) {
    const binding = bindings[i];
    const unit = units[binding.sampler.unit];
    if (!binding.plainType || unit.sampler) unit.plainSamplerType = 0;
    // A program must not keep a texture from being collected.
    binding.texture = binding.surface = null;
  }
}
