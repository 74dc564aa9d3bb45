// The integer expressions of #if, #elif and #line.

import { BaseType } from "./datatypes";
import { checkNesting, fail } from "./diagnostics";
import { bindingOf } from "./precedence";
import { applyOperator } from "./scalar-operators";
import { integerValue, type Token, TokenKind } from "./tokenize";

/** Evaluates the one to `most` expressions that `tokens` holds. */
export function evaluateDirective(directive: Token, tokens: Token[], most: number): number[] {
  let index = 0;

  // `live` is false on the side of && or || that does not count, where anything goes.
  function operand(live: boolean, depth: number): number {
    const token = tokens[index++] || fail(directive, `#${directive.text} lacks a value`);
    checkNesting(depth, token);
    switch (token.text) {
      case "+":
        return operand(live, depth + 1);
      case "-":
        return -operand(live, depth + 1) | 0;
      case "~":
        return ~operand(live, depth + 1);
      case "!":
        return +!operand(live, depth + 1);
      case "(": {
        const inner = expression(0, live, depth + 1);
        if (tokens[index++]?.text !== ")") fail(token, "unclosed parenthesis");
        return inner;
      }
    }
    if (token.kind === TokenKind.Word) {
      return live ? fail(token, `${token.text} is not a macro; define it, or test it with defined()`) : 0;
    }
    const value = integerValue(token.text);
    return value <= 0xffffffff ? value | 0 : fail(token, `expected an integer, not ${token.text}`);
  }

  function expression(above: number, live: boolean, depth: number): number {
    let left = operand(live, depth);
    for (let token; (token = tokens[index]) && bindingOf(token.text) > above && token.text !== "^^";) {
      const operator = token.text;
      index++;
      const decided = operator === (left ? "||" : "&&");
      const right = expression(bindingOf(operator), live && !decided, depth + 1);
      if (live && (/[/%]/.test(operator) ? !right : /<<|>>/.test(operator) && right >>> 0 > 31)) {
        fail(token, `${operator} ${right} is undefined`);
      }
      left = applyOperator(operator, BaseType.Int, left, right) | 0;
    }
    return left;
  }

  const values: number[] = [];
  do values.push(expression(0, true, 0));
  while (index < tokens.length && values.length < most);
  if (index < tokens.length) fail(tokens[index], `unexpected ${tokens[index].text} in #${directive.text}`);
  return values;
}
