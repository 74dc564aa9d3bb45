// A surface is a texture or renderbuffer of the host, and a region is a rectangle in one.
import { GL } from "../../../generated/gl";
import type { Texture } from "../textures/texture";
import type { Storage } from "./storage";

export interface Surface {
  readonly handle: WebGLTexture | WebGLRenderbuffer | null;
  /** TEXTURE_2D, TEXTURE_CUBE_MAP or RENDERBUFFER; 0 for the canvas or an opaque framebuffer, which `handle` then is. */
  readonly target: GLenum;
  readonly storage: Storage;
  readonly width: number;
  readonly height: number;
  /** Whether it has every mip level, rather than level 0 alone. */
  mipmapped: boolean;
  /** For each face, a bit for each level that the host has yet to allocate or blank. */
  readonly pendingLevels: number[];
  /** The host's values, by HostParameter. */
  readonly parameters: number[];
  /** For depth that the host renders to only beside colour: a colour surface that nothing reads. */
  unreadColor: Surface | null;
  /** For a depth texture that is a renderbuffer on the host: its depth as colour. See packed-depth.ts. */
  packedDepth: Surface | null;
  /** For a grid of more cells than one surface holds: the surface, of the same size, that has the next ones. */
  next: Surface | null;
  /** For texels in words: the host's textures. One holds all planes side by side, or each holds one. */
  parts: Surface[] | null;
  /** How many slices lie in it. */
  sliceCount: number;
  /** The texture that is marked as ready with it; see staleness.ts. */
  readyTexture: Texture | null;
}

/** A rectangle of one face and level of a surface. */
export interface Region {
  readonly surface: Surface;
  readonly face: number;
  readonly level: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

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

export function hostImageTarget({ surface, face }: Region): GLenum {
  return surface.target == GL.TEXTURE_CUBE_MAP ? GL.TEXTURE_CUBE_MAP_POSITIVE_X + face : surface.target;
}

export function wholeRegion(surface: Surface, face = 0, level = 0): Region {
  const width = levelSize(surface.width, level);
  return { surface, face, level, x: 0, y: 0, width, height: levelSize(surface.height, level) };
}

export function subRegion(region: Region, x: number, y: number, width: number, height: number): Region {
  const { surface, face, level } = region;
  return { surface, face, level, x: region.x + x, y: region.y + y, width, height };
}

/** Where a shader finds the region's texels. */
export function sampledRegion(region: Region): Region {
  const { packedDepth } = region.surface;
  return packedDepth ? { ...region, surface: packedDepth } : region;
}

export function isWhole({ surface, level, width, height }: Region): boolean {
  return width == levelSize(surface.width, level) && height == levelSize(surface.height, level);
}

/** The surfaces of a grid. */
export function atlasesOf(grid: Surface): Surface[] {
  return grid.next ? [grid, ...atlasesOf(grid.next)] : [grid];
}

/** One of the cells of that size that fill a grid, row by row and then surface by surface. */
export function gridCell(grid: Surface, width: number, height: number, cell: number): Region {
  const columns = grid.width / width;
  const cells = (columns * grid.height) / height;
  if (cell >= cells) return gridCell(grid.next!, width, height, cell - cells);
  return subRegion(
    wholeRegion(grid),
    (cell % columns) * width,
    Math.floor(cell / columns) * height,
    width,
    height,
  );
}
