// The errors that WebGL1 raises and the host would not.

import { warn } from "../core/report";
import type { State } from "./state";

/** Raises the error and, as a browser would, gives the console its cause. */
export function fail({ host, errors, session }: State, code: number, cause: string): undefined {
  errors.raise(code);
  session.failed = true;
  if (!host.isContextLost() && !session.causes.has(cause)) {
    session.causes.add(cause);
    warn("webgl1-on-webgl2", `WebGL error 0x${code.toString(16)}: ${cause}`);
  }
  return undefined;
}

export function nextError({ errors, session }: State): number {
  // A probe takes over the host's errors, so that a code which both have raised comes out once.
  if (session.failed) errors.probe(() => {});
  session.failed = false;
  return errors.next();
}
