// Without highp no float holds 16 bits, so a fragment shader's integer operators work on ints, within the
// bits that those have.
//   a & 7,  a >> 2   →   ws_lowBits(a, 8),  ws_floorDivide(a, 4)

import { libraryOf } from "../library/glsl-file";
import { callHelper } from "../library/helpers";
import source from "../library/small-integers.glsl";
import { FLOAT, INT, isInteger, type Type } from "../syntax/datatypes";
import { type Expression, ExpressionKind, literal, makeExpression, retype } from "../syntax/tree";
import { OPERATOR_NAMES } from "./constructors";
import { IntegerLowering } from "./lower-integers";

const library = /* @__PURE__ */ libraryOf(source);

/** The largest power of two that a 16-bit int holds. */
const MOST_BITS = 14;

export class SmallIntegerLowering extends IntegerLowering {
  /** Calls a helper on the operands' bits. */
  private onInts(name: string, operands: Expression[], type: Type): Expression {
    const args = operands.map((operand) => (isInteger(operand.type) ? retype(operand, INT) : operand));
    return retype(callHelper(this.shader, `ws_${name}`, args, library), type);
  }

  protected override lowerScalar(expression: Expression): Expression {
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
    return this.onInts(
      isLowBits ? "lowBits" : name,
      [masked, literal(INT, isLowBits ? bits + 1 : bits)],
      type,
    );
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
