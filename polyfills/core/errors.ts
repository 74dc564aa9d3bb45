import { GL } from "../generated/gl";
import type { Context } from "./context";

/** One layer's GL errors, merged with those of the context below it. */
export interface Errors {
  /** Records an error as GL does: once for each code, and not while the context is lost. */
  raise(code: number): void;
  /** The layer's `getError`. */
  next(): number;
  /**
   * Runs calls on the context below and returns their first error, which the user never sees.
   * Earlier errors are kept. It waits for the GPU, so it is no part of a frame.
   */
  probe(calls: () => void): number;
}

export function trackErrors(gl: Context): Errors {
  const hostError = gl.getError.bind(gl);
  const pending: number[] = [];
  const keep = (code: number): void => {
    if (pending.indexOf(code) < 0) pending.push(code);
  };
  return {
    raise(code) {
      if (!gl.isContextLost()) keep(code);
    },
    next() {
      while (pending.length) {
        const code = pending.shift()!;
        // Losing the context wipes the errors from before.
        if (code == GL.CONTEXT_LOST_WEBGL || !gl.isContextLost()) return code;
      }
      return hostError();
    },
    probe(calls) {
      let code: number;
      while ((code = hostError())) keep(code);
      calls();
      let first = 0;
      while ((code = hostError())) {
        if (code == GL.CONTEXT_LOST_WEBGL) keep(code);
        first ||= code;
      }
      return first;
    },
  };
}
