// 100 has no uint, no % and no bit operators. Bits are worked on as two floats of 16 bits each, which
// every GPU computes exactly. A uint is stored as an int with the same bits; or, where the host's
// int may be narrower and all 32 bits matter, as those two halves (and a uvecN as N columns of them).
//   a % b   →   ws_modulo(a, b)
//   a ^ b   →   ws_join(ws_xor(ws_split(a), ws_split(b)))

import { halvesLibrary } from "../library/halves";
import { callGenerated, callHelper, constructorText, scalarOf } from "../library/helpers";
import { saveInTemporary } from "../rewrite/temporaries";
import { swizzleIndices } from "../semantics/fold";
import { binary, construct, index, select, sequence } from "../semantics/operators";
import { BaseType, FLOAT, INT, isInteger, shapedType, type Type, UINT, VEC2 } from "../syntax/datatypes";
import {
  copyOf,
  type Expression,
  ExpressionKind,
  isAccess,
  literal,
  makeExpression,
  retype,
  type Shader,
} from "../syntax/tree";
import { type Change, rewriteArguments } from "../syntax/walk";
import { constructByScalars, OPERATOR_NAMES, padColumns } from "./constructors";
import { type LValue, plainLValue, rewriteWrite } from "./writes";

function isUnsigned({ type }: Expression): boolean {
  return type.base === BaseType.Uint;
}

export class IntegerLowering {
  /** For lowered scalars: the bits that can be 1. */
  protected possible = new Map<Expression, number>();

  constructor(protected shader: Shader) {}

  lower: Change = (expression) => {
    const { kind, op, type, args } = expression;
    const { halves } = this.shader;
    if (expression.effects) {
      const isCompound =
        kind < ExpressionKind.Builtin &&
        op !== "=" &&
        this.needsLowering(op.replace(/=$|(?:\+(?=\+)|-(?=-))/, ""), type);
      const expanded = rewriteWrite(
        this.shader,
        expression,
        (target) => this.swizzledLValue(target) || (isCompound ? plainLValue(target) : undefined),
      );
      if (expanded !== expression) return this.lower(expanded);
    }
    if (kind === ExpressionKind.Prefix && (op === "~" || (op === "-" && this.isSplit(expression)))) {
      const from = op === "-" ? 0 : type.base === BaseType.Int ? -1 : 0xffffffff;
      return this.lower(binary("-", literal(shapedType(type.base, 1), from), args[0]));
    }
    rewriteArguments(expression, this.lower);
    switch (kind) {
      case ExpressionKind.Literal:
        return this.isSplit(expression)
          ? { ...this.constantHalves(expression), type, value: expression.value }
          : expression;
      case ExpressionKind.Binary:
        return this.needsLowering(op, args[0].type) ? this.lowerOperator(expression) : expression;
      case ExpressionKind.Construct:
        return type.base <= BaseType.Bool && (isUnsigned(expression) || args.some(isUnsigned))
          ? this.lowerConstructor(expression)
          : expression;
      case ExpressionKind.Call:
        return expression.callee!.helper ? this.lowerPacking(expression) : expression;
      case ExpressionKind.Builtin:
        if (op === "ws_join") return this.join(this.call("nearest", args), type);
        return op === "ws_split" ? this.split(args[0]) : expression;
    }
    return halves && isAccess(expression) && isUnsigned(args[0])
      ? this.lowerComponent(expression)
      : expression;
  };

  private needsLowering(operator: string, type: Type): boolean {
    if (!isInteger(type)) return false;
    if (/^([%&|^]|<<|>>)$/.test(operator)) return true;
    return (
      type.base === BaseType.Uint &&
      (this.shader.halves ? /^([-+*/]|[<>]=?)$/ : /^(\/|[<>]=?)$/).test(operator)
    );
  }

  private isSplit(expression: Expression): boolean {
    return this.shader.halves && isUnsigned(expression);
  }

  private call(name: string, args: Expression[]): Expression {
    return callHelper(this.shader, `ws_${name}`, args, halvesLibrary);
  }

  private constantHalves({ value }: Expression): Expression {
    return construct(VEC2, [literal(FLOAT, value![0] & 0xffff), literal(FLOAT, value![0] >>> 16)]);
  }

  private split(scalar: Expression): Expression {
    if (scalar.value) return this.constantHalves(scalar);
    if (this.isSplit(scalar)) return retype(scalar, VEC2);
    return scalar.callee?.name === "ws_join" && scalar.callee.helper
      ? scalar.args[0]
      : this.call("split", [retype(scalar, INT)]);
  }

  private join(halves: Expression, type: Type): Expression {
    return {
      ...(this.shader.halves && type === UINT ? halves : this.call("join", [halves])),
      type,
      value: undefined,
    };
  }

  /** Two helpers of bits.glsl do no more than join and split. */
  protected lowerPacking(packing: Expression): Expression {
    const { name } = packing.callee!;
    const [argument] = packing.args;
    return name === "ws_pack"
      ? this.join(argument, UINT)
      : name === "ws_unpack"
        ? this.split(argument)
        : packing;
  }

  protected bitsOf(scalar: Expression): number {
    return scalar.value ? scalar.value[0] | 0 : (this.possible.get(scalar) ?? -1);
  }

  private lowerOperator(expression: Expression): Expression {
    const { op, type, args } = expression;
    if (type.size === 1) return this.lowerScalar(expression);
    // A constant goes into the helper's text, where the scalar operator can make use of it.
    const constant = args.findIndex((argument) => argument.value);
    const operand = (slot: number, i: number): string => {
      const { value, type: operandType } = args[slot];
      if (slot === constant)
        return `${value![i % value!.length] >>> 0}${operandType.base === BaseType.Uint ? "u" : ""}`;
      return scalarOf(slot && constant ? "b" : "a", operandType, i);
    };
    const name = `ws_${OPERATOR_NAMES.get(op)}${constant < 0 ? "" : `${constant}${type.name}_${args[constant].value!.map((bits) => (bits >>> 0).toString(16)).join("_")}`}`;
    return callGenerated(
      this.shader,
      name,
      type,
      args.filter((_, slot) => slot !== constant),
      constructorText(type, type.size, (i) => operand(0, i) + op + operand(1, i)),
    );
  }

  protected lowerScalar(expression: Expression): Expression {
    const { op, type, args } = expression;
    const [left, right] = args;
    const [leftBits, rightBits] = args.map((argument) => this.bitsOf(argument));
    const split = this.isSplit(left);
    const name = OPERATOR_NAMES.get(op)!;
    const onHalves = (helper: string, operands = args): Expression =>
      this.call(
        helper,
        operands.map((operand) => this.split(operand)),
      );
    const withBits = (result: Expression, bits: number): Expression => (
      this.possible.set(result, bits),
      result
    );
    // Signed and unsigned mean the same where the top bit is clear.
    const asSigned = !split && (left.type === INT || (leftBits | rightBits) >= 0);

    switch (op) {
      case "<<":
      case ">>": {
        const count = right.value && right.value[0] & 31;
        // Mesa reorders the helper's sums for a factor of 1, and so rounds the low bits away.
        if (count === 0) return left;
        const bits =
          count === undefined
            ? -1
            : op === "<<"
              ? leftBits << count
              : type === INT
                ? leftBits >> count
                : (leftBits >>> count) | 0;
        if (op === "<<" && count !== undefined && !split)
          return withBits({ ...expression, op: "*", args: [left, literal(type, 1 << count)] }, bits);
        const factor =
          count === undefined ? this.call("power", [this.split(right)]) : literal(FLOAT, 2 ** count);
        const halves =
          op === ">>" && type === INT && leftBits < 0
            ? this.call("signed", [this.split(left)])
            : this.split(left);
        return withBits(this.join(this.call(name, [halves, factor]), type), bits);
      }
      case "&": {
        const [masked, mask] = left.value ? [right, left] : args;
        const halves = mask.value
          ? onHalves(`mask${(mask.value[0] >>> 0).toString(16)}`, [masked])
          : onHalves(name);
        return withBits(this.join(halves, type), leftBits & rightBits);
      }
      case "|":
      case "^":
        // Without common bits, there is nothing to carry.
        return withBits(
          leftBits & rightBits
            ? this.join(onHalves(name), type)
            : { ...expression, op: "+", value: undefined },
          leftBits | rightBits,
        );
      case "%":
      case "/":
        if (asSigned)
          return op === "/"
            ? expression
            : retype(
                this.call(
                  name,
                  args.map((operand) => retype(operand, INT)),
                ),
                type,
              );
        if (!split)
          return retype(
            this.call(
              `${name}Unsigned`,
              args.map((operand) => retype(operand, INT)),
            ),
            type,
          );
    }
    if (type === UINT) return this.join(onHalves(name), type);
    return asSigned
      ? expression
      : makeExpression(
          ExpressionKind.Binary,
          op,
          type,
          [onHalves("compare"), literal(FLOAT, 0)],
          expression.at,
        );
  }

  /** A scalar as another kind of scalar, where one of the two is uint. */
  protected convert(scalar: Expression, to: Type): Expression {
    const { type: from, at } = scalar;
    const { halves } = this.shader;
    if (from === to) return scalar;
    if (scalar.value) return this.lower(literal(to, construct(to, [scalar]).value![0], at));
    if (from === FLOAT) return this.join(this.call("fromFloat", [scalar]), to);
    if (to === FLOAT && (halves || this.bitsOf(scalar) < 0))
      return this.call("toFloat", [this.split(scalar)]);
    const cast = (value: Expression, type: Type): Expression =>
      makeExpression(ExpressionKind.Construct, "", type, [value], at);
    if (!halves) return isInteger(from) && isInteger(to) ? retype(scalar, to) : cast(scalar, to);
    if (from === UINT)
      return to === INT
        ? this.join(this.split(scalar), to)
        : cast(this.call("toFloat", [this.split(scalar)]), to);
    return this.join(this.split(from === INT ? scalar : cast(scalar, INT)), to);
  }

  private lowerConstructor(expression: Expression): Expression {
    const { type, args } = expression;
    const { halves } = this.shader;
    const scalar = shapedType(type.base, 1);
    if (args.length === type.size && args.every((argument) => argument.type.size === 1)) {
      rewriteArguments(expression, (argument) =>
        scalar === UINT || isUnsigned(argument) ? this.convert(argument, scalar) : argument,
      );
      return type.size === 1 && args[0].type === type
        ? args[0]
        : this.isSplit(expression)
          ? padColumns(expression, 2)
          : expression;
    }
    const hasFloats =
      type.base === BaseType.Float || args.some((argument) => argument.type.base === BaseType.Float);
    return halves || hasFloats ? constructByScalars(this.shader, expression) : expression;
  }

  /** With halves: an index or a swizzle of a uvec. */
  private lowerComponent({ kind, op, type, args: [vector, position] }: Expression): Expression {
    const { rows } = vector.type;
    if (type.size > 1)
      return callGenerated(
        this.shader,
        `ws_swizzle_${op}`,
        type,
        [vector],
        constructorText(type, type.size, (i) => `a.${op[i]}`),
      );
    const matrix = { ...vector, type: shapedType(BaseType.Float, rows, rows), value: undefined };
    const column = index(
      matrix,
      kind === ExpressionKind.Index ? position : literal(INT, swizzleIndices(op)[0]),
    );
    return retype(rows > 2 ? select(column, "xy") : column, type);
  }

  /** With halves: an l-value that goes through a swizzle of several components. */
  private swizzledLValue(target: Expression): LValue | undefined {
    const { kind, op, type, args } = target;
    if (!this.isSplit(target) || !isAccess(target)) return undefined;
    const inner = this.swizzledLValue(args[0]);
    if (!inner && (kind !== ExpressionKind.Swizzle || type.size === 1)) return undefined;
    const parts =
      kind === ExpressionKind.Index
        ? "a[c]=b;"
        : op.replace(/./g, (letter, i: number) => `a.${letter}=${scalarOf("b", type, i)};`);
    const whole = inner || plainLValue(args[0]);
    return {
      read: () => copyOf(target),
      write: (value) => {
        const steps: Expression[] = [];
        const held = saveInTemporary(this.shader, value, steps);
        const changed = callGenerated(
          this.shader,
          `ws_with_${op}`,
          args[0].type,
          [whole.read(), held, ...args.slice(1)],
          `${parts}return a;`,
        );
        return sequence([...steps, whole.write(changed), copyOf(held)]);
      },
    };
  }
}
