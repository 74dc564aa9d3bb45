// A limit that the target lacks, or knows under another value, becomes a number.
//   gl_MaxVaryingVectors   →   15

import { builtinVariableNeeds } from "../semantics/builtins";
import type { Shader } from "../syntax/tree";

export function inlineLimits({ builtins, options, target }: Shader): void {
  builtins.forEach((variable, name) => {
    const kept = name !== "gl_MaxDrawBuffers" && options.limits?.[name] === undefined;
    if (!variable.value || (kept && builtinVariableNeeds(name, target, options) !== undefined)) return;
    variable.outputName = variable.value[0] < 0 ? `(${variable.value})` : `${variable.value}`;
  });
}
