// Helper functions: written as GLSL ES 300 text, parsed on first use, and then lowered like the user's own.

import { parseGlobals } from "../parser/analyze";
import { Parser } from "../parser/parser";
import { signatureOf, type Type, withoutArray } from "../syntax/datatypes";
import type { Position } from "../syntax/diagnostics";
import { preprocess } from "../syntax/preprocess";
import { makeToken, type Token } from "../syntax/tokenize";
import {
  call,
  type Expression,
  type FunctionDefinition,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../syntax/tree";
import { tabulate } from "../tabulate";
import type { Library } from "./glsl-file";

/** Only texts of the library have directives, so there is a bounded number of them. */
const preprocessed = /* @__PURE__ */ new Map<string, Token[]>();

function tokensOf(text: string): Token[] {
  const tokens =
    preprocessed.get(text) || preprocess(`#version 300 es\n${text}`, { stage: "vertex" }, []).tokens;
  if (text.startsWith("#")) preprocessed.set(text, tokens);
  return tokens;
}

function findHelper(
  shader: Shader,
  name: string,
  types: Type[],
  library: Library,
  at: Position,
): FunctionDefinition | undefined {
  const find = (): FunctionDefinition | undefined =>
    shader.helpers.get(name)?.overloads!.get(signatureOf(types));
  const text = name.startsWith("ws_") && !find() && library(name, types);
  if (text) {
    // What goes wrong in a helper is reported where it was first needed.
    const tokens = tokensOf(text).map((token) => makeToken(token.kind, token.text, at.line, at.column));
    parseGlobals(
      new Parser(shader, tokens, 300, (inner, innerTypes) =>
        findHelper(shader, inner, innerTypes, library, at),
      ),
    );
  }
  return find();
}

/** A call of the helper `name`, which starts with `ws_`. Helpers may call others of the same library. */
export function callHelper(shader: Shader, name: string, args: Expression[], library: Library): Expression {
  const { at } = args.find((argument) => argument.at.line) || shader.main;
  const callee = findHelper(
    shader,
    name,
    args.map((argument) => argument.type),
    library,
    at,
  )!;
  const result = call(callee, args, at);
  result.effects = args.some(
    (argument, i) => argument.effects || callee.parameters[i].storage > StorageQualifier.In,
  );
  return result;
}

/** How a helper's text names a type, which may be one of the user's structs. */
export function typeText(shader: Shader, type: Type): string {
  const element = withoutArray(type);
  if (element.depth) shader.helpers.set(element.key, { type: element });
  return type.key;
}

/** How a helper's text names one of the user's globals. */
export function globalText(shader: Shader, variable: Variable): string {
  const name = (variable.alias ||= `ws_g${++shader.serial}`);
  shader.helpers.set(name, { variable });
  return name;
}

export function parameterName(position: number): string {
  return position < 8 ? "abcdefgh"[position] : `p${position}`;
}

/** The text of a function whose parameters are a, b, c and so on. A body without a semicolon is what it returns. */
export function define(result: string, name: string, types: string[], body: string): string {
  return `${result} ${name}(${types.map((type, i) => `${type} ${parameterName(i)}`)}){${/;/.test(body) ? body : `return ${body};`}}`;
}

/** A call of a helper that is made on the spot; `name` and the arguments' types must determine `body`. */
export function callGenerated(
  shader: Shader,
  name: string,
  result: Type,
  args: Expression[],
  body: string,
  firstDirection = "",
): Expression {
  return callHelper(shader, name, args, (_, types) =>
    define(
      typeText(shader, result),
      name,
      types.map((type, i) => (i ? "" : `${firstDirection} `) + typeText(shader, type)),
      body,
    ),
  );
}

/** The text of scalar `position` of a parameter. A scalar parameter stands for all positions. */
export function scalarOf(name: string, { size, rows, columns }: Type, position: number): string {
  if (size === 1) return name;
  return columns > 1
    ? `${name}[${Math.floor(position / rows)}][${position % rows}]`
    : `${name}.${"xyzw"[position]}`;
}

/** The text of a constructor with `count` arguments. */
export function constructorText(type: Type, count: number, argument: (position: number) => string): string {
  return `${type.name}(${tabulate(count, argument)})`;
}
