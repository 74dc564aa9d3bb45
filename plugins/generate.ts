// Asks the Go program for the shim that some modules need.
import { execFile } from "node:child_process";
import path from "node:path";
import { findBinary } from "./binary";
import { checkOptions } from "./check-options";
import type { Options } from "./options";

/** What a bundler included, and the imports that it left to the page. */
export interface App {
  modules: Array<{ name: string; code: string }>;
  externals: string[];
  /** Patterns for the addresses of scripts that were built, and scanned, apart. */
  builtApart?: string[];
}

/** BundlerScripts in generator/bundler.go. */
interface Scripts {
  features: Array<{ id: string }>;
  whole: string;
  parts: string[];
  start: string;
  writeTag: string;
}

export interface Shim {
  /** A script that installs all of the shim. */
  whole: string;
  /** For each kind of host, a script that installs what it can use. */
  parts: string[];
  /** For each kind of host, whether it can use anything. If not, its part is a copy of the other. */
  serves: boolean[];
  /** Expressions for the functions of polyfills/loader/start.ts and write-tag.ts. */
  start: string;
  writeTag: string;
}

export interface Log {
  info(message: string): void;
  warn(message: string): void;
}

/** Gives null for an app that needs no shim. With no app, it builds every feature that is not excluded. */
export type Generate = (app: App | null, root: string, log: Log) => Promise<Shim | null>;

export function generator(options: Options): Generate {
  checkOptions(options);
  // Each output of a build, and each rebuild, may well ask the same again.
  let last: { request: string; shim: Promise<Shim | null> } | undefined;
  return (app, root, log) => {
    const request = JSON.stringify(app);
    // Files that the bundler does not see may have changed.
    if (last?.request !== request || options.scan) {
      const shim = run(flags(options, !!app), request, root, log).then((scripts) => {
        if (scripts && app) log.info(`built with ${scripts.features.map(({ id }) => id).join(", ")}`);
        return scripts && toShim(scripts, options);
      });
      last = { request, shim };
    }
    return last.shim;
  };
}

function flags(options: Options, scans: boolean): string[] {
  const lists = scans
    ? (["features", "exclude", "scan", "ignore", "allow"] as const)
    : (["exclude"] as const);
  const args = lists.flatMap((name) => (options[name] ?? []).map((value) => `--${name}=${value}`));
  return scans && options.strict ? [...args, "--strict"] : args;
}

function run(args: string[], request: string, cwd: string, log: Log): Promise<Scripts | null> {
  return new Promise((resolve, reject) => {
    const child = execFile(
      findBinary(),
      ["plugin", ...args],
      { cwd, maxBuffer: Infinity },
      (error, stdout, stderr) => {
        if (error) return reject(Error(stderr.trim() || `webglshim: ${error.message}`));
        if (stderr) log.warn(stderr.trim());
        resolve(JSON.parse(stdout) as Scripts | null);
      },
    );
    // A program that ends before it has read all says why through its exit.
    child.stdin!.on("error", () => {}).end(request);
  });
}

function toShim(scripts: Scripts, options: Options): Shim {
  const installing = (script: string): string =>
    `(function(){${script}webglshim.install(${JSON.stringify(options.install ?? {})})})();\n`;
  const valueOf = (script: string): string => `(function(){${script}return webglshim})()`;
  return {
    whole: installing(scripts.whole),
    parts: scripts.parts.map((part) => installing(part || scripts.parts.find(Boolean)!)),
    serves: scripts.parts.map(Boolean),
    start: valueOf(scripts.start),
    writeTag: valueOf(scripts.writeTag),
  };
}

/** A module's name in messages, and for the option `ignore`. */
export function moduleName(id: string, root: string): string {
  const name = id.replace("\0", "");
  return (path.isAbsolute(name) ? path.relative(root, name) : name).replaceAll("\\", "/");
}

/** The scan takes a module named .html for a page, but one that a script imports has been compiled. */
export function scriptName(name: string): string {
  return name.replace(/\.html$/, ".html.js");
}

/** A call that installs all of the shim, and the declaration that the end of the same file must hold. */
export function hoistedWhole(shim: Shim): { call: string; declaration: string } {
  const name = "webglshim$installWhole";
  return { call: `${name}();`, declaration: `\nfunction ${name}(){${shim.whole}}\n` };
}
