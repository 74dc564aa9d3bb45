// The classic script's entry. Naming the exports avoids the bundler's namespace helpers.
import type * as api from "./index";
import {
  applyExtensions,
  asWebGL1,
  asWebGL2,
  getAndApplyExtension,
  getContext,
  install,
  polyfillExtensions,
  report,
  translateShader,
} from "./index";

/** The wrapper around the script declares this, and returns it as the global. */
declare let exported: typeof api;

exported = {
  getAndApplyExtension,
  applyExtensions,
  polyfillExtensions,
  asWebGL1,
  asWebGL2,
  getContext,
  install,
  report,
  translateShader,
};
