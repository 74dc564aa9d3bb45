// esbuild lets a plug-in change no output, so a trial build shows what the real one will include.
import path from "node:path";
import type { BuildOptions, Metafile, PluginBuild } from "esbuild";
import { reachesWebGL } from "./entries";
import { type App, scriptName } from "./generate";

export interface Trial {
  app: App;
  /** The entries that may draw. */
  entries: Array<{ file: string; obstacle: string | undefined }>;
}

/** Tells scripts from assets, whatever their names. Only a hashbang comes before it. */
const BANNER = "// script";
const SCRIPT_IMPORTS = ["import-statement", "dynamic-import", "require-call"];

/** `name` is that of the plug-in, its package and its namespace. */
export async function runTrial(build: PluginBuild, name: string, root: string): Promise<Trial> {
  const { metafile, outputFiles } = await buildReadably(build, name);
  const scripts = new Map<string, { code: string; imports: string[] }>();
  for (const [output, { imports }] of Object.entries(metafile.outputs)) {
    // Standard output has a name only in the metafile.
    const file = outputFiles.find(
      (each) => each.path == path.resolve(root, output) || each.path == "<stdout>",
    )!;
    if (!file.text.split("\n", 2).includes(BANNER)) continue;
    const named = imports.filter(({ kind }) => SCRIPT_IMPORTS.includes(kind)).map((each) => each.path);
    scripts.set(output, { code: file.text, imports: named.filter((each) => each.split("/")[0] != name) });
  }
  const imported = new Set([...scripts.values()].flatMap(({ imports }) => imports));

  const entries: Trial["entries"] = [];
  for (const output of scripts.keys()) {
    const file = metafile.outputs[output].entryPoint;
    if (
      file &&
      !imported.has(output) &&
      (await reachesWebGL([output], (each) => scripts.get(each) ?? null))
    ) {
      entries.push({ file, obstacle: obstacleIn(output, metafile, build.initialOptions) });
    }
  }
  const modules = [...scripts].flatMap(([output, { code }]) => modulesIn(output, code, metafile));
  return { app: { modules, externals: [...imported].filter((each) => !scripts.has(each)) }, entries };
}

function buildReadably({ esbuild, initialOptions: settings }: PluginBuild, name: string) {
  const others = (settings.plugins ?? []).filter((plugin) => plugin.name != name);
  return esbuild.build({
    ...settings,
    inject: settings.inject?.filter((file) => !file.startsWith(`${name}:`)),
    // The package's own code names all of WebGL.
    external: [...(settings.external ?? []), name],
    // What other plug-ins do with a finished build must happen once.
    plugins: others.map((plugin) => ({
      ...plugin,
      setup: (build) => plugin.setup({ ...build, onEnd: () => {} }),
    })),
    format: "esm",
    banner: { js: BANNER },
    footer: {},
    write: false,
    metafile: true,
    minify: false,
    minifyWhitespace: false,
    sourcemap: false,
    logLevel: "silent",
  });
}

/** esbuild puts a module's path above its code. */
function modulesIn(output: string, code: string, { outputs }: Metafile): App["modules"] {
  const modules = [{ name: output, code: "" }];
  for (const line of code.replace(/^export \{[^}]*\};$/m, "").split("\n")) {
    const name = line.slice("// ".length);
    if (line.startsWith("// ") && name in outputs[output].inputs)
      modules.push({ name: scriptName(name), code: "" });
    else modules.at(-1)!.code += line + "\n";
  }
  return modules;
}

function obstacleIn(
  output: string,
  { inputs, outputs }: Metafile,
  settings: BuildOptions,
): string | undefined {
  const { entryPoint, exports } = outputs[output];
  const format = settings.format ?? (settings.platform == "neutral" ? "esm" : "iife");
  if (exports.length && (format != "iife" || settings.globalName)) return "has exports";
  if (!settings.outdir && !settings.outfile) return "has no output folder";
  if (settings.stdin || /^[\w-]{2,}:/.test(entryPoint!)) return "is no file";
  const isImported = Object.values(inputs).some(({ imports }) =>
    imports.some((each) => each.path == entryPoint),
  );
  return isImported ? "is imported by another module" : undefined;
}
