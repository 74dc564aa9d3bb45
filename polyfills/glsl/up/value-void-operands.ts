// WebGL2 forbids void and array operands of the comma and ?: operators, which WebGL1 allows.
//   void f() { … }  c ? f() : g();   →   bool f() { … return true; }  c ? f() : g();

import { BOOL, Contains, VOID } from "../syntax/datatypes";
import { fail } from "../syntax/diagnostics";
import {
  ExpressionKind,
  type FunctionDefinition,
  literal,
  makeStatement,
  type Shader,
  StatementKind,
} from "../syntax/tree";
import { eachExpression, eachStatement } from "../syntax/walk";

function returnBool(changed: FunctionDefinition): void {
  changed.type = BOOL;
  changed.body.push(makeStatement(StatementKind.Jump, changed.at, undefined, [], "return"));
  eachStatement(changed.body, (statement) => {
    if (statement.op === "return") statement.expression = literal(BOOL, 1);
  });
}

export function valueVoidOperands(shader: Shader): void {
  for (const { body } of shader.functions) {
    eachExpression(body, ({ kind, args, type, at }) => {
      if (kind !== ExpressionKind.Sequence && kind !== ExpressionKind.Ternary) return;
      if (type.contains & Contains.Array)
        fail(at, "WebGL2 forbids the comma operator on arrays; use two statements");
      args.forEach((operand, i) => {
        if (operand.callee?.type === VOID) returnBool(operand.callee);
        // In 100 such an operand can only name an array, which does nothing.
        if (operand.type.contains & Contains.Array) args[i] = literal(BOOL, 1);
      });
    });
  }
}
