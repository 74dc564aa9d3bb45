// Vite builds each worker apart, so each is scanned apart.
import type { Plugin, ResolvedConfig } from "vite";
import { appOf, placeShim } from "./chunks";
import { generator } from "./generate";
import type { Options } from "./options";
import { asVite, hasLegacyPlugin, logOf } from "./vite-config";
import { rewriteChunks } from "./rewrite-chunks";

/** Whether the module holds a worker's code as a string. */
export function isInlineWorker(id: string): boolean {
  return /[?&](shared)?worker\b/.test(id) && /[?&]inline\b/.test(id);
}

/** Adds each worker's file to `builtApart`. */
export function workersPlugin(options: Options, builtApart: Set<string>): Plugin {
  const generate = generator(options);
  const inlined = new Set<string>();
  const fileOf = (id: string): string => id.split("?")[0];
  let config: ResolvedConfig;

  function obstacleFor(entry: string): string | undefined {
    if (inlined.has(fileOf(entry))) return "is an inline worker";
    // With no modern output, Vite writes none of the files that a worker's build emits beside it.
    const isLegacyOnly = hasLegacyPlugin(config) && [config.build.rollupOptions.output].flat().length == 1;
    return isLegacyOnly ? "is a worker of a legacy-only build" : undefined;
  }

  const inWorker = (): Plugin => ({
    name: "webglshim:worker",
    ...asVite(
      rewriteChunks(async (context, outputOptions, chunks) => {
        const app = { ...appOf(chunks, config.root), builtApart: [...builtApart] };
        const shim = await generate(app, config.root, logOf(config));
        const entries = Object.values(chunks).filter((chunk) => chunk.isEntry);
        const obstacle = obstacleFor(entries[0].facadeModuleId ?? "");
        const output = { context, options: outputOptions, chunks, shim };
        return placeShim(output, entries, { lazy: options.lazy ?? true, obstacle, asModule: true });
      }),
    ),
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.type == "chunk" && file.isEntry) builtApart.add(file.fileName);
    },
  });

  return {
    name: "webglshim:workers",
    enforce: "pre",
    apply: "build",
    config: () => ({ worker: { plugins: () => [inWorker()] } }),

    configResolved(resolved) {
      config = resolved;
    },

    load(id) {
      if (isInlineWorker(id)) inlined.add(fileOf(id));
    },
  };
}
