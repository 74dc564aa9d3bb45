// Flat varyings. 100 interpolates them, which leaves an error in the last bits even where all vertices agree.
// Rounding undoes that for a value that does not use those bits.

// Rounds to `bits` significant bits. log2 may be off by one beside a power of two, which has one bit.
genType ws_roundToBits(genType value, float bits) {
  // 2^-40 stands in for zero, whose unit would be less than the least that highp must hold.
  genType size = abs(value) + (1.0 - abs(sign(value))) * 9.094947e-13;
  genType unit = exp2(max(floor(log2(size)) + 1.0 - bits, -126.0));
  return floor(value / unit + 0.5) * unit;
}

// What a float has beyond its first 12 bits, which is at most 12 more.
genType ws_lastBits(genType value) {
  return value - ws_roundToBits(value, 12.0);
}

// The float that was sent, from its interpolated value and its interpolated last bits.
genType ws_restoreFlat(genType value, genType lastBits) {
  genType last = ws_roundToBits(lastBits, 12.0);
  return ws_roundToBits(value - last, 12.0) + last;
}

// The error grows with the value, so an integer's halves travel from -32768 to 32767, where those of -1 are small.
vec2 ws_centerHalves(vec2 halves) {
  return halves - 65536.0 * step(32768.0, halves);
}

vec2 ws_uncenterHalves(vec2 centered) {
  return centered + 65536.0 * step(centered, vec2(-0.5));
}

// Undoes the error in a whole number. A 16-bit float of 1024 or more has no room to add a half.
genType ws_nearestWhole(genType value) {
  return floor(value) + step(0.5, fract(value));
}

// For mediump, which is too coarse to show the error if it has 16 bits. Where it has more, this mends whole numbers.
genType ws_snapToWhole(genType value) {
  genType whole = ws_nearestWhole(value);
  return value + (whole - value) * step(abs(whole - value) * 8192.0, abs(value));
}
