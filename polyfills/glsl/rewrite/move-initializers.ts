// An initializer that the target does not allow on a global runs at the start of main().
//   float x = u;   →   float x;  void main() { x = u; …

import { assignment } from "../semantics/operators";
import { type Expression, reference, type Shader } from "../syntax/tree";
import { runFirst } from "./entry-point";

export function moveInitializers(shader: Shader, mustMove: (initializer: Expression) => boolean): void {
  const steps: Expression[] = [];
  for (const statement of shader.globals) {
    const { variable, expression, at } = statement;
    if (!expression || !mustMove(expression)) continue;
    steps.push(assignment(reference(variable!, at), expression));
    statement.expression = undefined;
  }
  runFirst(shader, steps);
}
