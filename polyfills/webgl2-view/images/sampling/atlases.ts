// A texture whose layers fill several atlases is read through a hidden array of samplers. The first has the
// unit of the user's sampler, and the others borrow the lowest units that the program leaves free.
import { GL } from "../../../generated/gl";
import { ATLASES } from "../../../glsl/sampler-state";
import type { Executable, SamplerUniform } from "../../programs/program-types";
import type { Images } from "../state";
import type { SamplerBinding } from "./sampler-binding";

export interface AtlasArray {
  readonly location: WebGLUniformLocation | null;
  readonly units: Int32Array;
}

/** Lookups in a function that serves several samplers may have a longer array than the others. */
export function describeAtlasArrays(program: Executable, { name }: SamplerUniform): AtlasArray[] {
  const arrays: AtlasArray[] = [];
  for (const { hidden } of program.variant.reflections) {
    for (const { sampler, purpose, outputName } of hidden) {
      if (sampler != name || !purpose.startsWith(ATLASES)) continue;
      const units = new Int32Array(+purpose.slice(ATLASES.length));
      arrays.push({ location: program.hostUniform(outputName), units });
    }
  }
  return arrays;
}

function freeUnitAbove(bindings: SamplerBinding[], taken: number): number {
  for (let i = 0; i < bindings.length; i++)
    if (bindings[i].sampler.unit == taken + 1) return freeUnitAbove(bindings, taken + 1);
  return taken + 1;
}

/** Follows the binding of the first atlas. Takes and gives the last unit that has been borrowed, or -1. */
export function bindFurtherAtlases(
  { surfaces, units }: Images,
  bindings: SamplerBinding[],
  { sampler, surface, atlasArrays }: SamplerBinding,
  borrowed: number,
): number {
  let unit = borrowed;
  for (let i = 0; i < atlasArrays.length; i++) {
    const array = atlasArrays[i];
    array.units.fill(sampler.unit);
    unit = borrowed;
    for (let atlas = surface?.next, index = 1; atlas; atlas = atlas.next, index++) {
      array.units[index] = unit = freeUnitAbove(bindings, unit);
      surfaces.bind(unit, GL.TEXTURE_2D, atlas.handle);
      surfaces.setParameters(unit, atlas, surface!.parameters);
      // What the user binds there must not go straight to the host.
      units[unit].plainSamplerType = 0;
    }
    surfaces.host.uniform1iv(array.location, array.units);
  }
  return unit;
}
