// The typed syntax tree.

import type { Approximation, HiddenInput, Precision, ShaderOptions, Version } from "../types";
import type { Type } from "./datatypes";
import { NOWHERE, type Position, spend } from "./diagnostics";

export const enum StorageQualifier {
  Local,
  Global,
  Const,
  Uniform,
  Input,
  Output,
  /** This and the following are parameters. */
  In,
  Out,
  InOut,
}

export interface Variable {
  name: string;
  outputName: string;
  type: Type;
  storage: StorageQualifier;
  precision: Precision | undefined;
  at: Position;
  /** The scalars of a constant. */
  value?: number[];
  /** Its name in the text of helper functions. */
  alias?: string;
  global?: boolean;
  builtin?: boolean;
  /** A `const` parameter, or a constant that the output declares as a variable. */
  readonly?: boolean;
  /** For a parameter: the calls of its function, once a sampler's hidden uniform needs them. */
  calls?: Set<Expression>;
  used?: boolean;
  /** How many places in the source write to it. */
  writes: number;
  /** The index of a loop that has the form of GLSL ES 1.00's Appendix A. */
  loopIndex?: boolean;
  /** A hidden uniform that the view sets between the host's draws, so it stays out of the packed ones. */
  neverPacked?: boolean;
  flat?: boolean;
  centroid?: boolean;
  invariant?: boolean;
  location?: number;
  /** `layout(index = 1)`: the second colour of dual-source blending. */
  secondary?: boolean;
}

export const enum ExpressionKind {
  Literal,
  Variable,
  /** `args[0][args[1]]` */
  Index,
  /** `op` is the field's name. */
  Field,
  /** `op` is spelled with the source's letters. */
  Swizzle,
  Prefix,
  Postfix,
  Binary,
  Assign,
  Ternary,
  Sequence,
  Construct,
  /** `op` is the function's name. */
  Builtin,
  Call,
}

export interface Expression {
  kind: ExpressionKind;
  op: string;
  type: Type;
  args: Expression[];
  at: Position;
  /** The scalars of a constant expression, column by column; booleans are 0 and 1. */
  value: number[] | undefined;
  variable: Variable | undefined;
  callee: FunctionDefinition | undefined;
  /** Whether evaluating it may write to something. */
  effects: boolean;
  depth: number;
}

export const enum StatementKind {
  Block,
  Expression,
  Declaration,
  If,
  /** `op` is "for", "while" or "do". */
  Loop,
  Switch,
  /** Without an expression, `default`. */
  Case,
  /** `op` is "break", "continue", "return" or "discard". */
  Jump,
}

export interface Statement {
  kind: StatementKind;
  op: string;
  at: Position;
  /** The value, initializer, condition or label. */
  expression: Expression | undefined;
  /** What is declared; for a loop, an index that starts and steps by constants and is not written otherwise. */
  variable: Variable | undefined;
  body: Statement[];
  /** The `else` branch, or a loop's initialization. */
  other: Statement[];
  step: Expression | undefined;
}

export interface FunctionDefinition {
  name: string;
  outputName: string;
  type: Type;
  precision: Precision | undefined;
  parameters: Variable[];
  /** Empty until `defined`. */
  body: Statement[];
  defined: boolean;
  /** The calls that the parser saw in it. Undefined once a pass may have changed them. */
  calls?: Expression[];
  /** One of the translator's own. */
  helper?: boolean;
  /** The global through which it returns an array. */
  result?: Variable;
  at: Position;
}

/** An entry of the symbol table: what a name means in a scope. */
export interface SymbolEntry {
  variable?: Variable;
  /** With `variable`, a member of a block that has no instance name. */
  member?: boolean;
  type?: Type;
  overloads?: Map<string, FunctionDefinition>;
}

export interface Shader {
  options: ShaderOptions;
  fragment: boolean;
  version: Version;
  target: Version;
  /** As in `Preprocessed`. */
  extensions: Map<string, number>;
  invariantAll: boolean;
  structs: Type[];
  /** Declarations. */
  globals: Statement[];
  functions: FunctionDefinition[];
  /** Where execution starts. */
  main: FunctionDefinition;
  /** The `gl_` variables looked up so far. */
  builtins: Map<string, Variable>;
  /** The first default precisions of the source, by type name. */
  precisions: Map<string, Precision>;
  /** The source's global scope. */
  scope: Map<string, SymbolEntry>;
  /** The global scope of helper functions. */
  helpers: Map<string, SymbolEntry>;
  /** Numbers the helpers for dynamic indices, by their text. */
  accessors: Map<string, number>;
  /** Declarations that the function being rewritten still lacks. */
  temporaries: Statement[];
  /** Whether each `uint` is held as two floats of 16 bits. */
  halves: boolean;
  hidden: HiddenInput[];
  hostExtensions: Set<string>;
  approximations: Approximation[];
  /** Counts made-up names. */
  serial: number;
}

export function makeVariable(
  name: string,
  type: Type,
  storage: StorageQualifier,
  precision: Precision | undefined,
  at = NOWHERE,
): Variable {
  return { name, outputName: name, type, storage, precision, at, writes: 0 };
}

export function makeExpression(
  kind: ExpressionKind,
  op: string,
  type: Type,
  args: Expression[],
  at: Position,
): Expression {
  let effects =
    kind === ExpressionKind.Assign ||
    kind === ExpressionKind.Call ||
    op === "++" ||
    op === "--" ||
    op === "modf";
  let depth = 0;
  for (let i = 0; i < args.length; i++) {
    effects ||= args[i].effects;
    depth = Math.max(depth, args[i].depth + 1);
  }
  return {
    kind,
    op,
    type,
    args,
    at,
    value: undefined,
    variable: undefined,
    callee: undefined,
    effects,
    depth,
  };
}

export function makeStatement(
  kind: StatementKind,
  at: Position,
  expression?: Expression,
  body: Statement[] = [],
  op = "",
): Statement {
  return { kind, op, at, expression, variable: undefined, body, other: [], step: undefined };
}

export function reference(variable: Variable, at = NOWHERE): Expression {
  const expression = makeExpression(ExpressionKind.Variable, "", variable.type, [], at);
  expression.variable = variable;
  expression.value = variable.value;
  return expression;
}

export function literal(type: Type, value: number, at = NOWHERE, text = ""): Expression {
  const expression = makeExpression(ExpressionKind.Literal, text, type, [], at);
  expression.value = [value];
  return expression;
}

export function declaration(variable: Variable, initializer?: Expression): Statement {
  const statement = makeStatement(StatementKind.Declaration, variable.at, initializer);
  statement.variable = variable;
  return statement;
}

export function evaluation(expression: Expression): Statement {
  return makeStatement(StatementKind.Expression, expression.at, expression);
}

/** The same code under another type, for a type that the output stores as that one. */
export function retype(expression: Expression, type: Type): Expression {
  return { ...expression, type };
}

/** Whether it selects a part of its first argument. */
export function isAccess(expression: Expression): boolean {
  return expression.kind >= ExpressionKind.Index && expression.kind <= ExpressionKind.Swizzle;
}

/** What a chain of indices, fields and swizzles starts from. */
export function rootOf(expression: Expression): Expression {
  while (isAccess(expression)) expression = expression.args[0];
  return expression;
}

/** Whether the expression writes to its argument at `position`. */
export function writesArgument(expression: Expression, position: number): boolean {
  const { kind, op, callee } = expression;
  if (callee) return callee.parameters[position].storage > StorageQualifier.In;
  if (kind === ExpressionKind.Builtin) return op === "modf" && position === 1;
  return !position && (kind === ExpressionKind.Assign || op === "++" || op === "--");
}

/** Passes rewrite in place, so a node must not appear twice. */
export function copyOf(expression: Expression): Expression {
  spend(4, expression.at);
  return { ...expression, args: expression.args.map(copyOf) };
}

export function call(callee: FunctionDefinition, args: Expression[], at = callee.at): Expression {
  const result = makeExpression(ExpressionKind.Call, "", callee.type, args, at);
  result.callee = callee;
  return result;
}

/** Whether the output has no highp, so that its floats and ints may have 16 bits. */
export function lacksHighp({ fragment, target, options }: Shader): boolean {
  return fragment && target === 100 && options.fragmentHighp === false;
}
