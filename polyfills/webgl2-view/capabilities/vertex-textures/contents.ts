// How little of a texture must be stored for all of it to read back exactly.

export interface TexelValues {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** RGBA. */
  readonly values: Float32Array;
}

export interface Contents {
  /** All texels after this many are black, with the alpha `restAlpha`. */
  count: number;
  restAlpha: number;
  /** 4 unless the alphas of the first four texels repeat throughout; then the colours up to the last that is not always 0. */
  channels: number;
  /** Whether all texels have the same alpha. */
  hasOneAlpha: boolean;
}

/** Matrices end in (0, 0, 0, 1), and textures of them in unused texels, so both kinds of saving are common. */
export function findContents({ values }: TexelValues, contents: Contents): void {
  let end = values.length;
  const restAlpha = values[end - 1];
  while (end && values[end - 1] === restAlpha && !values[end - 2] && !values[end - 3] && !values[end - 4])
    end -= 4;
  let channels = 1;
  let hasOneAlpha = true;
  for (let at = 0; at < end; at += 4) {
    if (values[at + 3] !== values[(at & 15) + 3]) channels = 4;
    else if (values[at + 2] !== 0) channels = Math.max(channels, 3);
    else if (values[at + 1] !== 0) channels = Math.max(channels, 2);
    hasOneAlpha &&= values[at + 3] === restAlpha;
  }
  contents.count = end / 4;
  contents.restAlpha = restAlpha;
  contents.channels = channels;
  contents.hasOneAlpha = hasOneAlpha;
}
