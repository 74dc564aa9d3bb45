// One sampler of a program, and what a draw has found for it.
import { GL } from "../../../generated/gl";
import { samplerTypes } from "../../../generated/variable-types";
import { Lookup, samplerKey, SamplerMode, type State } from "../../../glsl/sampler-state";
import type { Executable, HiddenUniform, SamplerUniform } from "../../programs/program-types";
import { type SampleType, sampleTypeOf } from "../storage/formats";
import type { Surface } from "../storage/surface";
import { initialParameters } from "../textures/parameters";
import { isLayered, type Texture } from "../textures/texture";
import { TEXTURE_TARGETS } from "../textures/units";
import { type AtlasArray, describeAtlasArrays } from "./atlases";
import { createPlan, type SamplingFacts, type SamplingPlan } from "./plan";

/** A uniform that holds those elements of a sampler's state, in that order. */
export interface HiddenState {
  readonly uniform: HiddenUniform;
  readonly elements: State[];
}

export interface SamplerBinding {
  readonly sampler: SamplerUniform;
  readonly target: GLenum;
  /** Of its target, in `TEXTURE_TARGETS`. */
  readonly targetIndex: number;
  /** TEXTURE_2D or TEXTURE_CUBE_MAP. */
  readonly hostTarget: GLenum;
  readonly sampleType: SampleType;
  /** Lookup bits. */
  readonly lookups: number;
  readonly mode: SamplerMode;
  /** Whether it needs nothing but a texture that is bound and set up. */
  readonly plain: boolean;
  /** Samplers of one kind get the same plan for the same texture. */
  readonly kind: number;
  /** One for each stage whose helpers read any. */
  readonly hiddenStates: HiddenState[];
  readonly atlasArrays: AtlasArray[];

  // These hold while a draw is being prepared.
  texture: Texture | null;
  /** Null for a texture that is incomplete. */
  surface: Surface | null;
  /** Whether the texture was ready, and so has no facts and no plan. */
  ready: boolean;
  readonly facts: SamplingFacts;
  readonly plan: SamplingPlan;
}

function describeSampler(
  program: Executable,
  sampler: SamplerUniform,
  modes: Map<string, SamplerMode>,
): SamplerBinding {
  const key = samplerKey(sampler.name);
  const { target, componentType, shadow } = samplerTypes[sampler.type];
  let lookups = 0;
  const hiddenStates: HiddenState[] = [];
  for (const reflection of [program.vertex?.reflection, program.fragment?.reflection]) {
    // A shader that was not translated has only plain lookups.
    lookups |= reflection?.lookups ? reflection.lookups[key] : Lookup.Filtered | Lookup.ImplicitLevel;
    const hidden = reflection?.hidden.find(
      (input) => input.sampler == sampler.name && input.purpose == "state",
    );
    const elements = hidden?.elements;
    const uniform =
      elements && program.hiddenUniform(hidden.outputName, GL.FLOAT_VEC4, Math.ceil(elements.length / 4));
    if (uniform) hiddenStates.push({ uniform, elements });
  }
  const mode = modes.get(key) || (isLayered(target) ? SamplerMode.OneLevel : SamplerMode.Plain);
  const plain = !hiddenStates.length && !(lookups & (Lookup.NeedsAtlasForLevels | Lookup.Bits));
  return {
    sampler,
    target,
    targetIndex: TEXTURE_TARGETS.indexOf(target),
    hostTarget: isLayered(target) ? GL.TEXTURE_2D : target,
    sampleType: sampleTypeOf(componentType),
    lookups,
    mode,
    plain,
    // A type has 16 bits, and the lookups 5.
    kind: plain ? sampler.type : sampler.type + (lookups << 16) + (mode + 1) * 2 ** 21,
    hiddenStates,
    atlasArrays: describeAtlasArrays(program, sampler),
    texture: null,
    surface: null,
    ready: false,
    facts: {
      target,
      shadowSampler: shadow,
      lookups,
      parameters: initialParameters(),
      depthTexture: false,
      packedDepth: false,
      signedBytes: false,
      words: false,
      powerOfTwo: false,
      lastLevel: 0,
      smallestLevel: 0,
      inPlace: false,
      filterable: false,
      copyFilterable: false,
      floatTexels: false,
    },
    plan: createPlan(),
  };
}

/** `modes` is by `samplerKey`. */
export function describeSamplers(program: Executable, modes: Map<string, SamplerMode>): SamplerBinding[] {
  return program.samplers
    .filter(({ onHost }) => onHost)
    .map((sampler) => describeSampler(program, sampler, modes));
}
