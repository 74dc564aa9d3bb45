// Fills the hidden uniform from which a sampler's helpers learn about its texture.
import { GL } from "../../../generated/gl";
import { FLOAT_DEPTH, SamplerMode, State, TexelEncoding, Wrap } from "../../../glsl/sampler-state";
import { Channel, isColor } from "../storage/formats";
import { levelsOf } from "../textures/levels";
import { Parameter, usesMipmaps } from "../textures/parameters";
import { cellHeight, cellWidth } from "./copies";
import type { HiddenState, SamplerBinding } from "./sampler-binding";

const STATE_LENGTH = 16;

/** For a texture that keeps no state of its own. */
const passingState = /* @__PURE__ */ new Float32Array(STATE_LENGTH);

function wrapCode(wrap: GLenum): Wrap {
  if (wrap == GL.CLAMP_TO_EDGE) return Wrap.Clamp;
  return wrap == GL.REPEAT ? Wrap.Repeat : wrap == GL.MIRRORED_REPEAT ? Wrap.Mirror : Wrap.MirrorOnce;
}

/** With nothing bound, the host samples (0, 0, 0, 1), as WebGL2 does from an incomplete texture. */
function describeNothing(state: Float32Array): void {
  state[State.Width] = state[State.Height] = state[State.Depth] = 1;
}

function describeTexture(state: Float32Array, { texture, surface, facts, plan }: SamplerBinding): void {
  const { parameters, lastLevel } = facts;
  const image = levelsOf(texture!).image!;
  const { storage } = surface!;
  state[State.Width] = image.width;
  state[State.Height] = image.height;
  state[State.Depth] = image.depth;
  state[State.WrapS] = wrapCode(parameters[Parameter.WrapS]);
  state[State.WrapT] = wrapCode(parameters[Parameter.WrapT]);
  state[State.WrapR] = facts.shadowSampler
    ? parameters[Parameter.CompareFunc] -
      GL.NEVER +
      (image.format.bits[Channel.Depth] == 32 ? FLOAT_DEPTH : 0)
    : wrapCode(parameters[Parameter.WrapR]);
  state[State.Encoding] =
    facts.depthTexture && isColor(storage.format) ? TexelEncoding.DepthPacked : storage.encoding;
  // It may lie in LUMINANCE, whose green and blue must go as those of depth do.
  if (storage.format.id == GL.R8) state[State.Encoding] = TexelEncoding.DepthRed;
  state[State.MagFilter] = plan.hostBlends ? 2 : +(plan.magTexelFilter == GL.LINEAR);
  state[State.MinFilter] = plan.hostBlends ? 2 : +(plan.minTexelFilter == GL.LINEAR);
  state[State.MipFilter] = +(parameters[Parameter.MinFilter] >= GL.NEAREST_MIPMAP_LINEAR);
  state[State.Anisotropy] = plan.mode == SamplerMode.Anisotropic ? parameters[Parameter.Anisotropy] : 1;
  if (surface!.parts) state[State.Anisotropy] = surface!.parts[0].width / surface!.width;

  // Levels that only texelFetch can reach are kept from the filters by a level of detail that rounds to 0.
  const highest = usesMipmaps(parameters[Parameter.MinFilter]) ? Infinity : 0.25;
  const minLod = Math.min(parameters[Parameter.MinLod], highest);
  const maxLod = Math.min(parameters[Parameter.MaxLod], highest);
  const picksLevels = plan.shaderFilters || (facts.shadowSampler && facts.target == GL.TEXTURE_CUBE_MAP);
  state[State.MinLod] = picksLevels || plan.clampsLevels ? minLod : -1000;
  state[State.MaxLod] = picksLevels ? maxLod : plan.clampsLevels ? Math.min(maxLod, lastLevel) : 1000;
  if (picksLevels) state[State.LastLevel] = lastLevel;
  if (!plan.shaderFilters) return;
  state[State.Columns] = surface!.width / cellWidth(image, lastLevel);
  state[State.Rows] = surface!.height / cellHeight(image, lastLevel);
}

function sendChanges(state: Float32Array, { uniform, elements }: HiddenState): void {
  let changed = false;
  for (let i = 0; i < elements.length; i++) {
    changed ||= uniform.values[i] !== state[elements[i]];
    uniform.values[i] = state[elements[i]];
  }
  if (changed) uniform.send();
}

/** With `keeps`, the texture is about to be ready for this sampler, and keeps the state. */
export function sendHiddenState(binding: SamplerBinding, keeps: boolean): void {
  const { hiddenStates, texture, ready } = binding;
  if (binding.plain) return;
  const state = ready || keeps ? (texture!.readyState ||= new Float32Array(STATE_LENGTH)) : passingState;
  if (!ready) {
    state.fill(0);
    if (binding.surface) describeTexture(state, binding);
    else describeNothing(state);
  }
  for (let i = 0; i < hiddenStates.length; i++) sendChanges(state, hiddenStates[i]);
}
