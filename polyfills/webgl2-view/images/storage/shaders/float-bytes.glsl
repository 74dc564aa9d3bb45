// Writes the four bytes of a 32-bit float, lowest first, for hosts that cannot read floats back.
// `argument` is the index of the source's channel.

// Moves a number (x) towards 1 by `scale`, which is 2^`bits`, and counts that in its exponent (y).
// Multiplying by a power of two is exact, where log2 and exp2 are not.
vec2 towardsOne(vec2 number, float scale, float bits) {
  if (number.x >= scale) return vec2(number.x / scale, number.y + bits);
  if (number.x * scale < 2.) return vec2(number.x * scale, number.y - bits);
  return number;
}

void main() {
  vec4 texel = sourceTexel();
  float value = argument < 1. ? texel.r : argument < 2. ? texel.g : argument < 3. ? texel.b : texel.a;
  vec2 number = vec2(abs(value), 127);
  for (int i = 0; i < 4; i++) number = towardsOne(number, 4294967296., 32.);
  number = towardsOne(towardsOne(towardsOne(number, 65536., 16.), 256., 8.), 16., 4.);
  number = towardsOne(towardsOne(number, 4., 2.), 2., 1.);
  float fraction = (number.x - 1.) * 8388608.;
  float exponent = number.y;
  if (!(number.x < 2.)) {
    // An infinity is still above 2, and a NaN is not.
    fraction = number.x > 2. ? 0. : 4194304.;
    exponent = 255.;
  } else if (exponent < 1.) {
    fraction = exponent = 0.;
  }
  vec3 low = mod(floor(fraction / vec3(1, 256, 65536)), 256.);
  gl_FragColor = vec4(low.xy, low.z + mod(exponent, 2.) * 128., floor(exponent / 2.) + (value < 0. ? 128. : 0.)) / 255.;
}
