// Depth and stencil, which WebGL1 can only draw into.
import { GL } from "../../../generated/gl";
import { TexelEncoding } from "../../../glsl/sampler-state";
import { allocatePixels, asBytes, convert, type Pixels } from "./pixels";
import { ValueStorage } from "./value-storage";

export class DepthStorage extends ValueStorage {
  override readonly encoding = TexelEncoding.DepthRed;
  override readonly blank = [0, 0, 0, 0];
  override readonly verbatim = false;

  /** Gives RGBA bytes for depth-transfer.ts to draw: stencil, then depth from its lowest byte up. */
  override encode(pixels: Pixels | null, width: number, height: number): Pixels {
    const words = allocatePixels(GL.UNSIGNED_INT_24_8, 2, width, height);
    convert(pixels, words, this.format, width, height);
    return asBytes(words, width);
  }
}
