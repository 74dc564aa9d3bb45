// One sampler of a program, and what a draw has found for it.
import { GL } from "../../../generated/gl";
import { samplerTypes } from "../../../generated/variable-types";
import { Lookup, samplerKey, SamplerMode } from "../../../glsl/sampler-state";
import type { Executable, HiddenUniform, SamplerUniform } from "../../programs/program-types";
import { type SampleType, sampleTypeOf } from "../storage/formats";
import type { Surface } from "../storage/surface";
import { initialParameters } from "../textures/parameters";
import { isLayered, type Texture } from "../textures/texture";
import { TEXTURE_TARGETS } from "../textures/units";
import { createPlan, type SamplingFacts, type SamplingPlan } from "./plan";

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
  /** Its type if a ready texture is all that it needs; otherwise 0. */
  readonly plainType: GLenum;
  /** Null if the shader does not read it. */
  readonly hiddenState: HiddenUniform | null;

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
  let hiddenState = null;
  for (const reflection of [program.vertex?.reflection, program.fragment?.reflection]) {
    // A shader that was not translated has only plain lookups.
    lookups |= reflection?.lookups ? reflection.lookups[key] : Lookup.Filtered | Lookup.ImplicitLevel;
    const hidden = reflection?.hidden.find(
      (input) => input.sampler == sampler.name && input.purpose == "state",
    );
    if (hidden) hiddenState ||= program.hiddenUniform(hidden.outputName, GL.FLOAT_MAT4);
  }
  return {
    sampler,
    target,
    targetIndex: TEXTURE_TARGETS.indexOf(target),
    hostTarget: isLayered(target) ? GL.TEXTURE_2D : target,
    sampleType: sampleTypeOf(componentType),
    lookups,
    mode: modes.get(key) || (isLayered(target) ? SamplerMode.General : SamplerMode.Plain),
    plainType: hiddenState || lookups & Lookup.NeedsAtlasForLevels ? 0 : sampler.type,
    hiddenState,
    texture: null,
    surface: null,
    ready: false,
    facts: {
      target,
      shadowSampler: shadow,
      lookups,
      parameters: initialParameters(),
      depthTexture: false,
      powerOfTwo: false,
      lastLevel: 0,
      smallestLevel: 0,
      inPlace: false,
      filterable: false,
      copyFilterable: false,
    },
    plan: createPlan(),
  };
}

/** `modes` is by `samplerKey`. Samplers that filter go first, and so decide the parameters of a texture that they share. */
export function describeSamplers(program: Executable, modes: Map<string, SamplerMode>): SamplerBinding[] {
  const bindings = program.samplers
    .filter(({ onHost }) => onHost)
    .map((sampler) => describeSampler(program, sampler, modes));
  const filters = ({ lookups }: SamplerBinding): boolean => (lookups & Lookup.Filtered) > 0;
  return bindings.filter(filters).concat(bindings.filter((binding) => !filters(binding)));
}
