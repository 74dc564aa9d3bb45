// Turns any kind of write to a place into reads and plain stores, for places that 100 cannot write directly.

import { Holds, shapedType, VOID } from "../semantics/datatypes";
import { spend } from "../syntax/diagnostics";
import { hold, holdArguments, temporary } from "../rewrite/effects";
import { assignment, binary, sequence } from "../semantics/operators";
import { type Expression, Kind, literal, type Shader, Storage, writesArgument } from "../syntax/tree";

export interface Place {
  read(): Expression;
  /** Stores the value, and has it as its result. */
  write(value: Expression): Expression;
}

/** Gives a place for `target` if it needs one. What must be evaluated only once goes to `steps`. */
export type PlaceFinder = (target: Expression, steps: Expression[]) => Place | undefined;

function rewriteCall(shader: Shader, call: Expression, find: PlaceFinder): Expression {
  const steps: Expression[] = [];
  const stores: Expression[] = [];
  let held = 0;
  call.args.forEach((argument, i) => {
    const own: Expression[] = [];
    const place = writesArgument(call, i) && find(argument, own);
    if (!place) return;
    // A place without steps comes from a pass that runs when arrays can no longer be copied.
    holdArguments(shader, call, held, i, steps, own.length ? 0 : Holds.Array);
    held = i;
    steps.push(...own);
    const isRead = call.callee?.parameters[i].storage === Storage.InOut;
    stores.push(
      place.write(
        (call.args[i] = isRead ? hold(shader, place.read(), steps) : temporary(shader, argument.type)),
      ),
    );
  });
  if (!stores.length) return call;
  if (call.type === VOID) return sequence([...steps, call, ...stores]);
  const result = hold(shader, call, steps);
  return sequence([...steps, ...stores, result]);
}

/** Rewrites an assignment, an increment or a call; anything else comes back as it is. */
export function rewriteWrite(shader: Shader, expression: Expression, find: PlaceFinder): Expression {
  const { kind, op, args, type } = expression;
  if (kind >= Kind.Builtin) return expression.effects ? rewriteCall(shader, expression, find) : expression;
  const steps: Expression[] = [];
  const place = writesArgument(expression, 0) && find(args[0], steps);
  if (!place) return expression;
  if (kind === Kind.Assign) {
    const value = args[1].effects ? hold(shader, args[1], steps) : args[1];
    return sequence([
      ...steps,
      place.write(op === "=" ? value : binary(op.slice(0, -1), place.read(), value)),
    ]);
  }
  const old = kind === Kind.Postfix ? hold(shader, place.read(), steps) : place.read();
  steps.push(place.write(binary(op[0], old, literal(shapedType(type.base, 1), 1))));
  return sequence(kind === Kind.Postfix ? [...steps, old] : steps);
}

/** A place that takes plain assignments. It is named twice, so its indices must have no effects. */
export function plainPlace(target: Expression): Place {
  return { read: () => copyOf(target), write: (value) => assignment(copyOf(target), value) };
}

/** Passes rewrite in place, so a node must not appear twice. */
export function copyOf(expression: Expression): Expression {
  spend(4, expression.at);
  return { ...expression, args: expression.args.map(copyOf) };
}
