// Reads function prototypes and definitions (section 6.1 of both versions).

import { findOverloads, inScope, isBuiltinName } from "../semantics/builtins";
import { derivedName, NameScope } from "../semantics/names";
import { Contains, signatureOf, type Type, VOID } from "../syntax/datatypes";
import { fail } from "../syntax/diagnostics";
import type { Token } from "../syntax/tokenize";
import { type FunctionDefinition, makeVariable, StorageQualifier, type Variable } from "../syntax/tree";
import { parseStatements } from "./parse-statement";
import {
  allowOnly,
  checkComplete,
  parseArraySuffix,
  parseQualifiers,
  parseType,
  QualifierKind,
  type Qualifiers,
} from "./parse-type";
import type { Parser } from "./parser";

function parseParameter(parser: Parser): Variable {
  const qualifiers = parseQualifiers(parser);
  const direction = ["in", "out", "inout"].indexOf(qualifiers.storage || "in");
  allowOnly(
    qualifiers,
    direction < 0
      ? 0
      : QualifierKind.StorageQualifier | QualifierKind.Precision | (direction ? 0 : QualifierKind.Const),
    "a parameter",
  );
  let type = parseType(parser, false);
  const name = parser.atName() ? parser.newName() : undefined;
  const at = name || qualifiers.at;
  type = checkComplete(parseArraySuffix(parser, type), at);
  if (direction && type.contains & Contains.Sampler) fail(at, "a sampler cannot be an output parameter");
  const variable = makeVariable(
    name?.text || "",
    type,
    StorageQualifier.In + direction,
    parser.precisionOf(type, qualifiers.precision, at),
    at,
  );
  variable.outputName = name
    ? parser.outputName(name.text, NameScope.Local)
    : `ws_unnamed${++parser.shader.serial}`;
  variable.readonly = !!(qualifiers.present & QualifierKind.Const);
  return variable;
}

function checkAgainstBuiltins(parser: Parser, name: Token, types: Type[]): void {
  const { version, shader } = parser;
  const clashes =
    version === 300
      ? isBuiltinName(name.text, 300, false)
      : findOverloads(name.text, types).some(
          ({ scope }) => inScope(scope, 100, shader.options) && (!scope[2] || parser.hasExtension(scope[2])),
        );
  if (clashes) fail(name, `${name.text} is a built-in function; choose another name`);
}

function directionsOf(parameters: Variable[]): string {
  return parameters.map(({ storage, readonly }) => `${storage}${readonly}`).join();
}

/** Reads a function from its name on. */
export function parseFunction(parser: Parser, qualifiers: Qualifiers, type: Type): void {
  const { shader } = parser;
  const name = parser.newName();
  if (!parser.atGlobalScope) fail(name, "a function cannot be declared inside another");
  allowOnly(qualifiers, QualifierKind.Precision, "a function");
  if (type !== VOID) checkComplete(type, name);
  if (type.contains & Contains.Sampler) fail(name, "a function cannot return a sampler");
  if (type.contains & Contains.Array) parser.needs300(name, "functions that return arrays");
  const precision = parser.precisionOf(type, qualifiers.precision, name);

  const parameters: Variable[] = [];
  parser.expect("(");
  if (parser.peek(1) === ")") parser.accept("void");
  while (!parser.accept(")")) {
    if (parameters.length) parser.expect(",");
    parameters.push(parseParameter(parser));
  }
  const types = parameters.map((parameter) => parameter.type);
  checkAgainstBuiltins(parser, name, types);
  if (name.text === "main" && (types.length || type !== VOID)) fail(name, "main must be void main()");

  let overloads = parser.lookUp(name.text)?.overloads;
  if (!overloads) parser.declare(name, { overloads: (overloads = new Map<string, FunctionDefinition>()) });
  const earlier = overloads.get(signatureOf(types));
  if (earlier && (earlier.type !== type || directionsOf(earlier.parameters) !== directionsOf(parameters))) {
    fail(name, `${name.text} was declared with another return type or other qualifiers`);
  }
  // 100 lets a function share a built-in's name, and 300 does not.
  const outputName =
    isBuiltinName(name.text, shader.target, true) && parser.version !== shader.target
      ? derivedName("ws_u_", name.text)
      : parser.outputName(name.text);
  const declared = earlier || {
    name: name.text,
    outputName,
    type,
    precision,
    parameters,
    body: [],
    defined: false,
    at: name,
  };
  overloads.set(signatureOf(types), declared);

  if (parser.accept(";")) {
    if (parser.prototypes.has(declared)) parser.needs300(name, "repeated prototypes");
    parser.prototypes.add(declared);
    return;
  }
  if (declared.defined) fail(name, `${name.text} already has a body`);
  declared.defined = true;
  declared.helper = !!parser.helperSource;
  declared.parameters = parameters;
  declared.precision = precision;
  declared.at = name;
  parser.current = declared;
  if (!declared.helper) declared.calls = [];
  parser.returned = false;
  parser.openScope();
  for (const variable of parameters) if (variable.name) parser.declare(variable.at as Token, { variable });
  declared.body = parseStatements(parser);
  parser.closeScope();
  parser.current = undefined;
  if (type !== VOID && !parser.returned) fail(name, `${name.text} must return a value`);
  shader.functions.push(declared);
}
