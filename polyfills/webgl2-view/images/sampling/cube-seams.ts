// WebGL2 filters across the edges of a cube map's faces. OpenGL ES 2.0 does not, though newer GPUs do so anyway.
import { GL } from "../../../generated/gl";
import { createSurface, deleteSurface, withTemporary } from "../storage/allocation";
import { storageOf } from "../storage/choose-storage";
import { rgba8 } from "../storage/formats";
import { allocatePixels } from "../storage/pixels";
import { subRegion, wholeRegion } from "../storage/surface";
import { type SurfaceHost, Unpack } from "../storage/surface-host";
import { readRegion, transfer, writeRegion } from "../storage/transfer";

/** Up to this size of a level, a seam is wide enough to see. */
const LARGEST_SHOWING = 64;

/** Looks up the very edge of a white face among black ones. It waits for the GPU. */
function filtersAcrossFaces(surfaces: SurfaceHost): boolean {
  const cube = createSurface(surfaces, GL.TEXTURE_CUBE_MAP, storageOf(surfaces, rgba8()), 1, 1);
  const texel = allocatePixels(GL.UNSIGNED_BYTE, 4, 1, 1);
  texel.data.fill(255);
  writeRegion(surfaces, wholeRegion(cube), texel, Unpack.AsIs);
  withTemporary(surfaces, rgba8(), 1, 1, (result) => {
    transfer(surfaces, subRegion(wholeRegion(cube), 0.98, 0, 0, 1), result, GL.LINEAR);
    readRegion(surfaces, result, texel);
  });
  deleteSurface(surfaces, cube);
  return texel.data[0] < 240;
}

/** `size` is that of the smallest level that a LINEAR lookup can reach. */
export function reportSeams(surfaces: SurfaceHost, size: number): void {
  if (size > LARGEST_SHOWING) return;
  surfaces.seamlessCubes ??= filtersAcrossFaces(surfaces);
  if (surfaces.seamlessCubes) return;
  surfaces.context.degrade(
    "textures",
    "the host does not filter across a cube map's faces, so their edges show in blurred reflections; use an environment map with fixed edges, or less roughness",
  );
}
