// Fills the hidden uniform from which a sampler's helpers learn about its texture.
import { GL } from "../../../generated/gl";
import { DepthEncoding, State, Wrap } from "../../../glsl/sampler-state";
import { isColor } from "../storage/formats";
import { levelsOf } from "../textures/levels";
import { Parameter } from "../textures/parameters";
import { cellHeight, cellWidth } from "./copies";
import type { SamplerBinding } from "./sampler-binding";

const state = /* @__PURE__ */ new Float32Array(16);

function wrapCode(wrap: GLenum): Wrap {
  if (wrap == GL.CLAMP_TO_EDGE) return Wrap.Clamp;
  return wrap == GL.REPEAT ? Wrap.Repeat : wrap == GL.MIRRORED_REPEAT ? Wrap.Mirror : Wrap.MirrorOnce;
}

/** With nothing bound, the host samples (0, 0, 0, 1), as WebGL2 does from an incomplete texture. */
function describeNothing({ texture }: SamplerBinding): void {
  state[State.Width] = state[State.Height] = state[State.Depth] = 1;
  const unreadable = texture && levelsOf(texture).image?.slices[0].surface.target == GL.RENDERBUFFER;
  if (unreadable) state[State.WrapR] = GL.ALWAYS - GL.NEVER;
}

function describeTexture({ texture, surface, facts, plan }: SamplerBinding): void {
  const { parameters, lastLevel } = facts;
  const image = levelsOf(texture!).image!;
  const { storage } = surface!;
  state[State.Width] = image.width;
  state[State.Height] = image.height;
  state[State.Depth] = image.depth;
  state[State.WrapS] = wrapCode(parameters[Parameter.WrapS]);
  state[State.WrapT] = wrapCode(parameters[Parameter.WrapT]);
  state[State.WrapR] = facts.shadowSampler
    ? parameters[Parameter.CompareFunc] - GL.NEVER
    : wrapCode(parameters[Parameter.WrapR]);
  state[State.Encoding] =
    facts.depthTexture && isColor(storage.format) ? DepthEncoding.Packed : storage.encoding;
  state[State.MagFilter] = plan.hostBlends ? 2 : +(plan.magTexelFilter == GL.LINEAR);
  state[State.MinFilter] = plan.hostBlends ? 2 : +(plan.minTexelFilter == GL.LINEAR);
  state[State.MipFilter] = +(parameters[Parameter.MinFilter] >= GL.NEAREST_MIPMAP_LINEAR);
  state[State.Anisotropy] = parameters[Parameter.Anisotropy];

  const maxLod = parameters[Parameter.MaxLod];
  state[State.MinLod] = plan.shaderFilters || plan.clampsLevels ? parameters[Parameter.MinLod] : -1000;
  state[State.MaxLod] = plan.shaderFilters ? maxLod : plan.clampsLevels ? Math.min(maxLod, lastLevel) : 1000;
  if (!plan.shaderFilters) return;
  state[State.LastLevel] = lastLevel;
  state[State.Columns] = surface!.width / cellWidth(image, lastLevel);
  state[State.Rows] = surface!.height / cellHeight(image, lastLevel);
}

export function sendHiddenState(binding: SamplerBinding): void {
  const { hiddenState } = binding;
  if (!hiddenState) return;
  state.fill(0);
  if (binding.surface) describeTexture(binding);
  else describeNothing(binding);
  for (let i = 0; i < state.length; i++) {
    if (hiddenState.values[i] == state[i]) continue;
    hiddenState.values.set(state);
    return hiddenState.send();
  }
}
