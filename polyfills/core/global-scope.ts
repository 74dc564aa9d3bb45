import type { Members } from "./context";

declare const global: unknown;

/** The global object of a page, a worker or Node. Hosts that have no name for it get an empty stand-in. */
export function globalScope(): Members {
  if (typeof globalThis == "object") return globalThis as Members;
  if (typeof self == "object") return self as unknown as Members;
  return (typeof global == "object" ? global : {}) as Members;
}
