import { plugin as downgrade } from "../glsl-downgrade/index";
import { plugin as upgrade } from "../glsl-upgrade/index";
import type { TranslateOptions, TranslateResult } from "../glsl/types";

export function translateShader(source: string, options: TranslateOptions): TranslateResult {
  const to = options?.to;
  if (BUILD.glslUpgrade && to === 300) return upgrade(source, options);
  if (BUILD.glslDowngrade && to === 100) return downgrade(source, options);
  const message =
    to === 100 || to === 300
      ? `add the feature glsl-${to === 100 ? "down" : "up"}grade to the bundle`
      : "`to` must be 100 or 300";
  return {
    code: null,
    diagnostics: [{ severity: "error", line: 1, column: 1, length: 1, message }],
    reflection: null,
    sourceLines: [],
  };
}
