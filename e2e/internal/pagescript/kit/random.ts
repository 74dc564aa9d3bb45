export interface Random {
  /** A number from 0 up to 1. */
  (): number;
  /** An integer from 0 up to, but not including, `limit`. */
  int(limit: number): number;
  pick<T>(choices: readonly T[]): T;
  /** True with the given probability. */
  chance(probability: number): boolean;
}

/** A generator that gives the same numbers for the same seed in every browser. */
export function random(seed: number): Random {
  let state = seed >>> 0;
  const next = (): number => {
    // A Weyl sequence through MurmurHash3's finalizer.
    let bits = (state = (state + 0x9e3779b9) >>> 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  const int = (limit: number): number => Math.floor(next() * limit);
  return Object.assign(next, {
    int,
    pick: <T>(choices: readonly T[]): T => choices[int(choices.length)],
    chance: (probability: number): boolean => next() < probability,
  });
}
