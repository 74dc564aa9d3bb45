// 100 cannot write a NaN or an infinity. A browser folds `0.0 / 0.0`, and may then hand its driver the largest
// float in its place, but it leaves a call alone.
//   x = intBitsToFloat(-1);   →   x = ws_notFinite(1.0);

import { callHelper } from "../library/helpers";
import { mathLibrary } from "../library/math";
import { unary } from "../semantics/operators";
import { FLOAT } from "../syntax/datatypes";
import { literal, type Shader, StatementKind, StorageQualifier, type Variable } from "../syntax/tree";
import { type Change, eachStatement, rewriteArguments } from "../syntax/walk";
import { spellValue } from "./fold-constants";

export function computeNotFinite(shader: Shader): void {
  const compute: Change = (expression) => {
    const { type, value, at } = expression;
    if (!value) return rewriteArguments(expression, compute);
    if (value.every(isFinite)) return expression;
    if (type !== FLOAT)
      return rewriteArguments({ ...spellValue(type, value, 0, at), value: undefined }, compute);
    const computed = callHelper(shader, "ws_notFinite", [literal(FLOAT, +isNaN(value[0]), at)], mathLibrary);
    return value[0] < 0 ? unary("-", computed, at) : computed;
  };
  // A constant, and the header of a loop with an index, must keep their constant expressions.
  const indices = new Set<Variable | undefined>();
  for (const { body } of shader.functions.slice()) {
    eachStatement(body, (statement) => {
      const { kind, variable } = statement;
      if (kind === StatementKind.Loop) indices.add(variable);
      if (variable && (variable.storage === StorageQualifier.Const || indices.has(variable))) return;
      statement.expression &&= compute(statement.expression);
    });
  }
}
