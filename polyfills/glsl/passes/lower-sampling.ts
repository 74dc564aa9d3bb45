// Lookups that 100 has no function for.

import { Base } from "../datatypes";
import { fail } from "../diagnostics";
import { eachExpression, Kind, type Shader } from "../tree";
import type { Reflection } from "../types";

export function lowerSampling(shader: Shader, _reflection: Reflection): void {
  for (const { body } of shader.functions) {
    eachExpression(body, ({ kind, op, args, at }) => {
      if (kind !== Kind.Builtin || args[0].type.base !== Base.Sampler) return;
      if (!/^texture(Proj)?(Lod|Grad)? sampler(2D|Cube)$/.test(`${op} ${args[0].type.name}`)) {
        fail(at, `${op} on ${args[0].type.name} has no counterpart in GLSL ES 100`);
      }
    });
  }
}
