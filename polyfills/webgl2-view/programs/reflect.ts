// Lists a linked program's active variables as WebGL2 would: the user's names and types, nothing hidden.

import { GL } from "../../generated/gl";
import { samplerTypes, valueTypes } from "../../generated/variable-types";
import type { ReflectedUniform, ReflectedVariable, Reflection } from "../../glsl/types";
import { slotsOf } from "./link";
import type { ActiveUniform, Executable } from "./program-types";

export function withoutFirstIndex(name: string): string {
  return name.replace(/\[0]$/, "");
}

export function hostNameOf(uniform: ActiveUniform, element: number): string {
  return element ? `${uniform.hostName}[${element}]` : uniform.hostName;
}

function listedName(variable: Pick<ReflectedVariable, "name" | "arrayLength">): string {
  return variable.arrayLength ? `${variable.name}[0]` : variable.name;
}

export function hostActives(
  host: WebGLRenderingContext,
  program: WebGLProgram,
  kind: GLenum,
): WebGLActiveInfo[] {
  const actives: WebGLActiveInfo[] = [];
  const count: number = host.getProgramParameter(program, kind);
  for (let index = 0; index < count; index++) {
    const info =
      kind == GL.ACTIVE_UNIFORMS
        ? host.getActiveUniform(program, index)
        : host.getActiveAttrib(program, index);
    if (info) actives.push(info);
  }
  return actives;
}

export function reflectUniforms(
  host: WebGLRenderingContext,
  program: Executable,
  stages: Reflection[],
): void {
  const add = (name: string, hostName: string, type: GLenum, size: number, isSampler: boolean): void => {
    const firstSampler = isSampler ? program.samplers.length : -1;
    program.uniforms.push({ name, hostName, type, size, firstSampler, block: -1, member: null });
    const base = withoutFirstIndex(name);
    for (let element = 0; isSampler && element < size; element++) {
      const index = base == name ? "" : `[${element}]`;
      program.samplers.push({ name: base + index, hostName: hostName + index, type, unit: 0 });
    }
  };
  const actives = new Map<string, WebGLActiveInfo>();
  for (const info of hostActives(host, program.host, GL.ACTIVE_UNIFORMS))
    actives.set(withoutFirstIndex(info.name), info);
  if (!stages.length) {
    actives.forEach(({ name, type, size }, hostName) =>
      add(name, hostName, type, size, type in samplerTypes),
    );
    return;
  }

  const declared = new Map<string, ReflectedUniform>();
  // A sampler that is only measured, as by textureSize, is active through its hidden uniform.
  const measured = new Set<string>();
  for (const stage of stages) {
    for (const uniform of stage.uniforms) declared.set(uniform.name, uniform);
    for (const { sampler, outputName } of stage.hidden) {
      if (sampler && actives.has(withoutFirstIndex(outputName))) measured.add(withoutFirstIndex(sampler));
    }
  }
  declared.forEach((uniform) => {
    const info = actives.get(uniform.outputName);
    if (!info && !measured.has(uniform.name)) return;
    const size = info ? info.size : uniform.arrayLength || 1;
    add(listedName(uniform), uniform.outputName, uniform.glType, size, /sampler/.test(uniform.type));
  });
}

/** Every member of a std140 block is active, used or not. */
export function reflectBlocks(program: Executable, stages: Reflection[]): void {
  for (const stage of stages) {
    for (const layout of stage.blocks) {
      if (program.blocks.some((known) => known.layout.name == layout.name)) continue;
      const block = program.blocks.push({ layout, binding: 0 }) - 1;
      // The elements of an array of blocks share the first one's members.
      if (withoutFirstIndex(layout.name).endsWith("]")) continue;
      for (const member of layout.members) {
        const size = member.arrayLength || 1;
        const name = listedName(member);
        program.uniforms.push({
          name,
          hostName: "",
          type: member.glType,
          size,
          firstSampler: -1,
          block,
          member,
        });
      }
    }
  }
}

export function reflectAttributes(
  host: WebGLRenderingContext,
  program: Executable,
  vertex?: Reflection,
): void {
  const add = (name: string, hostName: string, type: GLenum, slots: number): void => {
    const location = host.getAttribLocation(program.host, hostName);
    if (location < 0) return;
    program.attributes.push({ name, type, size: 1, location, slots });
    program.attributeMask |= ((1 << slots) - 1) << location;
  };
  if (!vertex) {
    for (const { name, type } of hostActives(host, program.host, GL.ACTIVE_ATTRIBUTES)) {
      add(name, name, type, valueTypes[type].columns);
    }
    return;
  }
  for (const { name, outputName, columns, glType, type } of vertex.attributes) {
    add(name, columns ? columns[0] : outputName, glType, slotsOf(type));
  }
  for (const { storage, purpose } of vertex.hidden) {
    if (storage == "attribute")
      program.attributes.push({ name: purpose, type: GL.INT, size: 1, location: -1, slots: 0 });
  }
}

export function reflectOutputs(program: Executable, fragment: Reflection): void {
  for (const { name, glType, arrayLength, location } of fragment.outputs) {
    program.outputs.push({ name, type: glType, size: arrayLength || 1, location: Math.max(location, 0) });
  }
}
