// The images of a texture: where their slices go, and which levels sampling can reach.
import { GL } from "../../../generated/gl";
import type { ClassName } from "../../context/classes";
import { equivalent, type Format, isColor } from "../storage/formats";
import { initialParameters } from "../sampling/parameters";
import type { Box } from "./pixel-store";
import { markUnready } from "../sampling/readiness";
import {
  type Image,
  type Levels,
  markChanged,
  markRedefined,
  Parameter,
  type Region,
  type Slice,
  type Storage,
  type Store,
  type Surface,
  type Texture,
} from "../store";
import {
  addMipLevels,
  createSurface,
  deleteSurface,
  faceCount,
  isPending,
  isPowerOfTwo,
  lastLevel,
  levelSize,
  setPending,
  subRegion,
  wholeRegion,
} from "../storage/surfaces";
import { transfer } from "../storage/transfer";

/** One face and level of a texture. */
export interface Place {
  readonly texture: Texture;
  readonly face: number;
  readonly level: number;
}

export function createTextureRecord(store: Store, handle: object, kind: ClassName): Texture {
  return {
    kind,
    owner: store.context.epoch,
    deleted: false,
    handle,
    target: 0,
    main: null,
    images: [],
    parameters: initialParameters(),
    immutableLevels: 0,
    samples: 0,
    handleTaken: false,
    levels: null,
    companions: [],
    changedAt: 0,
    attachments: 0,
  };
}

export function isLayered(target: GLenum): boolean {
  return target == GL.TEXTURE_3D || target == GL.TEXTURE_2D_ARRAY;
}

export function imageAt({ texture, face, level }: Place): Image | undefined {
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

function hasSize(image: Image, box: Box): boolean {
  return image.width == box.width && image.height == box.height && image.depth == box.depth;
}

export function hasShape(image: Image | undefined, format: Format, box: Box): image is Image {
  return image?.format == format && hasSize(image, box);
}

/** Completeness goes by the effective format, in which RGBA is RGBA8. */
function isSameFormat(a: Format, b: Format): boolean {
  return a == b || (!a.compression && a.layout == b.layout && equivalent(a, b));
}

export function createSlice(owner: Texture, { surface, face, level, x, y, width, height }: Region): Slice {
  surface.users++;
  return { surface, face, level, x, y, width, height, owner, changedAt: 0 };
}

function releaseSlice(store: Store, slice: Slice): void {
  store.stained.delete(slice);
  releaseSurface(store, slice);
}

function releaseSurface(store: Store, { surface, owner }: Slice): void {
  if (--surface.users) return;
  if (owner.main == surface) owner.main = null;
  markUnready(surface.marked);
  deleteSurface(store, surface);
}

function dropCompanions(store: Store, texture: Texture): void {
  for (const companion of texture.companions.splice(0)) deleteSurface(store, companion.surface);
}

/** Removes the images of that level and above. */
export function dropImages(store: Store, texture: Texture, level: number): void {
  for (const image of texture.images.splice(level * 6))
    image?.slices.forEach((slice) => releaseSlice(store, slice));
  dropCompanions(store, texture);
}

/** Frees a deleted texture, once no framebuffer holds it. */
export function releaseIfUnused(store: Store, texture: Texture): void {
  if (!texture.deleted || texture.attachments) return;
  dropImages(store, texture, 0);
  if (texture.kind == "WebGLRenderbuffer") store.host.deleteRenderbuffer(texture.handle);
  else store.host.deleteTexture(texture.handle);
}

/** After a change to the images, or to the range of levels. */
export function forgetLevels(store: Store, texture: Texture): void {
  texture.levels = null;
  markUnready(texture.handle);
  markRedefined(store);
}

/** A 2D surface for that many cells, in as few columns as will fit; undefined if none will. */
export function createGrid(
  store: Store,
  format: Format,
  width: number,
  height: number,
  cells: number,
): Surface | undefined {
  const columns = Math.ceil(cells / Math.floor(store.maxSize / height));
  if (columns * width <= store.maxSize) {
    return createSurface(store, GL.TEXTURE_2D, format, columns * width, Math.ceil(cells / columns) * height);
  }
}

export function gridCell(grid: Surface, width: number, height: number, cell: number): Region {
  const columns = grid.width / width;
  return subRegion(
    wholeRegion(grid),
    (cell % columns) * width,
    Math.floor(cell / columns) * height,
    width,
    height,
  );
}

function createPlane(store: Store, format: Format, width: number, height: number): Region {
  // The host sees a level 0, which it may accept only in whole blocks.
  const blockWidth = format.compression?.blockWidth || 1;
  const blockHeight = format.compression?.blockHeight || 1;
  const surface = createSurface(
    store,
    GL.TEXTURE_2D,
    format,
    Math.ceil(width / blockWidth) * blockWidth,
    Math.ceil(height / blockHeight) * blockHeight,
  );
  return subRegion(wholeRegion(surface), 0, 0, width, height);
}

/** The image's place in the texture's main surface, if WebGL1 allows it one. */
function placeInMain(
  store: Store,
  { texture, face, level }: Place,
  format: Format,
  box: Box,
): Region | undefined {
  const { target } = texture;
  const plain = !level && target == GL.TEXTURE_2D;
  if (target == GL.RENDERBUFFER || !(plain || isColor(format)) || (level && !isPowerOfTwo(box))) return;
  let { main } = texture;
  const fits =
    main?.format == format &&
    levelSize(main.width, level) == box.width &&
    levelSize(main.height, level) == box.height &&
    (!level || (isPowerOfTwo(main) && level <= lastLevel(main.width | main.height)));
  if (!fits) {
    if (level && main) return;
    const handle = texture.handleTaken ? null : texture.handle;
    texture.handleTaken = true;
    // Images of the earlier main surface stay there until they are redefined.
    main = texture.main = createSurface(
      store,
      target,
      format,
      box.width << level,
      box.height << level,
      handle,
    );
  }
  if (level) addMipLevels(main!);
  return wholeRegion(main!, face, level);
}

function placeImage(store: Store, place: Place, format: Format, box: Box): Region[] | undefined {
  const { width, height, depth } = box;
  if (!(width && height && depth)) return [];
  const eachLayer = (region: (layer: number) => Region): Region[] =>
    Array.from({ length: depth }, (_, layer) => region(layer));
  if (!isLayered(place.texture.target)) {
    return [placeInMain(store, place, format, box) || createPlane(store, format, width, height)];
  }
  if (format.compression || !isColor(format))
    return eachLayer(() => createPlane(store, format, width, height));
  const grid = createGrid(store, format, width, height, depth);
  return grid && eachLayer((layer) => gridCell(grid, width, height, layer));
}

/** Makes the image blank, with this format and size. Gives undefined after refusing. */
export function defineImage(store: Store, place: Place, format: Format, box: Box): Image | undefined {
  const { texture } = place;
  let image = imageAt(place);
  if (!hasShape(image as Image | undefined, format, box)) {
    const regions = placeImage(store, place, format, box);
    if (!regions) {
      const detail =
        "the layers of a texture must fit side by side in MAX_TEXTURE_SIZE; use fewer or smaller ones";
      return store.context.refuse("textures-3d", detail, GL.OUT_OF_MEMORY);
    }
    const slices = regions.map((region) => createSlice(texture, region));
    image?.slices.forEach((slice) => releaseSlice(store, slice));
    dropCompanions(store, texture);
    const { width, height, depth } = box;
    image = texture.images[place.level * 6 + place.face] = { format, width, height, depth, slices };
  }
  for (const slice of image!.slices) {
    setPending(slice, true);
    markChanged(store, slice);
  }
  forgetLevels(store, texture);
  return image;
}

/** Puts the image back if `redefine` throws, as an upload from another origin does before it changes a texel. */
export function keepOnThrow(store: Store, place: Place, redefine: () => void): void {
  const { texture } = place;
  const { main } = texture;
  const image = imageAt(place);
  const slices = image?.slices || [];
  const blank = slices.map(isPending);
  for (const { surface } of slices) surface.users++;
  try {
    redefine();
  } catch (error) {
    for (const { surface } of slices) surface.users++;
    imageAt(place)?.slices.forEach((slice) => releaseSurface(store, slice));
    slices.forEach((slice, layer) => setPending(slice, blank[layer]));
    texture.images[place.level * 6 + place.face] = image;
    texture.main = main;
    forgetLevels(store, texture);
    throw error;
  } finally {
    for (const slice of slices) releaseSurface(store, slice);
  }
}

/** Moves a slice to a surface of its own, to which the host can render. */
export function relocate(store: Store, image: Image, layer: number, storage: Storage): void {
  const old = image.slices[layer];
  const surface = createSurface(store, GL.TEXTURE_2D, image.format, old.width, old.height, null, storage);
  const slice = createSlice(old.owner, wholeRegion(surface));
  if (!isPending(old)) transfer(store, old, slice);
  releaseSlice(store, old);
  markChanged(store, slice);
  forgetLevels(store, old.owner);
  image.slices[layer] = slice;
}

/** OpenGL ES 3.0.6, sections 3.8.10.4 and 3.8.13. */
function surveyLevels(texture: Texture): Levels {
  const { target, parameters, immutableLevels } = texture;
  const top = immutableLevels ? immutableLevels - 1 : Infinity;
  const base = Math.min(parameters[Parameter.BaseLevel], top);
  const max = Math.min(Math.max(parameters[Parameter.MaxLevel], immutableLevels && base), top);
  const first = texture.images[base * 6];
  let last = 0;
  let complete = 0;
  let inPlace = 0;
  if (first?.slices.length) {
    const { surface } = first.slices[0];
    const hostExpectsIt = (slice: Slice, level: number): boolean =>
      slice.surface == surface &&
      !surface.widened &&
      slice.level == level &&
      faceCount(surface.target) == faceCount(target);
    last = Math.min(lastLevelOf(target, first), max - base);
    for (let level = 0; level == complete && level <= Math.max(last, 0); level++) {
      const images = Array.from(
        { length: faceCount(target) },
        (_, face) => texture.images[(base + level) * 6 + face],
      );
      const box = boxAtLevel(target, first, level);
      if (images.every((image) => image && isSameFormat(image.format, first.format) && hasSize(image, box))) {
        complete++;
        const placed = images.every((image) => image!.slices.every((slice) => hostExpectsIt(slice, level)));
        if (placed && inPlace == level) inPlace++;
      }
    }
  }
  return {
    base,
    last,
    image: complete ? first : undefined,
    mipComplete: complete == last + 1 && last >= 0,
    inPlace,
  };
}

export function levelsOf(texture: Texture): Levels {
  return (texture.levels ||= surveyLevels(texture));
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
