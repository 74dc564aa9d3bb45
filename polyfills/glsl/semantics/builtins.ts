// Looks up built-in functions and variables in the generated table.

import { DEPTH_RANGE_FIELDS, FUNCTIONS, type Scope, VARIABLES } from "../../generated/glsl";
import {
  addField,
  arrayType,
  BaseType,
  basicType,
  FLOAT,
  makeType,
  shapedType,
  signatureOf,
  type Type,
} from "../syntax/datatypes";
import { hasExtension } from "../syntax/extensions";
import { makeVariable, type Shader, StorageQualifier, type Variable } from "../syntax/tree";
import type { ShaderOptions, Version } from "../types";

export interface Overload {
  type: Type;
  scope: Scope;
}

/** Whether a built-in exists in a version and stage, leaving its extension aside. */
export function inScope([onlyVersion, onlyStage]: Scope, version: Version, options: ShaderOptions): boolean {
  return (!onlyVersion || onlyVersion === version) && (!onlyStage || onlyStage === options.stage);
}

interface BuiltinFunction {
  rows: [Scope, string][];
  /** By signature; expanded from `rows` on first use. */
  overloads?: Map<string, Overload[]>;
}

const BY_NAME = /* @__PURE__ */ (() => {
  const functions = new Map<string, BuiltinFunction>();
  for (const [names, signatures, ...scope] of FUNCTIONS) {
    for (const name of names.split(" ")) {
      if (!functions.has(name)) functions.set(name, { rows: [] });
      functions.get(name)!.rows.push([scope, signatures]);
    }
  }
  return functions;
})();

/** Whether a version has a function of this name in any stage. `withExtensions` counts those of extensions. */
export function isBuiltinName(name: string, version: Version, withExtensions: boolean): boolean {
  const rows = BY_NAME.get(name)?.rows;
  return !!rows?.some(
    ([[only, , extension]]) => (!only || only === version) && (withExtensions || !extension),
  );
}

/** Spells out a signature's placeholders: `#` is 1 to 4, `@` and `%` are 2 to 4, `$` is "", "i" or "u". */
function expand(signature: string, visit: (types: Type[]) => void): void {
  const placeholder = /[#@%$]/.exec(signature)?.[0];
  if (!placeholder) {
    const scalar = (name: string): Type => shapedType("viub".indexOf(name[0]), 1);
    return visit(signature.split(" ").map((name) => basicType(name) || scalar(name)));
  }
  for (const choice of (placeholder === "#" ? "1,2,3,4" : placeholder === "$" ? ",i,u" : "2,3,4").split(
    ",",
  )) {
    expand(signature.split(placeholder).join(choice), visit);
  }
}

/** The built-in functions, of any version and stage, that take exactly these types. */
export function findOverloads(name: string, types: Type[]): Overload[] {
  const builtin = BY_NAME.get(name);
  if (builtin && !builtin.overloads) {
    const overloads = (builtin.overloads = new Map<string, Overload[]>());
    for (const [scope, signatures] of builtin.rows) {
      for (const signature of signatures.split(",")) {
        expand(signature, ([type, ...parameters]) => {
          const key = signatureOf(parameters);
          overloads.set(key, (overloads.get(key) || []).concat({ type, scope }));
        });
      }
    }
  }
  return builtin?.overloads!.get(signatureOf(types)) || [];
}

/** The value of a `gl_Max…` or `gl_Min…` constant. */
export function limitOf(shader: Shader, name: string): number {
  const { options } = shader;
  if (name === "gl_MaxDrawBuffers" && shader.version === 100 && !hasExtension(options, "WEBGL_draw_buffers"))
    return 1;
  return options.limits?.[name] ?? (VARIABLES.find((row) => row[0] === name)![4] as number);
}

/** The extension that a `gl_` variable needs, "" for none, or undefined if `version` lacks the variable. */
export function builtinVariableNeeds(
  name: string,
  version: Version,
  options: ShaderOptions,
): string | undefined {
  const row = VARIABLES.find(
    ([known, , , , , ...scope]) => known === name && inScope(scope, version, options),
  );
  return row && (row[7] || "");
}

function depthRangeType(): Type {
  const type = makeType("gl_DepthRangeParameters", BaseType.Struct, 1, 1);
  for (const name of DEPTH_RANGE_FIELDS)
    addField(type, { name, outputName: name, type: FLOAT, precision: "highp", rowMajor: false });
  return type;
}

/** A `gl_` variable of either version, which must exist. */
export function builtinVariable(shader: Shader, name: string): Variable {
  let variable = shader.builtins.get(name);
  if (!variable) {
    const [, typeName, storageName, precision, detail] = VARIABLES.find((row) => row[0] === name)!;
    let type = basicType(typeName) || depthRangeType();
    if (typeof detail === "string") type = arrayType(type, limitOf(shader, detail));
    const storage = StorageQualifier.Const + ["const", "uniform", "in", "out"].indexOf(storageName);
    variable = makeVariable(name, type, storage, precision || undefined);
    variable.builtin = variable.global = true;
    if (storage === StorageQualifier.Const) variable.value = [limitOf(shader, name)];
    shader.builtins.set(name, variable);
  }
  return variable;
}
