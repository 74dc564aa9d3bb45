// Reads qualifiers and type specifiers, structs among them.

import { derivedName, NameScope } from "../semantics/names";
import {
  addField,
  arrayType,
  BaseType,
  basicTypeIn,
  Contains,
  isInteger,
  makeType,
  type Type,
  VOID,
} from "../syntax/datatypes";
import { fail, Limit } from "../syntax/diagnostics";
import { integerValue, type Token } from "../syntax/tokenize";
import type { Precision } from "../types";
import { parseAssignment } from "./parse-expression";
import type { Parser } from "./parser";

export interface Qualifiers {
  /** The first token of the declaration. */
  at: Token;
  /** The kinds present, as bits. */
  present: number;
  /** "attribute", "varying", "uniform", "in", "out", "inout" or "". */
  storage: string;
  precision?: Precision;
  flat?: boolean;
  location?: number;
  index?: number;
  rowMajor?: boolean;
  std140?: boolean;
}

/** In the order in which they must be written. */
export const enum QualifierKind {
  Layout = 1,
  Invariant = 2,
  Interpolation = 4,
  Centroid = 8,
  Const = 16,
  StorageQualifier = 32,
  Precision = 64,
}

function qualifierKind(parser: Parser): QualifierKind | 0 {
  const is300 = parser.version === 300;
  switch (parser.token.text) {
    case "invariant":
      return QualifierKind.Invariant;
    case "flat":
    case "smooth":
      return is300 ? QualifierKind.Interpolation : 0;
    case "layout":
      return is300 ? QualifierKind.Layout : 0;
    case "centroid":
      return is300 ? QualifierKind.Centroid : 0;
    case "const":
      return QualifierKind.Const;
    case "attribute":
    case "varying":
      return is300 ? 0 : QualifierKind.StorageQualifier;
    case "uniform":
    case "in":
    case "out":
    case "inout":
      return QualifierKind.StorageQualifier;
    case "lowp":
    case "mediump":
    case "highp":
      return QualifierKind.Precision;
  }
  return 0;
}

function parseLayout(parser: Parser, qualifiers: Qualifiers): void {
  parser.expect("(");
  do {
    const name = parser.advance();
    if (
      name.text === "location" ||
      (name.text === "index" && parser.hasExtension("WEBGL_blend_func_extended"))
    ) {
      parser.expect("=");
      const value = integerValue(parser.advance().text);
      if (!(value <= (name.text === "index" ? 1 : 0x7fffffff)))
        fail(name, `${name.text} needs a small whole number`);
      if (name.text === "index") qualifiers.index = value;
      else if (qualifiers.location !== undefined) fail(name, "the location is repeated");
      else qualifiers.location = value;
    } else if (/^(row|column)_major$/.test(name.text)) {
      qualifiers.rowMajor = name.text === "row_major";
    } else {
      qualifiers.std140 = name.text === "std140" || fail(name, `WebGL has no layout ${name.text}`);
    }
  } while (parser.accept(","));
  parser.expect(")");
}

export function parseQualifiers(parser: Parser): Qualifiers {
  const qualifiers: Qualifiers = { at: parser.token, present: 0, storage: "" };
  for (let kind; (kind = qualifierKind(parser)); qualifiers.present |= kind) {
    const token = parser.advance();
    if (qualifiers.present >= kind) fail(token, `the qualifier ${token.text} is repeated or out of order`);
    if (kind === QualifierKind.Layout) parseLayout(parser, qualifiers);
    else if (kind === QualifierKind.StorageQualifier) qualifiers.storage = token.text;
    else if (kind === QualifierKind.Precision) qualifiers.precision = token.text as Precision;
    else if (token.text === "flat") qualifiers.flat = true;
  }
  return qualifiers;
}

export function allowOnly(qualifiers: Qualifiers, kinds: number, place: string): void {
  if (qualifiers.present & ~kinds) fail(qualifiers.at, `these qualifiers are not allowed on ${place}`);
}

export function typeNamed(parser: Parser, name: string): Type | undefined {
  return basicTypeIn(name, parser.version) || parser.lookUp(name)?.type;
}

/** Whether a statement is a declaration: `float[2] a` is one, and `float[2](x, y)` is not. */
export function atDeclaration(parser: Parser): boolean {
  const { text } = parser.token;
  if (qualifierKind(parser) || text === "struct" || text === "precision") return true;
  if (!typeNamed(parser, text)) return false;
  let ahead = 1;
  for (let open = 0; open ? parser.peek(ahead) : parser.peek(ahead) === "["; ahead++) {
    open += parser.peek(ahead) === "[" ? 1 : parser.peek(ahead) === "]" ? -1 : 0;
  }
  return parser.peek(ahead) !== "(";
}

function checkSize(type: Type, at: Token): Type {
  return type.size > Limit.VariableSize
    ? fail(at, `${type.name} has over ${Limit.VariableSize} scalars; make it smaller`)
    : type;
}

/** Reads `[size]` or `[]`, if it is there. */
export function parseArraySuffix(parser: Parser, element: Type): Type {
  const at = parser.token;
  if (!parser.accept("[")) return element;
  if (element.element || element === VOID) fail(at, `there are no arrays of ${element.name}`);
  if (parser.accept("]")) {
    parser.needs300(at, "arrays without a size");
    return arrayType(element, 0);
  }
  const { type, value } = parseAssignment(parser);
  if (!value || !isInteger(type) || type.size > 1 || value[0] < 1 || value[0] > 65536) {
    fail(at, "an array's size must be a constant integer from 1 to 65536");
  }
  parser.expect("]");
  return checkSize(arrayType(element, value[0]), at);
}

/** For types that no initializer can complete. */
export function checkComplete(type: Type, at: Token): Type {
  return type.size && type !== VOID ? type : fail(at, `${at.text} cannot have the type ${type.name}`);
}

export function parseType(parser: Parser, mayDefineStruct: boolean): Type {
  const at = parser.token;
  let type = typeNamed(parser, at.text);
  if (!type && !(mayDefineStruct && at.text === "struct")) {
    if (parser.atName()) fail(at, `${at.text} is not a type`);
    parser.unexpected("a type");
  }
  parser.advance();
  return parseArraySuffix(parser, type || parseStruct(parser));
}

/** Reads the members between braces. A block passes its default for `rowMajor`. */
export function parseFields(parser: Parser, owner: Type, rowMajor?: boolean): Token[] {
  const inBlock = rowMajor !== undefined;
  const names: Token[] = [];
  parser.expect("{");
  do {
    const qualifiers = parseQualifiers(parser);
    const blockKinds =
      QualifierKind.Layout | (qualifiers.storage === "uniform" ? QualifierKind.StorageQualifier : 0);
    const misplaced = qualifiers.std140 || qualifiers.location !== undefined;
    allowOnly(qualifiers, QualifierKind.Precision | (inBlock && !misplaced ? blockKinds : 0), "a member");
    const shared = parseType(parser, false);
    do {
      const name = parser.newName();
      const type = checkComplete(parseArraySuffix(parser, shared), name);
      if (owner.fieldsByName?.has(name.text)) fail(name, `there is already a member ${name.text}`);
      if (inBlock && type.contains & Contains.Sampler) fail(name, "a uniform block cannot hold samplers");
      if (type.depth > 3) fail(name, "WebGL nests structs at most 4 deep");
      addField(owner, {
        name: name.text,
        outputName: parser.outputName(name.text, NameScope.Field),
        type,
        precision: parser.precisionOf(type, qualifiers.precision, name),
        rowMajor: !!(qualifiers.rowMajor ?? rowMajor),
      });
      checkSize(owner, name);
      names.push(name);
    } while (parser.accept(","));
    parser.expect(";");
  } while (!parser.accept("}"));
  return names;
}

function parseStruct(parser: Parser): Type {
  const { shader } = parser;
  const name = parser.token.text === "{" ? undefined : parser.newName();
  const type = makeType(name?.text || "struct", BaseType.Struct, 1, 1);
  parseFields(parser, type);
  type.key = `ws_t${++shader.serial}`;
  // All structs are printed at the top: a local one needs a name of its own, and a nameless one
  // takes its first variable's, which is the same in both stages.
  if (!parser.atGlobalScope || !(name || parser.atName()))
    type.outputName = derivedName(`${type.key}_`, type.name);
  else type.outputName = name ? parser.outputName(name.text) : derivedName("ws_s_", parser.token.text);
  if (name) parser.declare(name, { type });
  shader.structs.push(type);
  return type;
}
