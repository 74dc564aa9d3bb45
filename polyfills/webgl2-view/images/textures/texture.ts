// The record of a user's texture or renderbuffer.
//
// A texture is made of images, and an image of slices: one for each layer. A slice lies somewhere in
// a surface. While the host can hold a texture as it is, all its slices share one surface, `main`.
import { GL } from "../../../generated/gl";
import type { ClassName } from "../../context/classes";
import type { ViewContext } from "../../context/context";
import { living, type ObjectRecord } from "../../context/objects";
import type { Format } from "../storage/formats";
import type { Storage } from "../storage/storage";
import { faceCount, lastLevel, levelSize, type Region, type Surface } from "../storage/surface";
import type { Levels } from "./levels";
import { initialParameters, type TextureParameters } from "./parameters";

export interface Box {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
}

export interface Slice extends Region {
  readonly texture: Texture;
  changedAt: number;
}

export interface Image extends Box {
  readonly format: Format;
  /** Empty if the image is. */
  readonly slices: Slice[];
}

/** A record whose object exists, for `is*`, only once it has been bound. */
export interface Bindable extends ObjectRecord {
  readonly handle: object;
  /** What it was first bound to, or 0. */
  target: GLenum;
}

/** Some levels of a texture, gathered in one surface for sampling. */
export interface SamplingCopy {
  readonly surface: Surface;
  /** The one that it was asked for in. */
  readonly storage: Storage;
  /** The image of its first level. */
  readonly image: Image;
  readonly lastLevel: number;
  madeAt: number;
}

/** A renderbuffer is kept as a texture of one image, so that it can be read. */
export interface Texture extends Bindable {
  /** By `level * 6 + face`. */
  readonly images: (Image | undefined)[];
  readonly parameters: TextureParameters;
  immutableLevels: number;
  samples: number;
  main: Surface | null;
  /** Whether the user's handle has been taken as a surface's. */
  handleTaken: boolean;
  readonly copies: SamplingCopy[];
  /** The number of attachment points that keep it alive. */
  attachmentCount: number;

  // Staleness keeps these.
  levels: Levels | null;
  changedAt: number;
  readySurface: Surface | null;
  /** The kind of sampler that it is ready for, or 0, and the hidden state for that if it has any. */
  readyFor: number;
  readyState: Float32Array | null;
}

/** One face and level of a texture. */
export interface ImageAddress {
  readonly texture: Texture;
  readonly face: number;
  readonly level: number;
}

export function createTextureRecord(context: ViewContext, handle: object, kind: ClassName): Texture {
  return {
    kind,
    owner: context.epoch,
    deleted: false,
    handle,
    target: 0,
    main: null,
    images: [],
    parameters: initialParameters(),
    immutableLevels: 0,
    samples: 0,
    handleTaken: false,
    copies: [],
    attachmentCount: 0,
    levels: null,
    changedAt: 0,
    readySurface: null,
    readyFor: 0,
    readyState: null,
  };
}

export function createSlice(texture: Texture, { surface, face, level, x, y, width, height }: Region): Slice {
  surface.sliceCount++;
  return { surface, face, level, x, y, width, height, texture, changedAt: 0 };
}

export function wasBound(context: ViewContext, handle: object | null, kind: ClassName): boolean {
  return !!living<Bindable>(context, handle, kind)?.target && !context.host.isContextLost();
}

export function isLayered(target: GLenum): boolean {
  return target == GL.TEXTURE_3D || target == GL.TEXTURE_2D_ARRAY;
}

export function imageAt({ texture, face, level }: ImageAddress): Image | undefined {
  return texture.images[level * 6 + face];
}

/** The size that many levels above `box`. */
export function boxAtLevel(target: GLenum, { width, height, depth }: Box, level: number): Box {
  return {
    width: levelSize(width, level),
    height: levelSize(height, level),
    depth: target == GL.TEXTURE_3D ? levelSize(depth, level) : depth,
  };
}

export function lastLevelOf(target: GLenum, { width, height, depth }: Box): number {
  return lastLevel(width | height | (target == GL.TEXTURE_3D ? depth : 1));
}

export function hasSize(image: Image, box: Box): boolean {
  return image.width == box.width && image.height == box.height && image.depth == box.depth;
}

export function hasShape(image: Image | undefined, format: Format, box: Box): boolean {
  return image?.format == format && hasSize(image, box);
}

/** Visits the slices of levels `base` to `base + last`. A cube map's faces count as its layers. */
export function forEachSlice(
  texture: Texture,
  base: number,
  last: number,
  visit: (slice: Slice, level: number, layer: number) => void,
): void {
  for (let level = 0; level <= last; level++) {
    for (let face = 0; face < faceCount(texture.target); face++) {
      texture.images[(base + level) * 6 + face]!.slices.forEach((slice, layer) =>
        visit(slice, level, layer + face),
      );
    }
  }
}
