// The host's textures and renderbuffers: making, binding, attaching and freeing them.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { Channel, type Format, isColor } from "./formats";
import { setHostUnpack } from "../upload/pixel-store";
import { allocatePixels, convert, type Pixels } from "./pixels";
import { markUnready } from "../sampling/readiness";
import { storageOf } from "./storage";
import { markDirty, type Region, type Store, type Surface } from "../store";

export const HOST_PARAMETERS = [
  GL.TEXTURE_MIN_FILTER,
  GL.TEXTURE_MAG_FILTER,
  GL.TEXTURE_WRAP_S,
  GL.TEXTURE_WRAP_T,
  GL.TEXTURE_MAX_ANISOTROPY_EXT,
];

export function levelSize(size: number, level: number): number {
  return size >> level || 1;
}

/** The level at which a size has shrunk to 1. */
export function lastLevel(size: number): number {
  return 31 - Math.clz32(size);
}

export function isPowerOfTwo({ width, height }: { width: number; height: number }): boolean {
  return !(width & (width - 1) || height & (height - 1));
}

export function faceCount(target: GLenum): number {
  return target == GL.TEXTURE_CUBE_MAP ? 6 : 1;
}

export function imageTarget(surface: Surface, face: number): GLenum {
  return surface.target == GL.TEXTURE_CUBE_MAP ? GL.TEXTURE_CUBE_MAP_POSITIVE_X + face : surface.target;
}

/** Level 0 is blank. The host allocates it when it is first needed, so that an upload can come first. */
export function createSurface(
  store: Store,
  target: GLenum,
  format: Format,
  width: number,
  height: number,
  handle?: object | null,
  storage = storageOf(store, format),
): Surface {
  if (target && !storage.type && !isColor(format)) {
    target = GL.RENDERBUFFER;
    handle = store.host.createRenderbuffer();
  }
  return {
    handle: target ? handle || store.host.createTexture() : null,
    marked: null,
    target,
    format,
    storage,
    width,
    height,
    widened: storage.type != storageOf(store, format).type,
    mipmapped: false,
    pending: Array<number>(faceCount(target)).fill(target && 1),
    applied: [GL.NEAREST_MIPMAP_LINEAR, GL.LINEAR, GL.REPEAT, GL.REPEAT, 1],
    users: 0,
    drawnAt: 0,
    sampledAt: 0,
    sampledWith: null,
  };
}

/** WebGL1 samples and renders to mip levels only if a texture has them all. */
export function addMipLevels(surface: Surface): void {
  if (surface.mipmapped) return;
  surface.mipmapped = true;
  const levels = (2 << lastLevel(surface.width | surface.height)) - 2;
  surface.pending.forEach((_, face) => (surface.pending[face] |= levels));
}

export function deleteSurface({ host }: Store, { target, handle }: Surface): void {
  if (target == GL.RENDERBUFFER) host.deleteRenderbuffer(handle);
  else host.deleteTexture(handle);
}

export function wholeRegion(surface: Surface, face = 0, level = 0): Region {
  const width = levelSize(surface.width, level);
  return { surface, face, level, x: 0, y: 0, width, height: levelSize(surface.height, level) };
}

export function subRegion(region: Region, x: number, y: number, width: number, height: number): Region {
  const { surface, face, level } = region;
  return { surface, face, level, x: region.x + x, y: region.y + y, width, height };
}

export function isWhole({ surface, level, width, height }: Region): boolean {
  return width == levelSize(surface.width, level) && height == levelSize(surface.height, level);
}

/** Lends `work` a blank 2D surface. */
export function withTemporary(
  store: Store,
  format: Format,
  width: number,
  height: number,
  work: (temporary: Region) => void,
): void {
  const surface = createSurface(store, GL.TEXTURE_2D, format, width, height);
  try {
    work(wholeRegion(surface));
  } finally {
    deleteSurface(store, surface);
  }
}

export function activateHostUnit(store: Store, unit: number): void {
  if (store.hostUnit != unit) store.host.activeTexture(GL.TEXTURE0 + (store.hostUnit = unit));
}

/** `slot` is 0 for TEXTURE_2D and 1 for TEXTURE_CUBE_MAP. */
export function bindSurface(store: Store, unit: number, slot: number, surface: Surface | null): void {
  const { hostTextures } = store.units[unit];
  const handle = surface && surface.handle;
  if (hostTextures[slot] === handle) return;
  hostTextures[slot] = handle;
  activateHostUnit(store, unit);
  store.host.bindTexture(slot ? GL.TEXTURE_CUBE_MAP : GL.TEXTURE_2D, handle);
}

/** Binds on the user's active unit, and has the next draw put that unit right. */
export function bindForEdit(store: Store, surface: Surface | null): void {
  store.edits++;
  markDirty(store);
  activateHostUnit(store, store.activeUnit);
  bindSurface(store, store.activeUnit, +(surface?.target == GL.TEXTURE_CUBE_MAP), surface);
}

function applyParameter(store: Store, unit: number, surface: Surface, index: number, value: number): void {
  if (surface.applied[index] == value) return;
  activateHostUnit(store, unit);
  store.host.texParameterf(surface.target, HOST_PARAMETERS[index], (surface.applied[index] = value));
}

/** The surface must be bound on `unit`. */
export function applyParameters(
  store: Store,
  unit: number,
  surface: Surface,
  minFilter: GLenum,
  magFilter: GLenum,
  wrapS: GLenum = GL.CLAMP_TO_EDGE,
  wrapT: GLenum = GL.CLAMP_TO_EDGE,
  anisotropy = 1,
): void {
  markUnready(surface.marked);
  applyParameter(store, unit, surface, 0, minFilter);
  applyParameter(store, unit, surface, 1, magFilter);
  applyParameter(store, unit, surface, 2, wrapS);
  applyParameter(store, unit, surface, 3, wrapT);
  applyParameter(store, unit, surface, 4, anisotropy);
}

/** Blank pixels as the host stores them for this surface. */
export function hostPixels(
  { format, storage }: Surface,
  width: number,
  height: number,
  reading?: boolean,
): Pixels {
  const decoded = !!(format.traits & Trait.SRGB) && storage.layout != GL.SRGB_ALPHA_EXT;
  // WebGL1 reads back only RGBA, as bytes or as floats.
  const type = reading && storage.type != GL.UNSIGNED_BYTE ? GL.FLOAT : storage.type;
  return allocatePixels(type, reading ? 4 : storage.channelCount, width, height, decoded);
}

/** Whether the storage has an alpha channel that must stay 1, because the format has none. */
export function hasConstantAlpha({ format, storage }: Surface): boolean {
  return storage.channelCount == 4 && !format.bits[Channel.Alpha];
}

function allocate(store: Store, { surface, face, level, width, height }: Region): void {
  const { host } = store;
  const { format, storage } = surface;
  const target = imageTarget(surface, face);
  if (target == GL.RENDERBUFFER) {
    host.bindRenderbuffer(target, surface.handle);
    return host.renderbufferStorage(target, storage.layout, width, height);
  }
  bindForEdit(store, surface);
  if (format.compression) {
    const blocks = new Uint8Array(format.compression.byteLength(width, height));
    return host.compressedTexImage2D(target, level, format.id, width, height, 0, blocks);
  }
  const blank = hasConstantAlpha(surface) ? hostPixels(surface, width, height) : null;
  if (blank) convert(null, blank, format, width, height);
  setHostUnpack(store, false);
  host.texImage2D(
    target,
    level,
    storage.layout,
    width,
    height,
    0,
    storage.layout,
    storage.type,
    blank && blank.data,
  );
}

/** Has the host allocate whatever is pending. */
export function settle(store: Store, surface: Surface): void {
  const { pending } = surface;
  for (let face = 0; face < pending.length; face++) {
    for (let level = 0; pending[face]; level++) {
      if (pending[face] & (1 << level)) allocate(store, wholeRegion(surface, face, level));
      pending[face] &= ~(1 << level);
    }
  }
}

export function isPending({ surface, face, level }: Region): boolean {
  return !!(surface.pending[face] & (1 << level));
}

export function setPending({ surface: { pending }, face, level }: Region, value: boolean): void {
  pending[face] = (pending[face] & ~(1 << level)) | (+value << level);
}

/** Binds a region for an upload. True if the upload is to allocate it too, with `texImage2D`. */
export function beginUpload(store: Store, region: Region): boolean {
  const { surface } = region;
  const pending = isPending(region);
  const allocates = pending && isWhole(region);
  if (allocates) setPending(region, false);
  else if (pending) settle(store, surface);
  bindForEdit(store, surface);
  return allocates;
}

export function canAttach({ context }: Store, { surface, level }: Region): boolean {
  return !!surface.storage.point && (!level || !!context.hostExtension("OES_fbo_render_mipmap"));
}

/** Attaches the region's face and level to the host's bound framebuffer, or detaches. */
export function attachRegion({ host }: Store, point: GLenum, region: Region | undefined): void {
  if (!region || region.surface.target == GL.RENDERBUFFER) {
    host.framebufferRenderbuffer(
      GL.FRAMEBUFFER,
      point,
      GL.RENDERBUFFER,
      region ? region.surface.handle : null,
    );
  } else {
    const { surface } = region;
    host.framebufferTexture2D(
      GL.FRAMEBUFFER,
      point,
      imageTarget(surface, region.face),
      surface.handle,
      region.level,
    );
  }
}

/** Outside the shim's own work, the host's one binding is the user's draw framebuffer. */
export function bindDrawFramebuffer({ host, drawFramebuffer, canvas }: Store): void {
  host.bindFramebuffer(GL.FRAMEBUFFER, drawFramebuffer == canvas ? null : drawFramebuffer.handle);
}

/** Runs `work` with the region as the host's framebuffer. */
export function withAttached(store: Store, region: Region, work: () => void): void {
  const { surface } = region;
  settle(store, surface);
  store.host.bindFramebuffer(GL.FRAMEBUFFER, surface.target ? store.scratch : null);
  if (surface.target) attachRegion(store, surface.storage.point, region);
  work();
  if (surface.target) attachRegion(store, surface.storage.point, undefined);
  bindDrawFramebuffer(store);
}
