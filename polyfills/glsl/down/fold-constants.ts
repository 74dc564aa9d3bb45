// A constant expression must stay one, so where 100 cannot say it, its value stands in.
//   const int n = 1 << 3;   →   const int n = 8;

import { Base, Holds, partCount, partType, type Type } from "../semantics/datatypes";
import type { Position } from "../syntax/diagnostics";
import { tabulate } from "../semantics/fold";
import { construct } from "../semantics/operators";
import { type Expression, Kind, literal, type Statement, Storage } from "../syntax/tree";
import { type Change, contains, eachStatement, rewriteArguments, rewriteRoots } from "../syntax/walk";
import { isBuiltinOf100 } from "./lower-builtins";

/** Types whose constants are written out wherever they are used. */
const INLINED = Holds.Uint | Holds.NonSquare;

function spellValue(type: Type, value: number[], start: number, at: Position): Expression {
  if (type.base <= Base.Bool && type.size === 1) return literal(type, value[start], at);
  if (type.base === Base.Struct)
    return construct(
      type,
      type.fields.map((field) => spellValue(field.type, value, start + field.start, at)),
      at,
    );
  const part = partType(type);
  return construct(
    type,
    tabulate(partCount(type), (i) => spellValue(part, value, start + i * part.size, at)),
    at,
  );
}

function isForeign(expression: Expression): unknown {
  const { kind, op, type } = expression;
  if (kind === Kind.Builtin) return !isBuiltinOf100(expression);
  return type.holds & (INLINED | Holds.Array) || /^([%&|^~]|<<|>>)$/.test(op);
}

const foldExpression: Change = (expression) => {
  const { kind, type, at } = expression;
  // 100 has no constant arrays.
  if (type.holds & Holds.Array) expression.value = undefined;
  const { value } = expression;
  if (!value) return rewriteArguments(expression, foldExpression);
  return kind !== Kind.Literal && contains(expression, isForeign)
    ? spellValue(type, value, 0, at)
    : expression;
};

export function foldConstants(statements: Statement[]): void {
  rewriteRoots(statements, foldExpression);
  eachStatement(statements, ({ variable }) => {
    if (variable?.storage !== Storage.Const || !(variable.type.holds & (INLINED | Holds.Array))) return;
    variable.storage = variable.global ? Storage.Global : Storage.Local;
    variable.value = undefined;
    variable.readonly = true;
  });
}
