// Describes a shader's interface in the user's own names and types.

import { limitOf } from "../semantics/builtins";
import { Contains, type Type, withoutArray } from "../syntax/datatypes";
import { spend } from "../syntax/diagnostics";
import { type Shader, StorageQualifier, type Variable } from "../syntax/tree";
import { tabulate } from "../tabulate";
import type { Precision, ReflectedUniform, Reflection } from "../types";
import { describeBlock } from "./std140";

function leavesOf(variable: Variable): ReflectedUniform[] {
  const leaves: ReflectedUniform[] = [];
  function visit(
    name: string,
    outputName: string,
    type: Type,
    precision: Precision | undefined,
    structs: string,
  ): void {
    const element = withoutArray(type);
    spend(20, variable.at);
    if (!element.depth) {
      const { glType } = element;
      leaves.push({
        name,
        outputName,
        type: element.name,
        glType,
        arrayLength: type.length,
        precision,
        used: !!variable.used,
        structs,
      });
      return;
    }
    for (const at of type.length ? tabulate(type.length, (i) => `[${i}]`) : [""]) {
      for (const field of element.fields) {
        visit(
          `${name}${at}.${field.name}`,
          `${outputName}${at}.${field.outputName}`,
          field.type,
          field.precision,
          `${structs}${element.name} `,
        );
      }
    }
  }
  visit(variable.name, variable.outputName, variable.type, variable.precision, "");
  return leaves;
}

/** How many draw buffers a built-in colour output stands for. */
export function outputCount(shader: Shader, { name }: Variable): number {
  if (/Secondary/.test(name))
    return /Data/.test(name) ? limitOf(shader, "gl_MaxDualSourceDrawBuffersEXT") : 1;
  return shader.extensions.has("WEBGL_draw_buffers") ? limitOf(shader, "gl_MaxDrawBuffers") : 1;
}

export function reflect(shader: Shader): Reflection {
  const reflection: Reflection = {
    version: shader.version,
    renames: Object.create(null) as Record<string, string>,
    uniforms: [],
    attributes: [],
    varyings: [],
    outputs: [],
    blocks: [],
    hidden: shader.hidden,
    builtins: [],
    invariantBuiltins: [],
    hostExtensions: [],
    approximations: shader.approximations,
  };
  const noteRename = ({ name, outputName }: { name: string; outputName: string }): void => {
    if (name !== outputName) reflection.renames[name] = outputName;
  };
  for (const struct of shader.structs) struct.fields.forEach(noteRename);
  shader.functions.forEach(noteRename);

  for (const statement of shader.globals) {
    const variable = statement.variable!;
    const { storage } = variable;
    noteRename(variable);
    if (variable.type.contains & Contains.Block) {
      for (const block of describeBlock(variable)) reflection.blocks.push(block);
    } else if (storage >= StorageQualifier.Uniform) {
      const isInput = storage === StorageQualifier.Input;
      const invariant = !!variable.invariant || (shader.invariantAll && !isInput);
      for (const leaf of leavesOf(variable)) {
        if (storage === StorageQualifier.Uniform) reflection.uniforms.push(leaf);
        else if (isInput === shader.fragment)
          reflection.varyings.push({ ...leaf, flat: !!variable.flat, invariant });
        else
          (isInput ? reflection.attributes : reflection.outputs).push({
            ...leaf,
            location: variable.location ?? -1,
          });
      }
    }
  }

  if (shader.invariantAll && !shader.fragment)
    reflection.invariantBuiltins.push("gl_Position", "gl_PointSize");
  shader.builtins.forEach((variable, name) => {
    if (variable.invariant) reflection.invariantBuiltins.push(name);
    if (!variable.used) return;
    reflection.builtins.push(name);
    if (name !== "gl_FragColor" && name !== "gl_FragData") return;
    const [leaf] = leavesOf(variable);
    reflection.outputs = tabulate(outputCount(shader, variable), (location) => ({
      ...leaf,
      arrayLength: 0,
      location,
    }));
  });
  return reflection;
}
