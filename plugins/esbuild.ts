// Each entry that may draw is loaded as a stand-in, which imports the real one after the shim.
import path from "node:path";
import type { BuildOptions, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { eagerNote } from "./entries";
import { type Trial, runTrial } from "./esbuild-trial";
import { type Generate, type Shim, generator } from "./generate";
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
  /** What is wrong with a build that esbuild finds no fault in, by its subject. */
  const faults = new Map<string, string>();
  const root = settings.absWorkingDir ?? process.cwd();
  settings.inject = [...new Set([`${NAME}:${WHOLE}`, ...(settings.inject ?? [])])];

  build.onStart(async () => {
    const warnings: Array<{ text: string }> = [];
    plan = null;
    faults.clear();
    // The real build reports the app's own errors.
    const trial = await runTrial(build, NAME, root).catch(
      (error: Error) => void faults.set(NAME, `the trial build for the scan failed: ${error.message}`),
    );
    if (trial) plan = await makePlan(trial, root, generate, lazy, (text) => warnings.push({ text }));
    for (const entry of plan?.waiting ?? []) {
      faults.set(
        entry,
        `another plug-in loaded ${entry}, which is left without the shim; list webglshim first`,
      );
    }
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
    faults.delete(args.path);
    const entry = JSON.stringify(`${NAME}:${args.path}`);
    return {
      contents: `import start from "${NAME}:start"; start(function () { return import(${entry}); });`,
    };
  });

  build.onEnd(({ errors }) => ({
    errors: errors.length ? [] : [...faults.values()].map((text) => ({ text })),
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
  { app, entries }: Trial,
  root: string,
  generate: Generate,
  lazy: boolean,
  warn: (message: string) => void,
): Promise<Plan | null> {
  const shim = await generate(app, root, { warn, info: () => {} });
  if (!shim || !entries.length) return null;
  const hindered = entries.find(({ obstacle }) => obstacle);
  if (lazy && hindered) warn(eagerNote(hindered.file, hindered.obstacle!));
  const waiting = lazy && !hindered ? entries.map(({ file }) => path.resolve(root, file)) : [];
  return { shim, waiting: new Set(waiting) };
}
