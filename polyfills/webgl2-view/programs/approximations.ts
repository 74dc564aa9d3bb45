// Reports what the translator could not do exactly.

import { leftOutFeatures } from "../../generated/left-out";
import type { Approximation, Reflection } from "../../glsl/types";
import type { ViewContext } from "../context/context";
import { FLAT_VARYING } from "./flat-varyings";

function canChangePicture({ host }: ViewContext, { id, changesPixels }: Approximation): boolean {
  // Only on the canvas can a centroid varying leave its primitive. Whether flat varyings differ shows at a draw: see flat-varyings.ts.
  return changesPixels && (id == "centroid" ? !!host.getContextAttributes()?.antialias : id != "flat");
}

export function reportApproximations(context: ViewContext, stages: Reflection[]): void {
  for (const { approximations } of stages) {
    for (const approximation of approximations) {
      if (approximation.id == "flat" && !leftOutFeatures[FLAT_VARYING]) continue;
      if (canChangePicture(context, approximation)) context.degrade("glsl-downgrade", approximation.message);
      else context.approximate("glsl-downgrade", approximation.message);
    }
  }
}
