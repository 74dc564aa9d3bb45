// Reads statements (section 6 of both versions).

import { isConstantBound, steppedIndex } from "../semantics/appendix-a";
import { makeUnique } from "../semantics/names";
import { assignment, checkCondition } from "../semantics/operators";
import { isInteger, type Type, VOID } from "../syntax/datatypes";
import { fail } from "../syntax/diagnostics";
import type { Token } from "../syntax/tokenize";
import {
  declaration,
  type Expression,
  makeStatement,
  reference,
  type Statement,
  StatementKind,
} from "../syntax/tree";
import { parseDeclaration, parseVariable } from "./parse-declaration";
import { parseExpression } from "./parse-expression";
import { atDeclaration, parseQualifiers, parseType } from "./parse-type";
import type { Parser } from "./parser";

/** Reads statements between braces, in the current scope. */
export function parseStatements(parser: Parser): Statement[] {
  const statements: Statement[] = [];
  parser.expect("{");
  while (!parser.accept("}")) parseStatement(parser, statements);
  return statements;
}

/** Reads a body with or without braces, in the current scope. */
function parseBody(parser: Parser): Statement[] {
  return parser.token.text === "{" ? parseStatements(parser) : parseStatement(parser, []);
}

function parseScopedBody(parser: Parser): Statement[] {
  parser.openScope();
  const body = parseBody(parser);
  parser.closeScope();
  return body;
}

function parseEnclosed(parser: Parser): Expression {
  parser.expect("(");
  const expression = parseExpression(parser);
  parser.expect(")");
  return expression;
}

/** Reads a declaration, an expression or a lone semicolon. */
function parseSimple(parser: Parser): Statement[] {
  if (atDeclaration(parser)) return parseDeclaration(parser);
  const { token } = parser;
  const statements =
    token.text === ";" ? [] : [makeStatement(StatementKind.Expression, token, parseExpression(parser))];
  parser.expect(";");
  return statements;
}

/** A variable that the condition declares joins the initialization, and the condition assigns to it. */
function parseLoopCondition(parser: Parser, loop: Statement): void {
  if (!atDeclaration(parser)) {
    loop.expression = checkCondition(parseExpression(parser));
    return;
  }
  const declared = parseVariable(parser, parseQualifiers(parser), parseType(parser, false));
  if (!declared.expression) parser.unexpected("=");
  const variable = declared.variable!;
  makeUnique(parser.shader, variable);
  loop.expression = checkCondition(
    variable.value ? declared.expression : assignment(reference(variable, declared.at), declared.expression),
  );
  loop.other.push(variable.value ? declared : declaration(variable));
}

function parseLoop(parser: Parser, at: Token): Statement {
  const loop = makeStatement(StatementKind.Loop, at, undefined, [], at.text);
  parser.openScope();
  parser.loops++;
  if (at.text !== "for") parser.needs300(at, `${at.text} loops in WebGL`);
  if (at.text === "do") {
    loop.body = parseScopedBody(parser);
    parser.expect("while");
    loop.expression = checkCondition(parseEnclosed(parser));
    parser.expect(";");
  } else {
    parser.expect("(");
    if (at.text === "for") {
      loop.other = parseSimple(parser);
      if (parser.token.text !== ";") parseLoopCondition(parser, loop);
      parser.expect(";");
      if (parser.token.text !== ")") loop.step = parseExpression(parser);
    } else {
      parseLoopCondition(parser, loop);
    }
    parser.expect(")");
    const index = steppedIndex(loop);
    if (parser.version === 100) {
      if (!index || !isConstantBound(loop.expression, index)) {
        fail(
          at,
          "GLSL ES 100 needs a loop that starts, ends and steps by constants, as for (int i = 0; i < 8; i++)",
        );
      }
      index.loopIndex = true;
    }
    loop.body = parseBody(parser);
    if (index?.writes === 1) loop.variable = index;
  }
  parser.loops--;
  parser.closeScope();
  return loop;
}

function parseLabel(parser: Parser, type: Type, seen: Set<number | undefined>): Statement {
  const at = parser.advance();
  const label = at.text === "case" ? parseExpression(parser) : undefined;
  if (label && (!label.value || label.type !== type)) fail(at, `a case must be a constant ${type.name}`);
  if (seen.has(label?.value![0])) fail(at, "this label appears twice");
  seen.add(label?.value![0]);
  parser.expect(":");
  return makeStatement(StatementKind.Case, at, label);
}

function parseSwitch(parser: Parser, at: Token): Statement {
  parser.needs300(at, "switch");
  const selector = parseEnclosed(parser);
  if (!isInteger(selector.type) || selector.type.size > 1) fail(selector.at, "switch needs an integer");
  const body: Statement[] = [];
  const seen = new Set<number | undefined>();
  let afterLabel = false;
  parser.expect("{");
  parser.openScope();
  parser.switches++;
  while (!parser.accept("}")) {
    afterLabel = parser.token.text === "case" || parser.token.text === "default";
    if (afterLabel) body.push(parseLabel(parser, selector.type, seen));
    else if (seen.size) parseStatement(parser, body);
    else parser.unexpected("case");
  }
  if (afterLabel) fail(at, "the last label of a switch needs a statement; add break");
  parser.switches--;
  parser.closeScope();
  return makeStatement(StatementKind.Switch, at, selector, body);
}

function parseJump(parser: Parser, at: Token): Statement {
  const { text } = at;
  const value = text === "return" && parser.token.text !== ";" ? parseExpression(parser) : undefined;
  if (text === "return") {
    const { name, type } = parser.current!;
    if (value ? value.type !== type || type === VOID : type !== VOID)
      fail(at, `${name} returns ${type.name}`);
    parser.returned = true;
  } else if (
    text === "discard" ? !parser.shader.fragment : !parser.loops && !(text === "break" && parser.switches)
  ) {
    fail(at, `${text} is not allowed here`);
  }
  parser.expect(";");
  return makeStatement(StatementKind.Jump, at, value, [], text);
}

function parseIf(parser: Parser, at: Token): Statement {
  const statement = makeStatement(
    StatementKind.If,
    at,
    checkCondition(parseEnclosed(parser)),
    parseScopedBody(parser),
  );
  if (parser.accept("else")) statement.other = parseScopedBody(parser);
  return statement;
}

/** Reads one statement and appends what it amounts to. */
function parseStatement(parser: Parser, statements: Statement[]): Statement[] {
  const at = parser.token;
  parser.descend();
  switch (at.text) {
    case "{":
      statements.push(makeStatement(StatementKind.Block, at, undefined, parseScopedBody(parser)));
      break;
    case "if":
      statements.push(parseIf(parser, parser.advance()));
      break;
    case "for":
    case "while":
    case "do":
      statements.push(parseLoop(parser, parser.advance()));
      break;
    case "switch":
      statements.push(parseSwitch(parser, parser.advance()));
      break;
    case "break":
    case "continue":
    case "return":
    case "discard":
      statements.push(parseJump(parser, parser.advance()));
      break;
    default:
      for (const statement of parseSimple(parser)) statements.push(statement);
  }
  parser.ascend();
  return statements;
}
