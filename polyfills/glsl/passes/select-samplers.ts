// 100 lets a loop index choose a sampler; 300 es wants a constant (section 4.1.7.1).
//   texture(s[i], p)   →   i < 1 ? texture(s[0], p) : texture(s[1], p)

import { Base, BOOL, Holds, INT } from "../datatypes";
import { spend } from "../diagnostics";
import { flushTemporaries, temporary } from "../effects";
import { assignment, binary, sequence, ternary } from "../operators";
import { type Expression, isAccess, Kind, literal, rewriteExpressions, type Shader } from "../tree";

/** The outermost index in a chain that is no constant. */
function findVariableIndex(chain: Expression): Expression | undefined {
  while (isAccess(chain) && (chain.kind !== Kind.Index || chain.args[1].value)) chain = chain.args[0];
  return isAccess(chain) ? chain : undefined;
}

function withIndex(chain: Expression, replaced: Expression, position: number): Expression {
  const [base, ...rest] = chain.args;
  return {
    ...chain,
    args:
      chain === replaced ? [base, literal(INT, position)] : [withIndex(base, replaced, position), ...rest],
  };
}

function select(shader: Shader, call: Expression): Expression {
  if (call.kind < Kind.Builtin) return call;
  const slot = call.args.findIndex(
    (argument) => argument.type.holds & Holds.Sampler && findVariableIndex(argument),
  );
  if (slot < 0) return call;
  const indexed = findVariableIndex(call.args[slot])!;
  const [array, position] = indexed.args;
  // ?: cannot choose between structs, so such a result goes through a variable.
  const result = call.type.base === Base.Struct && temporary(shader, call.type);
  function choose(first: number, end: number): Expression {
    spend(10, call.at);
    const middle = (first + end) >> 1;
    if (middle > first)
      return ternary(binary("<", position, literal(INT, middle)), choose(first, middle), choose(middle, end));
    const chosen = select(shader, {
      ...call,
      args: call.args.map((part, i) => (i === slot ? withIndex(part, indexed, first) : part)),
    });
    return result ? sequence([assignment(result, chosen), literal(BOOL, 1)]) : chosen;
  }
  const choice = choose(0, array.type.length);
  return result ? sequence([choice, result]) : choice;
}

export function selectSamplers(shader: Shader): void {
  for (const caller of shader.functions) {
    rewriteExpressions(caller, (expression) => select(shader, expression));
    flushTemporaries(shader, caller);
  }
}
