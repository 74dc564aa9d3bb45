import path from "node:path";
import type { RenderedChunk } from "rollup";
import type { HtmlTagDescriptor, Plugin, ResolvedConfig } from "vite";
import { type Output, appOf, emitParts, emitScript, placeShim } from "./chunks";
import { entryBehind, facadeOf, loadStub } from "./facade";
import { generator, moduleName } from "./generate";
import type { Options } from "./options";
import { rewriteChunks } from "./rewrite-chunks";
import { asVite, hasLegacyPlugin, logOf } from "./vite-config";
import { devServerPlugin } from "./vite-dev";
import { addressFrom, tagsForFacades, withoutBundledScripts } from "./vite-pages";
import { isInlineWorker, workersPlugin } from "./vite-workers";

export function vite(options: Options = {}): Plugin[] {
  // Some versions of Vite write a placeholder for a worker's address.
  const builtApart = new Set(["*__VITE_WORKER_ASSET__*"]);
  return [buildPlugin(options, builtApart), workersPlugin(options, builtApart), devServerPlugin(options)];
}

const STYLE = /\.(css|less|sass|scss|styl|stylus|pcss|postcss|sss)($|\?)/;

/** Whether a page's import is one of its own scripts, and no style or helper of Vite's. */
function isScript(source: string): boolean {
  return !STYLE.test(source) && !/^\0?vite\//.test(source);
}

/**
 * A page gets a script of its own, ahead of all others. The legacy plug-in lowers only chunks, so
 * beside it a page's modules get facades instead.
 */
function buildPlugin(options: Options, builtApart: Set<string>): Plugin {
  const generate = generator(options);
  const lazy = options.lazy ?? true;
  /** The source of each page, by its file. */
  const pages = new Map<string, string>();
  let config: ResolvedConfig;
  let isLegacy = false;
  let pageScript: string | undefined;
  const isPage = (chunk: RenderedChunk): boolean => !!chunk.facadeModuleId?.endsWith(".html");

  return {
    name: "webglshim",
    enforce: "pre",
    apply: (_, { command, isSsrBuild }) => command == "build" && !isSsrBuild,
    applyToEnvironment: (environment) => environment.config.consumer == "client",

    configResolved(resolved) {
      config = resolved;
      isLegacy = hasLegacyPlugin(config);
    },

    async resolveId(source, importer) {
      if (entryBehind(importer)) return source.startsWith("\0vite/") ? null : source;
      if (!isLegacy || !lazy || !importer?.endsWith(".html") || !isScript(source)) return null;
      const script = await this.resolve(source, importer);
      return script && !script.external ? facadeOf(script.id) : script;
    },

    load: loadStub,

    transform(code, id) {
      if (id.endsWith(".html")) pages.set(id, code);
    },

    ...asVite(
      rewriteChunks(async (context, outputOptions, chunks) => {
        const app = { ...appOf(chunks, config.root), builtApart: [...builtApart] };
        app.modules = app.modules.filter(({ name }) => !isInlineWorker(name));
        for (const [file, html] of pages) {
          app.modules.push({ name: moduleName(file, config.root), code: withoutBundledScripts(html) });
        }
        const shim = await generate(app, config.root, logOf(config));
        const output: Output = { context, options: outputOptions, chunks, shim };
        const entries = Object.values(chunks).filter((chunk) => chunk.isEntry);
        if (isLegacy) return placeShim(output, entries, { lazy, obstacle: "is no page, in a legacy build" });
        pageScript = shim && entries.some(isPage) ? emitPageScript(output, lazy) : undefined;
        const others = entries.filter((entry) => !isPage(entry));
        return placeShim(output, others, { lazy });
      }),
    ),

    transformIndexHtml: {
      order: "post",
      handler(_, page): HtmlTagDescriptor[] {
        const address = (file: string): string => addressFrom(page.path, file, config);
        if (isLegacy) return tagsForFacades(page, address);
        return pageScript
          ? [{ tag: "script", attrs: { src: address(pageScript) }, injectTo: "head-prepend" }]
          : [];
      },
    },
  };
}

function emitPageScript(output: Output, lazy: boolean): string {
  if (!lazy) return emitScript(output, output.shim!.whole);
  const parts = emitParts(output).map((file) => path.posix.basename(file));
  return emitScript(output, `${output.shim!.writeTag}(${JSON.stringify(parts)});\n`);
}
