// Temporaries, for passes that must keep the order of evaluation while they take an expression apart.

import { assignment } from "../semantics/operators";
import { Contains, type Type } from "../syntax/datatypes";
import {
  declaration,
  type Expression,
  type FunctionDefinition,
  makeVariable,
  reference,
  type Shader,
  StorageQualifier,
  writesArgument,
} from "../syntax/tree";

/** A new local variable of the function being rewritten. */
export function temporary(shader: Shader, type: Type): Expression {
  const variable = makeVariable(`ws_t${++shader.serial}`, type, StorageQualifier.Local, "highp");
  shader.temporaries.push(declaration(variable));
  return reference(variable);
}

export function flushTemporaries(shader: Shader, owner: FunctionDefinition): void {
  owner.body = shader.temporaries.concat(owner.body);
  shader.temporaries = [];
}

/** Appends the evaluation of `value` to `steps`, and gives an expression that keeps its result. */
export function saveInTemporary(shader: Shader, value: Expression, steps: Expression[]): Expression {
  if (value.value || value.type.contains & Contains.Sampler) return value;
  const held = temporary(shader, value.type);
  steps.push(assignment(held, value, "=", value.at));
  return held;
}

/**
 * Saves the arguments from `start` up to `end`, so that steps of a later one can run before the whole.
 * `except` has the `Contains` bits of types to leave.
 */
export function saveArguments(
  shader: Shader,
  whole: Expression,
  start: number,
  end: number,
  steps: Expression[],
  except = 0,
): void {
  const { args } = whole;
  for (let i = start; i < end; i++)
    if (!writesArgument(whole, i) && !(args[i].type.contains & except))
      args[i] = saveInTemporary(shader, args[i], steps);
}
