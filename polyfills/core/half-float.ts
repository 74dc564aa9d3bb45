/** The value of an IEEE 754 half-precision number. */
export function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent == 31) return fraction ? NaN : sign * Infinity;
  return (sign * (exponent ? (fraction + 1024) * (1 << (exponent - 1)) : fraction)) / 0x1000000;
}

/** The bits of the nearest half-precision number; of two equally near, the even one. */
export function toHalf(value: number): number {
  if (value != value) return 0x7e00;
  // In units of the smallest half, the 11 leading bits are kept. A carry moves into the exponent by itself.
  const units = Math.min(Math.abs(value), 65536) * 0x1000000;
  const shift = 32 - Math.clz32(units / 2048);
  const exact = units / (1 << shift);
  const rounded = exact % 1 == 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
  return (value < 0 || 1 / value < 0 ? 0x8000 : 0) | ((shift << 10) + rounded);
}
