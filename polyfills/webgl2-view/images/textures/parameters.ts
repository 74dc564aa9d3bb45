// The sampling parameters that textures and sampler objects share.
import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";

/** Indexes of `TextureParameters`. Sampler objects have those before BaseLevel. */
export const enum Parameter {
  MinFilter,
  MagFilter,
  WrapS,
  WrapT,
  WrapR,
  CompareMode,
  CompareFunc,
  MinLod,
  MaxLod,
  Anisotropy,
  BaseLevel,
  MaxLevel,
}

export type TextureParameters = number[];

/** By Parameter. */
const NAMES = [
  GL.TEXTURE_MIN_FILTER,
  GL.TEXTURE_MAG_FILTER,
  GL.TEXTURE_WRAP_S,
  GL.TEXTURE_WRAP_T,
  GL.TEXTURE_WRAP_R,
  GL.TEXTURE_COMPARE_MODE,
  GL.TEXTURE_COMPARE_FUNC,
  GL.TEXTURE_MIN_LOD,
  GL.TEXTURE_MAX_LOD,
  GL.TEXTURE_MAX_ANISOTROPY_EXT,
  GL.TEXTURE_BASE_LEVEL,
  GL.TEXTURE_MAX_LEVEL,
];

export function initialParameters(): TextureParameters {
  return [
    GL.NEAREST_MIPMAP_LINEAR,
    GL.LINEAR,
    GL.REPEAT,
    GL.REPEAT,
    GL.REPEAT,
    GL.NONE,
    GL.LEQUAL,
    -1000,
    1000,
    1,
    0,
    1000,
  ];
}

/** The parameter's index, or -1 after INVALID_ENUM. */
export function findParameter(context: ViewContext, parameters: TextureParameters, name: GLenum): number {
  const index = NAMES.indexOf(name);
  const hidden =
    index == Parameter.Anisotropy && !context.isExtensionEnabled("EXT_texture_filter_anisotropic");
  if (index >= 0 && index < parameters.length && !hidden) return index;
  context.error(GL.INVALID_ENUM);
  return -1;
}

export function usesMipmaps(minFilter: GLenum): boolean {
  return minFilter >= GL.NEAREST_MIPMAP_NEAREST && minFilter <= GL.LINEAR_MIPMAP_LINEAR;
}

/** NEAREST or LINEAR: how a filter treats the texels of one level. */
export function texelFilter(filter: GLenum): GLenum {
  return GL.NEAREST + (filter & 1);
}

export function hasLinearFilter(parameters: TextureParameters): boolean {
  return (
    texelFilter(parameters[Parameter.MinFilter]) == GL.LINEAR || parameters[Parameter.MagFilter] == GL.LINEAR
  );
}

/** Whether the level of detail matters even without mipmaps. */
export function hasTwoFilters(parameters: TextureParameters): boolean {
  return texelFilter(parameters[Parameter.MinFilter]) != parameters[Parameter.MagFilter];
}

function accepts(context: ViewContext, index: Parameter, value: number): boolean {
  if (index <= Parameter.MagFilter) {
    return value == texelFilter(value) || (index == Parameter.MinFilter && usesMipmaps(value));
  }
  if (index <= Parameter.WrapR) {
    return value == GL.MIRROR_CLAMP_TO_EDGE_EXT
      ? context.isExtensionEnabled("EXT_texture_mirror_clamp_to_edge")
      : value == GL.REPEAT || value == GL.CLAMP_TO_EDGE || value == GL.MIRRORED_REPEAT;
  }
  if (index == Parameter.CompareMode) return !value || value == GL.COMPARE_REF_TO_TEXTURE;
  if (index == Parameter.CompareFunc) return value >= GL.NEVER && value <= GL.ALWAYS;
  return index <= Parameter.MaxLod || value >= +(index == Parameter.Anisotropy);
}

/** Gives the index of the parameter if it changed, else -1. */
export function setParameter(
  context: ViewContext,
  parameters: TextureParameters,
  name: GLenum,
  value: number,
): number {
  const index = findParameter(context, parameters, name);
  value = index >= Parameter.MinLod && index <= Parameter.Anisotropy ? Math.fround(value) : Math.round(value);
  if (index < 0 || parameters[index] == value) return -1;
  if (!accepts(context, index, value)) {
    context.error(index < Parameter.MinLod ? GL.INVALID_ENUM : GL.INVALID_VALUE);
    return -1;
  }
  parameters[index] = value;
  return index;
}
