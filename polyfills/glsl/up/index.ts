// GLSL ES 100 to 300 es.

import { EXTENSIONS } from "../../generated/glsl";
import { inlineLimits } from "../rewrite/inline-limits";
import { moveInitializers } from "../rewrite/move-initializers";
import { renameLookups } from "../rewrite/rename-lookups";
import { selectSamplers } from "../rewrite/select-samplers";
import { type Pass, translate } from "../translate";
import type { Translator } from "../types";
import { declareOutputs } from "./declare-outputs";
import { valueVoidOperands } from "./value-void-operands";

const PASSES: Pass[] = [
  inlineLimits,
  // Before main() gets a wrapper; and the later passes look only at functions.
  moveInitializers,
  declareOutputs,
  renameLookups,
  selectSamplers,
  // Last, since choosing among samplers may put calls of void functions in ?:.
  valueVoidOperands,
];

export const plugin: Translator = (source, options) => translate(source, options, 300, PASSES);

/** False if a WebGL2 context would compile this 100 source just as a WebGL1 context does. */
export function needsUpgrade(source: string): boolean {
  const joined = source.replace(/\\(\r\n?|\n)/g, "");
  return (
    /gl_FragData|gl_MaxDrawBuffers/.test(joined) ||
    EXTENSIONS.some(([, directive, in300]) => !in300 && joined.indexOf(directive) >= 0)
  );
}
