// A linked program as the user knows it, and the choice of the variant that runs for it.

import type { ViewContext } from "../context/context";
import { reportApproximations } from "./approximations";
import {
  type Executable,
  type FragmentOutput,
  type HiddenUniform,
  type Pass,
  Signature,
  type VariantOptions,
} from "./program-types";
import { reflectAttributes, reflectBlocks, reflectOutputs, reflectUniforms } from "./reflect";
import { sendWords, UniformValue } from "./uniform-value";
import { findLocation, type Variant } from "./variant";
import type { VariantCache } from "./variant-cache";

/** Makes the program the host's current one. Its uniforms are then set directly, unless it records them. */
export function useExecutable(context: ViewContext, program: Executable | null): void {
  context.program = program;
  context.directProgram = program && !program.recordsUniforms ? program.host : null;
  context.host.useProgram(program && program.host);
}

/** A pass for one draw buffer writes that output to the host's first. */
function outputsIn(pass: Pass | null, outputs: FragmentOutput[]): FragmentOutput[] {
  const drawBuffer = pass?.drawBuffer;
  if (drawBuffer === undefined) return outputs;
  return outputs
    .filter(({ location, size }) => drawBuffer >= location && drawBuffer < location + size)
    .map(({ name, type }) => ({ name, type, size: 1, location: 0 }));
}

/** Takes into memory the values that so far only the host has. It waits for the GPU. */
function readBackUniforms(host: WebGLRenderingContext, { uniforms, variant }: Executable): void {
  for (const uniform of uniforms) {
    for (let element = 0; uniform.value && uniform.firstSampler < 0 && element < uniform.size; element++) {
      const location = variant.locationOf(uniform, element);
      if (location) uniform.value.readBack(host, variant.host, location, element);
    }
    if (uniform.value) variant.sentVersions[uniform.index] = uniform.value.version;
  }
}

/** Sends the host's current program, which is the variant's, the values that it lacks. */
function sendUniforms(host: WebGLRenderingContext, { uniforms, variant }: Executable): void {
  for (let index = 0; index < uniforms.length; index++) {
    const { value } = uniforms[index];
    if (!value || value.version === (variant.sentVersions[index] || 0)) continue;
    variant.sentVersions[index] = value.version;
    const location = variant.locationOf(uniforms[index], 0);
    if (location) sendWords(host, location, value.shape, value.words);
  }
}

function findHiddenUniform(
  host: WebGLRenderingContext,
  variant: Variant,
  name: string,
  value: UniformValue,
): HiddenUniform | null {
  const location = findLocation(host, variant.host, name);
  if (!location && !variant.packs(name)) return null;
  variant.hiddenValues.set(name, value);
  return {
    values: value.words as Float32Array,
    send() {
      value.version++;
      if (location) sendWords(host, location, value.shape, value.words);
    },
  };
}

/** `first` is the variant that the host has linked for the user's `linkProgram`. */
export function createExecutable(context: ViewContext, variants: VariantCache, first: Variant): Executable {
  const { host } = context;
  let currentPass: Pass | null = null;
  const program: Executable = {
    host: first.host,
    recordsUniforms: first.packsUniforms,
    steps: 0,
    signature: Signature.Unknown,
    variant: first,
    version: first.reflections[0]?.version || 100,
    vertex: null,
    fragment: null,
    uniforms: [],
    samplers: [],
    attributes: [],
    blocks: [],
    declaredOutputs: [],
    outputs: [],
    locations: new Map(),
    attributeMask: 0,
    data: [],
    hostUniform: (name) => findLocation(host, program.host, name),
    hiddenUniform: (name, type, size = 1) =>
      findHiddenUniform(host, program.variant, name, new UniformValue(type, size)),
    retranslate: (options: VariantOptions) => variants.changeOptions(options, currentPass, switchTo),
    selectPass(pass) {
      const variant = variants.variantFor(pass);
      if (!variant) return false;
      currentPass = pass;
      if (variant !== program.variant) switchTo(variant);
      return true;
    },
    whyRejected: () => variants.failure,
  };

  function expose(variant: Variant): void {
    const earlier = program.data;
    program.variant = variant;
    program.host = variant.host;
    program.vertex = variant.translations && variant.translations.vertex;
    program.fragment = variant.translations && variant.translations.fragment;
    program.data = variant.data;
    if (variant.data.length) {
      program.outputs = variant.outputs;
      return;
    }
    program.outputs = variant.outputs = outputsIn(currentPass, program.declaredOutputs);
    reportApproximations(context, variant.reflections);
    for (let index = 0; index < context.linkHooks.length; index++) {
      variant.data[index] = earlier[index];
      context.linkHooks[index](program);
    }
  }

  /** Only the current program changes its variant. */
  function switchTo(variant: Variant): void {
    if (!program.recordsUniforms) readBackUniforms(host, program);
    program.recordsUniforms = variants.size > 1 || variant.packsUniforms;
    expose(variant);
    if (variants.size > 1) program.signature = Signature.Unique;
    useExecutable(context, program);
    sendUniforms(host, program);
    context.dirty |= program.steps;
  }

  reflectUniforms(host, program);
  reflectBlocks(program);
  reflectAttributes(host, program);
  reflectOutputs(program);
  expose(first);
  return program;
}
