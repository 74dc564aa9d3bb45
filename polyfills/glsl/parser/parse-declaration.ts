// Reads declarations of variables, blocks and default precisions (section 4 of both versions).

import { BaseType, Contains, FLOAT, INT, makeType, type Type, withoutArray } from "../syntax/datatypes";
import { fail } from "../syntax/diagnostics";
import type { Token } from "../syntax/tokenize";
import { declaration, type Expression, makeVariable, type Statement, StorageQualifier } from "../syntax/tree";
import { contains } from "../syntax/walk";
import { dependsOnPixel, parseAssignment, resolveVariable } from "./parse-expression";
import { parseFunction } from "./parse-function";
import {
  allowOnly,
  checkComplete,
  parseArraySuffix,
  parseFields,
  parseQualifiers,
  parseType,
  QualifierKind,
  type Qualifiers,
  typeNamed,
} from "./parse-type";
import type { Parser } from "./parser";

function storageOf(parser: Parser, qualifiers: Qualifiers): StorageQualifier {
  const { fragment } = parser.shader;
  const { storage, present, at } = qualifiers;
  if (!storage || !parser.atGlobalScope) {
    allowOnly(qualifiers, QualifierKind.Const | QualifierKind.Precision, "this variable");
    return present & QualifierKind.Const
      ? StorageQualifier.Const
      : parser.atGlobalScope
        ? StorageQualifier.Global
        : StorageQualifier.Local;
  }
  if (storage === "uniform") {
    allowOnly(qualifiers, QualifierKind.StorageQualifier | QualifierKind.Precision, "a uniform");
    return StorageQualifier.Uniform;
  }
  if (storage === "in" || storage === "out") parser.needs300(at, `global ${storage} variables`);
  if (storage === "inout" || (storage === "attribute" && fragment))
    fail(at, `${storage} is not allowed here`);
  const isInput = storage === "varying" ? fragment : storage !== "out";
  const hasBlockLayout = qualifiers.std140 || qualifiers.rowMajor !== undefined;
  let allowed = QualifierKind.StorageQualifier | QualifierKind.Precision;
  if (isInput === fragment) allowed |= QualifierKind.Interpolation | QualifierKind.Centroid;
  else if (!hasBlockLayout && (fragment || qualifiers.index === undefined)) allowed |= QualifierKind.Layout;
  if (!isInput || storage === "varying") allowed |= QualifierKind.Invariant;
  allowOnly(qualifiers, allowed, `this ${storage} variable`);
  return isInput ? StorageQualifier.Input : StorageQualifier.Output;
}

/** Whether a type can pass into or out of a stage. */
function fitsInterface(parser: Parser, type: Type, isInput: boolean): boolean {
  const { fragment } = parser.shader;
  const element = withoutArray(type);
  if (type.contains & (parser.version === 100 ? ~(Contains.Float | Contains.Array) : Contains.Bool))
    return false;
  if (isInput === fragment)
    return !element.depth || (element.depth === 1 && !(type.contains & Contains.Array));
  return !element.depth && (fragment ? element.columns === 1 : type === element);
}

function checkVariableType(
  parser: Parser,
  qualifiers: Qualifiers,
  storage: StorageQualifier,
  type: Type,
  at: Token,
): void {
  if (type.contains & Contains.Sampler && storage !== StorageQualifier.Uniform)
    fail(at, "a sampler must be a uniform or a parameter");
  if (storage < StorageQualifier.Input) return;
  const isInput = storage === StorageQualifier.Input;
  if (!fitsInterface(parser, type, isInput))
    fail(at, `this ${qualifiers.storage} variable cannot be ${type.name}`);
  if (
    isInput === parser.shader.fragment &&
    type.contains & (Contains.Int | Contains.Uint) &&
    !qualifiers.flat
  ) {
    fail(at, "integers are not interpolated; add flat");
  }
}

/** WebGL1 lets a global's initializer read uniforms and other globals, but no more. */
function isFitForGlobal(parser: Parser, initializer: Expression): boolean {
  const isUnfit = (part: Expression): unknown => {
    const { variable } = part;
    if (!variable) return dependsOnPixel(part);
    return (
      !variable.value &&
      (parser.version === 300 || variable.builtin || variable.storage > StorageQualifier.Uniform)
    );
  };
  return !initializer.effects && !contains(initializer, isUnfit);
}

export function parseVariable(parser: Parser, qualifiers: Qualifiers, shared: Type): Statement {
  const storage = storageOf(parser, qualifiers);
  const name = parser.newName();
  let type = parseArraySuffix(parser, shared);
  let initializer: Expression | undefined;
  if (parser.accept("=")) {
    if (storage >= StorageQualifier.Uniform)
      fail(name, `this ${qualifiers.storage} variable cannot have an initializer`);
    if (type.contains & Contains.Array) parser.needs300(name, "array initializers");
    initializer = parseAssignment(parser);
    if (!type.size && type.element === initializer.type.element) type = initializer.type;
    if (type !== initializer.type)
      fail(name, `${name.text} is ${type.name}, but its initializer is ${initializer.type.name}`);
  }
  checkVariableType(parser, qualifiers, storage, checkComplete(type, name), name);
  const needsConstant =
    storage === StorageQualifier.Const ||
    (storage === StorageQualifier.Global && initializer && !isFitForGlobal(parser, initializer));
  if (needsConstant && !initializer?.value) fail(name, `${name.text} needs a constant initializer`);

  const variable = makeVariable(
    name.text,
    type,
    storage,
    parser.precisionOf(type, qualifiers.precision, name),
    name,
  );
  variable.outputName = parser.outputName(name.text);
  if (storage === StorageQualifier.Const) variable.value = initializer!.value;
  if (parser.atGlobalScope) {
    variable.global = true;
    variable.flat = qualifiers.flat;
    variable.centroid = !!(qualifiers.present & QualifierKind.Centroid);
    variable.invariant = !!(qualifiers.present & QualifierKind.Invariant);
    variable.location = qualifiers.location;
    variable.secondary = !!qualifiers.index;
  }
  parser.declare(name, { variable });
  return declaration(variable, initializer);
}

/** `uniform Name { … } instance[size];`, or the defaults that `layout(…) uniform;` sets. */
function parseBlock(parser: Parser, qualifiers: Qualifiers): Statement[] {
  parser.needs300(parser.token, "uniform blocks");
  const misplaced = qualifiers.location !== undefined || !parser.atGlobalScope;
  allowOnly(
    qualifiers,
    misplaced ? 0 : QualifierKind.Layout | QualifierKind.StorageQualifier,
    "a uniform block",
  );
  const rowMajor = qualifiers.rowMajor ?? parser.rowMajor;
  if (qualifiers.present & QualifierKind.Layout && parser.accept(";")) {
    parser.rowMajor = rowMajor;
    return [];
  }
  const name = parser.newName();
  const block = makeType(name.text, BaseType.Struct, 1, 1);
  parser.declare(name, {});
  const members = parseFields(parser, block, rowMajor);
  block.contains |= Contains.Block;
  block.key = `ws_t${++parser.shader.serial}`;
  const instance = parser.token.text === ";" ? undefined : parser.newName();
  const type = instance ? checkComplete(parseArraySuffix(parser, block), instance) : block;
  const variable = makeVariable(instance?.text || "", type, StorageQualifier.Uniform, undefined, name);
  variable.global = true;
  if (instance) parser.declare(instance, { variable });
  else for (const member of members) parser.declare(member, { variable, member: true });
  parser.expect(";");
  return [declaration(variable)];
}

function parseDefaultPrecision(parser: Parser): void {
  const qualifiers = parseQualifiers(parser);
  const type = parseType(parser, false);
  if (
    qualifiers.present !== QualifierKind.Precision ||
    (type !== FLOAT && type !== INT && type.base !== BaseType.Sampler)
  ) {
    fail(qualifiers.at, "expected lowp, mediump or highp, then float, int or a sampler type");
  }
  parser.setDefaultPrecision(type, qualifiers.precision!);
}

/** `invariant name;` */
function parseInvariant(parser: Parser): void {
  const name = parser.advance();
  const variable = resolveVariable(parser, name);
  const isInput =
    variable.storage === StorageQualifier.Input && parser.shader.fragment && name.text !== "gl_FrontFacing";
  if (
    !parser.atGlobalScope ||
    !(variable.storage === StorageQualifier.Output || (isInput && parser.version === 100))
  ) {
    fail(name, `${name.text} cannot be made invariant here`);
  }
  variable.invariant = true;
}

/** Reads any declaration, and gives a statement for each variable in it. */
export function parseDeclaration(parser: Parser): Statement[] {
  const statements: Statement[] = [];
  if (parser.accept("precision")) {
    parseDefaultPrecision(parser);
    parser.expect(";");
    return statements;
  }
  const qualifiers = parseQualifiers(parser);
  if (
    qualifiers.storage === "uniform" &&
    (parser.token.text === ";" || (parser.atName() && parser.peek(1) === "{"))
  ) {
    return parseBlock(parser, qualifiers);
  }
  if (
    qualifiers.present === QualifierKind.Invariant &&
    parser.atName() &&
    !typeNamed(parser, parser.token.text)
  ) {
    parseInvariant(parser);
  } else {
    const type = parseType(parser, true);
    // Browsers do allow them in parameters and fields.
    if (type.element) parser.needs300(qualifiers.at, "array types before a name");
    if (parser.peek(1) === "(" && parser.atName()) {
      parseFunction(parser, qualifiers, type);
      return statements;
    }
    if (parser.atName()) {
      statements.push(parseVariable(parser, qualifiers, type));
    } else {
      // A declaration of nothing, as `float;` or `struct S {…};`, has the same rules.
      if (!type.size) checkComplete(type, qualifiers.at);
      storageOf(parser, qualifiers);
      parser.precisionOf(type, qualifiers.precision, qualifiers.at);
    }
    while (parser.accept(",")) {
      if (qualifiers.location !== undefined) fail(parser.token, "a location belongs to one variable");
      statements.push(parseVariable(parser, qualifiers, type));
    }
  }
  parser.expect(";");
  return statements;
}
