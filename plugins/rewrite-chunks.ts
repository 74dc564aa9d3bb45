import type { NormalizedOutputOptions, Plugin, PluginContext, RenderedChunk } from "rollup";
import type { Chunks } from "./chunks";

type Rewrite = (code: string, chunk: RenderedChunk) => string;

/** The hooks that make one plan for each output, from all its chunks, and then apply it to each. */
export function rewriteChunks(
  plan: (context: PluginContext, options: NormalizedOutputOptions, chunks: Chunks) => Promise<Rewrite>,
): Pick<Plugin, "renderChunk"> {
  // Rollup's command renders its outputs at the same time.
  const plans = new WeakMap<NormalizedOutputOptions, Promise<Rewrite>>();
  return {
    renderChunk: {
      // Before minifiers, and plug-ins that lower the syntax.
      order: "pre",
      async handler(code, chunk, options, { chunks }) {
        if (!plans.has(options)) plans.set(options, plan(this, options, chunks));
        const rewritten = (await plans.get(options)!)(code, chunk);
        return rewritten == code ? null : { code: rewritten, map: null };
      },
    },
  };
}
