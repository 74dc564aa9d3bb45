// For a step that splits inside others, and so must keep what their passes ask of a variant.
import type { Pass } from "./program-types";

/** Gives the function that adds `additions` to a pass. It has one result for each pass, as variants need. */
export function derivePass(additions: Pass): (pass: Pass | null) => Pass {
  const derived = new WeakMap<Pass, Pass>();
  return (pass) => {
    if (pass && !derived.has(pass)) derived.set(pass, Object.assign({}, pass, additions));
    return pass ? derived.get(pass)! : additions;
  };
}
