// Values of constant expressions, with the GPU's 32-bit arithmetic.

import { BaseType, type Type } from "../syntax/datatypes";
import { spend } from "../syntax/diagnostics";
import { applyOperator } from "../syntax/scalar-operators";
import { type Expression, ExpressionKind } from "../syntax/tree";
import { tabulate } from "../tabulate";
import { foldBuiltin } from "./fold-builtins";

function convert(value: number, base: BaseType): number {
  if (base === BaseType.Float) return Math.fround(value);
  return base === BaseType.Int
    ? value | 0
    : base === BaseType.Uint
      ? value >>> 0
      : base === BaseType.Bool
        ? +(value !== 0)
        : value;
}

/** The positions that a swizzle's letters name. */
export function swizzleIndices(letters: string): number[] {
  return letters.split("").map((letter) => "xyzwrgbastpq".indexOf(letter) % 4);
}

/** Whether `left * right` is a product of linear algebra, not one of components. */
export function isMatrixProduct(operator: string, left: Type, right: Type): boolean {
  return operator === "*" && left.size > 1 && right.size > 1 && left.columns + right.columns > 2;
}

function foldBinary({ op, type, args: [left, right] }: Expression, a: number[], b: number[]): number[] {
  if (op === "==" || op === "!=") return [+(a.every((value, i) => value === b[i]) === (op === "=="))];
  if (!isMatrixProduct(op, left.type, right.type)) {
    return tabulate(type.size, (i) => applyOperator(op, left.type.base, a[i % a.length], b[i % b.length]));
  }
  const inner = right.type.rows;
  const rows = a.length / inner;
  return tabulate(type.size, (i) => {
    let sum = 0;
    for (let k = 0; k < inner; k++) sum += a[k * rows + (i % rows)] * b[Math.floor(i / rows) * inner + k];
    return sum;
  });
}

function foldConstructor({ type, args }: Expression, values: number[][]): number[] {
  const all: number[] = [];
  for (const value of values) for (const scalar of value) all.push(scalar);
  const from = args[0].type;
  if (type.columns === 1 || (all.length > 1 && from.columns === 1))
    return tabulate(type.size, (i) => all[i % all.length]);
  return tabulate(type.size, (i) => {
    const row = i % type.rows;
    const column = (i - row) / type.rows;
    if (from.columns === 1) return row === column ? all[0] : 0;
    return row < from.rows && column < from.columns ? all[column * from.rows + row] : +(row === column);
  });
}

function compute(expression: Expression, values: number[][]): number[] | undefined {
  const { op, type, args } = expression;
  const [a, b, c] = values;
  switch (expression.kind) {
    case ExpressionKind.Index:
      return a.slice(b[0] * type.size, (b[0] + 1) * type.size);
    case ExpressionKind.Field: {
      const { start } = args[0].type.fieldsByName!.get(op)!;
      return a.slice(start, start + type.size);
    }
    case ExpressionKind.Swizzle:
      return swizzleIndices(op).map((i) => a[i]);
    case ExpressionKind.Prefix:
      return a.map((value) => (op === "-" ? -value : op === "~" ? ~value : op === "!" ? +!value : value));
    case ExpressionKind.Binary:
      return foldBinary(expression, a, b);
    case ExpressionKind.Ternary:
      return a[0] ? b : c;
    case ExpressionKind.Construct:
      return foldConstructor(expression, values);
    case ExpressionKind.Builtin:
      return foldBuiltin(op, type, values);
  }
  return undefined;
}

/** Gives the expression its value, if all its arguments have one. */
export function fold(expression: Expression): Expression {
  const { args, type } = expression;
  for (let i = 0; i < args.length; i++) if (!args[i].value) return expression;
  spend(expression.kind === ExpressionKind.Binary ? args[0].type.size : type.size, expression.at);
  const values = args.map((argument) => argument.value!);
  expression.value = compute(expression, values)?.map((value) => convert(value, type.base));
  return expression;
}
