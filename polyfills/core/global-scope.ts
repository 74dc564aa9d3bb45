import type { Members } from "./context";

/** The global object of a page, a worker or Node. Hosts that have neither name get an empty stand-in. */
export function globalScope(): Members {
  return (typeof globalThis == "object" ? globalThis : typeof self == "object" ? self : {}) as Members;
}
