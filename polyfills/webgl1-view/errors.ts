// The errors that WebGL1 raises and the host would not.

import { warn } from "../core/report";
import type { ViewState } from "./state";

/** Raises the error and, as a browser would, gives the console its cause. */
export function fail({ host, errors, tracked }: ViewState, code: number, cause: string): undefined {
  errors.raise(code);
  if (!host.isContextLost() && !tracked.causes.has(cause)) {
    tracked.causes.add(cause);
    warn("webgl1-on-webgl2", `WebGL error 0x${code.toString(16)}: ${cause}`, host);
  }
  return undefined;
}
