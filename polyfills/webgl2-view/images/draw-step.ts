// What must happen before a draw, once a texture, the framebuffer or the program has changed.
import { samplerKey, SamplerMode } from "../../glsl/sampler-state";
import { addProgramData } from "../programs/program-data";
import { type Executable, Signature } from "../programs/program-types";
import { maskDraw, prepareTarget, unmaskDraw } from "./framebuffers/draw-target";
import {
  describeOutputEncodings,
  type OutputEncoding,
  sendOutputEncodings,
} from "./framebuffers/output-encodings";
import { checkOutputs, outputTypesOf } from "./framebuffers/outputs";
import { bindSamplers, planSamplers } from "./sampling/bind-samplers";
import { describeSamplers, type SamplerBinding } from "./sampling/sampler-binding";
import type { Images } from "./state";

interface ProgramImages {
  readonly samplers: SamplerBinding[];
  /** By `samplerKey`. A sampler's mode only ever gains bits, so a program is seldom linked again for it. */
  modes: Map<string, SamplerMode>;
  /** Set once the host has rejected higher modes. */
  tooLong: boolean;
  /** The SampleType of each fragment output, two bits each. */
  readonly outputTypes: number;
  readonly encodings: OutputEncoding[];
}

/** The modes that the plans call for, if the program lacks any. */
function higherModes({ samplers, modes }: ProgramImages): Map<string, SamplerMode> | undefined {
  let wanted: Map<string, SamplerMode> | undefined;
  for (let i = 0; i < samplers.length; i++) {
    const { ready, surface, plan, mode, sampler } = samplers[i];
    if (ready || !surface) continue;
    let needed = plan.mode;
    for (let atlas = surface.next, bit = SamplerMode.SecondAtlas; atlas; atlas = atlas.next, bit *= 2)
      needed |= bit;
    if (!(needed & ~mode)) continue;
    const key = samplerKey(sampler.name);
    wanted ||= new Map(modes);
    wanted.set(key, needed | mode | (wanted.get(key) || 0));
  }
  return wanted;
}

function relink(
  { context }: Images,
  program: Executable,
  data: ProgramImages,
  modes: Map<string, SamplerMode>,
): boolean {
  const earlier = data.modes;
  // The program's new data takes the modes from here.
  data.modes = modes;
  if (!data.tooLong && program.retranslate({ samplerModes: modes, lower100: true })) return true;
  data.modes = earlier;
  data.tooLong = true;
  context.refuse(
    "textures",
    program.whyRejected() ||
      "the host cannot link the longer shader that a texture needs; use power-of-two textures with all levels",
  );
  return false;
}

/** `known` numbers the signatures met so far. */
function signatureOf(
  { samplers, outputTypes, encodings }: ProgramImages,
  known: Map<string, number>,
): number {
  if (encodings.length || samplers.some((binding) => binding.hiddenStates.length)) return Signature.Unique;
  const key = [
    outputTypes,
    ...samplers.map(({ sampler, lookups, mode }) => [sampler.unit, sampler.type, lookups, mode]),
  ].join();
  if (!known.has(key)) known.set(key, known.size + 1);
  return known.get(key)!;
}

export function addImagesStep(images: Images): void {
  const { context, staleness } = images;
  const signatures = new Map<string, number>();
  Object.assign(context.translateOptions, {
    samplerModes: new Map(),
    packsSamplerState: true,
    encodesIntegerOutputs: true,
  });

  const dataOf = addProgramData<ProgramImages>(context, (program, earlier) => {
    const modes = earlier?.modes || new Map<string, SamplerMode>();
    program.signature = Signature.Unknown;
    program.steps |= staleness.step;
    return {
      samplers: describeSamplers(program, modes),
      modes,
      tooLong: false,
      encodings: describeOutputEncodings(program),
      outputTypes: outputTypesOf(program.version, program.outputs),
    };
  });

  /** False after an error. */
  function prepareSamplers(program: Executable): boolean {
    const data = dataOf(program);
    if (!planSamplers(images, data.samplers)) return false;
    const modes = higherModes(data);
    if (modes) return relink(images, program, data, modes) && prepareSamplers(program);
    bindSamplers(images, data.samplers);
    return true;
  }

  staleness.step = context.addDrawStep({
    signsPrograms: true,
    before(program) {
      if (!prepareTarget(images) || !prepareSamplers(program)) return false;
      // The work so far has raised the step's bit, and is all done.
      context.dirty &= ~staleness.step;
      const data = dataOf(program);
      if (!checkOutputs(images, data.outputTypes)) return false;
      program.signature ||= signatureOf(data, signatures);
      sendOutputEncodings(images.framebuffers.draw, data.encodings);
      maskDraw(images);
      const { draw, canvas } = images.framebuffers;
      if (draw.samples && draw !== canvas && images.multisampler) context.dirty |= images.multisampler.step;
      return true;
    },
    after: () => unmaskDraw(images),
  });
}
