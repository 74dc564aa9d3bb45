// A chunk's modules do nothing until its start-up code asks for the entry, so only that code has to wait.
import { createHash } from "node:crypto";
import type { Chunk, Compilation, Module, WebpackPluginInstance, sources } from "webpack";
import { eagerNote, reachesWebGL } from "./entries";
import {
  type App,
  type Generate,
  type Shim,
  generator,
  hoistedWhole,
  moduleName,
  scriptName,
} from "./generate";
import type { Options } from "./options";

const NAME = "webglshim";

/** What goes before and after a chunk's start-up code, and at the end of its file. */
interface Addition {
  before: string;
  after?: string;
  atEnd?: string;
}

export function webpack(options: Options = {}): WebpackPluginInstance {
  const generate = generator(options);
  return {
    apply(compiler) {
      compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
        const { node, web } = compiler.options.externalsPresets;
        if (web || !node) addShim(compilation, generate, options.lazy ?? true);
      });
    },
  };
}

function addShim(compilation: Compilation, generate: Generate, lazy: boolean): void {
  const { webpack, context } = compilation.compiler;
  const { publicPath, baseURI } = webpack.RuntimeGlobals;
  const warn = (message: string): void =>
    void compilation.warnings.push(new webpack.WebpackError(`${NAME}: ${message}`));
  /** For each entry and worker that may draw. */
  const additions = new Map<Chunk, Addition>();

  function waitingFor(shim: Shim): Addition {
    const parts = shim.parts.map((part) => {
      const address = `new URL(${publicPath}+${JSON.stringify(emitScript(compilation, part))},${baseURI}).href`;
      return compilation.outputOptions.module ? `function(){return import(${address})}` : address;
    });
    return { before: `${shim.start}([${parts.join()}],function(){\n`, after: "\n});\n" };
  }

  // By now the chunks are known, and their modules are not yet joined.
  compilation.hooks.optimizeTree.tapPromise(NAME, async (chunks) => {
    const logger = compilation.getLogger(NAME);
    const shim = await generate(appOf(compilation), context, {
      warn,
      info: (message) => logger.info(message),
    }).catch((error: Error) => void compilation.errors.push(new webpack.WebpackError(error.message)));
    for (const chunk of shim ? chunks : []) {
      if (!(await mayDraw(chunk, compilation))) continue;
      const obstacle = obstacleIn(chunk, compilation);
      if (lazy && obstacle) warn(eagerNote(chunk.name ?? "a worker", obstacle));
      additions.set(chunk, lazy && !obstacle ? waitingFor(shim!) : holding(shim!));
    }
  });

  compilation.hooks.additionalChunkRuntimeRequirements.tap(NAME, (chunk, requirements) => {
    if (additions.get(chunk)?.after) requirements.add(publicPath).add(baseURI);
  });

  const hooks = webpack.javascript.JavascriptModulesPlugin.getCompilationHooks(compilation);
  const { ConcatSource } = webpack.sources;
  hooks.chunkHash.tap(
    NAME,
    (chunk, hash) => additions.has(chunk) && hash.update(JSON.stringify(additions.get(chunk))),
  );
  hooks.renderStartup.tap(NAME, (startup: sources.Source, _, { chunk }) => {
    const addition = additions.get(chunk);
    return addition ? new ConcatSource(addition.before, startup, addition.after ?? "") : startup;
  });
  // After a library's wrapper.
  hooks.render.tap({ name: NAME, stage: Infinity }, (file: sources.Source, { chunk }) => {
    const atEnd = additions.get(chunk)?.atEnd;
    return atEnd ? new ConcatSource(file, atEnd) : file;
  });
}

/** webpack may indent start-up code, which would change the shim's template literals. */
function holding(shim: Shim): Addition {
  const { call, declaration } = hoistedWhole(shim);
  return { before: call + "\n", atEnd: declaration };
}

function appOf({ chunkGraph, compiler, modules }: Compilation): App {
  const app: App = { modules: [], externals: [] };
  for (const module of modules) {
    if (!chunkGraph.getNumberOfModuleChunks(module)) continue;
    if (module instanceof compiler.webpack.ExternalModule) {
      app.externals.push(module.userRequest);
    } else {
      const name = moduleName(module.nameForCondition() ?? module.identifier(), compiler.context);
      app.modules.push({ name: scriptName(name), code: codeOf(module) });
    }
  }
  return app;
}

/** The module as JavaScript. Text and JSON may hold shaders. */
function codeOf(module: Module): string {
  const text = (): string => module.originalSource()?.source().toString() ?? "";
  if (module.type.startsWith("javascript/")) return text();
  if (module.type == "json") return `export default ${text() || null}`;
  return module.type == "asset/source" ? `export default ${JSON.stringify(text())}` : "";
}

function mayDraw(chunk: Chunk, { chunkGraph, compiler, moduleGraph }: Compilation): Promise<boolean> {
  return reachesWebGL<Module>(chunkGraph.getChunkEntryModulesIterable(chunk), (module) => {
    if (module instanceof compiler.webpack.ExternalModule) return null;
    const imports = [...moduleGraph.getOutgoingConnections(module)]
      .filter((connection) => connection.module && connection.dependency?.type != "new Worker()")
      .map((connection) => connection.module);
    return { code: codeOf(module), imports };
  });
}

function obstacleIn(chunk: Chunk, { outputOptions }: Compilation): string | undefined {
  if (chunk.getEntryOptions()?.library ?? outputOptions.library) return "is a library";
  // The start-up code of such a module holds import statements.
  const sharesChunks = [...chunk.groupsIterable].some(
    (group) => group.chunks.length > 1 || group.getNumberOfParents(),
  );
  return outputOptions.module && sharesChunks ? "imports other files" : undefined;
}

/** Emits a script under a name that changes with its contents, and gives the name. */
function emitScript(compilation: Compilation, script: string): string {
  const name = `webglshim.${createHash("sha256").update(script).digest("hex").slice(0, 8)}.js`;
  const source = new compilation.compiler.webpack.sources.RawSource(script);
  compilation.emitAsset(name, source, { immutable: true, minimized: true });
  return name;
}
