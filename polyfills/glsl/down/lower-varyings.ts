// 100 has only interpolated varyings of float types. Any other becomes a global, carried by some of those.
//   flat out int id;      →   a varying vec2 that holds its two 16-bit halves
//   flat out float size;  →   itself and its last 12 bits, from which the fragment shader restores it exactly
// With `compactVaryings`, or without fragment highp, each component takes one float and keeps 16 bits at most.

import { libraryOf } from "../library/glsl-file";
import { callHelper } from "../library/helpers";
import source from "../library/varyings.glsl";
import { derivedName, makeUnique } from "../semantics/names";
import { assignment, construct, partsOf } from "../semantics/operators";
import { BaseType, Contains, FLOAT, isInteger, shapedType, type Type, VEC2 } from "../syntax/datatypes";
import {
  copyOf,
  type Expression,
  ExpressionKind,
  literal,
  makeExpression,
  reference,
  type Shader,
  type Variable,
} from "../syntax/tree";
import { addGlobal } from "./host";

const library = /* @__PURE__ */ libraryOf(source);

/** Declares the varyings that carry one of the user's, and writes the copies to or from them. */
class Carrier {
  private count = 0;
  private readonly hasHighp: boolean;
  private readonly isExact: boolean;

  constructor(
    private readonly shader: Shader,
    private readonly variable: Variable,
    private readonly steps: Expression[],
  ) {
    this.hasHighp = shader.options.fragmentHighp !== false;
    this.isExact = this.hasHighp && !shader.options.fit?.compactVaryings;
  }

  /** Carries a part of the variable in varyings of its own. */
  carry(part: Expression): void {
    const { type } = part;
    if (type.base > BaseType.Bool || (isInteger(type) && type.size > 1 && this.isExact))
      for (const inner of partsOf(part)) this.carry(inner);
    else if (!isInteger(type)) this.carryFloats(part, this.newVarying(type));
    else if (this.isExact) this.carryHalves(part);
    else this.carryWhole(part);
  }

  /** `varying` has the type of `part`. */
  carryFloats(part: Expression, varying: Expression): void {
    const { shader, steps } = this;
    if (!this.variable.flat) {
      steps.push(shader.fragment ? assignment(part, varying) : assignment(varying, part));
    } else if (part.type.length || part.type.columns > 1) {
      const carriers = partsOf(varying);
      partsOf(part).forEach((inner, i) => this.carryFloats(inner, carriers[i]));
    } else if (!shader.fragment) {
      steps.push(assignment(varying, part));
      if (this.isExact)
        steps.push(assignment(this.newVarying(part.type), this.call("lastBits", [copyOf(part)])));
    } else if (this.isExact) {
      steps.push(assignment(part, this.call("restoreFlat", [varying, this.newVarying(part.type)])));
    } else if (!this.hasHighp) {
      steps.push(assignment(part, this.call("snapToWhole", [varying])));
    } else {
      steps.push(assignment(part, this.call("roundToBits", [varying, literal(FLOAT, 16)])));
    }
  }

  private carryHalves(scalar: Expression): void {
    const { type, at } = scalar;
    const varying = this.newVarying(VEC2);
    if (this.shader.fragment) {
      const halves = this.call("uncenterHalves", [varying]);
      this.steps.push(
        assignment(scalar, makeExpression(ExpressionKind.Builtin, "ws_join", type, [halves], at)),
      );
    } else {
      const halves = makeExpression(ExpressionKind.Builtin, "ws_split", VEC2, [scalar], at);
      this.steps.push(assignment(varying, this.call("centerHalves", [halves])));
    }
  }

  /** A uint goes as the int with its bits, so that one with all of them set stays small. */
  private carryWhole(part: Expression): void {
    const varying = this.newVarying(shapedType(BaseType.Float, part.type.rows));
    if (!this.shader.fragment) {
      const signed = construct(shapedType(BaseType.Int, part.type.rows), [part]);
      this.steps.push(assignment(varying, construct(varying.type, [signed])));
    } else {
      this.steps.push(assignment(part, construct(part.type, [this.call("nearestWhole", [varying])])));
    }
  }

  private newVarying(type: Type): Expression {
    const { name, storage, at } = this.variable;
    return reference(addGlobal(this.shader, derivedName(`ws_p${this.count++}_`, name), type, storage), at);
  }

  private call(name: string, args: Expression[]): Expression {
    return callHelper(this.shader, `ws_${name}`, args, library);
  }
}

/** Appends the copies between a varying and what carries it to `steps`. False if 100 has the varying as it is. */
export function lowerVarying(shader: Shader, variable: Variable, steps: Expression[]): boolean {
  const { type, outputName, storage, flat, at } = variable;
  const carrier = new Carrier(shader, variable, steps);
  if (type.contains & (Contains.Int | Contains.Uint | Contains.Struct)) {
    carrier.carry(reference(variable, at));
  } else if (flat) {
    carrier.carryFloats(reference(variable, at), reference(addGlobal(shader, outputName, type, storage), at));
    makeUnique(shader, variable);
  } else {
    return false;
  }
  return true;
}
