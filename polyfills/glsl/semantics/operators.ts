// Builds operator expressions, checking their operands' types (section 5 of both versions).

import {
  BaseType,
  BOOL,
  Contains,
  INT,
  isInteger,
  isScalar,
  partCount,
  partType,
  shapedType,
  type Type,
  VOID,
} from "../syntax/datatypes";
import { fail, NOWHERE, type Position, spend } from "../syntax/diagnostics";
import {
  copyOf,
  type Expression,
  ExpressionKind,
  isAccess,
  literal,
  makeExpression,
  StorageQualifier,
} from "../syntax/tree";
import { tabulate } from "../tabulate";
import { fold, isMatrixProduct, swizzleIndices } from "./fold";

const OPAQUE = Contains.Sampler | Contains.Void | Contains.Block;

function binaryType(operator: string, left: Type, right: Type): Type | false {
  switch (operator) {
    case "==":
    case "!=":
      return left === right && !(left.contains & OPAQUE) && BOOL;
    case "&&":
    case "||":
    case "^^":
      return left === BOOL && right === BOOL && BOOL;
    case "<":
    case ">":
    case "<=":
    case ">=":
      return left === right && isScalar(left) && left !== BOOL && BOOL;
    case "<<":
    case ">>":
      return isInteger(left) && isInteger(right) && (right.size === 1 || right.size === left.size) && left;
    case "%":
    case "&":
    case "|":
    case "^":
      if (!isInteger(left)) return false;
  }
  if (left.base !== right.base || left.base > BaseType.Uint) return false;
  if (!isMatrixProduct(operator, left, right))
    return left.size === 1 ? right : (left === right || right.size === 1) && left;
  if (left.columns === 1) return left.rows === right.rows && shapedType(BaseType.Float, right.columns);
  return left.columns === right.rows && shapedType(BaseType.Float, left.rows, right.columns);
}

function mismatch(operator: string, operands: Expression[], at: Position): never {
  const types = operands.map((operand) => operand.type.name).join(" and ");
  return fail(
    at,
    `${operator} does not work on ${types}${operands[1] ? "; GLSL ES converts nothing by itself" : ""}`,
  );
}

export function binary(operator: string, left: Expression, right: Expression, at = left.at): Expression {
  const type = binaryType(operator, left.type, right.type) || mismatch(operator, [left, right], at);
  return fold(makeExpression(ExpressionKind.Binary, operator, type, [left, right], at));
}

export function assignment(
  target: Expression,
  value: Expression,
  operator = "=",
  at = target.at,
): Expression {
  const { type } = target;
  const result = operator === "=" ? value.type : binaryType(operator.slice(0, -1), type, value.type);
  if (result !== type || type.contains & OPAQUE) mismatch(operator, [target, value], at);
  return makeExpression(ExpressionKind.Assign, operator, type, [target, value], at);
}

export function unary(
  operator: string,
  operand: Expression,
  at = operand.at,
  kind = ExpressionKind.Prefix,
): Expression {
  const { type } = operand;
  const valid =
    operator === "!" ? type === BOOL : operator === "~" ? isInteger(type) : type.base <= BaseType.Uint;
  if (!valid) mismatch(operator, [operand], at);
  return fold(makeExpression(kind, operator, type, [operand], at));
}

export function checkCondition(condition: Expression): Expression {
  return condition.type === BOOL
    ? condition
    : fail(condition.at, `a condition must be a bool, not ${condition.type.name}`);
}

export function ternary(
  condition: Expression,
  yes: Expression,
  no: Expression,
  at = condition.at,
): Expression {
  if (yes.type !== no.type || yes.type.base > BaseType.Void) mismatch("?:", [yes, no], at);
  return fold(makeExpression(ExpressionKind.Ternary, "", yes.type, [checkCondition(condition), yes, no], at));
}

/** The comma operator; a single part stands for itself. */
export function sequence(parts: Expression[]): Expression {
  const last = parts[parts.length - 1];
  return parts.length === 1
    ? last
    : makeExpression(ExpressionKind.Sequence, "", last?.type || VOID, parts, last?.at || NOWHERE);
}

export function index(base: Expression, position: Expression, at = base.at): Expression {
  const { type } = base;
  if (!type.element && (type.base > BaseType.Bool || type.size === 1))
    fail(at, `${type.name} cannot be indexed`);
  if (!isInteger(position.type) || position.type.size > 1) fail(position.at, "an index must be an integer");
  if (position.value && position.value[0] >>> 0 >= partCount(type)) {
    fail(position.at, `the index ${position.value[0]} is outside ${type.name}`);
  }
  return fold(makeExpression(ExpressionKind.Index, "", partType(type), [base, position], at));
}

/** A struct's field, or a swizzle. */
export function select(base: Expression, name: string, at = base.at): Expression {
  const { type } = base;
  const field = type.fieldsByName?.get(name);
  if (field) return fold(makeExpression(ExpressionKind.Field, name, field.type, [base], at));
  const isVector = type.base <= BaseType.Bool && type.columns === 1 && type.rows > 1;
  if (
    !isVector ||
    !/^([xyzw]{1,4}|[rgba]{1,4}|[stpq]{1,4})$/.test(name) ||
    Math.max(...swizzleIndices(name)) >= type.rows
  ) {
    fail(at, `${type.name} has no field ${name}`);
  }
  return fold(makeExpression(ExpressionKind.Swizzle, name, shapedType(type.base, name.length), [base], at));
}

/** Checks that an expression can be written to, and counts the write. */
export function noteWrite(target: Expression): void {
  for (; isAccess(target); target = target.args[0]) {
    if (target.kind === ExpressionKind.Swizzle && /(.).*\1/.test(target.op))
      fail(target.at, "a written swizzle repeats a component");
  }
  const variable = target.variable || fail(target.at, "only a variable, or a part of one, can be written");
  const { storage } = variable;
  if (variable.readonly || (storage >= StorageQualifier.Const && storage <= StorageQualifier.Input))
    fail(target.at, `${target.at.text} is read-only`);
  if (variable.loopIndex) fail(target.at, `GLSL ES 100 forbids changing the loop index ${variable.name}`);
  variable.writes++;
}

function checkComponents(type: Type, args: Expression[]): string | undefined {
  let count = 0;
  for (const { type: from } of args) {
    if (from.base > BaseType.Bool) return `cannot take ${from.name}`;
    if (count >= type.size) return "has too many arguments";
    if (from.columns > 1 && type.columns > 1) return args[1] && "takes a matrix only by itself";
    count += from.size;
  }
  return count !== 1 && count < type.size ? "has too few components" : undefined;
}

export function construct(type: Type, args: Expression[], at = args[0].at): Expression {
  let problem: string | undefined;
  if (type.contains & OPAQUE) problem = "does not exist";
  else if (type.base <= BaseType.Bool) problem = checkComponents(type, args);
  else if (args.length !== (type.length || type.fields.length)) problem = "has the wrong number of arguments";
  else if (args.some((part, i) => part.type !== (type.element || type.fields[i].type)))
    problem = "has an argument of the wrong type";
  if (problem) fail(at, `the constructor ${type.name} ${problem}`);
  return fold(makeExpression(ExpressionKind.Construct, "", type, args, at));
}

/** The fields, elements, columns or components of a value. */
export function partsOf(whole: Expression): Expression[] {
  const { type } = whole;
  spend(10 * type.size, whole.at);
  if (type.base === BaseType.Struct) return type.fields.map(({ name }) => select(copyOf(whole), name));
  return tabulate(partCount(type), (i) => index(copyOf(whole), literal(INT, i)));
}

/** The elements of an array, or any other value alone. */
export function elementsOf(whole: Expression): Expression[] {
  return whole.type.length ? partsOf(whole) : [whole];
}
