// Textures for the vertex shaders of a host that gives them no texture units. The translator has such a
// shader read a uniform array instead, which is filled here before each draw.

import { GL } from "../../../generated/gl";
import { samplerTypes } from "../../../generated/variable-types";
import { TEXEL_ARRAY, TEXEL_LAYOUT, TexelLayout } from "../../../glsl/fit";
import { samplerKey } from "../../../glsl/sampler-state";
import type { ViewContext } from "../../context/context";
import { type Images, imagesService } from "../../images/state";
import { SampleType, sampleTypeOf } from "../../images/storage/formats";
import { isComplete, levelsOf } from "../../images/textures/levels";
import { Parameter, type TextureParameters, usesMipmaps } from "../../images/textures/parameters";
import type { Texels } from "../../images/textures/texel-copies";
import type { Image, Texture } from "../../images/textures/texture";
import { TEXTURE_TARGETS } from "../../images/textures/units";
import { hostLimitsOf } from "../../programs/host-limits";
import { addProgramData } from "../../programs/program-data";
import type { Executable, HiddenUniform, SamplerUniform } from "../../programs/program-types";
import { contentsOf, holdsColors, texelsOf } from "./source-texels";
import { floatsNeeded, Loss, Slack, type StoredTexture, storeTexels } from "./store-texels";

interface VertexSampler extends StoredTexture {
  readonly sampler: SamplerUniform;
  readonly uniform: HiddenUniform;
  /** Whether the shader may read levels above the base; undefined if it asks only for the size. */
  readonly readsLevels: boolean | undefined;
  image: Image | null;
  texels: Texels | null;
  /** The `madeAt` of the texels that the host has. */
  storedAt: number;
  /** The layout's filter and wrap modes in one number, and those that the host has. */
  parameters: number;
  sentParameters: number;
}

interface VertexTextures {
  readonly samplers: VertexSampler[];
  readonly location: WebGLUniformLocation | null;
  readonly floats: Float32Array;
  /** Whether a float has the 24 bits for several rounded numbers. */
  readonly hasWideFloats: boolean;
  /** Whether a texel takes only its channels. */
  readonly packed: boolean;
  /** Cleared once the host has rejected the variant in which it does. */
  canPack: boolean;
  isStale: boolean;
}

const LESS_DATA = "use fewer bones, morph targets or batched objects in one mesh";

const LOSSES: Record<number, string> = {
  [Loss.Precision]: `this device's vertex shaders have no textures, and floats are rounded to 12 or 8 bits to fit in their uniforms; ${LESS_DATA}`,
  [Loss.Resolution]:
    "this device's vertex shaders have no textures, and read a coarse copy of a map; apply displacement to the mesh itself",
  [Loss.End]: `this device's vertex shaders have no textures, and only the first few hundred texels of data fit in their uniforms; ${LESS_DATA}`,
};

const WRAP_MODES = [GL.CLAMP_TO_EDGE, GL.REPEAT, GL.MIRRORED_REPEAT];

function wrapMode(wrap: GLenum): number {
  return Math.max(WRAP_MODES.indexOf(wrap), 0);
}

function describeProgram({ host }: ViewContext, program: Executable): VertexTextures | null {
  const reflection = program.vertex?.reflection;
  const { texelVectors = 0, texelForm, readsTexelLevels } = reflection?.usage || {};
  if (!texelForm) return null;
  const samplers: VertexSampler[] = [];
  for (const hidden of reflection!.hidden) {
    const sampler = program.samplers.find(({ name }) => name == hidden.sampler);
    const uniform = hidden.purpose == TEXEL_LAYOUT && program.hiddenUniform(hidden.outputName, GL.FLOAT_MAT4);
    if (!sampler || !uniform) continue;
    samplers.push({
      sampler,
      uniform,
      layout: uniform.values,
      readsLevels: readsTexelLevels!.get(samplerKey(sampler.name)),
      image: null,
      texels: null,
      storedAt: 0,
      parameters: 0,
      sentParameters: 0,
      contents: null,
      slack: Slack.None,
      share: 0,
      loss: Loss.None,
    });
  }
  return {
    samplers,
    location: program.hostUniform(TEXEL_ARRAY),
    floats: new Float32Array(4 * texelVectors),
    hasWideFloats: (host.getShaderPrecisionFormat(GL.VERTEX_SHADER, GL.HIGH_FLOAT)?.precision ?? 0) >= 23,
    packed: texelForm == "channels",
    canPack: true,
    isStale: true,
  };
}

/** Notes the parameters that the shader applies for itself. */
function describeParameters(stored: VertexSampler, target: GLenum, parameters: TextureParameters): void {
  const { layout } = stored;
  const wrapS = (layout[TexelLayout.WrapS] = wrapMode(parameters[Parameter.WrapS]));
  const wrapT = (layout[TexelLayout.WrapT] = wrapMode(parameters[Parameter.WrapT]));
  const wrapR = (layout[TexelLayout.WrapR] =
    target == GL.TEXTURE_3D ? wrapMode(parameters[Parameter.WrapR]) : 0);
  const linear = (layout[TexelLayout.Linear] = +(parameters[Parameter.MagFilter] == GL.LINEAR));
  stored.parameters = (wrapS << 5) | (wrapT << 3) | (wrapR << 1) | linear;
}

/** Tells of a complete texture that reads otherwise than natively, whatever room there is. */
function reportLimits(
  { context }: Images,
  { readsLevels }: VertexSampler,
  texels: Texels | null,
  texture: Texture,
  parameters: TextureParameters,
): void {
  const levels = levelsOf(texture);
  if (!isComplete(context, levels, parameters)) return;
  if (!texels) {
    context.degrade(
      "vertex-textures",
      "this device's vertex shaders have no textures, and one of depth or of over a million texels reads as black there; read it in the fragment shader",
    );
  } else if (readsLevels && levels.last && usesMipmaps(parameters[Parameter.MinFilter])) {
    context.degrade(
      "vertex-textures",
      "this device's vertex shaders have no textures, and read only the base level of one; turn its mipmaps off",
    );
  }
}

function slackOf(image: Image, parameters: TextureParameters, canRound: boolean): Slack {
  if (holdsColors(image) || parameters[Parameter.MagFilter] == GL.LINEAR) return Slack.Resolution;
  const isFloat = image.format.sampleType == SampleType.Float;
  return isFloat && canRound ? Slack.Precision : Slack.None;
}

/** Notes what the sampler's unit holds now. False after an error. */
function findTexture(images: Images, data: VertexTextures, stored: VertexSampler): boolean {
  const { target, componentType } = samplerTypes[stored.sampler.type];
  const unit = images.units[stored.sampler.unit];
  const texture = unit.textures[TEXTURE_TARGETS.indexOf(target)];
  const image = (texture && levelsOf(texture).image) || null;
  const { layout } = stored;
  let texels = null;
  if (image && stored.readsLevels !== undefined) {
    const { parameters } = unit.sampler || texture!;
    if (
      images.context.rejects(image.format.sampleType != sampleTypeOf(componentType) && GL.INVALID_OPERATION)
    )
      return false;
    texels = texelsOf(images, texture!, parameters);
    reportLimits(images, stored, texels, texture!, parameters);
    describeParameters(stored, target, parameters);
    stored.slack = slackOf(image, parameters, data.hasWideFloats);
  }
  layout[TexelLayout.Width] = image ? image.width : 1;
  layout[TexelLayout.Height] = image ? image.height : 1;
  layout[TexelLayout.Depth] = image ? image.depth : 1;
  data.isStale ||=
    image !== stored.image ||
    texels !== stored.texels ||
    (texels !== null && texels.madeAt !== stored.storedAt);
  stored.image = image;
  stored.texels = texels;
  stored.storedAt = texels ? texels.madeAt : 0;
  stored.contents = texels && contentsOf(texels);
  return true;
}

/** Whether the textures exceed the array as whole vectors, and would take less by their channels. */
function gainsByPacking({ samplers, floats }: VertexTextures): boolean {
  let whole = 0;
  let gains = false;
  for (let i = 0; i < samplers.length; i++) {
    const { contents, slack } = samplers[i];
    whole += floatsNeeded(samplers[i], false);
    gains ||= !!contents && (contents.channels < 4 || slack == Slack.Precision);
  }
  return gains && whole > floats.length;
}

export function plugin(context: ViewContext): void {
  const images = imagesService.of(context)!;

  // WebGL2 promises them, and some libraries give up on a count of 0.
  context.parameters.set(GL.MAX_VERTEX_TEXTURE_IMAGE_UNITS, () => {
    const { vertex, fragment } = hostLimitsOf(context);
    return vertex.textureUnits || fragment.textureUnits;
  });

  function findTextures(data: VertexTextures): boolean {
    for (let i = 0; i < data.samplers.length; i++)
      if (!findTexture(images, data, data.samplers[i])) return false;
    return true;
  }

  // Reading texels back disturbs the host's bindings, so it is done ahead of the steps that make them.
  const readStep = context.addDrawStep({
    split(program, pass, drawPass) {
      const data = texturesOf(program);
      if (data) context.dirty |= readStep | storeStep;
      return (!data || findTextures(data)) && drawPass(pass);
    },
  });

  const storeStep: number = context.addDrawStep({
    before(program) {
      const data = texturesOf(program);
      if (!data || !findTextures(data)) return !data;
      const { samplers, packed, floats } = data;
      if (data.isStale) {
        if (!packed && data.canPack && gainsByPacking(data)) {
          // The steps run again for the new variant.
          if (program.retranslate({ packsTexels: true })) return true;
          data.canPack = false;
        }
        storeTexels(samplers, packed, floats);
        if (data.location) context.host.uniform4fv(data.location, floats);
        for (let i = 0; i < samplers.length; i++) {
          if (samplers[i].loss) context.degrade("vertex-textures", LOSSES[samplers[i].loss]);
        }
      }
      for (let i = 0; i < samplers.length; i++) {
        const stored = samplers[i];
        if (data.isStale || stored.parameters !== stored.sentParameters) stored.uniform.send();
        stored.sentParameters = stored.parameters;
      }
      data.isStale = false;
      return true;
    },
  });

  const texturesOf = addProgramData(context, (program): VertexTextures | null => {
    const data = describeProgram(context, program);
    if (data) program.steps |= readStep | storeStep;
    return data;
  });
}
