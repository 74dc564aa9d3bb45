// The host's attributes are floats. The feature exact-data gives a shader what integers lose in them.
import { Service } from "../../context/service";
import type { Executable } from "../../programs/program-types";

export interface IntegerRests {
  /**
   * Precedes a draw. `rounded` has a bit for each location whose integers have rests, and `constantRests` has four
   * for each location. False if the shader cannot get them.
   */
  attach(program: Executable, rounded: number, constantRests: Int16Array): boolean;
  detach(): void;
}

export const integerRests = /* @__PURE__ */ new Service<IntegerRests>();
