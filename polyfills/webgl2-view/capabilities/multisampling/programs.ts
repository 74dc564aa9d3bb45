// Gets programs the translation of place-samples.ts, and finds its uniforms.
import type { ViewContext } from "../../context/context";
import type { Images } from "../../images/state";
import type { Executable } from "../../programs/program-types";
import { placeSamples, placeSamplesByAlpha, SampleUniform } from "./place-samples";
import { sliceWithPlanes } from "./planes";

/** Undefined if the variant was translated without the uniform, and null if it makes no use of it. */
type Location = WebGLUniformLocation | null | undefined;

export interface SampleProgram {
  readonly shift: Location;
  readonly sample: Location;
  readonly leastAlpha: Location;
  /** Whether any of those may be other than 0. */
  isPlaced: boolean;
  /** Set once the host has rejected the translation. */
  tooLong: boolean;
}

export function describeSampleProgram(program: Executable, earlier?: SampleProgram): SampleProgram {
  const find = (wanted: SampleUniform): Location => {
    for (const { hidden } of program.variant.reflections) {
      const input = hidden.find(({ purpose }) => purpose == wanted);
      if (input) return program.hostUniform(input.outputName);
    }
    return undefined;
  };
  return {
    shift: find(SampleUniform.Shift),
    sample: find(SampleUniform.Sample),
    leastAlpha: find(SampleUniform.LeastAlpha),
    isPlaced: false,
    tooLong: !!earlier?.tooLong,
  };
}

/** Links the current program again if it lacks what the draw needs, and tells whether it did. */
export function relinkForSamples(
  context: ViewContext,
  program: Executable,
  data: SampleProgram,
  hasPlanes: boolean,
  byAlpha: boolean,
): boolean {
  const lacksPlace = data.shift === undefined || data.sample === undefined;
  if (data.tooLong || !((hasPlanes && lacksPlace) || (byAlpha && data.leastAlpha === undefined)))
    return false;
  if (program.retranslate({ placeSamples: byAlpha ? placeSamplesByAlpha : placeSamples })) return true;
  data.tooLong = true;
  context.degrade(
    "multisampling",
    "the host cannot link the longer program that samples need, so its edges are not smoothed, and its gl_FragCoord and alpha to coverage are wrong; use fewer uniforms",
  );
  return false;
}

/** Engines make a program when they first draw with it. Translating it for that target spares a second link. */
export function placeSamplesAtCompile(images: Images): void {
  const { context } = images;
  const { translateOptions } = context;
  for (const name of ["compileShader", "linkProgram"] as const) {
    const translate = context.view[name];
    context.define({
      [name](handle: object) {
        if (sliceWithPlanes(images.framebuffers.draw)) translateOptions.placeSamples = placeSamples;
        try {
          translate(handle);
        } finally {
          translateOptions.placeSamples = undefined;
        }
      },
    });
  }
}
