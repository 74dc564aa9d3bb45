// The kinds of drawing, as vocabularies for the engine.
import { names } from "./names.js";
import { FAMILIES, sampling } from "./sampling.js";
import { SIDE, Script } from "./script.js";
import { targets } from "./targets.js";
import { varyings } from "./varyings.js";

/** Gives a function from what a view offers to a vocabulary. */
function drawing(write, argument) {
  return (offer) => ({
    side: SIDE,
    script(random) {
      const script = new Script(random, offer);
      write(script, argument);
      return script.steps;
    },
  });
}

export const webgl2Drawings = {
  "lookups in colours": drawing(sampling, FAMILIES.colours),
  "lookups in floats": drawing(sampling, FAMILIES.floats),
  "lookups in integers": drawing(sampling, FAMILIES.integers),
  "lookups in depths": drawing(sampling, FAMILIES.depths),
  "moving targets": drawing(targets),
  "flat varyings": drawing(varyings),
  "awkward names": drawing(names, 2),
};

export const webgl1Drawing = drawing(names, 1);
