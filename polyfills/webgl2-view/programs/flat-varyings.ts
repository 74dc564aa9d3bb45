// WebGL1 has no provoking vertex. That shows only in a draw of lines or triangles whose flat varyings come
// from something that changes with each vertex, so it is reported at the first such draw.

import { GL } from "../../generated/gl";
import type { Approximation, TranslateResult } from "../../glsl/types";
import type { ViewContext } from "../context/context";
import { addProgramData } from "./program-data";
import type { Executable } from "./program-types";

interface FlatSources {
  readonly message: string;
  /** A bit for each location. */
  readonly attributeMask: number;
  readonly readsVertexId: boolean;
}

function flatOf(stage: TranslateResult | null): Approximation | undefined {
  return stage?.reflection!.approximations.find(({ id }) => id == "flat");
}

function findSources(program: Executable): FlatSources | null {
  const flat = flatOf(program.fragment) && flatOf(program.vertex);
  if (!flat?.changesPixels) return null;
  let attributeMask = 0;
  for (const { name, location, slots } of program.attributes) {
    if (location >= 0 && flat.inputs!.indexOf(name) >= 0) attributeMask |= ((1 << slots) - 1) << location;
  }
  return { message: flat.message, attributeMask, readsVertexId: flat.inputs!.indexOf("gl_VertexID") >= 0 };
}

export function watchFlatVaryings(context: ViewContext): void {
  let reported = false;
  const step = context.addDrawStep({
    before(program, draw) {
      const sources = sourcesOf(program);
      if (!sources || reported) return true;
      const { enabledMask, divisorMask } = context.vertexArray;
      const varies = sources.readsVertexId || (sources.attributeMask & enabledMask & ~divisorMask) != 0;
      reported = varies && draw.mode != GL.POINTS;
      if (reported) context.degrade("glsl-downgrade", sources.message);
      else context.dirty |= step;
      return true;
    },
  });
  const sourcesOf = addProgramData(context, (program) => {
    const sources = findSources(program);
    if (sources) program.steps |= step;
    return sources;
  });
}
