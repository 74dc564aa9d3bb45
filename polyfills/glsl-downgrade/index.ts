// GLSL ES 300 es to 100.

import { flushTemporaries } from "../glsl/effects";
import { bridgeInterface } from "../glsl/passes/bridge-interface";
import { chooseUintForm } from "../glsl/passes/choose-uint-form";
import { dropUnused } from "../glsl/passes/drop-unused";
import { foldConstants } from "../glsl/passes/fold-constants";
import { inlineLimits } from "../glsl/passes/inline-limits";
import { lowerArrays } from "../glsl/passes/lower-arrays";
import { BlockLowering } from "../glsl/passes/lower-blocks";
import { lowerBuiltins } from "../glsl/passes/lower-builtins";
import { lowerIndexing } from "../glsl/passes/lower-indexing";
import { lowerIntegers } from "../glsl/passes/lower-integers";
import { lowerLoops } from "../glsl/passes/lower-loops";
import { lowerMatrices } from "../glsl/passes/lower-matrices";
import { lowerSampling } from "../glsl/passes/lower-sampling";
import { lowerSwitch } from "../glsl/passes/lower-switch";
import { moveInitializers } from "../glsl/passes/move-initializers";
import { renameLookups } from "../glsl/passes/rename-lookups";
import { splitSequences } from "../glsl/passes/split-sequences";
import { Holds } from "../glsl/datatypes";
import { translate } from "../glsl/translate";
import type { Shader } from "../glsl/tree";
import { callOrder } from "../glsl/walk";
import type { Reflection, Translator } from "../glsl/types";

function downgrade(shader: Shader, reflection: Reflection): void {
  const reached = new Set(callOrder([shader.main]));
  shader.functions = shader.functions.filter((candidate) => reached.has(candidate));
  if (shader.version === 100) renameLookups(shader);
  inlineLimits(shader);
  lowerSampling(shader, reflection);
  for (const { body } of shader.functions) foldConstants(body);
  foldConstants(shader.globals);
  dropUnused(shader);
  moveInitializers(
    shader,
    ({ type, value }) => !value || !!(type.holds & (Holds.Array | Holds.NonSquare | Holds.Uint)),
  );
  chooseUintForm(shader);
  bridgeInterface(shader, reflection);

  const blocks = new BlockLowering(shader, reflection);
  // A pass may add helper functions, written in 300 es, which then go through all passes in turn.
  for (let i = 0; i < shader.functions.length; i++) {
    const lowered = shader.functions[i];
    if (lowered.helper) foldConstants(lowered.body);
    lowerSwitch(shader, lowered);
    lowerLoops(shader, lowered);
    lowerIndexing(shader, lowered);
    blocks.lower(lowered);
    lowerArrays(shader, lowered);
    lowerBuiltins(shader, lowered);
    lowerMatrices(shader, lowered);
    lowerIntegers(shader, lowered);
    splitSequences(lowered);
    flushTemporaries(shader, lowered);
  }
  blocks.declareStorage();
}

export const plugin: Translator = (source, options) => translate(source, options, 100, downgrade);
