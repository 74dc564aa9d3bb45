// A float's residue holds the bits that the float itself cannot be trusted with. It is 0 for an ordinary number.
// For one whose exponent is all zeros or all ones, it has the number's sign and the size 1 + its fraction, plus
// 2^23 for all ones. `low` and `high` are the halves of the float's bits.

genType ws_residueOfHalves(genType low, genType high) {
  genType exponent = mod(floor(high / 128.0), 256.0);
  genType size = mod(high, 256.0) * 65536.0 + low + 1.0;
  return size * (1.0 - 2.0 * step(32768.0, high)) * step(127.5, abs(exponent - 127.5));
}

float ws_residueOf(uint bits) {
  vec2 halves = ws_unpack(bits);
  return ws_residueOfHalves(halves.x, halves.y);
}

uint ws_storedBits(float value, float residue) {
  float size = abs(residue) - 1.0;
  float high = floor(size / 65536.0);
  vec2 stored = vec2(size - high * 65536.0, high + step(128.0, high) * 32512.0 + step(residue, 0.0) * 32768.0);
  vec2 computed = ws_halvesOfFloat(value);
  return ws_pack(residue == 0.0 ? computed : stored);
}
