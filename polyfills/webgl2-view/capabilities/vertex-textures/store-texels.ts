// Lays the textures of a vertex shader out in its uniform array, and describes each by a TexelLayout.

import { TexelLayout } from "../../../glsl/fit";
import type { Contents, TexelValues } from "./contents";

/** What may be given up of a texture that does not fit. */
export const enum Slack {
  /** Nothing but its end. */
  None,
  /** The low bits of its floats, and then its end. */
  Precision,
  /** Texels between others, since neighbours are alike. */
  Resolution,
}

export const enum Loss {
  None,
  Precision,
  Resolution,
  End,
}

export interface StoredTexture {
  /** Null for an incomplete texture. If it is smaller than the layout's size, it is a sample of the texture. */
  texels: TexelValues | null;
  contents: Contents | null;
  slack: Slack;
  /** Its size is set; `storeTexels` fills in where the texels lie. */
  readonly layout: Float32Array;
  /** Set by `storeTexels`: the floats that it takes, and what it has lost to fit in them. */
  share: number;
  loss: Loss;
}

/** Of a float's mantissa, which two or three rounded numbers share. */
const FLOAT_BITS = 24;

function isSample({ texels, layout }: StoredTexture): boolean {
  return texels!.width < layout[TexelLayout.Width] || texels!.height < layout[TexelLayout.Height];
}

/** To store it exactly, in whole vectors. `packed` says whether a texel takes only its channels. */
export function floatsNeeded(texture: StoredTexture, packed: boolean): number {
  const { contents } = texture;
  if (!contents) return 0;
  if (isSample(texture)) return Infinity;
  return 4 * (packed ? 1 + Math.ceil((contents.count * contents.channels) / 4) : contents.count);
}

/** The small ones get all that they need, and the others equal shares of the rest. */
function shareOut(textures: StoredTexture[], packed: boolean, floats: number): void {
  for (let i = 0; i < textures.length; i++) textures[i].share = -1;
  for (let left = textures.length; left > 0; left--) {
    let smallest: StoredTexture | undefined;
    for (let i = 0; i < textures.length; i++) {
      const texture = textures[i];
      const isSmaller = !smallest || floatsNeeded(texture, packed) < floatsNeeded(smallest, packed);
      if (texture.share < 0 && isSmaller) smallest = texture;
    }
    smallest!.share = Math.min(floatsNeeded(smallest!, packed), Math.floor(floats / left / 4) * 4);
    floats -= smallest!.share;
  }
}

/** Takes as many texels as there is room for, from the first; of a texture with layers, whole layers. */
function countFirst(texture: StoredTexture, room: number): number {
  const { width, height, depth } = texture.texels!;
  const { count, restAlpha } = texture.contents!;
  texture.layout[TexelLayout.RestAlpha] = restAlpha;
  if (room >= count) return count;
  texture.loss = Loss.End;
  return depth > 1 ? room - (room % (width * height)) : room;
}

/** Each of the next three stores texels in `floats` floats of `to` from `start`, and gives their count. */
function storeExactly(
  texture: StoredTexture,
  channels: number,
  to: Float32Array,
  start: number,
  floats: number,
): number {
  const { values } = texture.texels!;
  const count = countFirst(texture, Math.floor(floats / channels));
  for (let texel = 0; texel < count; texel++) {
    for (let i = 0; i < channels; i++) to[start++] = values[4 * texel + i];
  }
  return count;
}

/** Every fourth texel shares a scale, which keeps a matrix's columns apart, and positions from normals. */
function storeRounded(
  texture: StoredTexture,
  channels: number,
  to: Float32Array,
  start: number,
  floats: number,
): number {
  const { layout } = texture;
  const { values } = texture.texels!;
  texture.loss = Loss.Precision;
  // The first float says how many numbers share each of the others.
  const holders = Math.max(floats - 1, 0);
  const perFloat = texture.contents!.count * channels > 2 * holders ? 3 : 2;
  const range = 1 << (FLOAT_BITS / perFloat);
  const count = countFirst(texture, Math.floor((perFloat * holders) / channels));
  to.fill(0, start, start + floats).fill(perFloat, start, start + floats - holders);
  // Any unit will do for texels that are all 0, but not 0 itself.
  layout.fill(2 ** -60, TexelLayout.Units);
  for (let texel = 0; texel < count; texel++) {
    const unit = TexelLayout.Units + (texel & 3);
    for (let i = 0; i < channels; i++) {
      layout[unit] = Math.max(layout[unit], Math.abs(values[4 * texel + i]) / (range / 2 - 1));
    }
  }
  for (let texel = 0, number = 0; texel < count; texel++) {
    for (let i = 0; i < channels; i++, number++) {
      const steps = range / 2 + Math.round(values[4 * texel + i] / layout[TexelLayout.Units + (texel & 3)]);
      to[start + 1 + Math.floor(number / perFloat)] += steps * range ** (number % perFloat);
    }
  }
  return count;
}

/** One texel from the middle of each square, with squares as small as fit. */
function storeSample(
  texture: StoredTexture,
  channels: number,
  to: Float32Array,
  start: number,
  floats: number,
): number {
  const { layout } = texture;
  const { width, height, depth, values } = texture.texels!;
  let step = 1;
  let columns = layout[TexelLayout.Width];
  let rows = layout[TexelLayout.Height];
  while (columns * rows * depth * channels > floats && columns * rows > 1) {
    columns = Math.ceil(layout[TexelLayout.Width] / ++step);
    rows = Math.ceil(layout[TexelLayout.Height] / step);
  }
  const count = Math.min(columns * rows * depth, Math.floor(floats / channels));
  for (let texel = 0; texel < count; texel++) {
    const x = Math.floor((((texel % columns) + 0.5) * width) / columns);
    const y = Math.floor((((Math.floor(texel / columns) % rows) + 0.5) * height) / rows);
    const from = 4 * (x + width * (y + height * Math.floor(texel / (columns * rows))));
    for (let i = 0; i < channels; i++) to[start++] = values[from + i];
  }
  layout[TexelLayout.Step] = step;
  texture.loss = Loss.Resolution;
  return count;
}

function storeTexture(texture: StoredTexture, packed: boolean, to: Float32Array, start: number): void {
  const { texels, contents, layout, share } = texture;
  const slack = share < floatsNeeded(texture, packed) ? texture.slack : Slack.None;
  const alphaFloats = packed ? 4 : 0;
  texture.loss = contents && share < alphaFloats ? Loss.End : Loss.None;
  layout.fill(0, TexelLayout.Units);
  layout[TexelLayout.Step] = layout[TexelLayout.RestAlpha] = 1;
  layout[TexelLayout.Start] = start;
  layout[TexelLayout.Count] = 0;
  if (!texels || !contents || texture.loss) return;
  for (let texel = 0; texel < alphaFloats; texel++) {
    to[start + texel] = texels.values[(4 * texel + 3) % texels.values.length];
  }
  const channels = packed && (contents.hasOneAlpha || slack != Slack.Resolution) ? contents.channels : 4;
  const store = slack == Slack.Resolution ? storeSample : slack && packed ? storeRounded : storeExactly;
  layout[TexelLayout.Channels] = channels;
  layout[TexelLayout.Count] = store(texture, channels, to, start + alphaFloats, share - alphaFloats);
}

export function storeTexels(textures: StoredTexture[], packed: boolean, to: Float32Array): void {
  shareOut(textures, packed, to.length);
  for (let i = 0, start = 0; i < textures.length; start += textures[i++].share) {
    storeTexture(textures[i], packed, to, start);
  }
}
