// 100 has only square matrices. A non-square one is stored in the square of its larger side, padded with zeros.
//   mat3x2(a, b, c)   →   mat3(a, 0.0, b, 0.0, c, 0.0)
//   m[1],  m * v      →   m[1].xy,  ws_multiplyMatrix(m, v)

import { Base, FLOAT, Holds, partType, shapedType, type Type } from "../semantics/datatypes";
import { isMatrixProduct, tabulate } from "../semantics/fold";
import { built, callMade } from "../library/helpers";
import { constructByScalars, OPERATOR_NAMES, padColumns } from "../library/shapes";
import { select } from "../semantics/operators";
import { type Expression, type FunctionDefinition, Kind, retype, type Shader } from "../syntax/tree";
import { type Change, rewriteArguments, rewriteRoots } from "../syntax/walk";
import { plainPlace, rewriteWrite } from "./writes";

function isNonSquare({ type }: { type: Type }): boolean {
  return type.holds === (Holds.Float | Holds.NonSquare);
}

function operatorText({ op, type, args }: Expression): string {
  const [left, right] = args.map((argument) => argument.type);
  if (!isMatrixProduct(op, left, right)) {
    return built(
      type,
      type.columns,
      (i) => `a${left === FLOAT ? "" : `[${i}]`}${op}b${right === FLOAT ? "" : `[${i}]`}`,
    );
  }
  if (right.columns === 1) return tabulate(left.columns, (i) => `a[${i}]*b[${i}]`).join("+");
  return built(type, right.columns, (i) => (left.columns === 1 ? `dot(a,b[${i}])` : `a*b[${i}]`));
}

function lowerNode(shader: Shader, expression: Expression): Expression {
  const { kind, op, type, args } = expression;
  if (kind === Kind.Binary && op.length === 1)
    return callMade(shader, `ws_${OPERATOR_NAMES.get(op)}Matrix`, type, args, operatorText(expression));
  if (kind === Kind.Index && type.rows < args[0].type.columns) {
    return select(
      retype(expression, shapedType(Base.Float, args[0].type.columns)),
      "xyz".slice(0, type.rows),
    );
  }
  if (kind !== Kind.Construct || type.base > Base.Bool) return expression;
  const byColumns = isNonSquare(expression) && args.every((argument) => argument.type === partType(type));
  return byColumns ? padColumns(expression, type.rows) : constructByScalars(shader, expression);
}

export function lowerMatrices(shader: Shader, owner: FunctionDefinition): void {
  const lower: Change = (expression) => {
    if (!isNonSquare(expression) && !expression.args.some(isNonSquare))
      return rewriteArguments(expression, lower);
    const isCompound = expression.op !== "=" && expression.kind < Kind.Builtin;
    const expanded = isCompound ? rewriteWrite(shader, expression, plainPlace) : expression;
    return expanded === expression ? lowerNode(shader, rewriteArguments(expression, lower)) : lower(expanded);
  };
  rewriteRoots(owner.body, lower);
}
