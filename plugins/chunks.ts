// Puts the shim into the chunks of Rollup and of Vite.
//
// The scan needs the finished chunks, so the shim comes too late to be a module. It is added in
// functions at a chunk's end, so that no line moves and the source map holds.
import path from "node:path";
import type { NormalizedOutputOptions, PluginContext, RenderedChunk } from "rollup";
import { eagerNote, reachesWebGL } from "./entries";
import { declareStubs, holdsFacade } from "./facade";
import { type App, type Shim, hoistedWhole, moduleName, scriptName } from "./generate";

export type Chunks = Record<string, RenderedChunk>;

/** One output of a build. */
export interface Output {
  context: Pick<PluginContext, "emitFile" | "getFileName" | "warn">;
  options: NormalizedOutputOptions;
  chunks: Chunks;
  shim: Shim | null;
}

export interface Placement {
  lazy: boolean;
  /** Why no entry can wait without a facade, if none can. */
  obstacle?: string;
  /** The output may run as a module, whatever its format. */
  asModule?: boolean;
}

/** The code that is left after tree shaking. */
export function appOf(chunks: Chunks, root: string): App {
  const all = Object.values(chunks);
  return {
    modules: all.flatMap((chunk) =>
      Object.entries(chunk.modules).map(([id, { code }]) => ({
        name: scriptName(moduleName(id, root)),
        code: code ?? "",
      })),
    ),
    externals: [...new Set(all.flatMap(importsOf))].filter((name) => !chunks[name] && !name.startsWith("\0")),
  };
}

function importsOf(chunk: RenderedChunk): string[] {
  return [...chunk.imports, ...chunk.dynamicImports];
}

/** Plans what becomes of those entries, and gives the function that changes each chunk's code to suit. */
export async function placeShim(
  output: Output,
  entries: RenderedChunk[],
  placement: Placement,
): Promise<(code: string, chunk: RenderedChunk) => string> {
  const { shim, chunks, options } = output;
  const wrapped = new Set<string>();
  const holdingWhole = new Set<string>();
  for (const entry of entries) {
    // Where imports are inlined, a facade holds nothing back.
    const waitsAlready = holdsFacade(entry) && !options.inlineDynamicImports;
    if (!shim || waitsAlready || !(await mayDraw(entry, chunks))) continue;
    const obstacle = placement.obstacle ?? obstacleIn(entry, options.format);
    if (placement.lazy && !obstacle) {
      wrapped.add(entry.fileName);
    } else {
      holdingWhole.add(firstToRun(entry, chunks));
      if (placement.lazy) output.context.warn(eagerNote(entry.name, obstacle!));
    }
  }
  return (code, chunk) => {
    code = declareStubs(code, options.inlineDynamicImports ? null : shim);
    if (wrapped.has(chunk.fileName)) return wrap(code, chunk, output, placement);
    return holdingWhole.has(chunk.fileName) ? installFirst(code, shim!) : code;
  };
}

function mayDraw(entry: RenderedChunk, chunks: Chunks): Promise<boolean> {
  return reachesWebGL([entry.fileName], (name) => {
    if (!chunks[name]) return null;
    const code = Object.values(chunks[name].modules).map((module) => module.code);
    return { code: code.join(), imports: importsOf(chunks[name]) };
  });
}

function obstacleIn(entry: RenderedChunk, format: string): string | undefined {
  if (entry.exports.length) return "has exports";
  if (format == "es" && entry.imports.length) return "imports other files";
  return /^(es|iife|umd)$/.test(format) ? undefined : `has the format ${format}`;
}

/** A module's imports run before its own first line. */
function firstToRun(entry: RenderedChunk, chunks: Chunks): string {
  const trail = [entry.fileName];
  for (;;) {
    const next = chunks[trail.at(-1)!].imports.find((name) => chunks[name] && !trail.includes(name));
    if (!next) return trail.at(-1)!;
    trail.push(next);
  }
}

function installFirst(code: string, shim: Shim): string {
  const { call, declaration } = hoistedWhole(shim);
  return code.replace(/^(#!.*\n)?(["']use strict["'];)?/, (prologue) => prologue + call) + declaration;
}

function wrap(code: string, chunk: RenderedChunk, output: Output, placement: Placement): string {
  const isModule = output.options.format == "es";
  const parts = emitParts(output).map((file) => {
    const address = JSON.stringify("./" + path.posix.relative(path.posix.dirname(chunk.fileName), file));
    return isModule || placement.asModule ? `function(){return import(${address})}` : address;
  });
  // A module may await at its top level.
  const app = `${isModule ? "async " : ""}function(){${code}\n}`;
  const start = `${output.shim!.start}([${parts.join()}],function(){app()})`;
  // The loader has lines of its own, so it comes last. As an argument, the app sees none of these names.
  return `(function(app,start){start(app)})(${app},function(app){${start}});\n`;
}

/** Emits a script as a file beside the chunks, and gives its name. */
export function emitScript({ context }: Output, source: string): string {
  return context.getFileName(context.emitFile({ type: "asset", name: "webglshim.js", source }));
}

export function emitParts(output: Output): string[] {
  return output.shim!.parts.map((part) => emitScript(output, part));
}
