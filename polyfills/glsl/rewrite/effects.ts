// Temporaries, for passes that must keep the order of evaluation while they take an expression apart.

import { Holds, type Type } from "../semantics/datatypes";
import { assignment } from "../semantics/operators";
import {
  declaration,
  type Expression,
  type FunctionDefinition,
  makeVariable,
  reference,
  type Shader,
  Storage,
  type Variable,
  writesArgument,
} from "../syntax/tree";

/** A new local variable of the function being rewritten. */
export function temporary(shader: Shader, type: Type): Expression {
  const variable = makeVariable(`ws_t${++shader.serial}`, type, Storage.Local, "highp");
  shader.temporaries.push(declaration(variable));
  return reference(variable);
}

export function flushTemporaries(shader: Shader, owner: FunctionDefinition): void {
  owner.body = shader.temporaries.concat(owner.body);
  shader.temporaries = [];
}

/** Appends the evaluation of `value` to `steps`, and gives an expression that keeps its result. */
export function hold(shader: Shader, value: Expression, steps: Expression[]): Expression {
  if (value.value || value.type.holds & Holds.Sampler) return value;
  const held = temporary(shader, value.type);
  steps.push(assignment(held, value, "=", value.at));
  return held;
}

/**
 * Holds the arguments from `start` up to `end`, so that steps of a later one can run before the whole.
 * `except` has the `Holds` bits of types to leave.
 */
export function holdArguments(
  shader: Shader,
  whole: Expression,
  start: number,
  end: number,
  steps: Expression[],
  except = 0,
): void {
  const { args } = whole;
  for (let i = start; i < end; i++)
    if (!writesArgument(whole, i) && !(args[i].type.holds & except)) args[i] = hold(shader, args[i], steps);
}

/** Gives a variable a name that nothing hides, before its declaration moves. */
export function makeUnique(shader: Shader, variable: Variable): void {
  variable.outputName = `ws_v${++shader.serial}_${variable.name.slice(0, 64)}`.replace(/_+/g, "_");
}
