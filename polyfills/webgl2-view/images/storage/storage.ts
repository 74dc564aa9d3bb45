// How a WebGL2 format lies in the host's textures. Upload, clear, read-back, blit, sampling and
// shader outputs ask the storage, and have no cases of their own. choose-storage.ts picks one.
import type { TexelEncoding } from "../../../glsl/sampler-state";
import type { Format } from "./formats";
import type { HostFormat } from "./host-formats";
import type { Pixels } from "./pixels";
import type { Region, Surface } from "./surface";
import type { Unpack } from "./surface-host";

export interface Storage {
  readonly format: Format;
  readonly hostFormat: HostFormat;
  /** What a shader must undo when it samples a texel, and do when it writes one. */
  readonly encoding: TexelEncoding;
  /** How many of the host's channels, from red on, hold the texel. The others must keep their `blank`. */
  readonly channelCount: number;
  /** The host's colour for a texel that was never written. */
  readonly blank: readonly number[];
  /** Whether the host's own uploads and copies give the right texels. */
  readonly verbatim: boolean;
  /** Whether draws can leave values in it beyond the format's range, as `inHostFormat` has made it wider. */
  readonly widened?: boolean;
  /** If it cannot hold the format's values: what differs, and what the user can do. */
  readonly loss?: string;
  /** Set if a texel lies in several of the host's. The host's channels then count on through them all. */
  readonly words?: Words;

  /** The size that the host must allocate for an image of this size. */
  physicalSize(width: number, height: number): [width: number, height: number];
  /** The same texels in a host format with larger pixels. */
  inHostFormat(hostFormat: HostFormat): Storage;
  /** Whether these numbers, from `encode` or `clearColor`, are sure to be the ones that the user gave. */
  holds(hostValues: ArrayLike<number>): boolean;
  /** The pixels as the host takes them, with no gaps between rows. Null stands for blank ones. */
  encode(pixels: Pixels | null, width: number, height: number): Pixels;
  /** Fills `to` with texels that `read` fetches from the host, as RGBA bytes or floats. */
  decode(read: (into: Pixels) => void, to: Pixels, width: number, height: number): void;
  /** The host's colour for the value of a `clearBuffer` call. */
  clearColor(value: readonly number[]): readonly number[];
  /** Whether a colour mask, by the format's channels, lets one of the host's channels be written. */
  isWritten(hostChannel: number, colorMask: readonly boolean[]): boolean;
}

/**
 * A texel as words of four bytes. Each word of an image makes a plane of RGBA bytes, which lies in one of
 * the surface's `parts`. These methods do for all planes what the host does for one texture.
 */
export interface Words {
  /** Gives a new surface its parts, or another storage if they would be too large. */
  addParts(surface: Surface): Surface;
  allocate(level: Region): void;
  /** In these two, the pixels are the rows of one plane after those of another. */
  write(to: Region, encoded: Pixels, unpack: Unpack): void;
  read(from: Region, into: Pixels): void;
  clear(to: Region, color: readonly number[], scissored: boolean, writes: (channel: number) => boolean): void;
  /** Whether `paint` takes texels of that storage. */
  paintsFrom(storage: Storage): boolean;
  paint(from: Region, to: Region, scissored: boolean, filter?: GLenum): void;
  /** Copies its texels to a region of their size, in a storage that cannot paint from them. */
  convert(from: Region, to: Region): void;
}
