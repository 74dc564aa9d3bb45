// The indices that WebGL allows: Appendix A of GLSL ES 1.00, and section 4.1.7 of 3.00.

import { allowsAnyIndex } from "../semantics/appendix-a";
import { BaseType, Contains } from "../syntax/datatypes";
import { fail } from "../syntax/diagnostics";
import { type Expression, StorageQualifier } from "../syntax/tree";
import { contains } from "../syntax/walk";
import type { Parser } from "./parser";

export function checkIndex(parser: Parser, { args: [base, position], type }: Expression): void {
  const { fragment } = parser.shader;
  if (parser.version === 300) {
    const isOutput = fragment && base.variable?.storage === StorageQualifier.Output && base.type.element;
    if (!position.value && (type.base === BaseType.Sampler || type.contains & Contains.Block || isOutput)) {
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
