// webglshim.lazy.js, which finds the shim's scripts beside itself.
import type { Members } from "../core/context";
import type { InstallOptions } from "../core/options";
import { globalName } from "../generated/loader";
import { type Shim, installIfNeeded } from "./ready";
import { runScript } from "./run-script";

/** The generator fills in the hashes of all the scripts, and the file name for each kind of host. */
declare const INTEGRITY: string, PART_NAMES: string[];

const scope = self as unknown as Members;
const loader = typeof document == "object" ? (document.currentScript as HTMLScriptElement | null) : null;

function run(src: string): Promise<unknown> {
  return runScript(src, loader, INTEGRITY).catch(() => {
    throw Error(`webglshim: cannot load ${src}; use ready({src})`);
  });
}

function runFromSameFolder(name: string): Promise<unknown> {
  // The query is kept, as it often holds the version that defeats a cache.
  return run((loader ? loader.src : "").replace(/[^/?#]*(?=[?#]|$)/, name));
}

function ready(options?: InstallOptions & { src?: string }): Promise<Shim | null> {
  // The shim's script replaces the global; its exports join ours instead.
  const adopt = (): Shim => (scope[globalName] = Object.assign(exported, scope[globalName] as Shim));
  return installIfNeeded(
    (host) =>
      (options && options.src
        ? run(options.src)
        : // A site may serve only the whole shim.
          runFromSameFolder(PART_NAMES[host]).catch(() => runFromSameFolder("webglshim.js"))
      ).then(adopt),
    options,
  );
}

// This becomes the global. A page that has already loaded the shim keeps its exports.
const exported: object = Object.assign({ ready }, scope[globalName]);
export default exported;
