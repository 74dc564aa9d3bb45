// The loops and indices that WebGL allows: Appendix A of GLSL ES 1.00, and section 4.1.7 of 3.00.

import { Base, Holds, isScalar } from "./datatypes";
import { fail } from "../syntax/diagnostics";
import type { Parser } from "../syntax/parser";
import { type Expression, Kind, type Statement, Storage, type Variable } from "../syntax/tree";
import { contains } from "../syntax/walk";

/** The variable that a loop's header declares with a constant and steps by a constant. */
export function steppedIndex({ other: [start, more], step }: Statement): Variable | undefined {
  const variable = start?.variable;
  if (!variable || more || !start.expression?.value || !isScalar(variable.type)) return undefined;
  const regular = step && /^(\+\+|--|\+=|-=)$/.test(step.op) && (!step.args[1] || step.args[1].value);
  return regular && step.args[0].variable === variable ? variable : undefined;
}

/** Whether a condition compares the index with a constant. */
export function isConstantBound(condition: Expression | undefined, index: Variable): boolean {
  if (condition?.kind !== Kind.Binary) return false;
  return (
    /^([<>]=?|[=!]=)$/.test(condition.op) && condition.args[0].variable === index && !!condition.args[1].value
  );
}

/** Whether any index will do: only for a uniform of a vertex shader. */
export function allowsAnyIndex(fragment: boolean, { variable, type }: Expression): boolean {
  return !fragment && variable?.storage === Storage.Uniform && !(type.holds & Holds.Sampler);
}

export function checkIndex(parser: Parser, { args: [base, position], type }: Expression): void {
  const { fragment } = parser.shader;
  if (parser.version === 300) {
    const isOutput = fragment && base.variable?.storage === Storage.Output && base.type.element;
    if (!position.value && (type.base === Base.Sampler || type.holds & Holds.Block || isOutput)) {
      fail(position.at, "an array of samplers, blocks or outputs needs a constant index");
    }
  } else if (
    base.variable?.name === "gl_FragData" &&
    position.value?.[0] &&
    !parser.hasExtension("WEBGL_draw_buffers")
  ) {
    fail(position.at, 'gl_FragData has one element; add "#extension GL_EXT_draw_buffers : require"');
  } else if (!allowsAnyIndex(fragment, base) && contains(position, isDynamic)) {
    fail(position.at, "GLSL ES 100 allows only constants and loop indices in this index");
  }
}

function isDynamic({ variable, callee }: Expression): unknown {
  return callee || (variable && !variable.value && !variable.loopIndex);
}
