// How a program's fragment outputs meet the draw buffers.
import { GL } from "../../../generated/gl";
import { valueTypes } from "../../../generated/variable-types";
import type { Version } from "../../../glsl/types";
import type { FragmentOutput } from "../../programs/program-types";
import type { Images } from "../state";
import { SampleType, sampleTypeOf } from "../storage/formats";

/** The SampleType of each output, two bits each. */
export function outputTypesOf(version: Version, outputs: FragmentOutput[]): number {
  let types = version == 100 ? SampleType.Float : 0;
  for (const { type, location, size } of outputs) {
    for (let i = 0; i < size; i++)
      types |= sampleTypeOf(valueTypes[type].componentType) << ((location + i) * 2);
  }
  return types;
}

/** Whether the outputs suit the draw buffers, as the WebGL2 specification asks under "Draw Buffers". */
export function checkOutputs({ context, framebuffers, staleness }: Images, outputTypes: number): boolean {
  const { drawTypes, drawTypesMask } = framebuffers.draw;
  if (!((outputTypes ^ drawTypes) & drawTypesMask)) return true;
  const { colorMask, rasterizerDiscard } = context.state;
  // These two can change unseen, so the next draw is checked too. A discarded draw is no error, and is dropped.
  staleness.bindingsChanged();
  return !rasterizerDiscard && !context.rejects(colorMask.indexOf(true) >= 0 && GL.INVALID_OPERATION);
}
