// 100 has only square matrices. A non-square one is stored in the square of its larger side, padded with zeros.
//   mat3x2(a, b, c)   →   mat3(a, 0.0, b, 0.0, c, 0.0)
//   m[1],  m * v      →   m[1].xy,  ws_multiplyMatrix(m, v)

import { callGenerated, constructorText } from "../library/helpers";
import { isMatrixProduct } from "../semantics/fold";
import { select } from "../semantics/operators";
import { BaseType, Contains, FLOAT, partType, shapedType, type Type } from "../syntax/datatypes";
import {
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  retype,
  type Shader,
} from "../syntax/tree";
import { type Change, rewriteArguments, rewriteRoots } from "../syntax/walk";
import { tabulate } from "../tabulate";
import { constructByScalars, OPERATOR_NAMES, padColumns } from "./constructors";
import { plainLValue, rewriteWrite } from "./writes";

function isNonSquare({ type }: { type: Type }): boolean {
  return type.contains === (Contains.Float | Contains.NonSquare);
}

function operatorText({ op, type, args }: Expression): string {
  const [left, right] = args.map((argument) => argument.type);
  if (!isMatrixProduct(op, left, right)) {
    return constructorText(
      type,
      type.columns,
      (i) => `a${left === FLOAT ? "" : `[${i}]`}${op}b${right === FLOAT ? "" : `[${i}]`}`,
    );
  }
  if (right.columns === 1) return tabulate(left.columns, (i) => `a[${i}]*b[${i}]`).join("+");
  return constructorText(type, right.columns, (i) => (left.columns === 1 ? `dot(a,b[${i}])` : `a*b[${i}]`));
}

function lowerNode(shader: Shader, expression: Expression): Expression {
  const { kind, op, type, args } = expression;
  if (kind === ExpressionKind.Binary && op.length === 1)
    return callGenerated(shader, `ws_${OPERATOR_NAMES.get(op)}Matrix`, type, args, operatorText(expression));
  if (kind === ExpressionKind.Index && type.rows < args[0].type.columns) {
    return select(
      retype(expression, shapedType(BaseType.Float, args[0].type.columns)),
      "xyz".slice(0, type.rows),
    );
  }
  if (kind !== ExpressionKind.Construct || type.base > BaseType.Bool) return expression;
  const byColumns = isNonSquare(expression) && args.every((argument) => argument.type === partType(type));
  return byColumns ? padColumns(expression, type.rows) : constructByScalars(shader, expression);
}

export function lowerMatrices(shader: Shader, owner: FunctionDefinition): void {
  const lower: Change = (expression) => {
    if (!isNonSquare(expression) && !expression.args.some(isNonSquare))
      return rewriteArguments(expression, lower);
    const isCompound = expression.op !== "=" && expression.kind < ExpressionKind.Builtin;
    const expanded = isCompound ? rewriteWrite(shader, expression, plainLValue) : expression;
    return expanded === expression ? lowerNode(shader, rewriteArguments(expression, lower)) : lower(expanded);
  };
  rewriteRoots(owner.body, lower);
}
