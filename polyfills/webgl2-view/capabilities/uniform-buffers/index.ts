// Uniform blocks, as uniform arrays that are fed from the copy of the buffer in memory.

import { GL } from "../../../generated/gl";
import { UNIFORM_BUFFER_ALIGNMENT, createRanges } from "../../buffers/buffers";
import type { ViewContext } from "../../context/context";
import { feedBlocks } from "./feed";
import { defineBlockQueries } from "./queries";

/** Bindings cost the host nothing, so there are as many as native contexts tend to have. */
const BINDINGS = 72;
const BLOCKS_PER_STAGE = 14;
const MAX_BLOCK_SIZE = 65536;

export function plugin(context: ViewContext): void {
  const host = context.host;
  context.onReset(() => context.buffers.ranges.set(GL.UNIFORM_BUFFER, createRanges(BINDINGS)));

  // Blocks and plain uniforms share the host's vectors.
  const vertexVectors = (): number => host.getParameter(GL.MAX_VERTEX_UNIFORM_VECTORS);
  const fragmentVectors = (): number => host.getParameter(GL.MAX_FRAGMENT_UNIFORM_VECTORS);
  context.parameters
    .set(GL.MAX_UNIFORM_BUFFER_BINDINGS, () => BINDINGS)
    .set(GL.MAX_VERTEX_UNIFORM_BLOCKS, () => BLOCKS_PER_STAGE)
    .set(GL.MAX_FRAGMENT_UNIFORM_BLOCKS, () => BLOCKS_PER_STAGE)
    .set(GL.MAX_COMBINED_UNIFORM_BLOCKS, () => 2 * BLOCKS_PER_STAGE)
    .set(GL.MAX_UNIFORM_BLOCK_SIZE, () =>
      Math.min(16 * vertexVectors(), 16 * fragmentVectors(), MAX_BLOCK_SIZE),
    )
    .set(GL.MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS, () => 4 * vertexVectors())
    .set(GL.MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS, () => 4 * fragmentVectors())
    .set(GL.UNIFORM_BUFFER_OFFSET_ALIGNMENT, () => UNIFORM_BUFFER_ALIGNMENT);

  feedBlocks(context);
  defineBlockQueries(context, BINDINGS);
}
