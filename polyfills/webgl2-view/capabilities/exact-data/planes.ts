// Where the words of an image lie. For sampling, their planes are joined side by side in one texture, which takes
// one unit. For drawing, each plane is a texture of the image's own size, which depth and the viewport then fit.
//
//     joined:  2 3      split:  0   1   2   3
//              0 1
import { GL } from "../../../generated/gl";
import { TexelEncoding } from "../../../glsl/sampler-state";
import { allocatePending, createSurface, setPending, withTemporary } from "../../images/storage/allocation";
import { clearChannels, drawInto } from "../../images/storage/attach";
import { chooseStorage, storageOf } from "../../images/storage/choose-storage";
import { Channel, type Format, formatOf, rgba8 } from "../../images/storage/formats";
import { paint, reportUnfiltered } from "../../images/storage/paint";
import type { Pixels } from "../../images/storage/pixels";
import COPY from "../../images/storage/shaders/copy.glsl";
import FLOAT_BYTES from "../../images/storage/shaders/float-bytes.glsl";
import type { Storage, Words } from "../../images/storage/storage";
import { levelSize, type Region, type Surface, wholeRegion } from "../../images/storage/surface";
import { type SurfaceHost, Unpack } from "../../images/storage/surface-host";
import { copyByReading, paintInto, readRegion, transfer, writeRegion } from "../../images/storage/transfer";
import FLOAT_OF_WORD from "./shaders/float-of-word.glsl";
import { holdsFloats, wordCount } from "./word-storage";

/** The columns and rows in which that many planes fit; undefined if in none. A cube map's face stays square. */
function jointGrid(
  surfaces: SurfaceHost,
  { target, width, height }: Surface,
  count: number,
): number[] | undefined {
  const cube = target == GL.TEXTURE_CUBE_MAP;
  const limit = cube ? surfaces.maxCubeSize : surfaces.maxSize;
  const columns = (cube ? [2] : [count, 1, 2]).find(
    (wanted) => wanted * width <= limit && Math.ceil(count / wanted) * height <= limit,
  );
  return columns ? [columns, cube ? 2 : Math.ceil(count / columns)] : undefined;
}

function planeOf({ data, rowStride }: Pixels, word: number, { height }: Region): Pixels {
  return { data, type: GL.UNSIGNED_BYTE, channelCount: 4, start: word * height * rowStride, rowStride };
}

export class Planes implements Words {
  private readonly count: number;

  /** `uploadedTexels` gives all the texels of a region, if they are in memory. */
  constructor(
    private readonly surfaces: SurfaceHost,
    private readonly format: Format,
    private readonly isSplit: boolean,
    private readonly uploadedTexels: (region: Region) => Pixels | undefined,
  ) {
    this.count = wordCount(format);
  }

  addParts(surface: Surface): Surface {
    const { surfaces, count } = this;
    const { target, width, height } = surface;
    const grid = this.isSplit ? [1, 1] : jointGrid(surfaces, surface, count);
    if (!grid) return { ...surface, storage: chooseStorage(surfaces, this.format, false) };
    const storage = storageOf(surfaces, rgba8());
    // The first part is the surface's own texture, whose parameters and readiness it must share.
    const first: Surface = Object.assign(Object.create(surface), {
      storage,
      width: grid[0] * width,
      height: grid[1] * height,
      pendingLevels: surface.pendingLevels.map(() => 0),
      parts: null,
      next: null,
    });
    surface.parts = [first];
    while (this.isSplit && surface.parts.length < count)
      surface.parts.push(createSurface(surfaces, target, storage, width, height));
    return surface;
  }

  allocate({ surface, face, level, width }: Region): void {
    for (const part of surface.parts!) {
      setPending(wholeRegion(part, face, level), true);
      // A cube map of twice the size has one more level.
      if (surface.mipmapped && width == 1) setPending(wholeRegion(part, face, level + 1), true);
      allocatePending(this.surfaces, part);
    }
  }

  write(to: Region, encoded: Pixels, unpack: Unpack): void {
    this.planesOf(to).forEach((plane, word) =>
      writeRegion(this.surfaces, plane, planeOf(encoded, word, to), unpack),
    );
  }

  read(from: Region, into: Pixels): void {
    this.planesOf(from).forEach((plane, word) => readRegion(this.surfaces, plane, planeOf(into, word, from)));
  }

  clear(
    to: Region,
    color: readonly number[],
    scissored: boolean,
    writes: (channel: number) => boolean,
  ): void {
    this.planesOf(to).forEach((plane, word) =>
      clearChannels(this.surfaces, plane, color.slice(4 * word), scissored, (channel) =>
        writes(4 * word + channel),
      ),
    );
  }

  paintsFrom({ format, words, encoding }: Storage): boolean {
    if (!words) return holdsFloats(format) && encoding == TexelEncoding.None;
    return (
      format.bits[Channel.Red] == this.format.bits[Channel.Red] &&
      format.channels.length >= this.format.channels.length
    );
  }

  paint(from: Region, to: Region, scissored: boolean, filter?: GLenum): void {
    const { surfaces } = this;
    const uploaded = from.width == to.width && this.uploadedTexels(from);
    if (uploaded) return writeRegion(surfaces, to, uploaded, Unpack.AsIs);
    const sources = (from.surface.storage.words as Planes | undefined)?.planesOf(from);
    if (sources && filter == GL.LINEAR && Math.abs(from.width * from.height) != to.width * to.height)
      reportUnfiltered(surfaces);
    this.planesOf(to).forEach((plane, word) => {
      const source = sources ? sources[word] : from;
      const main = sources ? COPY : FLOAT_BYTES;
      const sourceFilter = sources ? GL.NEAREST : filter;
      if (scissored)
        drawInto(surfaces, plane, true, () => paint(surfaces, source, plane, main, sourceFilter, word));
      else paintInto(surfaces, source, plane, main, sourceFilter, word);
    });
  }

  /** Floats lie in words as targets only where half floats are the best of the rest, so those lose nothing more. */
  convert(from: Region, to: Region): void {
    const { surfaces } = this;
    if (!holdsFloats(this.format)) return copyByReading(surfaces, from, to);
    withTemporary(surfaces, formatOf(GL.RGBA16F)!, from.width, from.height, (floats) => {
      const planes = this.planesOf(from);
      clearChannels(surfaces, floats, [0, 0, 0, 1], false, () => true);
      drawInto(surfaces, floats, false, () =>
        planes.forEach((plane, word) => {
          surfaces.host.colorMask(word == 0, word == 1, word == 2, word == 3);
          paint(surfaces, plane, floats, FLOAT_OF_WORD);
        }),
      );
      transfer(surfaces, floats, to);
    });
  }

  /** The region in each plane, as RGBA bytes. */
  private planesOf(region: Region): Region[] {
    const { surface, face, level, x, y, width, height } = region;
    const parts = surface.parts!;
    const columns = parts[0].width / surface.width;
    allocatePending(this.surfaces, surface);
    return Array.from({ length: this.count }, (_, word) => {
      const cell = this.isSplit ? 0 : word;
      return {
        surface: parts[word - cell],
        face,
        level,
        x: x + (cell % columns) * levelSize(surface.width, level),
        y: y + Math.floor(cell / columns) * levelSize(surface.height, level),
        width,
        height,
      };
    });
  }
}
