// GLSL ES 300 es to 100.

import type { HostUsage } from "../fit";
import { inlineLimits } from "../rewrite/inline-limits";
import { moveInitializers } from "../rewrite/move-initializers";
import { renameLookups } from "../rewrite/rename-lookups";
import { flushTemporaries } from "../rewrite/temporaries";
import { Contains } from "../syntax/datatypes";
import type { Shader } from "../syntax/tree";
import { callOrder } from "../syntax/walk";
import { translate } from "../translate";
import type { Reflection, Translator } from "../types";
import { bridgeInterface } from "./bridge-interface";
import { chooseUintForm } from "./choose-uint-form";
import { dropUnused } from "./drop-unused";
import { measureUsage } from "./fit/measure-usage";
import { UniformPacking } from "./fit/pack-uniforms";
import { packVaryings } from "./fit/pack-varyings";
import { selectOutput } from "./fit/select-output";
import { readTexelsFromUniforms, sizeTexelArray } from "./fit/texels-in-uniforms";
import { foldConstants } from "./fold-constants";
import { lowerArrays } from "./lower-arrays";
import { BlockLowering } from "./lower-blocks";
import { lowerBuiltins } from "./lower-builtins";
import { lowerIndexing } from "./lower-indexing";
import { lowerIntegers } from "./lower-integers";
import { lowerLoops } from "./lower-loops";
import { lowerMatrices } from "./lower-matrices";
import { lowerSampling } from "./lower-sampling";
import { lowerSwitch } from "./lower-switch";
import { splitSequences } from "./split-sequences";

function downgrade(shader: Shader, reflection: Reflection): void {
  const reached = new Set(callOrder([shader.main]));
  shader.functions = shader.functions.filter((candidate) => reached.has(candidate));
  if (shader.version === 100) renameLookups(shader);
  inlineLimits(shader);
  const { fit } = shader.options;
  const usage: HostUsage = { uniformVectors: 0, varyingVectors: 0, samplers: 0, varyings: [] };
  if (fit?.texelsInUniforms) readTexelsFromUniforms(shader, usage);
  lowerSampling(shader, reflection);
  for (const { body } of shader.functions) foldConstants(body);
  foldConstants(shader.globals);
  dropUnused(shader);
  moveInitializers(
    shader,
    ({ type, value }) => !value || !!(type.contains & (Contains.Array | Contains.NonSquare | Contains.Uint)),
  );
  chooseUintForm(shader);
  selectOutput(shader);
  bridgeInterface(shader, reflection);
  if (fit) packVaryings(shader, usage);
  const packing = fit?.packUniforms && new UniformPacking(shader, usage);

  const blocks = new BlockLowering(shader, reflection);
  // A pass may add helper functions, written in 300 es, which then go through all passes in turn.
  for (let i = 0; i < shader.functions.length; i++) {
    const lowered = shader.functions[i];
    if (lowered.helper) foldConstants(lowered.body);
    lowerSwitch(shader, lowered);
    lowerLoops(shader, lowered);
    if (packing) packing.lower(lowered);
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
  if (fit?.texelsInUniforms) sizeTexelArray(shader, usage);
  if (fit) measureUsage(shader, (reflection.usage = usage));
}

export const plugin: Translator = (source, options) => translate(source, options, 100, downgrade);
