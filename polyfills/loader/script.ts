// webglshim.lazy.js, which finds webglshim.js beside itself.
import { globalScope } from "../core/global-scope";
import type { InstallOptions } from "../core/options";
import { globalName } from "../generated/loader";
import { type Shim, installIfNeeded } from "./ready";

/** The hash of webglshim.js, which the bundler fills in. */
declare const INTEGRITY: string;
declare const importScripts: (url: string) => void;

const scope = globalScope();
const page = scope.document as Document | undefined;
const loader = page?.currentScript as HTMLScriptElement | null | undefined;

function runScript(src: string, done: () => void, fail: (error: Error) => void): void {
  if (!page) {
    importScripts(src);
    return done();
  }
  const script = page.createElement("script");
  if (loader) {
    // The page's policy for the loader holds for what it loads.
    script.nonce = loader.nonce;
    script.crossOrigin = loader.crossOrigin;
    script.integrity = loader.integrity && INTEGRITY;
  }
  script.src = src;
  script.addEventListener("load", done);
  script.addEventListener("error", () => fail(Error(`webglshim: cannot load ${src}; use ready({src})`)));
  page.head.appendChild(script);
}

function ready(options?: InstallOptions & { src?: string }): Promise<Shim | null> {
  // The query is kept, as it often holds the version that defeats a cache.
  const src = options?.src || (loader?.src || "").replace(/[^/?#]*(?=[?#]|$)/, "webglshim.js");
  // webglshim.js replaces the global; its exports join ours instead.
  const adopt = (): Shim => (scope[globalName] = Object.assign(exported, scope[globalName] as Shim));
  return installIfNeeded(
    () => new Promise<void>((done, fail) => runScript(src, done, fail)).then(adopt),
    options,
  );
}

// This becomes the global. A page that has already loaded the shim keeps its exports.
const exported: object = Object.assign({ ready }, scope[globalName]);
export default exported;
