// Gives a program's samplers their textures. All surfaces are chosen before any is bound, since
// making a copy of one texture disturbs the host's bindings.
import { Lookup } from "../../../glsl/sampler-state";
import type { Images } from "../state";
import { chooseSurface, firstReader } from "./choose-surface";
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

/** A texture is not ready for one sampler if another one is about to change how it is sampled. */
function replanShared(bindings: SamplerBinding[], { texture }: SamplerBinding): void {
  for (let i = 0; i < bindings.length; i++) {
    if (bindings[i].texture !== texture) continue;
    bindings[i].ready = false;
    bindings[i].surface = null;
  }
}

/** Chooses each sampler's surface and plan. False after an error. */
export function planSamplers(images: Images, bindings: SamplerBinding[]): boolean {
  if (findTextures(images, bindings)) return true;
  for (let i = 0; i < bindings.length; i++) if (!bindings[i].ready) replanShared(bindings, bindings[i]);
  for (let i = 0; i < bindings.length; i++) {
    if (!bindings[i].ready && !chooseSurface(images, bindings, bindings[i])) return false;
  }
  return true;
}

function applyPlan(
  { surfaces, staleness }: Images,
  bindings: SamplerBinding[],
  binding: SamplerBinding,
): void {
  const { sampler, texture, surface, facts, plan } = binding;
  sendHiddenState(binding);
  // texelFetch reads the centres of texels, so it can live with the filters of an earlier sampler.
  const filters = facts.lookups & Lookup.Filtered;
  if (!surface || !(filters || firstReader(bindings, surface) === binding)) return;
  surfaces.setParameters(sampler.unit, surface, plan.hostParameters);
  if (filters && !binding.hiddenState && !plan.usesCopy && facts.parameters === texture!.parameters) {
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
    if (!binding.ready) applyPlan(images, bindings, binding);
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
