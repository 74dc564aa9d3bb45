// A GPU may flush a denormal number or change a NaN as soon as it holds one. So a stored float that reaches a
// cast of its bits travels with a residue (see residues.glsl), which has the same type and goes the same way.
//   vec4 t = texelFetch(s, p, 0);   →   vec4 t = texelFetchWithResidues(s, p, 0);  r = ws_lastResidues;
//   floatBitsToUint(t.y)            →   ws_storedBits(t.y, r.y)

import { spellValue } from "../../../../glsl/down/fold-constants";
import { addGlobal, approximate } from "../../../../glsl/down/host";
import { traceSamplers } from "../../../../glsl/down/lower-sampling";
import { callHelper } from "../../../../glsl/library/helpers";
import { runFirst } from "../../../../glsl/rewrite/entry-point";
import { flushTemporaries, saveInTemporary, temporary } from "../../../../glsl/rewrite/temporaries";
import { Lookup, SamplerMode } from "../../../../glsl/sampler-state";
import { assignment, construct, partsOf, sequence, ternary } from "../../../../glsl/semantics/operators";
import { BaseType, BOOL, Contains, shapedType, VEC4 } from "../../../../glsl/syntax/datatypes";
import {
  copyOf,
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  isAccess,
  lacksHighp,
  literal,
  makeVariable,
  reference,
  rootOf,
  type Shader,
  StatementKind,
  StorageQualifier,
  type Variable,
  writesArgument,
} from "../../../../glsl/syntax/tree";
import {
  type Change,
  eachExpression,
  eachStatement,
  rewriteArguments,
  rewriteExpressions,
} from "../../../../glsl/syntax/walk";
import type { Reflection } from "../../../../glsl/types";
import { type BitFlow, findBitFlow, isBitCast, type Origin, originsOf, Source } from "./bit-flow";
import { BlockBits } from "./block-bits";
import { LAST_RESIDUES, residueLibrary, WITH_RESIDUES } from "./residues";

/** A value and its residue, in forms that later steps do not change. */
type Traced = [value: Expression, residue: Expression];

function zeroLike({ type, at }: Pick<Expression, "type" | "at">): Expression {
  return spellValue(type, Array<number>(type.size).fill(0), 0, at);
}

class BitTracing {
  /** For each carrier, and for temporaries that hold what one gave: the variable that has its residue. */
  private readonly residues = new Map<Origin, Variable>();
  private readonly carriers: Set<Origin>;
  private readonly blockBits: BlockBits;
  private readonly samplerKeysOf: (sampler: Expression) => string[];

  constructor(
    private readonly shader: Shader,
    private readonly flow: BitFlow,
    private readonly lookups: Record<string, number>,
  ) {
    this.carriers = new Set(flow.carriers);
    this.blockBits = new BlockBits(shader);
    this.samplerKeysOf = traceSamplers(shader);
  }

  run(): void {
    const { shader } = this;
    const start: Expression[] = [];
    for (const carrier of this.flow.carriers) {
      if (!("body" in carrier || carrier.global)) continue;
      const residue = addGlobal(shader, `ws_r${++shader.serial}`, carrier.type, StorageQualifier.Global);
      this.residues.set(carrier, residue);
      start.push(assignment(reference(residue), zeroLike(carrier)));
    }
    for (const owner of shader.functions.slice()) this.rewriteFunction(owner);
    runFirst(shader, start);
  }

  private rewriteFunction(owner: FunctionDefinition): void {
    const { shader, carriers, residues } = this;
    this.markLookupsAsEffects(owner);
    for (const parameter of owner.parameters.filter((given) => carriers.has(given))) {
      const residue = makeVariable(`ws_r${++shader.serial}`, parameter.type, parameter.storage, "highp");
      residues.set(parameter, residue);
      owner.parameters.push(residue);
    }
    eachStatement(owner.body, ({ variable }) => {
      if (variable && carriers.has(variable))
        residues.set(variable, temporary(shader, variable.type).variable!);
    });
    eachStatement(owner.body, (statement) => {
      const { kind, op, variable, expression } = statement;
      const holder = op == "return" ? owner : kind == StatementKind.Declaration && variable;
      const residue = holder && residues.get(holder);
      statement.step &&= this.rewrite(statement.step);
      if (!expression) return;
      const steps: Expression[] = [];
      const value = residue
        ? this.keepResidue(reference(residue), expression, steps)
        : this.rewrite(expression);
      statement.expression = sequence([...steps, value]);
    });
    flushTemporaries(shader, owner);
  }

  private carries(expression: Expression): boolean {
    return originsOf(this.shader, expression).some(
      (origin) => origin === Source.Stored || this.residues.has(origin),
    );
  }

  /** Gives the same value, and keeps the residues of all that it writes up to date. */
  private rewrite: Change = (expression) => {
    const { op, args, callee } = expression;
    if (isBitCast(expression)) return this.rewriteCast(expression);
    if (callee) return this.rewriteCall(expression, callee);
    const written = args.findIndex((argument, i) => writesArgument(expression, i) && this.carries(argument));
    if (written < 0) return rewriteArguments(expression, this.rewrite);
    const steps: Expression[] = [];
    const target = (args[written] = this.withoutEffects(args[written], steps));
    const residue = this.residueOf(target);
    if (op == "=") {
      const value = this.keepResidue(residue, args[1], steps);
      return sequence([...steps, assignment(this.rewrite(target), value)]);
    }
    const result = saveInTemporary(this.shader, rewriteArguments(expression, this.rewrite), steps);
    return sequence([...steps, assignment(residue, zeroLike(target)), result]);
  };

  private rewriteCast({ op, type, args: [argument], at }: Expression): Expression {
    const { shader } = this;
    if (originsOf(shader, argument).some((origin) => this.flow.untraced.has(origin))) {
      const message =
        `${op} loses the bits of a NaN, and of a denormal number if the GPU flushes it to 0, in a plain uniform, ` +
        "an attribute or a varying; pass them as integers, or in a texture or a uniform block";
      approximate(shader, "bit-cast", at, message, true);
    }
    const steps: Expression[] = [];
    const value = this.carries(argument) ? this.withoutEffects(argument, steps) : argument;
    const residue = this.residueOf(value);
    const bits = callHelper(shader, "ws_storedBits", [this.rewrite(value), residue], residueLibrary);
    return sequence([...steps, bits.type == type ? bits : construct(type, [bits])]);
  }

  /** A function's residues follow its own parameters. Callers come after it, so it has them by now. */
  private rewriteCall(call: Expression, { parameters }: FunctionDefinition): Expression {
    const { args } = call;
    if (parameters.length == args.length) return rewriteArguments(call, this.rewrite);
    const steps: Expression[] = [];
    if (args.some(({ effects }) => effects)) this.holdArguments(call, steps);
    const residues: Expression[] = [];
    args.forEach((argument, i) => {
      if (!this.residues.has(parameters[i])) return;
      if (this.carries(argument) || !writesArgument(call, i))
        return void residues.push(this.residueOf(argument));
      const unread = temporary(this.shader, argument.type);
      steps.push(assignment(unread, zeroLike(argument)));
      residues.push(unread);
    });
    rewriteArguments(call, this.rewrite).args.push(...residues);
    return sequence([...steps, call]);
  }

  /** Appends steps that evaluate the expression and store its residue in `to`, and gives its value. */
  private keepResidue(to: Expression, expression: Expression, steps: Expression[]): Expression {
    const [value, residue] = this.evaluate(expression, steps);
    steps.push(assignment(to, residue));
    return value;
  }

  private evaluate(expression: Expression, steps: Expression[]): Traced {
    const { kind, args, callee } = expression;
    const save = (value: Expression): Expression => saveInTemporary(this.shader, value, steps);
    if (!expression.effects || !this.carries(expression)) {
      const residue = save(this.residueOf(expression));
      return [save(this.rewrite(expression)), residue];
    }
    if (callee) return [save(this.rewrite(expression)), save(reference(this.residues.get(callee)!))];
    if (this.isLookupInWords(expression)) return this.evaluateLookup(expression, steps);
    if (kind == ExpressionKind.Ternary) return this.evaluateChoice(expression, steps);
    if (kind == ExpressionKind.Sequence) {
      for (const part of args.slice(0, -1)) steps.push(this.rewrite(part));
      return this.evaluate(args[args.length - 1], steps);
    }
    if (kind != ExpressionKind.Assign) return this.evaluate(this.withoutEffects(expression, steps), steps);
    const value = this.hold(args[1], steps);
    steps.push(this.rewrite(assignment(args[0], value)));
    return [value, this.residueOf(value)];
  }

  private evaluateChoice({ type, args: [condition, ...choices] }: Expression, steps: Expression[]): Traced {
    const value = temporary(this.shader, type);
    const residue = temporary(this.shader, type);
    const [yes, no] = choices.map((choice) => {
      const own: Expression[] = [];
      const chosen = this.keepResidue(residue, choice, own);
      return sequence([...own, assignment(value, chosen), literal(BOOL, 1)]);
    });
    steps.push(ternary(this.rewrite(condition), yes, no));
    return [value, residue];
  }

  /** Evaluates the expression into a temporary that carries its residue. */
  private hold(expression: Expression, steps: Expression[]): Expression {
    const [value, { variable }] = this.evaluate(expression, steps);
    if (variable) this.residues.set(value.variable!, variable);
    return value;
  }

  private holdArguments(whole: Expression, steps: Expression[]): void {
    whole.args.forEach((argument, i) => {
      const isPlace =
        isAccess(whole) || writesArgument(whole, i) || argument.type.contains & Contains.Sampler;
      whole.args[i] = isPlace ? this.withoutEffects(argument, steps) : this.hold(argument, steps);
    });
  }

  /** Moves the effects to `steps`, so that what is left can be evaluated for the value and for the residue. */
  private withoutEffects(expression: Expression, steps: Expression[]): Expression {
    if (!expression.effects) return expression;
    const { kind } = expression;
    const passesOn =
      kind == ExpressionKind.Construct ||
      (kind == ExpressionKind.Builtin && !this.isLookupInWords(expression));
    if (!isAccess(expression) && !(passesOn && this.carries(expression))) return this.hold(expression, steps);
    this.holdArguments(expression, steps);
    return { ...expression, effects: false };
  }

  /** For an expression that has no effects or carries nothing. It stays as it is, and must not be rewritten yet. */
  private residueOf(expression: Expression): Expression {
    const { kind, op, type, args, variable } = expression;
    const ownCopy = (part: Expression): Expression => this.rewrite(copyOf(part));
    const withArguments = (replaced: Expression[]): Expression => ({ ...expression, args: replaced });
    if (!this.carries(expression)) return zeroLike(expression);
    if (rootOf(expression).type.contains & Contains.Block) {
      if (type.base == BaseType.Float && type.columns == 1)
        return this.fromBits(this.blockBits.of(ownCopy(expression)));
      return construct(
        type,
        partsOf(expression).map((part) => this.residueOf(part)),
      );
    }
    if (variable) return reference(this.residues.get(variable)!, expression.at);
    if (isAccess(expression)) return withArguments([this.residueOf(args[0]), ...args.slice(1).map(ownCopy)]);
    if (kind == ExpressionKind.Sequence) return this.residueOf(args[args.length - 1]);
    if (kind != ExpressionKind.Builtin) {
      const isCondition = (i: number): boolean => kind == ExpressionKind.Ternary && !i;
      return withArguments(args.map((part, i) => (isCondition(i) ? ownCopy(part) : this.residueOf(part))));
    }
    if (op.endsWith("BitsToFloat"))
      return this.fromBits(construct(shapedType(BaseType.Uint, type.rows), [ownCopy(args[0])]));
    // Until the sampler meets a texture in words, all its floats are ordinary.
    this.noteBitsRead(args[0]);
    return zeroLike(expression);
  }

  private noteBitsRead(sampler: Expression): void {
    for (const key of this.samplerKeysOf(sampler)) this.lookups[key] |= Lookup.Bits;
  }

  private isLookupInWords({ kind, type, args }: Expression): boolean {
    const modes = this.shader.options.samplerModes;
    return (
      kind == ExpressionKind.Builtin &&
      type == VEC4 &&
      !!args[0].type.sampler &&
      this.samplerKeysOf(args[0]).some((key) => (modes?.get(key) || 0) & SamplerMode.Words)
    );
  }

  /** Such a lookup gives its residues beside its value, as a call does, so it must be evaluated as one. */
  private markLookupsAsEffects(owner: FunctionDefinition): void {
    rewriteExpressions(owner, (part) => {
      part.effects ||= this.isLookupInWords(part) || part.args.some(({ effects }) => effects);
      return part;
    });
  }

  private evaluateLookup(lookup: Expression, steps: Expression[]): Traced {
    const { shader } = this;
    if (!shader.helpers.has(LAST_RESIDUES))
      shader.helpers.set(LAST_RESIDUES, {
        variable: addGlobal(shader, LAST_RESIDUES, VEC4, StorageQualifier.Global),
      });
    this.noteBitsRead(lookup.args[0]);
    const value = saveInTemporary(shader, { ...this.rewrite(lookup), op: lookup.op + WITH_RESIDUES }, steps);
    return [value, saveInTemporary(shader, reference(shader.helpers.get(LAST_RESIDUES)!.variable!), steps)];
  }

  private fromBits(bits: Expression): Expression {
    return callHelper(this.shader, "ws_residueOf", [bits], residueLibrary);
  }
}

export function traceBits(shader: Shader, reflection: Reflection): void {
  const casts: Expression[] = [];
  if (lacksHighp(shader)) return;
  for (const { body } of shader.functions)
    eachExpression(body, (expression) => void (isBitCast(expression) && casts.push(expression)));
  if (!casts.length) return;
  reflection.lookups = Object.create(null) as Record<string, number>;
  new BitTracing(shader, findBitFlow(shader, casts), reflection.lookups).run();
}
