// What the WebGL2 view's feature exact-data adds to the translator.

import type { Library } from "./library/glsl-file";
import type { LookupCall } from "./library/lookups";
import type { Shader } from "./syntax/tree";
import type { Reflection } from "./types";

export interface ExactDataPasses {
  /** Has floatBitsToUint and floatBitsToInt give the stored bits of texels and block members. */
  traceBits(shader: Shader, reflection: Reflection): void;
  /** The helper `name` for a lookup whose sampler has the mode Words, and the helpers that it calls. */
  wordLookups(name: string, call: LookupCall): Library;
  /** Writes one word of the output, if the fit says so, and joins attributes that come in two parts. */
  widenInterface(shader: Shader): void;
}
