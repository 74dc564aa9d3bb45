// How a WebGL2 format lies in the host's textures. Upload, clear, read-back, blit, sampling and
// shader outputs ask the storage, and have no cases of their own. choose-storage.ts picks one.
import type { DepthEncoding } from "../../../glsl/sampler-state";
import type { Format } from "./formats";
import type { HostFormat } from "./host-formats";
import type { Pixels } from "./pixels";

export interface Storage {
  readonly format: Format;
  readonly hostFormat: HostFormat;
  /** What a shader must undo when it samples a texel. */
  readonly encoding: DepthEncoding;
  /** How many of the host's channels, from red on, hold the texel. The others must keep their `blank`. */
  readonly channelCount: number;
  /** The host's colour for a texel that was never written. */
  readonly blank: readonly number[];
  /** Whether the host's own uploads and copies give the right texels. */
  readonly verbatim: boolean;
  /** Whether the host's type is wider than the format's usual one, so that draws leave values beyond its range. */
  readonly widened: boolean;

  /** The size that the host must allocate for an image of this size. */
  physicalSize(width: number, height: number): [width: number, height: number];
  /** The pixels as the host takes them, with no gaps between rows. Null stands for blank ones. */
  encode(pixels: Pixels | null, width: number, height: number): Pixels;
  /** Fills `to` with texels that `read` fetches from the host, as RGBA bytes or floats. */
  decode(read: (into: Pixels) => void, to: Pixels, width: number, height: number): void;
  /** The host's colour for the value of a `clearBuffer` call. */
  clearColor(value: readonly number[]): readonly number[];
  /** Whether a colour mask, by the format's channels, lets one of the host's channels be written. */
  isWritten(hostChannel: number, colorMask: readonly boolean[]): boolean;
}
