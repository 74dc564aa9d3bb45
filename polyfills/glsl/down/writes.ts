// Turns any kind of write to an l-value into reads and plain stores, for l-values that 100 cannot write directly.

import { saveArguments, saveInTemporary, temporary } from "../rewrite/temporaries";
import { assignment, binary, sequence } from "../semantics/operators";
import { Contains, shapedType, VOID } from "../syntax/datatypes";
import {
  copyOf,
  type Expression,
  ExpressionKind,
  literal,
  type Shader,
  StorageQualifier,
  writesArgument,
} from "../syntax/tree";

export interface LValue {
  read(): Expression;
  /** Stores the value, and has it as its result. */
  write(value: Expression): Expression;
}

/** Gives an l-value for `target` if it needs one. What must be evaluated only once goes to `steps`. */
export type LValueFinder = (target: Expression, steps: Expression[]) => LValue | undefined;

function rewriteCall(shader: Shader, call: Expression, find: LValueFinder): Expression {
  const steps: Expression[] = [];
  const stores: Expression[] = [];
  let held = 0;
  call.args.forEach((argument, i) => {
    const own: Expression[] = [];
    const lValue = writesArgument(call, i) && find(argument, own);
    if (!lValue) return;
    // An l-value without steps comes from a pass that runs when arrays can no longer be copied.
    saveArguments(shader, call, held, i, steps, own.length ? 0 : Contains.Array);
    held = i;
    steps.push(...own);
    const isRead = call.callee?.parameters[i].storage === StorageQualifier.InOut;
    stores.push(
      lValue.write(
        (call.args[i] = isRead
          ? saveInTemporary(shader, lValue.read(), steps)
          : temporary(shader, argument.type)),
      ),
    );
  });
  if (!stores.length) return call;
  if (call.type === VOID) return sequence([...steps, call, ...stores]);
  const result = saveInTemporary(shader, call, steps);
  return sequence([...steps, ...stores, result]);
}

/** Rewrites an assignment, an increment or a call; anything else comes back as it is. */
export function rewriteWrite(shader: Shader, expression: Expression, find: LValueFinder): Expression {
  const { kind, op, args, type } = expression;
  if (kind >= ExpressionKind.Builtin)
    return expression.effects ? rewriteCall(shader, expression, find) : expression;
  const steps: Expression[] = [];
  const lValue = writesArgument(expression, 0) && find(args[0], steps);
  if (!lValue) return expression;
  if (kind === ExpressionKind.Assign) {
    const value = args[1].effects ? saveInTemporary(shader, args[1], steps) : args[1];
    return sequence([
      ...steps,
      lValue.write(op === "=" ? value : binary(op.slice(0, -1), lValue.read(), value)),
    ]);
  }
  const old = kind === ExpressionKind.Postfix ? saveInTemporary(shader, lValue.read(), steps) : lValue.read();
  steps.push(lValue.write(binary(op[0], old, literal(shapedType(type.base, 1), 1))));
  return sequence(kind === ExpressionKind.Postfix ? [...steps, old] : steps);
}

/** An l-value that takes plain assignments. It is named twice, so its indices must have no effects. */
export function plainLValue(target: Expression): LValue {
  return { read: () => copyOf(target), write: (value) => assignment(copyOf(target), value) };
}
