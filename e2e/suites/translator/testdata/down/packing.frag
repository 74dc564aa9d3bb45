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

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

vec2 ws_fromFloat(float a) {
  return ws_carry(vec2(sign(a) * floor(abs(a)), 0));
}

vec2 ws_maskffff(vec2 a) {
  return vec2(a.x, 0.);
}

vec2 ws_pack(vec2 a) {
  return ws_shiftLeft(ws_fromFloat(a.y), 65536.0) + ws_maskffff(ws_fromFloat(a.x));
}

vec2 ws_round(vec2 a) {
  vec2 low = floor(a);
  vec2 rest = a - low;
  return low + step(.5, rest) * max(sign(rest - .5), mod(low, 2.));
}

vec2 ws_packUnorm2x16(vec2 a) {
  return ws_pack(ws_round(clamp(a, 0., 1.) * 65535.));
}

vec2 ws_packSnorm2x16(vec2 a) {
  return ws_pack(mod(ws_round(clamp(a, -1., 1.) * 32767.), 65536.));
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

bool ws_isnan(float a) {
  return !(a < 0. || a > 0. || a == 0.);
}

float ws_signBit(float a) {
  return a < 0. || a == 0. && 1. / a < 0. ? 32768. : 0.;
}

float ws_round(float a) {
  float low = floor(a);
  float rest = a - low;
  return low + step(.5, rest) * max(sign(rest - .5), mod(low, 2.));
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

float ws_toHalf(float a) {
  float size = abs(a);
  float exponent = max(ws_decompose(size).y, -14.);
  return ws_isnan(a) ? 32256. : ws_signBit(a) + (size < 65520. ? (exponent + 14.) * 1024. + ws_round(size * ws_twoTo(10. - exponent)) : 31744.);
}

vec2 ws_packHalf2x16(vec2 a) {
  return ws_pack(vec2(ws_toHalf(a.x), ws_toHalf(a.y)));
}

vec2 ws_unpack(vec2 a) {
  return vec2(ws_toFloat(ws_maskffff(a)), ws_toFloat(ws_shiftRight(a, 65536.0)));
}

vec2 ws_unpackUnorm2x16(vec2 a) {
  return ws_unpack(a) / 65535.;
}

vec2 ws_unpackSnorm2x16(vec2 a) {
  return max((mod(ws_unpack(a) + 32768., 65536.) - 32768.) / 32767., -1.);
}

bool ws_isinf(float a) {
  return abs(a) > 1. && a * .5 == a;
}

vec2 ws_floatBitsToUint(float a) {
  if (ws_isnan(a)) {
    return vec2(0.0, 32704.0);
  }
  vec2 parts = ws_isinf(a) ? vec2(1, 128) : ws_decompose(abs(a));
  float fraction = (parts.y < -126. ? parts.x * .5 : parts.x - 1.) * 128.;
  return ws_pack(vec2(fract(fraction) * 65536., (parts.y + 127.) * 128. + floor(fraction) + ws_signBit(a)));
}

float ws_notFinite(float a) {
  return a > 0. ? (a - a) / (a - a) : 1. / a;
}

float ws_fromHalf(float a) {
  float exponent = mod(floor(a / 1024.), 32.);
  float fraction = mod(a, 1024.);
  float size = exponent > 30. ? ws_notFinite(fraction) : (exponent < 1. ? fraction * 2. : fraction + 1024.) * ws_twoTo(exponent - 25.);
  return a < 32768. ? size : -size;
}

vec2 ws_unpackHalf2x16(vec2 a) {
  vec2 bits = ws_unpack(a);
  return vec2(ws_fromHalf(bits.x), ws_fromHalf(bits.y));
}

void main() {
  int ws_t1;
  vec2 x = vec2(cell() - 8) * vec2(0.15625, 0.09375);
  vec2 bits = ws_add(ws_multiply(ws_split(cell().x), vec2(801.0, 0.0)), ws_multiply(ws_split(cell().y), vec2(0.0, 3859.0)));
  ws_t1 = ws_modulo(cell().x, 3) + ws_modulo(cell().y, 2) * 3;
  if (ws_t1 == 0) {
    color = bytes(ws_packUnorm2x16(x));
  }
  if (ws_t1 == 1) {
    color = bytes(ws_packSnorm2x16(x));
  }
  if (ws_t1 == 2) {
    color = bytes(ws_packHalf2x16(x * vec2(1024, 0.0625)));
  }
  if (ws_t1 == 3) {
    color = vec4(ws_unpackUnorm2x16(bits), 0, 1);
  }
  if (ws_t1 == 4) {
    color = vec4(ws_unpackSnorm2x16(bits) * 0.5 + 0.5, 0, 1);
  }
  if (ws_t1 == 5) {
    color = bytes(ws_floatBitsToUint(ws_unpackHalf2x16(bits).y));
  }
  gl_FragColor = color;
}
