// The user's texture units.
import { GL } from "../../../generated/gl";
import type { ObjectRecord } from "../../context/objects";
import type { Images } from "../state";
import type { TextureParameters } from "./parameters";
import type { Texture } from "./texture";

export const TEXTURE_TARGETS = [GL.TEXTURE_2D, GL.TEXTURE_CUBE_MAP, GL.TEXTURE_3D, GL.TEXTURE_2D_ARRAY];

export interface SamplerObject extends ObjectRecord {
  readonly handle: object;
  readonly parameters: TextureParameters;
}

export interface TextureUnit {
  /** By index in `TEXTURE_TARGETS`. */
  readonly textures: (Texture | null)[];
  sampler: SamplerObject | null;
  /** The type of the samplers that last read it, if a ready texture is all that they need; otherwise 0. */
  plainSamplerType: GLenum;
  /** Their target. */
  plainTarget: GLenum;
}

export function createUnits(length: number): TextureUnit[] {
  return Array.from({ length }, () => ({
    textures: TEXTURE_TARGETS.map(() => null),
    sampler: null,
    plainSamplerType: 0,
    plainTarget: 0,
  }));
}

export function activeUnit({ units, surfaces }: Images): TextureUnit {
  return units[surfaces.activeUnit];
}

/** The texture bound to a target of the active unit; undefined after an error. */
export function boundTexture(images: Images, target: GLenum): Texture | undefined {
  const texture = activeUnit(images).textures[TEXTURE_TARGETS.indexOf(target)];
  return texture || images.context.error(texture === null ? GL.INVALID_OPERATION : GL.INVALID_ENUM);
}
