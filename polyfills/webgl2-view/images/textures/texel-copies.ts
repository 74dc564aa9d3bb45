// A texture's texels in memory, for a vertex shader on a host that gives it no texture units.
// Uploads of small textures that bytes cannot hold are kept; all else is read back from the GPU.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { NEVER } from "../staleness";
import type { Images } from "../state";
import { Channel, copyFormat, type Format, isColor } from "../storage/formats";
import { convert, type Pixels } from "../storage/pixels";
import type { Region } from "../storage/surface";
import { type SurfaceHost, Unpack } from "../storage/surface-host";
import { readRegion, withCopy } from "../storage/transfer";
import { isComplete, levelsOf } from "./levels";
import type { TextureParameters } from "./parameters";
import type { Box, Image, Slice, Texture } from "./texture";

/** The most texels in a layer that are kept. */
const MAX_TEXELS = 256 * 256;

export interface Texels extends Box {
  /** The base level as a shader sees it: RGBA, with integers as numbers and sRGB decoded. */
  readonly values: Float32Array;
  /** Changes when the values do. */
  madeAt: number;
}

interface KeptSlice {
  readonly pixels: Pixels;
  madeAt: number;
}

const keptSlices = /* @__PURE__ */ new WeakMap<Slice, KeptSlice>();
const texelsByImage = /* @__PURE__ */ new WeakMap<Image, Texels>();

/** Whether uploads to an image of this format and size are kept. */
export function keepsTexels(surfaces: SurfaceHost, format: Format, { width, height }: Box): boolean {
  const fitsBytes = format.componentType == GL.UNSIGNED_NORMALIZED && format.bits[Channel.Red] <= 8;
  return (
    !surfaces.vertexTextures &&
    isColor(format) &&
    !fitsBytes &&
    !format.compression &&
    width * height <= MAX_TEXELS
  );
}

export function floatPixels(data: Float32Array, width: number, start = 0): Pixels {
  return { data, type: GL.FLOAT, channelCount: 4, start, rowStride: 4 * width };
}

/** Starts a copy of a slice that has just been defined. */
export function keepBlank(slice: Slice): KeptSlice {
  const { width, height } = slice;
  const pixels = keptSlices.get(slice)?.pixels || floatPixels(new Float32Array(4 * width * height), width);
  const kept = { pixels, madeAt: slice.changedAt };
  convert(null, pixels, slice.surface.storage.format, width, height);
  keptSlices.set(slice, kept);
  return kept;
}

/** Call it just before the upload is announced as a change to the slice. */
export function keepUpload(
  { staleness }: Images,
  slice: Slice,
  to: Region,
  pixels: Pixels,
  unpack: Unpack,
): void {
  const { width, height } = slice;
  const { format } = slice.surface.storage;
  let kept = keptSlices.get(slice);
  if (!kept || !staleness.isCopyCurrent(kept.madeAt, slice)) {
    // What was drawn into the rest of the slice is only on the GPU.
    if (to.width < width || to.height < height) return;
    kept = keepBlank(slice);
  }
  const { data, rowStride } = kept.pixels;
  const flips = unpack & Unpack.FlipY;
  const start = (to.y - slice.y + (flips ? to.height - 1 : 0)) * rowStride + 4 * (to.x - slice.x);
  convert(
    pixels,
    { ...floatPixels(data as Float32Array, width, start), rowStride: flips ? -rowStride : rowStride },
    format,
    to.width,
    to.height,
  );
  kept.madeAt = staleness.next;
}

/** Reads colour texels as a shader sees them. It waits for the GPU. */
export function readBack(surfaces: SurfaceHost, from: Region, to: Pixels): void {
  const { format } = from.surface.storage;
  const decoded = { ...to, decoded: !!(copyFormat(format).traits & Trait.SRGB) };
  if (copyFormat(format) == format) readRegion(surfaces, from, decoded);
  else withCopy(surfaces, from, (copy) => readRegion(surfaces, copy, decoded));
}

function update({ staleness, surfaces }: Images, image: Image, texels: Texels): void {
  image.slices.forEach((slice, layer) => {
    if (staleness.isCopyCurrent(texels.madeAt, slice)) return;
    const start = layer * 4 * slice.width * slice.height;
    const kept = keptSlices.get(slice);
    if (kept && staleness.isCopyCurrent(kept.madeAt, slice)) texels.values.set(kept.pixels.data, start);
    else readBack(surfaces, slice, floatPixels(texels.values, slice.width, start));
  });
  texels.madeAt = staleness.now;
}

/**
 * The base level of a complete colour texture other than a cube map; null for any other.
 * It allocates nothing while the texture stays as it is. Reading back disturbs the host's bindings.
 */
export function readTexels(images: Images, texture: Texture, parameters: TextureParameters): Texels | null {
  const levels = levelsOf(texture);
  const { image } = levels;
  if (!image || !isComplete(images.context, levels, parameters)) return null;
  const { width, height, depth } = image;
  if (!isColor(image.format) || texture.target == GL.TEXTURE_CUBE_MAP) return null;
  let texels = texelsByImage.get(image);
  if (!texels) {
    texels = { width, height, depth, values: new Float32Array(4 * width * height * depth), madeAt: NEVER };
    texelsByImage.set(image, texels);
  }
  if (!images.staleness.isCopyCurrent(texels.madeAt, texture)) update(images, image, texels);
  return texels;
}
