// 100 lets a loop index choose a sampler; 300 es wants a constant (section 4.1.7.1), and so does an emulated
// lookup. Browsers let 300 es choose among structs that hold samplers by any index.
//   texture(s[i], p)   →   i < 1 ? texture(s[0], p) : texture(s[1], p)

import { assignment, binary, sequence, ternary } from "../semantics/operators";
import { BaseType, BOOL, Contains, INT } from "../syntax/datatypes";
import { copyOf, type Expression, ExpressionKind, isAccess, literal, type Shader } from "../syntax/tree";
import { rewriteExpressions } from "../syntax/walk";
import { flushTemporaries, saveInTemporary, temporary } from "./temporaries";

/** The outermost index in a chain that is no constant. */
function findVariableIndex(chain: Expression): Expression | undefined {
  while (isAccess(chain) && (chain.kind !== ExpressionKind.Index || chain.args[1].value))
    chain = chain.args[0];
  return isAccess(chain) ? chain : undefined;
}

function chooseAmongCalls(shader: Shader, call: Expression): Expression {
  if (call.kind < ExpressionKind.Builtin) return call;
  const slot = call.args.findIndex(
    (argument) => argument.type.contains & Contains.Sampler && findVariableIndex(argument),
  );
  if (slot < 0) return call;
  const [array, given] = findVariableIndex(call.args[slot])!.args;
  const steps: Expression[] = [];
  const position = given.effects ? saveInTemporary(shader, given, steps) : given;
  // ?: cannot choose between structs or arrays, so such a result goes through a variable.
  const result = call.type.base >= BaseType.Struct && temporary(shader, call.type);
  function choose(first: number, end: number): Expression {
    const middle = (first + end) >> 1;
    if (middle > first) {
      const isBefore = binary("<", copyOf(position), literal(position.type, middle));
      return ternary(isBefore, choose(first, middle), choose(middle, end));
    }
    const copy = copyOf(call);
    findVariableIndex(copy.args[slot])!.args[1] = literal(INT, first);
    const chosen = chooseAmongCalls(shader, copy);
    return result ? sequence([assignment(result, chosen), literal(BOOL, 1)]) : chosen;
  }
  steps.push(choose(0, array.type.length));
  return sequence(steps.concat(result || []));
}

export function selectSamplers(shader: Shader): void {
  for (const caller of shader.functions) {
    rewriteExpressions(caller, (expression) => chooseAmongCalls(shader, expression));
    flushTemporaries(shader, caller);
  }
}
