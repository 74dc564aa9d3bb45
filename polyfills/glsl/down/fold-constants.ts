// A constant expression must stay one, so where 100 cannot say it, its value stands in.
//   const int n = 1 << 3;   →   const int n = 8;

import { construct } from "../semantics/operators";
import { BaseType, Contains, partCount, partType, type Type } from "../syntax/datatypes";
import type { Position } from "../syntax/diagnostics";
import {
  declaration,
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  literal,
  makeVariable,
  reference,
  type Shader,
  type Statement,
  StorageQualifier,
} from "../syntax/tree";
import { contains, eachStatement, rewriteArguments, rewriteRoots } from "../syntax/walk";
import { tabulate } from "../tabulate";
import { isBuiltinOf100 } from "./lower-builtins";
import { isHighp } from "./raise-precision";

/** Types whose constants are written out wherever they are used. */
const INLINED = Contains.Uint | Contains.NonSquare;

export function spellValue(type: Type, value: number[], start: number, at: Position): Expression {
  if (type.base <= BaseType.Bool && type.size === 1) return literal(type, value[start], at);
  if (type.base === BaseType.Struct)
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

function isMissingIn100(expression: Expression): unknown {
  const { kind, op, type } = expression;
  if (kind === ExpressionKind.Builtin) return !isBuiltinOf100(expression);
  return type.contains & (INLINED | Contains.Array) || /^([%&|^~]|<<|>>)$/.test(op);
}

/** A literal has no precision, so a constant keeps that of a highp expression. */
function keepHighp(shader: Shader, value: Expression): Expression {
  const constant = makeVariable(`ws_h${++shader.serial}`, value.type, StorageQualifier.Const, "highp");
  constant.global = true;
  constant.value = value.value;
  shader.globals = [declaration(constant, value), ...shader.globals];
  return reference(constant, value.at);
}

function foldStatements(shader: Shader, statements: Statement[]): void {
  const foldExpression = (expression: Expression, isOperand: boolean): Expression => {
    const { kind, type, args, at } = expression;
    // 100 has no constant arrays.
    if (type.contains & Contains.Array) expression.value = undefined;
    const { value } = expression;
    if (!value) {
      // What is assigned, or passed to a function, gives its precision to no operation.
      const operates = !expression.callee && expression.op !== "=";
      return args.length
        ? rewriteArguments(expression, (argument) => foldExpression(argument, operates))
        : expression;
    }
    if (kind === ExpressionKind.Literal || !contains(expression, isMissingIn100)) return expression;
    const spelled = spellValue(type, value, 0, at);
    return isOperand && type.contains === Contains.Float && isHighp(expression)
      ? keepHighp(shader, spelled)
      : spelled;
  };
  rewriteRoots(statements, (root) => foldExpression(root, false));
  eachStatement(statements, ({ variable }) => {
    if (
      variable?.storage !== StorageQualifier.Const ||
      !(variable.type.contains & (INLINED | Contains.Array))
    )
      return;
    variable.storage = variable.global ? StorageQualifier.Global : StorageQualifier.Local;
    variable.value = undefined;
    variable.readonly = true;
  });
}

export function foldConstants(shader: Shader): void {
  for (const { body } of shader.functions) foldStatements(shader, body);
  foldStatements(shader, shader.globals);
}

/** For helpers that are added later. */
export function foldConstantsOfHelper(shader: Shader, { helper, body }: FunctionDefinition): void {
  if (helper) foldStatements(shader, body);
}
