// GPUs flush denormal numbers and change NaNs, which is what data packed into the bits of floats often is. So
// an upload of 32-bit floats is searched for those, and a slice that has any is kept in memory. If a shader comes
// to read that texture's bits, it samples a copy in words.
import { GL } from "../../../generated/gl";
import { NEVER } from "../../images/staleness";
import type { Images } from "../../images/state";
import { isPending } from "../../images/storage/allocation";
import { allocatePixels, type Pixels } from "../../images/storage/pixels";
import type { Region } from "../../images/storage/surface";
import { Unpack } from "../../images/storage/surface-host";
import { readRegion } from "../../images/storage/transfer";
import type { Slice, Texture } from "../../images/textures/texture";
import { bitsOf, suitsWords } from "./word-storage";

/** After this many plain uploads to a texture that is sampled but not for its bits, as bones are, the search ends. */
const MOST_SEARCHES = 8;

const EXPONENT = 0x7f800000;
const FRACTION = 0x007fffff;
const USUAL_NAN = 0x7fc00000;

interface History {
  isSampled: boolean;
  isReadAsBits: boolean;
  /** How many uploads in a row have had only ordinary floats, since it was first sampled. */
  plainUploads: number;
  /** The tick of the last upload that was searched. */
  searchedAt: number;
}

interface KeptTexels {
  readonly pixels: Pixels;
  madeAt: number;
}

/** Shaders mostly tell -0, infinities and the usual NaN by arithmetic, so those count only if `strict`. */
function hasFragileFloats(pixels: Pixels, { width, height }: Region, strict: boolean): boolean {
  const words = bitsOf(pixels);
  for (let row = 0; row < height; row++) {
    const start = pixels.start + row * pixels.rowStride;
    for (let i = start, end = start + width * pixels.channelCount; i < end; i++) {
      const word = words[i];
      const exponent = word & EXPONENT;
      if (!word || (exponent && exponent != EXPONENT)) continue;
      if (strict || (word & FRACTION && word != USUAL_NAN)) return true;
    }
  }
  return false;
}

function copyRows(
  from: Pixels,
  to: Pixels,
  x: number,
  y: number,
  { width, height }: Region,
  flips: boolean,
): void {
  const source = bitsOf(from);
  const target = bitsOf(to);
  for (let row = 0; row < height; row++) {
    const start = from.start + row * from.rowStride;
    const at = (y + (flips ? height - 1 - row : row)) * to.rowStride + x * to.channelCount;
    target.set(source.subarray(start, start + width * to.channelCount), at);
  }
}

export class FloatUploads {
  private readonly histories = new WeakMap<Texture, History>();
  private readonly kept = new WeakMap<Region, KeptTexels>();

  constructor(private readonly images: Images) {}

  isSearched(texture: Texture): boolean {
    const { isReadAsBits, plainUploads } = this.historyOf(texture);
    return isReadAsBits || plainUploads < MOST_SEARCHES;
  }

  noteUpload(slice: Slice, to: Region, pixels: Pixels, unpack: Unpack): void {
    const { surfaces, staleness } = this.images;
    const { texture, width, height } = slice;
    const { format } = slice.surface.storage;
    if (pixels.type != GL.FLOAT || !suitsWords(format) || !this.isSearched(texture)) return;
    const history = this.historyOf(texture);
    const isFragile =
      !(unpack & Unpack.PremultiplyAlpha) && hasFragileFloats(pixels, to, history.isReadAsBits);
    const isWhole = to.width == width && to.height == height;
    const isKept = !!this.texelsOf(slice);
    history.searchedAt = staleness.next;
    if (!isFragile && (isWhole || !isKept)) {
      history.plainUploads += +history.isSampled;
      this.kept.delete(slice);
      return;
    }
    const kept = this.kept.get(slice) || {
      pixels: allocatePixels(GL.FLOAT, format.channels.length, width, height),
      madeAt: NEVER,
    };
    if (!isWhole && !isKept) {
      if (isPending(slice)) kept.pixels.data.fill(0);
      else readRegion(surfaces, slice, kept.pixels);
    }
    copyRows(pixels, kept.pixels, to.x - slice.x, to.y - slice.y, to, !!(unpack & Unpack.FlipY));
    kept.madeAt = staleness.next;
    history.plainUploads = 0;
    this.kept.set(slice, kept);
    staleness.samplingChanged(texture);
  }

  /** Undefined unless the region is a slice that has such floats. */
  texelsOf(region: Region): Pixels | undefined {
    const kept = this.kept.get(region);
    return kept && this.images.staleness.isCopyCurrent(kept.madeAt, region as Slice)
      ? kept.pixels
      : undefined;
  }

  /** Notes that a draw samples the texture. True if it reads bits that only memory has. */
  noteSampling(texture: Texture, readsBits: boolean): boolean {
    const history = this.historyOf(texture);
    history.isSampled = true;
    if (!readsBits) return false;
    if (!this.isSearched(texture) && texture.changedAt > history.searchedAt) {
      this.images.context.degrade(
        "exact-data",
        "a float texture that was replaced in many frames before a shader read its bits may lack its NaNs and denormal numbers; upload it again",
      );
    }
    history.isReadAsBits = true;
    for (let i = 0; i < texture.images.length; i++) {
      const slices = texture.images[i]?.slices;
      for (let layer = 0; slices && layer < slices.length; layer++)
        if (this.texelsOf(slices[layer])) return true;
    }
    return false;
  }

  private historyOf(texture: Texture): History {
    let history = this.histories.get(texture);
    if (!history) {
      history = { isSampled: false, isReadAsBits: false, plainUploads: 0, searchedAt: NEVER };
      this.histories.set(texture, history);
    }
    return history;
  }
}
