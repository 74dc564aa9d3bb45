// An initializer that the target does not allow on a global runs at the start of main().
//   float x = u;   →   float x;  void main() { x = u; …

import { assignment } from "../semantics/operators";
import { Contains } from "../syntax/datatypes";
import { type Expression, reference, type Shader } from "../syntax/tree";
import { runFirst } from "./entry-point";

/** Types whose constants 100 cannot write as constant expressions. */
const UNFIT_FOR_100 = Contains.Array | Contains.NonSquare | Contains.Uint;

export function moveInitializers(shader: Shader): void {
  const unfit = shader.target === 100 ? UNFIT_FOR_100 : 0;
  const steps: Expression[] = [];
  for (const statement of shader.globals) {
    const { variable, expression, at } = statement;
    if (!expression) continue;
    // What is not finite is computed, going down; a constant's value is, wherever it is used.
    const isComputed = unfit && !variable!.value && !expression.value?.every(isFinite);
    if (expression.value && !(expression.type.contains & unfit) && !isComputed) continue;
    steps.push(assignment(reference(variable!, at), expression));
    statement.expression = undefined;
  }
  runFirst(shader, steps);
}
