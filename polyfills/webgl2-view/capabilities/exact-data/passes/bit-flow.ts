// Finds the variables and functions through which stored floats reach floatBitsToUint or floatBitsToInt unchanged.

import { BaseType, Contains } from "../../../../glsl/syntax/datatypes";
import {
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  isAccess,
  rootOf,
  type Shader,
  StatementKind,
  StorageQualifier,
  type Variable,
  writesArgument,
} from "../../../../glsl/syntax/tree";
import { eachExpression, eachStatement } from "../../../../glsl/syntax/walk";

export const enum Source {
  /** A texel, a block's member or a cast from an integer. Its bits can be had. */
  Stored,
  /** A plain uniform, an attribute or a varying. Its bits cannot. */
  Untraced,
}

/** A variable, or a function's result. */
export type Holder = Variable | FunctionDefinition;

export type Origin = Holder | Source;

export interface BitFlow {
  /** Those on a way from a stored float to a cast. */
  readonly carriers: Holder[];
  readonly untraced: Set<Origin>;
}

export function isBitCast({ kind, op, value }: Expression): boolean {
  return kind == ExpressionKind.Builtin && op.startsWith("floatBits") && !value;
}

/** Whose floats the expression may give unchanged. */
export function originsOf(shader: Shader, expression: Expression): Origin[] {
  const { kind, op, type, args, variable } = expression;
  const ofAll = (parts: Expression[]): Origin[] =>
    ([] as Origin[]).concat(...parts.map((part) => originsOf(shader, part)));
  if (!(type.contains & Contains.Float) || expression.value || variable?.builtin) return [];
  if (variable) {
    if (type.contains & Contains.Block) return [Source.Stored];
    const isGiven =
      variable.storage == StorageQualifier.Uniform || variable.storage == StorageQualifier.Input;
    return [isGiven ? Source.Untraced : variable];
  }
  if (isAccess(expression)) return originsOf(shader, args[0]);
  switch (kind) {
    case ExpressionKind.Call:
      return [expression.callee!];
    case ExpressionKind.Ternary:
      return ofAll(args.slice(1));
    case ExpressionKind.Sequence:
      return ofAll(args.slice(-1));
    case ExpressionKind.Assign:
      return op == "=" ? ofAll(args.slice(1)) : [];
    case ExpressionKind.Construct:
      // A matrix that is made of a smaller one gains ones, which its residues must not.
      return args[0].type.columns > 1 && type.columns > 1 && args[0].type != type ? [] : ofAll(args);
  }
  if (op.endsWith("BitsToFloat")) return [Source.Stored];
  if (args[0].type.base != BaseType.Sampler || args[0].type.sampler!.shadow) return [];
  return [shader.options.fit?.texelsInUniforms ? Source.Untraced : Source.Stored];
}

function link(edges: Map<Origin, Origin[]>, from: Origin, to: Origin): void {
  if (!edges.has(from)) edges.set(from, []);
  edges.get(from)!.push(to);
}

function reach(edges: Map<Origin, Origin[]>, starts: Origin[]): Set<Origin> {
  const reached = new Set(starts);
  // A set visits what is added on the way.
  reached.forEach((origin) => edges.get(origin)?.forEach((next) => reached.add(next)));
  return reached;
}

/** It heeds neither the order of statements nor which part of a variable is meant. */
export function findBitFlow(shader: Shader, casts: Expression[]): BitFlow {
  const forward = new Map<Origin, Origin[]>();
  const backward = new Map<Origin, Origin[]>();
  function flow(origins: Origin[], to: Holder): void {
    for (const origin of origins) {
      link(forward, origin, to);
      link(backward, to, origin);
    }
  }
  function visit(expression: Expression): void {
    const { op, args, callee } = expression;
    if (op == "=") flow(originsOf(shader, args[1]), rootOf(args[0]).variable!);
    callee?.parameters.forEach((parameter, i) => {
      flow(originsOf(shader, args[i]), parameter);
      if (writesArgument(expression, i) && parameter.type.contains & Contains.Float)
        flow([parameter], rootOf(args[i]).variable!);
    });
  }
  for (const owner of shader.functions) {
    eachExpression(owner.body, visit);
    eachStatement(owner.body, ({ kind, op, variable, expression }) => {
      const holder = op == "return" ? owner : kind == StatementKind.Declaration && variable;
      if (holder && expression) flow(originsOf(shader, expression), holder);
    });
  }

  const castOrigins: Origin[] = [];
  for (const { args } of casts) for (const origin of originsOf(shader, args[0])) castOrigins.push(origin);
  const stored = reach(forward, [Source.Stored]);
  return {
    carriers: Array.from(reach(backward, castOrigins)).filter(
      (origin): origin is Holder => typeof origin == "object" && stored.has(origin),
    ),
    untraced: reach(forward, [Source.Untraced]),
  };
}
