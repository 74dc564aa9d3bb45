// What WebGL2's vertex shaders can read and WebGL1's cannot: integer, half-float and packed
// attributes, gl_VertexID and gl_InstanceID.

import { GL } from "../../../generated/gl";
import { valueTypes } from "../../../generated/variable-types";
import type { ViewContext } from "../../context/context";
import type { Executable } from "../../programs/program-types";
import { addProgramData } from "../../programs/program-data";
import { convertsSigned, setPointer } from "../../buffers/vertex-array";
import { trackConstants } from "./constants";
import { convertAttributes } from "./convert";
import { type CounterLocations, createCounters, locateCounters } from "./counters";
import { type IntegerRests, integerRests } from "./integer-rests";
import { missesSignedZero } from "./signed-bytes";

/** The masks have a bit for each location. */
interface Inputs extends CounterLocations {
  signedMask: number;
  unsignedMask: number;
}

function describeInputs(context: ViewContext, program: Executable): Inputs {
  let signedMask = 0;
  let unsignedMask = 0;
  for (const { type, location } of program.attributes) {
    if (location < 0) continue;
    const { componentType } = valueTypes[type];
    if (componentType == GL.UNSIGNED_INT) unsignedMask |= 1 << location;
    if (componentType == GL.INT) signedMask |= 1 << location;
  }
  const { vertexCounter, instanceCounter } = locateCounters(context, program);
  return { vertexCounter, instanceCounter, signedMask, unsignedMask };
}

export function plugin(context: ViewContext): void {
  const constants = trackConstants(context);
  const counters = createCounters(context);
  let rests: IntegerRests | undefined;
  let missesZero: boolean | undefined;
  context.onReset(() => (missesZero = undefined));
  convertsSigned.provide(context, () => (missesZero ??= missesSignedZero(context)));

  const step = context.addDrawStep({
    feedsAttributes: true,
    before(program, draw) {
      const inputs = inputsOf(program);
      const array = context.vertexArray;
      context.dirty |= (program.steps | array.steps) & step;
      if (constants.signedMask | constants.unsignedMask) context.dirty |= step;

      const fed = array.enabledMask;
      const signed = (array.signedMask & fed) | (constants.signedMask & ~fed);
      const unsigned = (array.unsignedMask & fed) | (constants.unsignedMask & ~fed);
      if (((signed ^ inputs.signedMask) | (unsigned ^ inputs.unsignedMask)) & program.attributeMask) {
        context.error(GL.INVALID_OPERATION);
        return false;
      }
      // WebGL1's instancing needs an array that advances with each vertex.
      const advances = inputs.vertexCounter >= 0 || program.attributeMask & fed & ~array.divisorMask;
      if (draw.instanced && !advances) {
        if (program.retranslate({ perVertexAttribute: true })) return true;
        context.refuse("vertex-inputs", "an instanced draw with no per-vertex array needs a free attribute");
        return false;
      }
      const converted = array.convertedMask & fed & program.attributeMask;
      const rounded =
        (converted && convertAttributes(context, converted)) |
        (constants.roundedMask & ~fed & program.attributeMask);
      if (!counters.attach(inputs, draw)) return false;
      rests = signed | unsigned ? integerRests.of(context) : undefined;
      if (!rests?.attach(program, rounded, constants.rests) && rounded) {
        context.degrade(
          "vertex-inputs",
          "an integer attribute beyond 2^24 is rounded to a float; split it into two of 16 bits, or, with the feature exact-data, leave a location free",
        );
      }
      return true;
    },
    after() {
      rests?.detach();
      counters.detach();
    },
  });

  const inputsOf = addProgramData(context, (program): Inputs => {
    const inputs = describeInputs(context, program);
    if (inputs.signedMask | inputs.unsignedMask || inputs.vertexCounter >= 0 || inputs.instanceCounter >= 0) {
      program.steps |= step;
    }
    return inputs;
  });

  context.define({
    vertexAttribIPointer(index: number, size: number, type: GLenum, stride: number, offset: number) {
      setPointer(context, index >>> 0, size | 0, type >>> 0, false, stride | 0, +offset, true);
    },
  });
}
