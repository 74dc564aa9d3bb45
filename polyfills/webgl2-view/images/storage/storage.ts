// How a WebGL2 format lies in the host's textures. Upload, clear, read-back, blit, sampling and
// shader outputs ask the storage, and have no cases of their own. choose-storage.ts picks one.
import type { TexelEncoding } from "../../../glsl/sampler-state";
import type { Format } from "./formats";
import type { HostFormat } from "./host-formats";
import type { Pixels } from "./pixels";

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
