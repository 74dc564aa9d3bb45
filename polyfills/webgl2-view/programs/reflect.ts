// Lists a linked program's active variables as WebGL2 would: the user's names and types, nothing hidden.

import { GL } from "../../generated/gl";
import { samplerTypes, valueTypes } from "../../generated/variable-types";
import { TEXEL_LAYOUT } from "../../glsl/fit";
import type { ReflectedUniform, ReflectedVariable } from "../../glsl/types";
import { slotsOf } from "./link";
import type { Executable } from "./program-types";
import { UniformValue } from "./uniform-value";
import { withoutFirstIndex } from "./variant";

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

export function reflectUniforms(host: WebGLRenderingContext, program: Executable): void {
  const { uniforms, samplers, variant } = program;
  const add = (name: string, type: GLenum, size: number, onHost: boolean): void => {
    const base = withoutFirstIndex(name);
    const isArray = base != name;
    const firstSampler = type in samplerTypes ? samplers.length : -1;
    const value = new UniformValue(type, size);
    uniforms.push({
      name,
      type,
      size,
      index: uniforms.length,
      isArray,
      value,
      firstSampler,
      block: -1,
      member: null,
    });
    for (let element = 0; firstSampler >= 0 && element < size; element++) {
      samplers.push({ name: isArray ? `${base}[${element}]` : name, type, onHost, unit: 0 });
    }
  };
  const actives = new Map<string, WebGLActiveInfo>();
  for (const info of hostActives(host, program.host, GL.ACTIVE_UNIFORMS))
    actives.set(withoutFirstIndex(info.name), info);
  if (!variant.translations) return actives.forEach(({ name, type, size }) => add(name, type, size, true));

  const declared = new Map<string, ReflectedUniform>();
  // A sampler that the host has no use for is active through its hidden uniform.
  const measured = new Set<string>();
  const inUniforms = new Set<string>();
  for (const stage of variant.reflections) {
    for (const uniform of stage.uniforms) declared.set(uniform.name, uniform);
    for (const { sampler, outputName, purpose } of stage.hidden) {
      const isActive = actives.has(withoutFirstIndex(outputName)) || variant.packs(outputName);
      if (sampler && isActive)
        (purpose == TEXEL_LAYOUT ? inUniforms : measured).add(sampler.replace(/\[\d+]$/, ""));
    }
  }
  declared.forEach((uniform) => {
    const info = actives.get(uniform.outputName);
    const onHost = !!info || measured.has(uniform.name);
    const isWhole = inUniforms.has(uniform.name) || variant.packs(uniform.outputName);
    if (!onHost && !isWhole) return;
    add(listedName(uniform), uniform.glType, info && !isWhole ? info.size : uniform.arrayLength || 1, onHost);
  });
}

/** Every member of a std140 block is active, used or not. */
export function reflectBlocks(program: Executable): void {
  for (const stage of program.variant.reflections) {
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
          index: program.uniforms.length,
          isArray: member.arrayLength > 0,
          value: null,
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

export function reflectAttributes(host: WebGLRenderingContext, program: Executable): void {
  const [vertex] = program.variant.reflections;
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

export function reflectOutputs(program: Executable): void {
  for (const { name, glType, arrayLength, location } of program.variant.reflections[1]?.outputs || []) {
    program.declaredOutputs.push({
      name,
      type: glType,
      size: arrayLength || 1,
      location: Math.max(location, 0),
    });
  }
}
