// The built-in functions that 300 es added: those of the .glsl files, and those that depend on a type's shape.

import { findOverloads } from "../semantics/builtins";
import { COMPARISONS } from "../semantics/fold-builtins";
import { partType, type Type } from "../syntax/datatypes";
import bits from "./bits.glsl";
import { type Library, libraryOf } from "./glsl-file";
import { constructorText, define, parameterName, scalarOf } from "./helpers";
import math from "./math.glsl";
import matrices from "./matrices.glsl";

const written = /* @__PURE__ */ libraryOf(math + matrices + bits);

function generatedBody(name: string, result: Type, types: Type[]): string {
  const byColumns = (column: (i: number) => string): string =>
    constructorText(result, result.columns, column);
  if (name === "matrixCompMult") return byColumns((i) => `a[${i}]*b[${i}]`);
  if (name === "outerProduct") return byColumns((i) => `a*b[${i}]`);
  if (name === "transpose")
    return byColumns((i) => constructorText(partType(result), result.rows, (k) => `a[${k}][${i}]`));
  const comparison = COMPARISONS.get(name);
  return constructorText(result, result.size, (i) => {
    const scalars = types.map((type, slot) => scalarOf(parameterName(slot), type, i));
    return comparison ? scalars.join(comparison) : `${name}(${scalars})`;
  });
}

export const mathLibrary: Library = (helper, types) => {
  const text = written(helper, types);
  if (text) return text;
  const name = helper.slice("ws_".length);
  const result = findOverloads(name, types)[0].type;
  return define(
    result.name,
    helper,
    types.map((type) => type.name),
    generatedBody(name, result, types),
  );
};
