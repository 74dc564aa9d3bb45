// Uniform blocks, as uniform arrays that are fed from the copy of the buffer in memory.

import { GL } from "../../../generated/gl";
import type { Stage } from "../../../glsl/types";
import { UNIFORM_BUFFER_ALIGNMENT, createRanges } from "../../buffers/buffers";
import type { ViewContext } from "../../context/context";
import { hostLimitsOf, reportedUniformVectors } from "../../programs/host-limits";
import { feedBlocks } from "./feed";
import { defineBlockQueries } from "./queries";

/** Bindings cost the host nothing, so there are as many as native contexts tend to have. */
const BINDINGS = 72;
const BLOCKS_PER_STAGE = 14;

/** In vectors: WebGL2's least size of a block, and the most that native contexts tend to have. */
const LEAST_BLOCK_VECTORS = 1024;
const MOST_BLOCK_VECTORS = 4096;

/** The vectors of a block that either stage can read whole, beside other uniforms. */
function blockVectors(context: ViewContext): number {
  const { vertex, fragment } = hostLimitsOf(context);
  // With no texture to turn to, a quarter of the vertex shader's vectors are left to its other uniforms.
  if (!vertex.textureUnits)
    return Math.min(vertex.uniformVectors - (vertex.uniformVectors >> 2), LEAST_BLOCK_VECTORS);
  const unpacked = Math.min(vertex.uniformVectors, fragment.uniformVectors, MOST_BLOCK_VECTORS);
  return Math.min(Math.max(unpacked, LEAST_BLOCK_VECTORS), fragment.textureVectors);
}

/** The vectors of a stage's blocks and plain uniforms together. */
function combinedVectors(context: ViewContext, stage: Stage): number {
  const plain = reportedUniformVectors(context, stage);
  const { textureUnits, textureVectors } = hostLimitsOf(context)[stage];
  return textureUnits ? Math.min(plain + BLOCKS_PER_STAGE * blockVectors(context), textureVectors) : plain;
}

export function plugin(context: ViewContext): void {
  context.onReset(() => context.buffers.ranges.set(GL.UNIFORM_BUFFER, createRanges(BINDINGS)));

  context.parameters
    .set(GL.MAX_UNIFORM_BUFFER_BINDINGS, () => BINDINGS)
    .set(GL.MAX_VERTEX_UNIFORM_BLOCKS, () => BLOCKS_PER_STAGE)
    .set(GL.MAX_FRAGMENT_UNIFORM_BLOCKS, () => BLOCKS_PER_STAGE)
    .set(GL.MAX_COMBINED_UNIFORM_BLOCKS, () => 2 * BLOCKS_PER_STAGE)
    .set(GL.MAX_UNIFORM_BLOCK_SIZE, () => 16 * blockVectors(context))
    .set(GL.MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS, () => 4 * combinedVectors(context, "vertex"))
    .set(GL.MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS, () => 4 * combinedVectors(context, "fragment"))
    .set(GL.UNIFORM_BUFFER_OFFSET_ALIGNMENT, () => UNIFORM_BUFFER_ALIGNMENT);

  feedBlocks(context);
  defineBlockQueries(context, BINDINGS);
}
