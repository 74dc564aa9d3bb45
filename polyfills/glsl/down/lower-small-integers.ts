// Without highp no float holds 16 bits, so a fragment shader's integer operators work on ints, within the
// bits that those have.
//   a & 7,  a >> 2   →   ws_lowBits(a, 8),  ws_floorDivide(a, 4)

import { libraryOf } from "../library/glsl-file";
import { callHelper } from "../library/helpers";
import source from "../library/small-integers.glsl";
import { construct } from "../semantics/operators";
import { FLOAT, INT, isInteger, type Type, VEC4 } from "../syntax/datatypes";
import type { Position } from "../syntax/diagnostics";
import { type Expression, ExpressionKind, literal, makeExpression, retype } from "../syntax/tree";
import { OPERATOR_NAMES } from "./constructors";
import { IntegerLowering } from "./lower-integers";

const library = /* @__PURE__ */ libraryOf(source);

/** The largest power of two that a 16-bit int holds. */
const MOST_BITS = 14;

const ALL_BITS = 0xffff;

/** The values of four bits of a mask, within their byte. */
function bitValues(mask: number, first: number, at: Position): Expression {
  const values = [0, 1, 2, 3].map((bit) => ((mask >> (first + bit)) & 1) << ((first % 8) + bit));
  return construct(
    VEC4,
    values.map((value) => literal(FLOAT, value)),
    at,
  );
}

export class SmallIntegerLowering extends IntegerLowering {
  /** Calls a helper on the operands' bits. */
  private onInts(name: string, operands: Expression[], type: Type): Expression {
    const args = operands.map((operand) => (isInteger(operand.type) ? retype(operand, INT) : operand));
    return retype(callHelper(this.shader, `ws_${name}`, args, library), type);
  }

  protected override lowerScalar(expression: Expression): Expression {
    const { op, args } = expression;
    const left = this.bitsOf(args[0]) & ALL_BITS;
    const right = this.bitsOf(args[1]) & ALL_BITS;
    // Code that shuffles bits joins parts which share none, and adding those is far cheaper.
    const lowered = op === "|" && !(left & right) ? { ...expression, op: "+" } : this.lowerOnInts(expression);
    const isConstantShift = !!args[1].value && args[1].value[0] <= MOST_BITS;
    if (op === "&") this.possible.set(lowered, left & right);
    if (op === "<<" && isConstantShift) this.possible.set(lowered, (left << right) & ALL_BITS);
    if (op === ">>" && isConstantShift && args[0].type !== INT) this.possible.set(lowered, left >> right);
    return lowered;
  }

  private lowerOnInts(expression: Expression): Expression {
    const { op, type, args, at } = expression;
    const [left, right] = args;
    const name = OPERATOR_NAMES.get(op);
    const isSigned = left.type === INT;
    if (!name) {
      const order = this.onInts("compareUnsigned", args, INT);
      return makeExpression(ExpressionKind.Binary, op, type, [order, literal(INT, 0)], at);
    }
    if (op === "<<" || op === ">>") {
      const count = right.value?.[0] ?? Infinity;
      const factor = literal(type, 1 << count);
      if (count <= MOST_BITS && op === "<<") return { ...expression, op: "*", args: [left, factor] };
      if (count <= MOST_BITS && isSigned) return this.onInts("floorDivide", [left, factor], type);
      if (count > 0 && count <= MOST_BITS)
        return this.onInts("divideByPower", [left, factor, literal(INT, 1 << (15 - count))], type);
      return this.onInts(op === "<<" || isSigned ? name : `${name}Unsigned`, args, type);
    }
    if (op === "/" || op === "%") {
      return op === "/" && isSigned
        ? expression
        : this.onInts(isSigned ? name : `${name}Unsigned`, args, type);
    }
    const [masked, mask] = left.value ? [right, left] : args;
    if (!mask.value) return this.onInts(name, args, type);
    const bits = (mask.value[0] << 16) >> 16;
    const isLowBits = op === "&" && bits >= 0 && bits < 1 << MOST_BITS && !(bits & (bits + 1));
    if (isLowBits) return this.onInts("lowBits", [masked, literal(INT, bits + 1)], type);
    if (op !== "&") return this.onInts(name, [masked, literal(INT, bits)], type);
    const values = [0, 4, 8, 12].map((first) => bitValues(bits, first, at));
    return this.onInts("andConstant", [masked, ...values, literal(INT, bits < 0 ? 256 : 0)], type);
  }

  protected override convert(scalar: Expression, to: Type): Expression {
    if (scalar.value || (scalar.type !== FLOAT && to !== FLOAT)) return super.convert(scalar, to);
    return this.onInts(to === FLOAT ? "unsignedToFloat" : "floatToUnsigned", [scalar], to);
  }

  /** There is no quicker way than that of their own text. */
  protected override lowerPacking(packing: Expression): Expression {
    return packing;
  }
}
