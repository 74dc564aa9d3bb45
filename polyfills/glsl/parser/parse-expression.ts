// Reads expressions, resolving names and overloads as it goes.

import {
  builtinVariable,
  builtinVariableNeeds,
  findOverloads,
  inScope,
  isBuiltinName,
  limitOf,
} from "../semantics/builtins";
import { fold } from "../semantics/fold";
import {
  assignment,
  binary,
  construct,
  index,
  noteWrite,
  select,
  sequence,
  ternary,
  unary,
} from "../semantics/operators";
import {
  arrayType,
  BaseType,
  BOOL,
  Contains,
  FLOAT,
  INT,
  signatureOf,
  type Type,
  UINT,
  VOID,
} from "../syntax/datatypes";
import { checkNesting, fail } from "../syntax/diagnostics";
import { extensionsOf } from "../syntax/extensions";
import { bindingOf } from "../syntax/precedence";
import { integerValue, type Token, TokenKind } from "../syntax/tokenize";
import {
  call,
  type Expression,
  ExpressionKind,
  literal,
  makeExpression,
  reference,
  type Variable,
  writesArgument,
} from "../syntax/tree";
import { checkIndex } from "./check-index";
import { parseArraySuffix, typeNamed } from "./parse-type";
import type { Parser } from "./parser";

export function parseExpression(parser: Parser): Expression {
  const parts = [parseAssignment(parser)];
  if (parser.token.text !== ",") return parts[0];
  while (parser.accept(",")) parts.push(parseAssignment(parser));
  // In 100, but not in 300, a sequence of constants is a constant.
  if (parser.version === 100) return sequence(parts.every((part) => part.value) ? parts.slice(-1) : parts);
  for (const { type, at } of parts) {
    if (type.contains & (Contains.Array | Contains.Void))
      fail(at, `WebGL2 forbids the comma operator on ${type.name}`);
  }
  return sequence(parts);
}

export function parseAssignment(parser: Parser): Expression {
  parser.descend();
  let result = parseBinary(parser, 0);
  const at = parser.token;
  if (parser.accept("?")) {
    const yes = parseExpression(parser);
    parser.expect(":");
    result = ternary(result, yes, parseAssignment(parser), at);
    if (result.type === VOID && parser.version === 300) fail(at, "WebGL2 forbids ?: on void");
  } else if (at.text.endsWith("=")) {
    checkOperator(parser, parser.advance(), result);
    noteWrite(result);
    result = assignment(result, parseAssignment(parser), at.text, at);
  }
  parser.ascend();
  return result;
}

function checkOperator(parser: Parser, operator: Token, operand: Expression): void {
  if (parser.version === 300) return;
  if (/^([%&|^~]|<<|>>)=?$/.test(operator.text)) parser.needs300(operator, `operator ${operator.text}`);
  if (operand.type.contains & Contains.Array) parser.needs300(operator, "operators on arrays");
}

function parseBinary(parser: Parser, above: number): Expression {
  let left = parseUnary(parser);
  for (let binding; (binding = bindingOf(parser.token.text)) > above;) {
    const at = parser.advance();
    checkOperator(parser, at, left);
    left = binary(at.text, left, parseBinary(parser, binding), at);
    checkNesting(left.depth, at);
  }
  return left;
}

function parseUnary(parser: Parser): Expression {
  const at = parser.token;
  if (at.kind !== TokenKind.Symbol || !/^([-+!~]|\+\+|--)$/.test(at.text)) return parsePostfix(parser);
  parser.advance();
  parser.descend();
  const operand = parseUnary(parser);
  parser.ascend();
  checkOperator(parser, at, operand);
  if (at.text.length > 1) noteWrite(operand);
  return unary(at.text, operand, at);
}

function parsePostfix(parser: Parser): Expression {
  for (let result = parsePrimary(parser); ; checkNesting(result.depth, result.at)) {
    const at = parser.token;
    if (parser.accept("[")) {
      result = index(result, parseExpression(parser), at);
      parser.expect("]");
      checkIndex(parser, result);
    } else if (parser.accept(".")) {
      const name = parser.advance();
      result = parser.accept("(") ? parseLength(parser, result, name) : select(result, name.text, name);
    } else if (parser.accept("++") || parser.accept("--")) {
      noteWrite(result);
      result = unary(at.text, result, at, ExpressionKind.Postfix);
    } else {
      return result.type.contains & Contains.Block
        ? fail(result.at, "a block is not a value; name one of its members")
        : result;
    }
  }
}

function parseLength(parser: Parser, array: Expression, name: Token): Expression {
  parser.needs300(name, "methods");
  if (name.text !== "length" || !array.type.length) fail(name, "the only method is length(), of arrays");
  parser.expect(")");
  const length = literal(INT, array.type.length, name);
  return array.effects ? sequence([array, length]) : length;
}

function parseNumber(parser: Parser): Expression {
  const at = parser.advance();
  const { text } = at;
  if (/^((\d+\.\d*|\.\d+)(e[-+]?\d+)?|\d+e[-+]?\d+)f?$/i.test(text)) {
    const digits = text.replace(/f/i, "");
    if (digits !== text) parser.needs300(at, "suffix f");
    return literal(FLOAT, Math.fround(+digits), at, digits);
  }
  let value = integerValue(text);
  const digits = text.replace(/u/i, "");
  if (isNaN(value)) fail(at, `${text} is not a number`);
  if (digits !== text) parser.needs300(at, "uint");
  if (value > 0xffffffff) value = parser.version === 100 ? -1 : fail(at, `${text} does not fit in 32 bits`);
  return digits === text ? literal(INT, value | 0, at, digits) : literal(UINT, value, at, digits);
}

function parsePrimary(parser: Parser): Expression {
  const at = parser.token;
  if (at.kind === TokenKind.Number) return parseNumber(parser);
  if (parser.accept("(")) {
    const inner = parseExpression(parser);
    parser.expect(")");
    return inner;
  }
  if (parser.accept("true") || parser.accept("false")) return literal(BOOL, +(at.text === "true"), at);

  let type = typeNamed(parser, at.text);
  if (!type && !parser.atName()) parser.unexpected();
  parser.advance();
  if (type) {
    type = parseArraySuffix(parser, type);
    if (type.element) parser.needs300(at, "array constructors");
    const args = parseArguments(parser);
    if (!args.length) fail(at, `the constructor ${type.name} needs arguments`);
    return construct(type.element && !type.length ? arrayType(type.element, args.length) : type, args, at);
  }
  if (parser.token.text === "(") return resolveCall(parser, at, parseArguments(parser));

  const variable = resolveVariable(parser, at);
  variable.used = true;
  const result = reference(variable, at);
  return variable.type.contains & Contains.Block && parser.lookUp(at.text)!.member
    ? select(result, at.text, at)
    : result;
}

function checkExtension(parser: Parser, name: Token, extension: string | undefined): void {
  if (!extension || parser.hasExtension(extension)) return;
  let remedy = `request it with getExtension("${extension}")`;
  extensionsOf(parser.version, parser.shader.options).forEach((available, glslName) => {
    if (available === extension) remedy = `add "#extension ${glslName} : enable"`;
  });
  fail(name, `${name.text} needs the extension ${extension}; ${remedy}`);
}

export function resolveVariable(parser: Parser, name: Token): Variable {
  const symbol = parser.lookUp(name.text);
  if (symbol) return symbol.variable || fail(name, `${name.text} is not a variable`);
  const extension = builtinVariableNeeds(name.text, parser.version, parser.shader.options);
  if (extension === undefined) fail(name, `${name.text} is not declared`);
  checkExtension(parser, name, extension);
  const variable = builtinVariable(parser.shader, name.text);
  if (!variable.used) variable.at = name;
  return variable;
}

function parseArguments(parser: Parser): Expression[] {
  const args: Expression[] = [];
  parser.expect("(");
  if (parser.token.text === "void" && parser.peek(1) === ")") parser.advance();
  if (parser.accept(")")) return args;
  do args.push(parseAssignment(parser));
  while (parser.accept(","));
  parser.expect(")");
  return args;
}

/** Whether it is a derivative or a texture lookup. */
export function dependsOnPixel({ kind, op }: Expression): boolean {
  return kind === ExpressionKind.Builtin && /^(dFd|fwidth|tex)/.test(op);
}

function resolveCall(parser: Parser, name: Token, args: Expression[]): Expression {
  const { text } = name;
  const types = args.map((argument) => argument.type);
  const symbol = parser.lookUp(text);
  if (symbol && !symbol.overloads) fail(name, `${text} is not a function here`);
  const callee = symbol?.overloads!.get(signatureOf(types)) || parser.helperSource?.(text, types);
  const result = callee ? call(callee, args, name) : resolveBuiltin(parser, name, args, types, !!symbol);
  if (callee) parser.current?.calls?.push(result);
  for (let i = 0; i < args.length; i++) if (writesArgument(result, i)) noteWrite(args[i]);
  return result;
}

function resolveBuiltin(
  parser: Parser,
  name: Token,
  args: Expression[],
  types: Type[],
  declared: boolean,
): Expression {
  const { shader, version } = parser;
  const { text } = name;
  const overload = findOverloads(text, types).find(({ scope }) => inScope(scope, version, shader.options));
  if (!overload) {
    const known = declared || isBuiltinName(text, version, true);
    const list = types.map((type) => type.name).join(", ");
    fail(
      name,
      known
        ? `no form of ${text} takes (${list}) in a ${shader.options.stage} shader`
        : `${text} is not declared`,
    );
  }
  checkExtension(parser, name, overload.scope[2]);
  parser.calledBuiltins.add(text);
  if (text.endsWith("Offset") && types[0].base === BaseType.Sampler) {
    const offset = args[args.length - (types[args.length - 1] === FLOAT ? 2 : 1)];
    const low = limitOf(shader, "gl_MinProgramTexelOffset");
    const high = limitOf(shader, "gl_MaxProgramTexelOffset");
    if (!offset.value?.every((texels) => texels >= low && texels <= high)) {
      fail(offset.at, `a texel offset must be a constant from ${low} to ${high}`);
    }
  }
  const result = makeExpression(ExpressionKind.Builtin, text, overload.type, args, name);
  return dependsOnPixel(result) ? result : fold(result);
}
