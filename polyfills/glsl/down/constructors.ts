// Constructors for the types that 100 stores in a padded square matrix.

import { callGenerated, constructorText, parameterName, scalarOf } from "../library/helpers";
import { FLOAT, partType, shapedType } from "../syntax/datatypes";
import { type Expression, literal, type Shader } from "../syntax/tree";
import { tabulate } from "../tabulate";

/** For the names of helpers. */
export const OPERATOR_NAMES = /* @__PURE__ */ (() => {
  const names = "add subtract multiply divide modulo and or xor shiftLeft shiftRight".split(" ");
  return new Map("+ - * / % & | ^ << >>".split(" ").map((operator, i) => [operator, names[i]]));
})();

/** Pads a constructor whose arguments are columns of `rows` floats each. */
export function padColumns(constructor: Expression, rows: number): Expression {
  const side = Math.max(rows, constructor.args.length);
  const args: Expression[] = [];
  for (let i = 0; i < side; i++) {
    const column = constructor.args[i];
    if (column) args.push(column);
    args.push(...tabulate(column ? side - rows : side, () => literal(FLOAT, 0)));
  }
  return { ...constructor, args };
}

/** Any constructor of a basic type, as a helper that converts and places each scalar by itself. */
export function constructByScalars(shader: Shader, { type, args }: Expression): Expression {
  const { rows, columns } = type;
  const from = args[0].type;
  const scalars: string[] = [];
  args.forEach((argument, i) =>
    scalars.push(...tabulate(argument.type.size, (k) => scalarOf(parameterName(i), argument.type, k))),
  );

  function scalarAt(column: number, row: number): string {
    if (columns > 1 && from.columns > 1)
      return column < from.columns && row < from.rows ? `a[${column}][${row}]` : `${+(row === column)}`;
    if (scalars.length > 1) return scalars[column * rows + row];
    return columns === 1 || row === column ? "a" : "0";
  }
  const { name } = shapedType(type.base, 1);
  const vector = (column: number): string =>
    constructorText(columns > 1 ? partType(type) : type, rows, (row) => `${name}(${scalarAt(column, row)})`);
  return callGenerated(
    shader,
    `ws_${type.name}`,
    type,
    args,
    columns > 1 ? constructorText(type, columns, vector) : vector(0),
  );
}
