// Defining and dropping a texture's images: which surfaces their slices lie in.
import { GL } from "../../../generated/gl";
import { Service } from "../../context/service";
import { hasSamplePlanes } from "../multisampler";
import type { Images } from "../state";
import { addMipLevels, createSurface, deleteSurface, isPending, setPending } from "../storage/allocation";
import { reportLoss, storageOf } from "../storage/choose-storage";
import { type Format, isColor, rgba8 } from "../storage/formats";
import type { Storage } from "../storage/storage";
import { isPowerOfTwo, lastLevel, levelSize, type Region, subRegion, wholeRegion } from "../storage/surface";
import { hostLimit, type SurfaceHost } from "../storage/surface-host";
import { transfer } from "../storage/transfer";
import { keepBlank, keepsTexels } from "./texel-copies";
import {
  type Box,
  createSlice,
  hasShape,
  type Image,
  type ImageAddress,
  imageAt,
  isLayered,
  type Slice,
  type Texture,
} from "./texture";

/** Finds a region for each layer of a 3D or array image. Gives undefined after refusing. */
export const layerPlacement = /* @__PURE__ */ new Service<
  (storage: Storage, box: Box) => Region[] | undefined
>();

function releaseSlice({ surfaces }: Images, { surface, texture }: Slice): void {
  if (--surface.sliceCount) return;
  if (texture.main == surface) texture.main = null;
  deleteSurface(surfaces, surface);
}

function deleteCopies({ surfaces }: Images, texture: Texture): void {
  for (const copy of texture.copies.splice(0)) deleteSurface(surfaces, copy.surface);
}

/** Removes the images of that level and above. */
export function dropImages(images: Images, texture: Texture, level: number): void {
  for (const image of texture.images.splice(level * 6)) {
    image?.slices.forEach((slice) => releaseSlice(images, slice));
  }
  deleteCopies(images, texture);
  images.staleness.redefined(texture);
}

/** For a renderbuffer that is about to be defined. Its surface may not suit another number of samples. */
export function setSamples(images: Images, renderbuffer: Texture, samples: number): void {
  if (renderbuffer.samples != samples) dropImages(images, renderbuffer, 0);
  renderbuffer.samples = samples;
}

/** Frees a deleted texture, once no framebuffer holds it. */
export function releaseIfUnused(images: Images, texture: Texture): void {
  if (!texture.deleted || texture.attachmentCount) return;
  const { host } = images.context;
  dropImages(images, texture, 0);
  if (texture.kind == "WebGLRenderbuffer") host.deleteRenderbuffer(texture.handle);
  else host.deleteTexture(texture.handle);
}

/** A region in a 2D surface of its own. */
export function createPlane(surfaces: SurfaceHost, storage: Storage, width: number, height: number): Region {
  const surface = createSurface(surfaces, GL.TEXTURE_2D, storage, ...storage.physicalSize(width, height));
  return subRegion(wholeRegion(surface), 0, 0, width, height);
}

/** The same for a slice of that texture, with room for its samples. */
function createOwnPlane(
  { surfaces, multisampler }: Images,
  { samples }: Texture,
  storage: Storage,
  box: Box,
): Region {
  const [width, height] = (samples && multisampler?.surfaceSize(box)) || [box.width, box.height];
  return subRegion(createPlane(surfaces, storage, width, height), 0, 0, box.width, box.height);
}

/** The image's region in the texture's main surface, if WebGL1 allows it one. */
function placeInMain(
  surfaces: SurfaceHost,
  { texture, face, level }: ImageAddress,
  storage: Storage,
  box: Box,
): Region | undefined {
  const { target } = texture;
  const plain = !level && target == GL.TEXTURE_2D;
  if (target == GL.RENDERBUFFER || !(plain || isColor(storage.format)) || (level && !isPowerOfTwo(box)))
    return;
  // The planes of a square alone shrink as the host's levels do.
  if (level && storage.words && target == GL.TEXTURE_2D) return;
  let { main } = texture;
  const fits =
    main?.storage == storage &&
    levelSize(main.width, level) == box.width &&
    levelSize(main.height, level) == box.height &&
    (!level || (isPowerOfTwo(main) && level <= lastLevel(main.width | main.height)));
  if (!fits) {
    if (level && main) return;
    const handle = texture.handleTaken ? null : texture.handle;
    texture.handleTaken = true;
    // Images of the earlier main surface stay there until they are redefined.
    main = texture.main = createSurface(
      surfaces,
      target,
      storage,
      box.width << level,
      box.height << level,
      handle,
    );
  }
  if (level) addMipLevels(main!);
  return wholeRegion(main!, face, level);
}

function placeImage(images: Images, address: ImageAddress, format: Format, box: Box): Region[] | undefined {
  const { context, surfaces } = images;
  if (!(box.width && box.height && box.depth)) return [];
  const storage = storageOf(surfaces, format);
  if (isLayered(address.texture.target)) return layerPlacement.of(context)!(storage, box);
  return [
    placeInMain(surfaces, address, storage, box) || createOwnPlane(images, address.texture, storage, box),
  ];
}

/** A depth texture that the host holds as a renderbuffer is sampled from a colour surface. */
function addPackedDepth(surfaces: SurfaceHost, { surface, texture, width, height }: Slice): void {
  if (surface.target != GL.RENDERBUFFER || texture.target == GL.RENDERBUFFER) return;
  if (Math.max(width, height) > hostLimit(surfaces.host, GL.MAX_RENDERBUFFER_SIZE)) {
    surfaces.context.refuse(
      "textures",
      "without WEBGL_depth_texture, a depth texture must fit in MAX_RENDERBUFFER_SIZE",
      GL.NO_ERROR,
    );
  }
  surface.packedDepth ||= createSurface(surfaces, GL.TEXTURE_2D, storageOf(surfaces, rgba8()), width, height);
}

/** Makes the image blank, with this format and size. Gives undefined after refusing. */
export function defineImage(
  images: Images,
  address: ImageAddress,
  format: Format,
  box: Box,
): Image | undefined {
  const { texture } = address;
  let image = imageAt(address);
  if (!image || !hasShape(image, format, box)) {
    const regions = placeImage(images, address, format, box);
    if (!regions) return undefined;
    const slices = regions.map((region) => createSlice(texture, region));
    image?.slices.forEach((slice) => releaseSlice(images, slice));
    deleteCopies(images, texture);
    const { width, height, depth } = box;
    image = texture.images[address.level * 6 + address.face] = { format, width, height, depth, slices };
  }
  for (const slice of image.slices) {
    addPackedDepth(images.surfaces, slice);
    setPending(slice, true);
    images.staleness.texelsChanged(slice);
    // What is kept in memory loses nothing until the host samples it.
    if (keepsTexels(images.surfaces, format, box)) keepBlank(slice);
    else reportLoss(images.surfaces, slice.surface.storage);
  }
  images.staleness.redefined(texture);
  // Draws to the new image may take passes.
  if (texture.attachmentCount) images.context.dirty |= images.passSteps;
  return image;
}

/** Puts the image back if `redefine` throws, as an upload from another origin does before it changes a texel. */
export function keepOnThrow(images: Images, address: ImageAddress, redefine: () => void): void {
  const { texture } = address;
  const { main } = texture;
  const image = imageAt(address);
  const slices = image?.slices || [];
  const blank = slices.map(isPending);
  for (const { surface } of slices) surface.sliceCount++;
  try {
    redefine();
  } catch (error) {
    for (const { surface } of slices) surface.sliceCount++;
    imageAt(address)?.slices.forEach((slice) => releaseSlice(images, slice));
    slices.forEach((slice, layer) => setPending(slice, blank[layer]));
    texture.images[address.level * 6 + address.face] = image;
    texture.main = main;
    images.staleness.redefined(texture);
    throw error;
  } finally {
    for (const slice of slices) releaseSlice(images, slice);
  }
}

/** Moves a slice to a surface of its own, with that storage. */
export function relocate(images: Images, image: Image, layer: number, storage: Storage): void {
  const { surfaces, staleness } = images;
  const old = image.slices[layer];
  const slice = createSlice(old.texture, createOwnPlane(images, old.texture, storage, image));
  const allSamples = (part: Slice): Region => (hasSamplePlanes(part) ? wholeRegion(part.surface) : part);
  if (!isPending(old)) transfer(surfaces, allSamples(old), allSamples(slice));
  releaseSlice(images, old);
  image.slices[layer] = slice;
  staleness.texelsChanged(slice);
  staleness.redefined(slice.texture);
}
