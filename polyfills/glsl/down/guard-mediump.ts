// Without highp, a fragment shader's floats may have 16 bits. Code that was written for 32 then divides by
// zero or overflows, and the pixel turns black. This keeps the usual causes within range.
//   a / max(b, 1e-6)   →   a / max(b, 0.000061035156)
//   normalize(v)       →   ws_scaledNormalize(v)

import { libraryOf } from "../library/glsl-file";
import { callHelper } from "../library/helpers";
import source from "../library/mediump.glsl";
import { construct } from "../semantics/operators";
import { Contains, FLOAT } from "../syntax/datatypes";
import { type Expression, ExpressionKind, lacksHighp, literal, type Shader } from "../syntax/tree";
import { rewriteArguments, rewriteExpressions } from "../syntax/walk";

const library = /* @__PURE__ */ libraryOf(source);

const LEAST_NORMAL = 2 ** -14;
const LARGEST = 65504;

const SCALED: Record<string, string | undefined> = {
  normalize: "ws_scaledNormalize",
  length: "ws_scaledLength",
  distance: "ws_scaledDistance",
};

function withinRange(value: number): number {
  return value && isFinite(value)
    ? Math.sign(value) * Math.min(Math.max(Math.abs(value), LEAST_NORMAL), LARGEST)
    : value;
}

/** A bound or a margin keeps its purpose at the edge of the range. A factor would not. */
function guardConstant(operand: Expression): Expression {
  const { type, value, at } = operand;
  if (type.contains !== Contains.Float || !value?.some((scalar) => withinRange(scalar) !== scalar))
    return operand;
  const scalars = value.map((scalar) => literal(FLOAT, withinRange(scalar), at));
  return type === FLOAT ? scalars[0] : construct(type, scalars);
}

export function guardMediump(shader: Shader): void {
  if (!lacksHighp(shader) || shader.version === 100) return;
  function guard(expression: Expression): Expression {
    const { kind, op, args, value } = expression;
    if (value) return expression;
    if (/^(min|max|clamp|step|[-+]=?|[<>]=?)$/.test(op) && kind !== ExpressionKind.Field)
      return rewriteArguments(expression, guardConstant);
    const scaled = kind === ExpressionKind.Builtin && args[0].type.size > 1 && SCALED[op];
    return scaled ? callHelper(shader, scaled, args, library) : expression;
  }
  for (const owner of shader.functions.slice()) rewriteExpressions(owner, guard);
}
