// The built-in functions that 300 es added (section 8), in terms of simpler ones. A call of `trunc` becomes
// one of `ws_trunc`. `genType` is float or a vector of floats, and `integer` is int or uint. math.ts
// applies the functions of scalars to each component of a vector.

genType ws_roundEven(genType value) {
  genType low = floor(value);
  genType rest = value - low;
  return low + step(0.5, rest) * max(sign(rest - 0.5), mod(low, 2.0));
}

genType ws_trunc(genType value) {
  return sign(value) * floor(abs(value));
}

genType ws_modf(genType value, out genType whole) {
  whole = trunc(value);
  return value - whole;
}

genType ws_sinh(genType value) {
  return exp(value) * 0.5 - exp(-value) * 0.5;
}

genType ws_cosh(genType value) {
  return exp(value) * 0.5 + exp(-value) * 0.5;
}

// The exponent is never positive, so nothing overflows.
genType ws_tanh(genType value) {
  genType decay = exp(-2.0 * abs(value));
  return sign(value) * (1.0 - decay) / (1.0 + decay);
}

genType ws_asinh(genType value) {
  return sign(value) * log(abs(value) + sqrt(value * value + 1.0));
}

genType ws_acosh(genType value) {
  return log(value + sqrt(value * value - 1.0));
}

genType ws_atanh(genType value) {
  return 0.5 * log((1.0 + value) / (1.0 - value));
}

int ws_abs(int value) {
  return value < 0 ? -value : value;
}

int ws_sign(int value) {
  return int(value > 0) - int(value < 0);
}

integer ws_min(integer first, integer second) {
  return second < first ? second : first;
}

integer ws_max(integer first, integer second) {
  return first < second ? second : first;
}

integer ws_clamp(integer value, integer low, integer high) {
  return min(max(value, low), high);
}

float ws_mix(float first, float second, bool takesSecond) {
  return takesSecond ? second : first;
}

// Compilers that assume numbers simplify one test or the other away: Mesa, the second.
bool ws_isnan(float value) {
  return value != value || !(value < 0.0 || value > 0.0 || value == 0.0);
}

bool ws_isinf(float value) {
  return abs(value) > 1.0 && value * 0.5 == value;
}
