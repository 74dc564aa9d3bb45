// Arithmetic that `#if` and constant expressions share.

import { BaseType } from "./datatypes";

/** One operator on two scalars; the result is not yet brought into its type's range. */
export function applyOperator(operator: string, base: BaseType, a: number, b: number): number {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return base === BaseType.Float ? a * b : Math.imul(a, b);
    case "/":
      return a / b;
    case "%":
      return a % b;
    case "<<":
      return a << b;
    case ">>":
      return base === BaseType.Uint ? a >>> b : a >> b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
    case "^^":
      return a ^ b;
    case "&&":
      return +!!(a && b);
    case "||":
      return +!!(a || b);
    case "<":
      return +(a < b);
    case ">":
      return +(a > b);
    case "<=":
      return +(a <= b);
    case ">=":
      return +(a >= b);
  }
  return +((a === b) === (operator === "=="));
}
