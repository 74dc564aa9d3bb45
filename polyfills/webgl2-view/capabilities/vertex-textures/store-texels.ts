// Lays the textures of a vertex shader out in its uniform array, and describes each by a TexelLayout.

import { TexelLayout } from "../../../glsl/fit";
import type { Contents, TexelValues } from "./contents";

export interface StoredTexture {
  /** Null for an incomplete texture. If it is smaller than the layout's size, it is a sample of the texture. */
  texels: TexelValues | null;
  contents: Contents | null;
  /** Whether neighbouring texels are alike, so that fewer of them still give the picture. */
  isPicture: boolean;
  /** Its size is set; `storeTexels` fills in where the texels lie. */
  readonly layout: Float32Array;
  /** Set by `storeTexels`: the floats that it may take, and whether it reads back exactly. */
  share: number;
  isExact: boolean;
}

function isSample({ texels, layout }: StoredTexture): boolean {
  return texels!.width < layout[TexelLayout.Width] || texels!.height < layout[TexelLayout.Height];
}

/** `packed` says whether a texel takes only its channels, and not a whole vector. */
export function floatsNeeded(texture: StoredTexture, packed: boolean): number {
  if (!texture.texels) return 0;
  return isSample(texture) ? Infinity : texture.contents!.count * (packed ? texture.contents!.channels : 4);
}

/** The small ones get all that they need, and the others equal shares of the rest, in whole vectors. */
function shareOut(textures: StoredTexture[], packed: boolean, floats: number): void {
  for (let i = 0; i < textures.length; i++) textures[i].share = -1;
  for (let left = textures.length; left > 0; left--) {
    let smallest: StoredTexture | undefined;
    for (let i = 0; i < textures.length; i++) {
      const texture = textures[i];
      if (texture.share < 0 && (!smallest || floatsNeeded(texture, packed) < floatsNeeded(smallest, packed)))
        smallest = texture;
    }
    smallest!.share = Math.min(floatsNeeded(smallest!, packed), Math.floor(floats / left / 4) * 4);
    floats -= smallest!.share;
  }
}

/** As many texels as fit, from the first; of a texture with layers, as many whole layers. */
function storeFirst(
  { texels, contents, layout, share, isExact }: StoredTexture,
  channels: number,
  to: Float32Array,
): void {
  const { width, height, depth, values } = texels!;
  const start = layout[TexelLayout.Start];
  let count = Math.floor(share / channels);
  if (!isExact && depth > 1) count -= count % (width * height);
  for (let texel = 0; texel < count; texel++) {
    for (let i = 0; i < channels; i++) to[start + texel * channels + i] = values[4 * texel + i];
  }
  layout[TexelLayout.Count] = count;
  layout[TexelLayout.RestAlpha] = contents!.restAlpha;
}

/** One texel from the middle of each square, with squares as small as fit. */
function storeSample({ texels, layout, share }: StoredTexture, channels: number, to: Float32Array): void {
  const { width, height, depth, values } = texels!;
  const fullWidth = layout[TexelLayout.Width];
  const fullHeight = layout[TexelLayout.Height];
  let step = 1;
  let columns = fullWidth;
  let rows = fullHeight;
  while (columns * rows * depth * channels > share && columns * rows > 1) {
    columns = Math.ceil(fullWidth / ++step);
    rows = Math.ceil(fullHeight / step);
  }
  const count = Math.min(columns * rows * depth, Math.floor(share / channels));
  for (let texel = 0, at = layout[TexelLayout.Start]; texel < count; texel++) {
    const x = Math.floor((((texel % columns) + 0.5) * width) / columns);
    const y = Math.floor((((Math.floor(texel / columns) % rows) + 0.5) * height) / rows);
    const from = 4 * (x + width * (y + height * Math.floor(texel / (columns * rows))));
    for (let i = 0; i < channels; i++) to[at++] = values[from + i];
  }
  layout[TexelLayout.Step] = step;
  layout[TexelLayout.Count] = count;
}

export function storeTexels(textures: StoredTexture[], packed: boolean, to: Float32Array): void {
  shareOut(textures, packed, to.length);
  for (let i = 0, start = 0; i < textures.length; start += textures[i++].share) {
    const texture = textures[i];
    const { texels, contents, layout } = texture;
    texture.isExact = texture.share === floatsNeeded(texture, packed);
    layout[TexelLayout.Step] = layout[TexelLayout.RestAlpha] = 1;
    layout[TexelLayout.Start] = start;
    layout[TexelLayout.Count] = 0;
    if (!texels || !contents) continue;
    const samples = !texture.isExact && (texture.isPicture || isSample(texture));
    const channels = packed && (contents.hasOneAlpha || !samples) ? contents.channels : 4;
    layout[TexelLayout.Channels] = channels;
    for (let texel = 0; texel < 4; texel++) {
      layout[TexelLayout.Alphas + texel] = texels.values[(4 * texel + 3) % texels.values.length];
    }
    (samples ? storeSample : storeFirst)(texture, channels, to);
  }
}
