// esbuild lets a plug-in change no output, so a trial build shows what the real one will include.
// Each entry that may draw is then loaded as a stand-in, which imports the real one after the shim.
import path from "node:path";
import type { BuildOptions, Metafile, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { eagerNote, reachesWebGL } from "./entries";
import { type Generate, type Shim, generator, moduleName } from "./generate";
import type { Options } from "./options";

const NAME = "webglshim";
const REAL_ENTRY = "?webglshim-entry";
const WHOLE = "whole";

interface Plan {
  shim: Shim;
  /** The files of the entries that wait for the shim. If there are none, each holds all of it. */
  waiting: Set<string>;
}

export function esbuild(options: Options = {}): Plugin {
  const generate = generator(options);
  return {
    name: NAME,
    setup(build) {
      if (build.initialOptions.platform == "node") return;
      if (!build.initialOptions.bundle)
        throw Error("webglshim: the plug-in scans what is bundled; set bundle: true");
      addShim(build, generate, options.lazy ?? true);
    },
  };
}

function addShim(build: PluginBuild, generate: Generate, lazy: boolean): void {
  const settings = build.initialOptions;
  let plan: Plan | null = null;
  let unreplaced = new Set<string>();
  settings.inject = [`${NAME}:${WHOLE}`, ...(settings.inject ?? [])];

  build.onStart(async () => {
    const warnings: Array<{ text: string }> = [];
    plan = null;
    plan = await makePlan(build, generate, lazy, (text) => warnings.push({ text }));
    unreplaced = new Set(plan?.waiting);
    return { warnings };
  });

  build.onResolve({ filter: /^webglshim:/ }, (args) => {
    const name = args.path.slice(NAME.length + 1);
    if (path.isAbsolute(name)) return { path: name, suffix: REAL_ENTRY };
    return { path: name, namespace: NAME, sideEffects: name == WHOLE && plan?.waiting.size === 0 };
  });

  build.onLoad({ filter: /./, namespace: NAME }, (args) => loadOwn(args.path, plan, settings));

  build.onLoad({ filter: /./, namespace: "file" }, (args) => {
    if (args.suffix || !plan?.waiting.has(args.path)) return null;
    unreplaced.delete(args.path);
    const entry = JSON.stringify(`${NAME}:${args.path}`);
    return {
      contents: `import start from "${NAME}:start"; start(function () { return import(${entry}); });`,
    };
  });

  build.onEnd(({ errors }) => ({
    errors: [...(errors.length ? [] : unreplaced)].map((entry) => ({
      text: `another plug-in loaded ${entry}, which is left without the shim; list webglshim first`,
    })),
  }));
}

function loadOwn(name: string, plan: Plan | null, { format }: BuildOptions): OnLoadResult {
  if (name == WHOLE) return { contents: plan?.waiting.size === 0 ? plan.shim.whole : "" };
  const { parts, start } = plan!.shim;
  // Equal parts make one file, as it is named by its hash.
  const part = /^(\d)\/webglshim\.js$/.exec(name);
  if (part) return { contents: parts[Number(part[1])], loader: "file" };
  const imports = parts.map((_, host) => `import part${host} from "${NAME}:${host}/webglshim.js";`);
  const list = parts.map((_, host) =>
    format == "esm" ? `function () { return import(part${host}); }` : `part${host}`,
  );
  return {
    contents: `${imports.join("")} export default function (app) { ${start}([${list.join()}], app); }`,
  };
}

async function makePlan(
  build: PluginBuild,
  generate: Generate,
  lazy: boolean,
  warn: (message: string) => void,
): Promise<Plan | null> {
  const root = build.initialOptions.absWorkingDir ?? process.cwd();
  // The real build reports the app's errors.
  const trial = await trialBuild(build).catch(() => null);
  if (!trial) return null;
  const { outputs } = trial.metafile;
  const texts = new Map(trial.outputFiles.map((file) => [moduleName(file.path, root), file.text]));
  const scripts = Object.keys(outputs).filter(
    (name) => outputs[name].exports && outputs[name].inputs && /\.[cm]?js$/.test(name),
  );
  const importsOf = (name: string): string[] =>
    outputs[name].imports
      .filter(
        ({ kind, path }) =>
          /^(import-statement|dynamic-import|require-call)$/.test(kind) && !/^webglshim\b/.test(path),
      )
      .map(({ path }) => path);
  const codeOf = (name: string): string => texts.get(name) ?? trial.outputFiles[0].text;

  const app = {
    modules: scripts.map((name) => ({ name, code: codeOf(name) })),
    externals: scripts.flatMap(importsOf).filter((name) => !outputs[name]),
  };
  const shim = await generate(app, root, { warn, info: () => {} });
  if (!shim) return null;
  if (!lazy) return { shim, waiting: new Set() };

  const waiting = new Set<string>();
  const chunks = new Set(scripts.flatMap(importsOf));
  for (const name of scripts) {
    const { entryPoint } = outputs[name];
    if (!entryPoint || chunks.has(name)) continue;
    if (
      !(await reachesWebGL([name], (each) =>
        outputs[each] ? { code: codeOf(each), imports: importsOf(each) } : null,
      ))
    )
      continue;
    const obstacle = obstacleIn(name, trial.metafile, build.initialOptions);
    if (obstacle) {
      warn(eagerNote(entryPoint, obstacle));
      return { shim, waiting: new Set() };
    }
    waiting.add(path.resolve(root, entryPoint));
  }
  return waiting.size ? { shim, waiting } : null;
}

function trialBuild({ esbuild, initialOptions }: PluginBuild) {
  const others = (initialOptions.plugins ?? []).filter(({ name }) => name != NAME);
  return esbuild.build({
    ...initialOptions,
    inject: initialOptions.inject!.slice(1),
    // The package's own code names all of WebGL.
    external: [...(initialOptions.external ?? []), NAME],
    // What other plug-ins do with a finished build must happen once.
    plugins: others.map(({ name, setup }) => ({
      name,
      setup: (build) => setup({ ...build, onEnd: () => {} }),
    })),
    write: false,
    metafile: true,
    minify: false,
    sourcemap: false,
    logLevel: "silent",
  });
}

function obstacleIn(
  output: string,
  { inputs, outputs }: Metafile,
  settings: BuildOptions,
): string | undefined {
  const { entryPoint, exports } = outputs[output];
  if (exports.length || settings.globalName || settings.format == "cjs") return "has exports";
  if (!settings.outdir && !settings.outfile) return "has no output folder";
  if (settings.stdin || /^[\w-]{2,}:/.test(entryPoint!)) return "is no file";
  const isImported = Object.values(inputs).some(({ imports }) =>
    imports.some(({ path }) => path == entryPoint),
  );
  return isImported ? "is imported by another module" : undefined;
}
