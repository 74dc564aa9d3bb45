// Reports what the translator could not do exactly.

import type { Approximation, Reflection } from "../../glsl/types";
import type { ViewContext } from "../context/context";

function canChangePicture({ host }: ViewContext, { id }: Approximation): boolean {
  // Only the canvas has samples. No frame that a GPU finishes in time has a loop of as many rounds as the cap.
  return id == "centroid" ? !!host.getContextAttributes()?.antialias : id != "loop-cap" && id != "flat";
}

export function reportApproximations(context: ViewContext, stages: Reflection[]): void {
  for (const { approximations } of stages) {
    for (const approximation of approximations) {
      if (canChangePicture(context, approximation)) context.degrade("glsl-downgrade", approximation.message);
      else context.approximate("glsl-downgrade", approximation.message);
    }
  }
}
