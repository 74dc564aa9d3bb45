import type { Plugin, PluginContext, ResolvedId } from "rollup";
import { appOf, placeShim } from "./chunks";
import { reachesWebGL } from "./entries";
import { entryBehind, facadeOf, loadStub } from "./facade";
import { generator } from "./generate";
import type { Options } from "./options";
import { rewriteChunks } from "./rewrite-chunks";

export function rollup(options: Options = {}): Plugin {
  const generate = generator(options);
  const lazy = options.lazy ?? true;
  let hasFacades = false;

  return {
    name: "webglshim",

    resolveId: {
      order: "pre",
      async handler(source, importer, how) {
        if (entryBehind(importer)) return source;
        if (!lazy || !how.isEntry) return null;
        const entry = await this.resolve(source, importer, { ...how, skipSelf: true });
        if (!entry || entry.external || !(await wantsFacade(this, entry))) return entry;
        hasFacades = true;
        return facadeOf(entry.id);
      },
    },

    load: { order: "pre", handler: loadStub },

    // A facade must not make several chunks of an output that can have only one.
    outputOptions(output) {
      const isOneFile = output.file || output.format == "iife" || output.format == "umd";
      return hasFacades && isOneFile ? { ...output, inlineDynamicImports: true } : null;
    },

    ...rewriteChunks(async (context, output, chunks) => {
      const root = process.cwd();
      const shim = await generate(appOf(chunks, root), root, context);
      const entries = Object.values(chunks).filter((chunk) => chunk.isEntry);
      return placeShim({ context, options: output, chunks, shim }, entries, { lazy });
    }),
  };
}

/** Exports cannot wait. */
async function wantsFacade(context: PluginContext, entry: ResolvedId): Promise<boolean> {
  if ((await context.load(entry)).exports?.length) return false;
  const seen = new Set<string>();
  return reachesWebGL([entry], async (resolved) => {
    if (resolved.external) return null;
    if (seen.has(resolved.id)) return { code: "", imports: [] };
    seen.add(resolved.id);
    // The whole resolution goes along, as the first load settles whether a module has side effects.
    const module = await context.load({ ...resolved, resolveDependencies: true });
    const imports = [...module.importedIdResolutions, ...module.dynamicallyImportedIdResolutions];
    return { code: module.code ?? "", imports };
  });
}
