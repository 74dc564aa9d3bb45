#version 100
precision highp float;
precision highp int;
vec4 color;

ivec2 cell() {
  return ivec2(gl_FragCoord.xy);
}

float ws_toFloat(vec2 a) {
  return a.y * 65536. + a.x;
}

vec4 ws_vec4(mat4 a) {
  return vec4(ws_toFloat(a[0].xy), ws_toFloat(a[1].xy), ws_toFloat(a[2].xy), ws_toFloat(a[3].xy));
}

vec2 ws_maskff(vec2 a) {
  return vec2(a.x - floor(a.x * 0.00390625) * 256., 0.);
}

mat4 ws_and1uvec4_ff(mat4 a) {
  return mat4(ws_maskff(a[0].xy), 0.0, 0.0, ws_maskff(a[1].xy), 0.0, 0.0, ws_maskff(a[2].xy), 0.0, 0.0, ws_maskff(a[3].xy), 0.0, 0.0);
}

vec2 ws_shiftRight(vec2 a, float b) {
  return mod(floor(a / b) + vec2(mod(floor(a.y * 65536. / b), 65536.), 0), 65536.);
}

vec4 bytes(vec2 x) {
  return ws_vec4(ws_and1uvec4_ff(mat4(x, 0.0, 0.0, ws_shiftRight(x, 256.0), 0.0, 0.0, ws_shiftRight(x, 65536.0), 0.0, 0.0, ws_shiftRight(x, 16777216.0), 0.0, 0.0))) / 255.0;
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_add(vec2 a, vec2 b) {
  return ws_carry(a + b);
}

vec2 ws_shiftLeft(vec2 a, float b) {
  return mod(mod(a * b, 65536.) + vec2(0, mod(floor(a.x * b / 65536.), 65536.)), 65536.);
}

vec2 ws_multiply(vec2 a, vec2 b) {
  vec2 high = floor(b / 256.);
  vec2 low = b - high * 256.;
  return ws_carry(ws_carry(a * low.x) + ws_shiftLeft(ws_carry(a * high.x), 256.) + vec2(0, mod(a.x * low.y, 65536.) + mod(a.x * high.y, 256.) * 256.));
}

vec2 ws_split(int a) {
  float high = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(high) * 65536, high));
}

vec2 ws_maskffff(vec2 a) {
  return vec2(a.x, 0.);
}

vec2 ws_unpack(vec2 a) {
  return vec2(ws_toFloat(ws_maskffff(a)), ws_toFloat(ws_shiftRight(a, 65536.0)));
}

float ws_notFinite(float a) {
  return a > 0. ? (a - a) / (a - a) : 1. / a;
}

float ws_twoTo(float a) {
  float left = abs(a);
  float result = 1.;
  if (left >= 64.) {
    left -= 64.;
    result *= a < 0. ? 5.421010862e-20 : 1.844674407e+19;
  }
  if (left >= 32.) {
    left -= 32.;
    result *= a < 0. ? 2.328306437e-10 : 4.294967296e+9;
  }
  if (left >= 16.) {
    left -= 16.;
    result *= a < 0. ? 1.525878906e-5 : 6.553600000e+4;
  }
  if (left >= 8.) {
    left -= 8.;
    result *= a < 0. ? 3.906250000e-3 : 2.560000000e+2;
  }
  if (left >= 4.) {
    left -= 4.;
    result *= a < 0. ? 6.250000000e-2 : 1.600000000e+1;
  }
  if (left >= 2.) {
    left -= 2.;
    result *= a < 0. ? 2.500000000e-1 : 4.000000000e+0;
  }
  if (left >= 1.) {
    left -= 1.;
    result *= a < 0. ? 5.000000000e-1 : 2.000000000e+0;
  }
  return result;
}

float ws_uintBitsToFloat(vec2 a) {
  vec2 bits = ws_unpack(a);
  float exponent = mod(floor(bits.y / 128.), 256.);
  float fraction = (mod(bits.y, 128.) + bits.x / 65536.) / 128.;
  float size = exponent > 254. ? ws_notFinite(fraction) : (min(exponent, 1.) + fraction) * ws_twoTo(max(exponent, 1.) - 127.);
  return bits.y < 32768. ? size : -size;
}

vec2 ws_uintBitsToFloat(mat2 a) {
  return vec2(ws_uintBitsToFloat(a[0]), ws_uintBitsToFloat(a[1]));
}

vec2 ws_and(vec2 a, vec2 b) {
  vec4 x = vec4(a, a / 256.);
  vec4 y = vec4(b, b / 256.);
  vec4 sum = vec4(0);
  sum += step(.5, min(fract(x * 0.5), fract(y * 0.5))) * 1.;
  sum += step(.5, min(fract(x * 0.25), fract(y * 0.25))) * 2.;
  sum += step(.5, min(fract(x * 0.125), fract(y * 0.125))) * 4.;
  sum += step(.5, min(fract(x * 0.0625), fract(y * 0.0625))) * 8.;
  sum += step(.5, min(fract(x * 0.03125), fract(y * 0.03125))) * 16.;
  sum += step(.5, min(fract(x * 0.015625), fract(y * 0.015625))) * 32.;
  sum += step(.5, min(fract(x * 0.0078125), fract(y * 0.0078125))) * 64.;
  sum += step(.5, min(fract(x * 0.00390625), fract(y * 0.00390625))) * 128.;
  return sum.xy + sum.zw * 256.;
}

vec2 ws_xor(vec2 a, vec2 b) {
  return a + b - 2. * ws_and(a, b);
}

bool ws_isnan(float a) {
  return !(a < 0. || a > 0. || a == 0.);
}

bool ws_isinf(float a) {
  return abs(a) > 1. && a * .5 == a;
}

vec2 ws_decompose(float a) {
  float exponent = 0.;
  if (a >= 1.844674407e+19) {
    a *= 5.421010862e-20;
    exponent += 64.;
  } else if (a < 1.084202172e-19) {
    a *= 1.844674407e+19;
    exponent -= 64.;
  }
  if (a >= 4.294967296e+9) {
    a *= 2.328306437e-10;
    exponent += 32.;
  } else if (a < 4.656612873e-10) {
    a *= 4.294967296e+9;
    exponent -= 32.;
  }
  if (a >= 6.553600000e+4) {
    a *= 1.525878906e-5;
    exponent += 16.;
  } else if (a < 3.051757813e-5) {
    a *= 6.553600000e+4;
    exponent -= 16.;
  }
  if (a >= 2.560000000e+2) {
    a *= 3.906250000e-3;
    exponent += 8.;
  } else if (a < 7.812500000e-3) {
    a *= 2.560000000e+2;
    exponent -= 8.;
  }
  if (a >= 1.600000000e+1) {
    a *= 6.250000000e-2;
    exponent += 4.;
  } else if (a < 1.250000000e-1) {
    a *= 1.600000000e+1;
    exponent -= 4.;
  }
  if (a >= 4.000000000e+0) {
    a *= 2.500000000e-1;
    exponent += 2.;
  } else if (a < 5.000000000e-1) {
    a *= 4.000000000e+0;
    exponent -= 2.;
  }
  if (a >= 2.000000000e+0) {
    a *= 5.000000000e-1;
    exponent += 1.;
  } else if (a < 1.000000000e+0) {
    a *= 2.000000000e+0;
    exponent -= 1.;
  }
  return vec2(a, exponent);
}

vec2 ws_fromFloat(float a) {
  return ws_carry(vec2(sign(a) * floor(abs(a)), 0));
}

vec2 ws_pack(vec2 a) {
  return ws_shiftLeft(ws_fromFloat(a.y), 65536.0) + ws_maskffff(ws_fromFloat(a.x));
}

float ws_signBit(float a) {
  return a < 0. || a == 0. && 1. / a < 0. ? 32768. : 0.;
}

vec2 ws_floatBitsToUint(float a) {
  if (ws_isnan(a)) {
    return vec2(0.0, 32704.0);
  }
  vec2 parts = ws_isinf(a) ? vec2(1, 128) : ws_decompose(abs(a));
  float fraction = (parts.y < -126. ? parts.x * .5 : parts.x - 1.) * 128.;
  return ws_pack(vec2(fract(fraction) * 65536., (parts.y + 127.) * 128. + floor(fraction) + ws_signBit(a)));
}

mat2 ws_floatBitsToUint(vec2 a) {
  return mat2(ws_floatBitsToUint(a.x), ws_floatBitsToUint(a.y));
}

vec2 ws_signed(vec2 a) {
  return vec2(a.x, a.y - step(32768., a.y) * 65536.);
}

int ws_join(vec2 a) {
  return int(ws_signed(a).y) * 65536 + int(a.x);
}

int ws_floatBitsToInt(float a) {
  return ws_join(ws_floatBitsToUint(a));
}

float ws_intBitsToFloat(int a) {
  return ws_uintBitsToFloat(ws_split(a));
}

void main() {
  vec2 bits = ws_add(ws_multiply(ws_split(cell().x + 1), vec2(13689.0, 3729.0)), ws_multiply(ws_split(cell().y), vec2(9029.0, 1.0)));
  vec2 x = ws_uintBitsToFloat(mat2(bits, vec2(0.0, 16256.0) + ws_shiftRight(bits, 512.0)));
  color = bytes(ws_xor(ws_xor(ws_floatBitsToUint(x * 2.0)[0], ws_split(ws_floatBitsToInt(x.y - 1.0))), ws_floatBitsToUint(ws_intBitsToFloat(cell().x * 16777216))));
  gl_FragColor = color;
}
