// The loops and indices that Appendix A of GLSL ES 1.00 allows.

import { Contains, isScalar } from "../syntax/datatypes";
import {
  type Expression,
  ExpressionKind,
  type Statement,
  StorageQualifier,
  type Variable,
} from "../syntax/tree";

/** The variable that a loop's header declares with a constant and steps by a constant. */
export function steppedIndex({ other: [start, more], step }: Statement): Variable | undefined {
  const variable = start?.variable;
  if (!variable || more || !start.expression?.value || !isScalar(variable.type)) return undefined;
  const regular = step && /^(\+\+|--|\+=|-=)$/.test(step.op) && (!step.args[1] || step.args[1].value);
  return regular && step.args[0].variable === variable ? variable : undefined;
}

/** Whether a condition compares the index with a constant. */
export function isConstantBound(condition: Expression | undefined, index: Variable): boolean {
  if (condition?.kind !== ExpressionKind.Binary) return false;
  return (
    /^([<>]=?|[=!]=)$/.test(condition.op) && condition.args[0].variable === index && !!condition.args[1].value
  );
}

/** Whether any index will do: only for a uniform of a vertex shader. */
export function allowsAnyIndex(fragment: boolean, { variable, type }: Expression): boolean {
  return !fragment && variable?.storage === StorageQualifier.Uniform && !(type.contains & Contains.Sampler);
}
