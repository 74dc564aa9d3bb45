import { LEFT_OUT } from "../core/report";
import { plugin as downgrade } from "../glsl/down/index";
import { plugin as upgrade } from "../glsl/up/index";
import type { TranslateOptions, TranslateResult } from "../glsl/types";

export function translateShader(source: string, options: TranslateOptions): TranslateResult {
  const to = options && options.to;
  if (BUILD.glslUpgrade && to === 300) return upgrade(source, options);
  if (BUILD.glslDowngrade && to === 100) return downgrade(source, options);
  const message =
    (BUILD.glslUpgrade || BUILD.glslDowngrade) && to !== 100 && to !== 300
      ? "`to` must be 100 or 300"
      : `glsl-${to === 100 ? "down" : "up"}grade: ${LEFT_OUT}`;
  return {
    code: null,
    diagnostics: [{ severity: "error", line: 1, column: 1, length: 1, message }],
    reflection: null,
    sourceLines: [],
  };
}
