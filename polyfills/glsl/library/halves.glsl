// 32-bit arithmetic on halves: a vec2 that holds the low and the high 16 bits. Every intermediate value is
// a whole number below 2^24, or one scaled by a power of two, so that a highp float holds it exactly.

// Moves what overflows the low half into the high one, and drops what overflows that.
vec2 ws_carry(vec2 halves) {
  return mod(vec2(halves.x, halves.y + floor(halves.x / 65536.0)), 65536.0);
}

// The high half as a two's complement number.
vec2 ws_signed(vec2 halves) {
  return vec2(halves.x, halves.y - step(32768.0, halves.y) * 65536.0);
}

vec2 ws_split(int value) {
  float high = floor(float(value) / 65536.0);
  return ws_carry(vec2(value - int(high) * 65536, high));
}

int ws_join(vec2 halves) {
  return int(ws_signed(halves).y) * 65536 + int(halves.x);
}

// Undoes the error of interpolation.
vec2 ws_nearest(vec2 halves) {
  return floor(halves + 0.5);
}

float ws_toFloat(vec2 halves) {
  return halves.y * 65536.0 + halves.x;
}

vec2 ws_fromFloat(float value) {
  return ws_carry(vec2(sign(value) * floor(abs(value)), 0));
}

// Has the sign of left - right, for unsigned operands.
float ws_compare(vec2 left, vec2 right) {
  return ws_toFloat(left - right);
}

vec2 ws_add(vec2 left, vec2 right) {
  return ws_carry(left + right);
}

vec2 ws_subtract(vec2 left, vec2 right) {
  return ws_carry(left - right);
}

// The factor that shifts by `count`. exp2 may be off in its last bits, which rounding mends only in
// small results, so it is the product of two of those.
float ws_power(vec2 count) {
  float bits = mod(count.x, 32.0);
  vec2 parts = floor(exp2(floor(vec2(bits, bits + 1.0) * 0.5)) + 0.5);
  return parts.x * parts.y;
}

vec2 ws_shiftLeft(vec2 halves, float factor) {
  return mod(mod(halves * factor, 65536.0) + vec2(0, mod(floor(halves.x * factor / 65536.0), 65536.0)), 65536.0);
}

// The shift is arithmetic if the halves come from ws_signed.
vec2 ws_shiftRight(vec2 halves, float factor) {
  return mod(floor(halves / factor) + vec2(mod(floor(halves.y * 65536.0 / factor), 65536.0), 0), 65536.0);
}

// By the bytes of the right operand, since 16 bits times 8 fit in a float.
vec2 ws_multiply(vec2 left, vec2 right) {
  vec2 highBytes = floor(right / 256.0);
  vec2 lowBytes = right - highBytes * 256.0;
  return ws_carry(
    ws_carry(left * lowBytes.x) +
    ws_shiftLeft(ws_carry(left * highBytes.x), 256.0) +
    vec2(0, mod(left.x * lowBytes.y, 65536.0) + mod(left.x * highBytes.y, 256.0) * 256.0));
}

// Sums estimates that are a little too small, each of what the last one left over.
vec2 ws_divide(vec2 rest, vec2 divisor) {
  vec2 quotient = vec2(0);
  for (int i = 0; i < 4; i++) {
    float estimate = ws_toFloat(rest) / ws_toFloat(divisor) * 0.999999;
    vec2 more = ws_fromFloat(max(estimate, step(0.0, ws_compare(rest, divisor))));
    quotient += more;
    rest = ws_subtract(rest, ws_multiply(more, divisor));
  }
  return ws_carry(quotient);
}

vec2 ws_modulo(vec2 dividend, vec2 divisor) {
  return ws_subtract(dividend, ws_multiply(ws_divide(dividend, divisor), divisor));
}

// A bit is set where the fraction of a division by twice its value is at least a half.
#define COMMON_BIT(bit) step(0.5, min(fract(leftBytes * (0.5 / bit)), fract(rightBytes * (0.5 / bit)))) * bit

// Works on all four bytes at once.
vec2 ws_and(vec2 left, vec2 right) {
  vec4 leftBytes = vec4(left, left / 256.0);
  vec4 rightBytes = vec4(right, right / 256.0);
  vec4 bytes = COMMON_BIT(1.0) + COMMON_BIT(2.0) + COMMON_BIT(4.0) + COMMON_BIT(8.0);
  bytes += COMMON_BIT(16.0) + COMMON_BIT(32.0) + COMMON_BIT(64.0) + COMMON_BIT(128.0);
  return bytes.xy + bytes.zw * 256.0;
}

vec2 ws_or(vec2 left, vec2 right) {
  return left + right - ws_and(left, right);
}

vec2 ws_xor(vec2 left, vec2 right) {
  return left + right - 2.0 * ws_and(left, right);
}

// The rest work on ints, which may hold the bits of a uint.

int ws_modulo(int dividend, int divisor) {
  return dividend - dividend / divisor * divisor;
}

int ws_divideUnsigned(int dividend, int divisor) {
  if (divisor < 0) return int(dividend < 0 && dividend >= divisor);
  if (dividend >= 0) return dividend / divisor;
  // The top bit is halved away, and the last bit of the quotient is found from the remainder.
  int halved = (dividend + 1073741824 + 1073741824) / 2 + 1073741824;
  int quotient = halved / divisor * 2;
  int rest = dividend - quotient * divisor;
  return quotient + int(rest < 0 || rest >= divisor);
}

int ws_moduloUnsigned(int dividend, int divisor) {
  return dividend - ws_divideUnsigned(dividend, divisor) * divisor;
}
