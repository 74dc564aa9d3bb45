// The texture that holds the packed uniforms for which a stage has no vectors.

import type { PackedUniforms } from "../../glsl/fit";
import type { ViewContext } from "../context/context";
import { type OwnTextures, ownTextures } from "./own-textures";

export class UniformTexture {
  readonly handle: WebGLTexture | null;
  /** Write here, and then call `noteWrite`. */
  readonly floats: Float32Array;
  private readonly bits: Int32Array;
  /** The bits of the floats that `texels` stands for. */
  private readonly storedBits: Int32Array;
  private readonly texels: Float32Array | Uint8Array;
  private readonly floatsInRow: number;
  private readonly textures: OwnTextures;
  private isAllocated = false;
  /** No row from this one on differs from the host's. */
  private changedRows: number;
  private unit = -1;

  constructor(
    private readonly context: ViewContext,
    private readonly sampler: WebGLUniformLocation | null,
    { texels, width, height }: NonNullable<PackedUniforms["texture"]>,
  ) {
    this.handle = context.host.createTexture();
    this.textures = ownTextures.of(context)!;
    this.floatsInRow = 4 * width;
    this.changedRows = height;
    this.floats = new Float32Array(this.floatsInRow * height);
    this.bits = new Int32Array(this.floats.buffer);
    this.storedBits = new Int32Array(this.floats.length);
    this.texels = texels == "floats" ? this.floats : new Uint8Array(4 * this.floats.length);
  }

  /** Changing a texture between draws is slow on a tiled GPU, so a write of the same value counts for nothing. */
  noteWrite(index: number): void {
    const bits = this.bits[index];
    if (bits === this.storedBits[index]) return;
    this.storedBits[index] = bits;
    this.changedRows = Math.max(this.changedRows, ((index / this.floatsInRow) | 0) + 1);
    const { texels } = this;
    if (texels === this.floats) return;
    // As glsl/down/fit/uniform-bytes.glsl reads them: the exponent, then the sign and the mantissa.
    texels[4 * index] = bits >> 23;
    texels[4 * index + 1] = ((bits >> 24) & 0x80) | ((bits >> 16) & 0x7f);
    texels[4 * index + 2] = bits >> 8;
    texels[4 * index + 3] = bits;
  }

  /** The variant must be current on the host. */
  bindTo(unit: number): void {
    const { host } = this.context;
    this.textures.bind(unit, this.handle);
    if (unit !== this.unit) host.uniform1i(this.sampler, (this.unit = unit));
    if (!this.changedRows) return;
    const width = this.texels === this.floats ? this.floatsInRow >> 2 : this.floatsInRow;
    this.textures.upload(unit, this.handle, !this.isAllocated, width, this.changedRows, this.texels);
    this.isAllocated = true;
    this.changedRows = 0;
  }
}
