// Measures what the finished translation takes of the host's uniforms, varyings and texture units.

import type { HostUsage } from "../../fit";
import { BaseType, type Type, withoutArray } from "../../syntax/datatypes";
import { type Shader, StorageQualifier, type Variable } from "../../syntax/tree";
import { countVectors } from "./count-vectors";

/** These count as varyings when a fragment shader reads them (GLSL ES 1.00, Appendix A.7). */
const BUILTIN_VARYINGS = ["gl_FragCoord", "gl_FrontFacing", "gl_PointCoord"];

export function globalsIn({ globals }: Shader, storage: StorageQualifier): Variable[] {
  return globals.map(({ variable }) => variable!).filter((variable) => variable.storage === storage);
}

export function varyingsOf(shader: Shader): Variable[] {
  return globalsIn(shader, shader.fragment ? StorageQualifier.Input : StorageQualifier.Output);
}

export function vectorsOf(variables: Variable[]): number {
  return countVectors(variables.map(({ type }) => type));
}

function countSamplers({ type }: { type: Type }): number {
  const { base, fields } = withoutArray(type);
  const inElement = fields.reduce(
    (count, field) => count + countSamplers(field),
    +(base === BaseType.Sampler),
  );
  return inElement * (type.length || 1);
}

export function measureUsage(shader: Shader, usage: HostUsage): void {
  const uniforms = globalsIn(shader, StorageQualifier.Uniform);
  const varyings = varyingsOf(shader);
  const builtins = BUILTIN_VARYINGS.map((name) => shader.builtins.get(name)!).filter((found) => found?.used);
  usage.uniformVectors = vectorsOf(uniforms);
  usage.varyingVectors = vectorsOf(varyings.concat(builtins));
  usage.samplers = uniforms.reduce((count, uniform) => count + countSamplers(uniform), 0);
  if (!shader.options.fit!.packVaryings) usage.varyings = varyings.map(({ outputName }) => ({ outputName }));
}
