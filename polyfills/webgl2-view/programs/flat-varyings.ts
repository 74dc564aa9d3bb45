// WebGL1 has no provoking vertex. That shows only in a draw of lines or triangles whose flat varyings come from
// something that changes with each vertex. A bundle without the capability for those says so at the first.

import { GL } from "../../generated/gl";
import { leftOutFeatures } from "../../generated/left-out";
import type { Approximation, TranslateResult } from "../../glsl/types";
import type { ViewContext } from "../context/context";
import { addProgramData } from "./program-data";
import type { Executable } from "./program-types";

/** What may make a program's flat varyings differ between vertices. The masks have a bit for each location. */
export interface FlatSources {
  readonly message: string;
  readonly attributeMask: number;
  /** The attributes that may reach other outputs. */
  readonly sharedMask: number;
  readonly readsVertexId: boolean;
}

/** The capability's trigger. */
export const FLAT_VARYING = "flat varying";

function flatOf(stage: TranslateResult | null): Approximation | undefined {
  return stage?.reflection!.approximations.find(({ id }) => id == "flat");
}

function locationsOf({ attributes }: Executable, names: string[]): number {
  let mask = 0;
  for (const { name, location, slots } of attributes) {
    if (location >= 0 && names.indexOf(name) >= 0) mask |= ((1 << slots) - 1) << location;
  }
  return mask;
}

export function findFlatSources(program: Executable): FlatSources | null {
  const flat = flatOf(program.fragment) && flatOf(program.vertex);
  if (!flat?.changesPixels) return null;
  return {
    message: flat.message,
    attributeMask: locationsOf(program, flat.inputs!),
    sharedMask: locationsOf(program, flat.smoothInputs!),
    readsVertexId: flat.inputs!.indexOf("gl_VertexID") >= 0,
  };
}
export function watchFlatVaryings(context: ViewContext): void {
  const feature = leftOutFeatures[FLAT_VARYING];
  if (!feature) return;
  let reported = false;
  const step = context.addDrawStep({
    before(program, draw) {
      const sources = sourcesOf(program);
      if (!sources || reported) return true;
      const { enabledMask, divisorMask } = context.vertexArray;
      const varies = sources.readsVertexId || (sources.attributeMask & enabledMask & ~divisorMask) != 0;
      reported = varies && draw.mode != GL.POINTS;
      if (reported) context.degrade("glsl-downgrade", `${sources.message}, or add ${feature} to --features`);
      else context.dirty |= step;
      return true;
    },
  });
  const sourcesOf = addProgramData(context, (program) => {
    const sources = findFlatSources(program);
    if (sources) program.steps |= step;
    return sources;
  });
}
