// Making and freeing surfaces. The host allocates a level when it is first needed, so that an upload can come first.
import { GL } from "../../../generated/gl";
import { drawnStorageOf, reportLoss } from "./choose-storage";
import { type Format, isColor } from "./formats";
import type { Storage } from "./storage";
import {
  faceCount,
  hostImageTarget,
  isWhole,
  lastLevel,
  type Region,
  type Surface,
  wholeRegion,
} from "./surface";
import { type SurfaceHost, Unpack } from "./surface-host";

/** Each takes a texture unit, of which WebGL1 promises this many. */
const MOST_ATLASES = 8;

/** Level 0 is blank. */
export function createSurface(
  { host }: SurfaceHost,
  target: GLenum,
  storage: Storage,
  width: number,
  height: number,
  handle?: object | null,
): Surface {
  if (target && !storage.hostFormat.type && !isColor(storage.format)) {
    target = GL.RENDERBUFFER;
    handle = host.createRenderbuffer();
  }
  const surface: Surface = {
    handle: handle || (target ? host.createTexture() : null),
    target,
    storage,
    width,
    height,
    mipmapped: false,
    pendingLevels: Array<number>(faceCount(target)).fill(target && 1),
    parameters: [GL.NEAREST_MIPMAP_LINEAR, GL.LINEAR, GL.REPEAT, GL.REPEAT, 1],
    unreadColor: null,
    packedDepth: null,
    next: null,
    parts: null,
    sliceCount: 0,
    readyTexture: null,
  };
  return storage.words ? storage.words.addParts(surface) : surface;
}

/** The first of the fewest 2D surfaces that hold that many cells, in the fewest columns; undefined if too many. */
export function createGrid(
  surfaces: SurfaceHost,
  storage: Storage,
  width: number,
  height: number,
  cells: number,
): Surface | undefined {
  // The planes of words take up to twice the width and the height.
  const leavesRoom = storage.words && 2 * Math.max(width, height) <= surfaces.maxSize;
  const maxSize = leavesRoom ? surfaces.maxSize / 2 : surfaces.maxSize;
  const mostRows = Math.floor(maxSize / height);
  const atlases = Math.ceil(cells / (mostRows * Math.floor(maxSize / width)));
  if (atlases > MOST_ATLASES) return undefined;
  const cellsInEach = Math.ceil(cells / atlases);
  const columns = Math.ceil(cellsInEach / mostRows);
  const rows = Math.ceil(cellsInEach / columns);
  let grid: Surface | undefined;
  for (let i = 0; i < atlases; i++) {
    const next = grid || null;
    grid = createSurface(surfaces, GL.TEXTURE_2D, storage, columns * width, rows * height);
    grid.next = next;
  }
  return grid;
}

/** WebGL1 samples and renders to mip levels only if a texture has them all. */
export function addMipLevels(surface: Surface): void {
  if (surface.mipmapped) return;
  surface.mipmapped = true;
  const levels = (2 << lastLevel(surface.width | surface.height)) - 2;
  surface.pendingLevels.forEach((_, face) => (surface.pendingLevels[face] |= levels));
}

export function deleteSurface(
  surfaces: SurfaceHost,
  { target, handle, unreadColor, packedDepth, next, parts }: Surface,
): void {
  const { host } = surfaces;
  // One that has slices goes with the last of them.
  if (next && !next.sliceCount) deleteSurface(surfaces, next);
  // The first part has the surface's own handle.
  for (const part of parts?.slice(1) || []) deleteSurface(surfaces, part);
  if (packedDepth) deleteSurface(surfaces, packedDepth);
  if (unreadColor) deleteSurface(surfaces, unreadColor);
  if (target == GL.RENDERBUFFER) host.deleteRenderbuffer(handle);
  else host.deleteTexture(handle);
}

/** Lends `work` a blank 2D surface that the host can render to. */
export function withTemporary(
  surfaces: SurfaceHost,
  format: Format,
  width: number,
  height: number,
  work: (temporary: Region) => void,
): void {
  const storage = drawnStorageOf(surfaces, format);
  reportLoss(surfaces, storage);
  const surface = createSurface(surfaces, GL.TEXTURE_2D, storage, width, height);
  try {
    work(wholeRegion(surface));
  } finally {
    deleteSurface(surfaces, surface);
  }
}

/** A new depth buffer is at the far plane. */
function blankPackedDepth(surfaces: SurfaceHost, packed: Surface): void {
  const { width, height } = packed;
  const far = new Uint8Array(4 * width * height).fill(255);
  surfaces.bindForEdit(packed);
  surfaces.setUnpack(Unpack.AsIs);
  surfaces.host.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, width, height, 0, GL.RGBA, GL.UNSIGNED_BYTE, far);
  packed.pendingLevels[0] = 0;
}

function allocateLevel(surfaces: SurfaceHost, region: Region): void {
  const { host } = surfaces;
  const { surface, level, width, height } = region;
  const { storage } = surface;
  const { layout, type, channelCount } = storage.hostFormat;
  const target = hostImageTarget(region);
  if (storage.words) return storage.words.allocate(region);
  if (target == GL.RENDERBUFFER) {
    if (surface.packedDepth) blankPackedDepth(surfaces, surface.packedDepth);
    host.bindRenderbuffer(target, surface.handle);
    return host.renderbufferStorage(target, layout, width, height);
  }
  surfaces.bindForEdit(surface);
  if (storage.format.compression) {
    return host.compressedTexImage2D(
      target,
      level,
      layout,
      width,
      height,
      0,
      storage.encode(null, width, height).data,
    );
  }
  // The host fills a level with zeros by itself.
  const blank = channelCount == 4 && storage.blank[3] ? storage.encode(null, width, height).data : null;
  surfaces.setUnpack(Unpack.AsIs);
  host.texImage2D(target, level, layout, width, height, 0, layout, type, blank);
}

export function allocatePending(surfaces: SurfaceHost, surface: Surface): void {
  const { pendingLevels } = surface;
  for (let face = 0; face < pendingLevels.length; face++) {
    for (let level = 0; pendingLevels[face]; level++) {
      if (pendingLevels[face] & (1 << level)) allocateLevel(surfaces, wholeRegion(surface, face, level));
      pendingLevels[face] &= ~(1 << level);
    }
  }
}

export function isPending({ surface, face, level }: Region): boolean {
  return !!(surface.pendingLevels[face] & (1 << level));
}

export function setPending({ surface: { pendingLevels }, face, level }: Region, pending: boolean): void {
  pendingLevels[face] = (pendingLevels[face] & ~(1 << level)) | (+pending << level);
}

/** Binds a region for an upload. True if the upload is to allocate it too, with `texImage2D`. */
export function beginUpload(surfaces: SurfaceHost, region: Region): boolean {
  const pending = isPending(region);
  const allocates = pending && isWhole(region);
  if (allocates) setPending(region, false);
  else if (pending) allocatePending(surfaces, region.surface);
  surfaces.bindForEdit(region.surface);
  return allocates;
}
