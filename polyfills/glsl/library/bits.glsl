// Packing and bit casts (GLSL ES 3.00, sections 8.3 and 8.4), by arithmetic. `halves` are the low and the
// high 16 bits of a uint.

uint ws_pack(vec2 halves) {
  return uint(halves.y) << 16 | uint(halves.x) & 65535u;
}

vec2 ws_unpack(uint bits) {
  return vec2(bits & 65535u, bits >> 16);
}

// From here on nothing branches, and ?: chooses only between values that are there already. Shaders unpack inside
// loops over lights, where the time that SwiftShader takes to compile can double with each branch.

// As bit 15. A negative zero has it too.
float ws_signBit(float value) {
  float inverse = 1.0 / value;
  return (value == 0.0 ? inverse : value) < 0.0 ? 32768.0 : 0.0;
}

// What the largest exponent stands for: infinity if the fraction is 0, and else NaN.
float ws_notFinite(float fraction) {
  float notANumber = (fraction - fraction) / (fraction - fraction);
  float infinity = 1.0 / fraction;
  return fraction > 0.0 ? notANumber : infinity;
}

// exp2 is not exact, so this multiplies by a power of two for each bit of the exponent.
float ws_twoTo(float exponent) {
  vec4 lowBits = step(0.5, fract(abs(exponent) * vec4(0.5, 0.25, 0.125, 0.0625)));
  vec3 highBits = step(0.5, fract(abs(exponent) * vec3(0.03125, 0.015625, 0.0078125)));
  vec4 low = exponent < 0.0 ? vec4(0.5, 0.25, 0.0625, 0.00390625) : vec4(2, 4, 16, 256);
  vec3 high = exponent < 0.0 ? vec3(1.525878906e-5, 2.328306437e-10, 5.421010862e-20) : vec3(65536.0, 4294967296.0, 1.844674407e19);
  vec4 factors = max(lowBits * low, 1.0 - lowBits) * vec4(max(highBits * high, 1.0 - highBits), 1);
  return factors.x * factors.y * factors.z * factors.w;
}

// The significand, from 1 to 2, and the exponent. Zero and denormal numbers get the exponent -127.
vec2 ws_decompose(float size) {
  // log2 may be off by one beside a power of two.
  float estimate = clamp(floor(log2(max(size, 1.175494351e-38))), -126.0, 126.0);
  float scaled = size * ws_twoTo(-estimate);
  float tooLarge = step(2.0, scaled);
  float tooSmall = 1.0 - step(1.0, scaled);
  return vec2(scaled * (1.0 + tooSmall - 0.5 * tooLarge), estimate + tooLarge - tooSmall);
}

// A half float has a sign, 5 bits of exponent and 10 of fraction. 32256 is a NaN, and 31744 infinity.
float ws_toHalf(float value) {
  float size = abs(value);
  float exponent = max(ws_decompose(size).y, -14.0);
  float finite = (exponent + 14.0) * 1024.0 + round(size * ws_twoTo(10.0 - exponent));
  float bits = ws_signBit(value) + (size < 65520.0 ? finite : 31744.0);
  return isnan(value) ? 32256.0 : bits;
}

float ws_fromHalf(float bits) {
  float exponent = mod(floor(bits / 1024.0), 32.0);
  float fraction = mod(bits, 1024.0);
  float finite = (fraction + min(exponent, 1.0) * 1024.0) * ws_twoTo(max(exponent, 1.0) - 25.0);
  float notFinite = ws_notFinite(fraction);
  float size = exponent > 30.0 ? notFinite : finite;
  float negated = -size;
  return bits < 32768.0 ? size : negated;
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
  float normal = step(-126.0, parts.y);
  float fraction = (min(parts.x, 2.0) - normal) * (64.0 + 64.0 * normal);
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
  float finite = (min(exponent, 1.0) + fraction) * ws_twoTo(max(exponent, 1.0) - 127.0);
  float notFinite = ws_notFinite(fraction);
  float size = exponent > 254.0 ? notFinite : finite;
  float negated = -size;
  return halves.y < 32768.0 ? size : negated;
}

int ws_floatBitsToInt(float value) {
  return int(floatBitsToUint(value));
}

float ws_intBitsToFloat(int bits) {
  return uintBitsToFloat(uint(bits));
}
