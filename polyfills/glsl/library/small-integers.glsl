// Integer operators for fragment shaders without highp. There an int is a 16-bit float, exact to 2048, or a
// 16-bit integer; these are right for all that either holds. A uint whose top
// bit is set may be a negative int.

int ws_modulo(int dividend, int divisor) {
  return dividend - dividend / divisor * divisor;
}

int ws_floorDivide(int dividend, int divisor) {
  int below = int(dividend < 0);
  return (dividend + below) / divisor - below;
}

// `value & (power - 1)`, for a power of two.
int ws_lowBits(int value, int power) {
  return value - ws_floorDivide(value, power) * power;
}

// 2 to the `count`, which is brought into the range from 0 to 14.
int ws_power(int count) {
  return int(exp2(clamp(float(count), 0.0, 14.0)) + 0.25);
}

int ws_shiftLeft(int value, int count) {
  return value * ws_power(count) * ws_power(count - 14);
}

int ws_shiftRight(int value, int count) {
  return ws_floorDivide(ws_floorDivide(value, ws_power(count)), ws_power(count - 14));
}

// `value >> 1` for a uint whose top bit is set.
int ws_halveUnsigned(int value) {
  return ws_floorDivide(value, 2) + 16384 + 16384;
}

int ws_shiftRightUnsigned(int value, int count) {
  bool halves = value < 0 && count > 0;
  return ws_shiftRight(halves ? ws_halveUnsigned(value) : value, count - int(halves));
}

// `value >> count` for a uint and a constant count above 0. `power` is 2 to the count, and `topBit` 2 to 15 less it.
int ws_divideByPower(int value, int power, int topBit) {
  return ws_floorDivide(value, power) + (value < 0 ? topBit + topBit : 0);
}

// A bit is set where the fraction of a division by twice its value is at least a half.
#define COMMON_BIT(bit) step(0.5, min(fract(bytes.xz * (0.5 / bit)), fract(bytes.yw * (0.5 / bit)))) * bit

int ws_and(int left, int right) {
  ivec2 high = ivec2(ws_floorDivide(left, 256), ws_floorDivide(right, 256));
  vec4 bytes = vec4(ivec2(left, right) - high * 256, high);
  vec2 both = COMMON_BIT(1.0) + COMMON_BIT(2.0) + COMMON_BIT(4.0) + COMMON_BIT(8.0);
  both += COMMON_BIT(16.0) + COMMON_BIT(32.0) + COMMON_BIT(64.0) + COMMON_BIT(128.0);
  return (int(both.y) - (left < 0 && right < 0 ? 256 : 0)) * 256 + int(both.x);
}

// `value & mask` for a constant mask, which comes as the values of its bits in each byte, four at a time.
// `borrow` is 256 if the mask is negative, and else 0.
int ws_andConstant(int value, vec4 bits0, vec4 bits4, vec4 bits8, vec4 bits12, int borrow) {
  int high = ws_floorDivide(value, 256);
  vec2 bytes = vec2(value - high * 256, high);
  const vec4 LOW = 0.5 / vec4(1, 2, 4, 8);
  const vec4 HIGH = LOW / 16.0;
  float low = dot(step(0.5, fract(bytes.x * LOW)), bits0) + dot(step(0.5, fract(bytes.x * HIGH)), bits4);
  float top = dot(step(0.5, fract(bytes.y * LOW)), bits8) + dot(step(0.5, fract(bytes.y * HIGH)), bits12);
  return (int(top) - (value < 0 ? borrow : 0)) * 256 + int(low);
}

int ws_or(int left, int right) {
  return left - ws_and(left, right) + right;
}

int ws_xor(int left, int right) {
  int both = ws_and(left, right);
  return (left - both) + (right - both);
}

// Has the sign of left - right, for unsigned operands.
int ws_compareUnsigned(int left, int right) {
  int order = int(left > right) - int(left < right);
  return left < 0 == right < 0 ? order : -order;
}

int ws_divideUnsigned(int dividend, int divisor) {
  if (divisor < 0) return int(dividend < 0 && dividend >= divisor);
  if (dividend >= 0) return dividend / divisor;
  // The last bit of the quotient is found from the remainder.
  int quotient = ws_halveUnsigned(dividend) / divisor * 2;
  int rest = dividend - quotient * divisor;
  return quotient + int(rest < 0 || rest >= divisor);
}

int ws_moduloUnsigned(int dividend, int divisor) {
  return dividend - ws_divideUnsigned(dividend, divisor) * divisor;
}

// Halved on the way, since 65536 is more than a 16-bit float holds.
float ws_unsignedToFloat(int value) {
  return value < 0 ? min(float(value) * 0.5 + 32768.0, 32752.0) * 2.0 : float(value);
}

int ws_floatToUnsigned(float value) {
  return value < 32768.0 ? int(value) : int(value - 32768.0) + 16384 + 16384;
}
