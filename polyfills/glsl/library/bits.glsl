// Packing and bit casts (GLSL ES 3.00, sections 8.3 and 8.4), by arithmetic. `halves` are the low and the
// high 16 bits of a uint.

uint ws_pack(vec2 halves) {
  return uint(halves.y) << 16 | uint(halves.x) & 65535u;
}

vec2 ws_unpack(uint bits) {
  return vec2(bits & 65535u, bits >> 16);
}

// As bit 15. A negative zero has it too.
float ws_signBit(float value) {
  return value < 0.0 || value == 0.0 && 1.0 / value < 0.0 ? 32768.0 : 0.0;
}

// What the largest exponent stands for: infinity if the fraction is 0, and else NaN.
float ws_notFinite(float fraction) {
  return fraction > 0.0 ? (fraction - fraction) / (fraction - fraction) : 1.0 / fraction;
}

// exp2 and log2 are not exact, so the next two multiply by a power of two for each bit of the exponent.
#define FOR_EACH_BIT(STEP) \
  STEP(64.0, 1.844674407e19, 5.421010862e-20) \
  STEP(32.0, 4294967296.0, 2.328306437e-10) \
  STEP(16.0, 65536.0, 1.525878906e-5) \
  STEP(8.0, 256.0, 0.00390625) \
  STEP(4.0, 16.0, 0.0625) \
  STEP(2.0, 4.0, 0.25) \
  STEP(1.0, 2.0, 0.5)

#define RAISE(bit, up, down) if (left >= bit) { left -= bit; power *= exponent < 0.0 ? down : up; }

float ws_twoTo(float exponent) {
  float left = abs(exponent);
  float power = 1.0;
  FOR_EACH_BIT(RAISE)
  return power;
}

// It chooses and does not branch, which compiles and runs faster.
#define NORMALIZE(bit, up, down) \
  exponent += size >= up ? bit : size < 2.0 * down ? -bit : 0.0; \
  size *= size >= up ? down : size < 2.0 * down ? up : 1.0;

// The significand, from 1 to 2, and the exponent. Zero and denormal numbers get the exponent -127.
vec2 ws_decompose(float size) {
  float exponent = 0.0;
  FOR_EACH_BIT(NORMALIZE)
  return vec2(size, exponent);
}

// A half float has a sign, 5 bits of exponent and 10 of fraction. 32256 is a NaN, and 31744 infinity.
float ws_toHalf(float value) {
  float size = abs(value);
  float exponent = max(ws_decompose(size).y, -14.0);
  float finite = (exponent + 14.0) * 1024.0 + round(size * ws_twoTo(10.0 - exponent));
  return isnan(value) ? 32256.0 : ws_signBit(value) + (size < 65520.0 ? finite : 31744.0);
}

float ws_fromHalf(float bits) {
  float exponent = mod(floor(bits / 1024.0), 32.0);
  float fraction = mod(bits, 1024.0);
  float significand = exponent < 1.0 ? fraction * 2.0 : fraction + 1024.0;
  float size = exponent > 30.0 ? ws_notFinite(fraction) : significand * ws_twoTo(exponent - 25.0);
  return bits < 32768.0 ? size : -size;
}

uint ws_packSnorm2x16(vec2 pair) {
  return ws_pack(mod(round(clamp(pair, -1.0, 1.0) * 32767.0), 65536.0));
}

uint ws_packUnorm2x16(vec2 pair) {
  return ws_pack(round(clamp(pair, 0.0, 1.0) * 65535.0));
}

uint ws_packHalf2x16(vec2 pair) {
  return ws_pack(vec2(ws_toHalf(pair.x), ws_toHalf(pair.y)));
}

vec2 ws_unpackSnorm2x16(uint bits) {
  return max((mod(ws_unpack(bits) + 32768.0, 65536.0) - 32768.0) / 32767.0, -1.0);
}

vec2 ws_unpackUnorm2x16(uint bits) {
  return ws_unpack(bits) / 65535.0;
}

vec2 ws_unpackHalf2x16(uint bits) {
  vec2 halves = ws_unpack(bits);
  return vec2(ws_fromHalf(halves.x), ws_fromHalf(halves.y));
}

// The high half of a float has the sign, 8 bits of exponent and the first 7 of the fraction.
vec2 ws_halvesOfFloat(float value) {
  vec2 parts = ws_decompose(abs(value));
  // An infinity is still above 2. As 2, it carries into the largest exponent.
  float fraction = (parts.y < -126.0 ? parts.x * 0.5 : min(parts.x, 2.0) - 1.0) * 128.0;
  vec2 halves = vec2(fract(fraction) * 65536.0, (parts.y + 127.0) * 128.0 + floor(fraction) + ws_signBit(value));
  return isnan(value) ? vec2(0, 0x7fc0) : halves;
}

uint ws_floatBitsToUint(float value) {
  return ws_pack(ws_halvesOfFloat(value));
}

float ws_uintBitsToFloat(uint bits) {
  vec2 halves = ws_unpack(bits);
  float exponent = mod(floor(halves.y / 128.0), 256.0);
  float fraction = (mod(halves.y, 128.0) + halves.x / 65536.0) / 128.0;
  float significand = min(exponent, 1.0) + fraction;
  float size = exponent > 254.0 ? ws_notFinite(fraction) : significand * ws_twoTo(max(exponent, 1.0) - 127.0);
  return halves.y < 32768.0 ? size : -size;
}

int ws_floatBitsToInt(float value) {
  return int(floatBitsToUint(value));
}

float ws_intBitsToFloat(int bits) {
  return uintBitsToFloat(uint(bits));
}
