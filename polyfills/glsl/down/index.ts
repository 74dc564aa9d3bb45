// GLSL ES 300 es to 100: the passes, in order.

import { inlineLimits } from "../rewrite/inline-limits";
import { moveInitializers } from "../rewrite/move-initializers";
import { renameLookups } from "../rewrite/rename-lookups";
import { flushTemporaries } from "../rewrite/temporaries";
import { type FunctionDefinition, lacksHighp, type Shader } from "../syntax/tree";
import { rewriteRoots } from "../syntax/walk";
import { type Pass, translate } from "../translate";
import type { Reflection, Translator } from "../types";
import { bridgeInterface } from "./bridge-interface";
import { chooseUintForm } from "./choose-uint-form";
import { computeNotFinite } from "./compute-not-finite";
import { dropUnreachedFunctions, dropUnused } from "./drop-unused";
import { UniformPacking } from "./fit/pack-uniforms";
import { finishUsage, fitVaryings, fitVertexTextures, startUsage } from "./fit/passes";
import { selectOutput } from "./fit/select-output";
import { foldConstants, foldConstantsOfHelper } from "./fold-constants";
import { guardMediump } from "./guard-mediump";
import { lowerArrays } from "./lower-arrays";
import { BlockLowering } from "./lower-blocks";
import { lowerBuiltins } from "./lower-builtins";
import { lowerIndexing } from "./lower-indexing";
import { IntegerLowering } from "./lower-integers";
import { lowerLoops } from "./lower-loops";
import { lowerMatrices } from "./lower-matrices";
import { lowerSampling } from "./lower-sampling";
import { SmallIntegerLowering } from "./lower-small-integers";
import { lowerSwitch } from "./lower-switch";
import { noteDifferences } from "./note-differences";
import { packSamplerState } from "./pack-sampler-state";
import { raisePrecision } from "./raise-precision";
import { splitSequences } from "./split-sequences";
import { traceDepth } from "./trace-depth";

function lowerIntegers(shader: Shader, owner: FunctionDefinition): void {
  rewriteRoots(owner.body, new (lacksHighp(shader) ? SmallIntegerLowering : IntegerLowering)(shader).lower);
}

/** Each may use, in the code that it writes, what a later one removes. */
function functionPasses(
  blocks: BlockLowering,
  packing?: UniformPacking,
): Array<(shader: Shader, owner: FunctionDefinition) => void> {
  return [
    foldConstantsOfHelper,
    // A switch may become a loop of one round.
    lowerSwitch,
    // Decides which variables are loop indices, the only ones that may stay in an index.
    lowerLoops,
    // A packed uniform has one index for all of its own, which may then need lowering.
    function readPackedUniforms(_, owner) {
      packing?.lower(owner);
    },
    // Before blocks, so that a block's array is left with an index that 100 allows.
    lowerIndexing,
    // Reading a member may construct an array, transpose a matrix or convert to uint.
    function lowerBlocks(_, owner) {
      blocks.lower(owner);
    },
    lowerArrays,
    // These three go by an expression's type, which the last two replace by the one that stores it.
    lowerBuiltins,
    lowerMatrices,
    lowerIntegers,
    // The passes above leave comma operators and undeclared temporaries.
    splitSequences,
    flushTemporaries,
  ];
}

/** A pass may add helpers, written in 300 es, to the end of the list. They go through all passes in turn. */
function lowerFunctions(shader: Shader, reflection: Reflection): void {
  const packing = shader.options.fit?.packUniforms
    ? new UniformPacking(shader, reflection.usage!)
    : undefined;
  const blocks = new BlockLowering(shader, reflection);
  const passes = functionPasses(blocks, packing);
  for (let i = 0; i < shader.functions.length; i++) {
    for (const pass of passes) {
      pass(shader, shader.functions[i]);
      shader.options.afterPass?.(pass.name, shader, shader.functions[i]);
    }
  }
  blocks.declareStorage();
}

const PASSES: Pass[] = [
  // First, so that nothing is refused in code that never runs.
  dropUnreachedFunctions,
  // From here on, a 100 source reads like a 300 es one.
  renameLookups,
  inlineLimits,
  // Reads the precisions and the varyings as the source has them.
  noteDifferences,
  // Reads the source's own expressions.
  traceDepth,
  raisePrecision,
  // Only for the user's functions: helpers mind their own range.
  guardMediump,
  startUsage,
  // Adds lookups, so it comes before both passes that lower them.
  function traceBits(shader, reflection) {
    shader.options.exactData?.traceBits(shader, reflection);
  },
  // Takes its lookups away from the next pass.
  fitVertexTextures,
  // Adds parameters to the user's functions, so it needs them all unlowered. It also reads constant arguments.
  lowerSampling,
  packSamplerState,
  // Before any operator becomes a call, which a constant expression cannot hold.
  foldConstants,
  // Folding leaves constants unused.
  dropUnused,
  // The remaining passes rewrite functions only.
  moveInitializers,
  computeNotFinite,
  function extendMain(shader) {
    shader.options.extendMain?.(shader);
  },
  // Needs the source's own inputs and outputs, and must run in main() before the initializers.
  function placeSamples(shader) {
    shader.options.placeSamples?.(shader);
  },
  function wrapMain(shader) {
    shader.options.wrapMain?.(shader);
  },
  selectOutput,
  // Needs the one output that is left, and inputs of the source's types.
  function widenInterface(shader) {
    shader.options.exactData?.widenInterface(shader);
  },
  // Must see every use of uint, and decides how inputs and outputs are converted.
  chooseUintForm,
  // The conversions that it adds to main() are 300 es code.
  bridgeInterface,
  // All varyings are floats by now.
  fitVaryings,
  // Every uniform is declared by now, as packing them needs.
  lowerFunctions,
  // Some helpers were only steps on the way to others.
  dropUnreachedFunctions,
  finishUsage,
];

export const plugin: Translator = (source, options) => translate(source, options, 100, PASSES);
