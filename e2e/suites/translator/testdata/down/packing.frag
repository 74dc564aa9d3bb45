#version 100
precision highp float;
precision highp int;
vec4 color;
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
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
  vec2 c = floor(b / 256.);
  vec2 d = b - c * 256.;
  return ws_carry(ws_carry(a * d.x) + ws_shiftLeft(ws_carry(a * c.x), 256.) + vec2(0, mod(a.x * d.y, 65536.) + mod(a.x * c.y, 256.) * 256.));
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

vec2 ws_roundEven(vec2 a) {
  vec2 b = floor(a);
  vec2 c = a - b;
  return b + step(.5, c) * max(sign(c - .5), mod(b, 2.));
}

vec2 ws_packUnorm2x16(vec2 a) {
  return ws_roundEven(clamp(a, 0., 1.) * 65535.);
}

vec2 ws_packSnorm2x16(vec2 a) {
  return mod(ws_roundEven(clamp(a, -1., 1.) * 32767.), 65536.);
}

vec2 ws_decompose(float size) {
  float exponent = 0.;
  exponent += size >= 1.844674407e19 ? 64.0 : size < 2.0 * 5.421010862e-20 ? -64.0 : 0.0;
  size *= size >= 1.844674407e19 ? 5.421010862e-20 : size < 2.0 * 5.421010862e-20 ? 1.844674407e19 : 1.0;
  exponent += size >= 4294967296.0 ? 32.0 : size < 2.0 * 2.328306437e-10 ? -32.0 : 0.0;
  size *= size >= 4294967296.0 ? 2.328306437e-10 : size < 2.0 * 2.328306437e-10 ? 4294967296.0 : 1.0;
  exponent += size >= 65536.0 ? 16.0 : size < 2.0 * 1.525878906e-5 ? -16.0 : 0.0;
  size *= size >= 65536.0 ? 1.525878906e-5 : size < 2.0 * 1.525878906e-5 ? 65536.0 : 1.0;
  exponent += size >= 256.0 ? 8.0 : size < 2.0 * 0.00390625 ? -8.0 : 0.0;
  size *= size >= 256.0 ? 0.00390625 : size < 2.0 * 0.00390625 ? 256.0 : 1.0;
  exponent += size >= 16.0 ? 4.0 : size < 2.0 * 0.0625 ? -4.0 : 0.0;
  size *= size >= 16.0 ? 0.0625 : size < 2.0 * 0.0625 ? 16.0 : 1.0;
  exponent += size >= 4.0 ? 2.0 : size < 2.0 * 0.25 ? -2.0 : 0.0;
  size *= size >= 4.0 ? 0.25 : size < 2.0 * 0.25 ? 4.0 : 1.0;
  exponent += size >= 2.0 ? 1.0 : size < 2.0 * 0.5 ? -1.0 : 0.0;
  size *= size >= 2.0 ? 0.5 : size < 2.0 * 0.5 ? 2.0 : 1.0;
  return vec2(size, exponent);
}

float ws_roundEven(float a) {
  float b = floor(a);
  float c = a - b;
  return b + step(.5, c) * max(sign(c - .5), mod(b, 2.));
}

float ws_twoTo(float exponent) {
  float left = abs(exponent);
  float power = 1.;
  if (left >= 64.0) {
    left -= 64.0;
    power *= exponent < 0.0 ? 5.421010862e-20 : 1.844674407e19;
  }
  if (left >= 32.0) {
    left -= 32.0;
    power *= exponent < 0.0 ? 2.328306437e-10 : 4294967296.0;
  }
  if (left >= 16.0) {
    left -= 16.0;
    power *= exponent < 0.0 ? 1.525878906e-5 : 65536.0;
  }
  if (left >= 8.0) {
    left -= 8.0;
    power *= exponent < 0.0 ? 0.00390625 : 256.0;
  }
  if (left >= 4.0) {
    left -= 4.0;
    power *= exponent < 0.0 ? 0.0625 : 16.0;
  }
  if (left >= 2.0) {
    left -= 2.0;
    power *= exponent < 0.0 ? 0.25 : 4.0;
  }
  if (left >= 1.0) {
    left -= 1.0;
    power *= exponent < 0.0 ? 0.5 : 2.0;
  }
  return power;
}

bool ws_isnan(float a) {
  return a != a || !(a < 0. || a > 0. || a == 0.);
}

float ws_signBit(float a) {
  return a < 0. || a == 0. && 1. / a < 0. ? 32768. : 0.;
}

float ws_toHalf(float a) {
  float size = abs(a);
  float exponent = max(ws_decompose(size).y, -14.);
  float b = (exponent + 14.) * 1024. + ws_roundEven(size * ws_twoTo(10. - exponent));
  return ws_isnan(a) ? 32256. : ws_signBit(a) + (size < 65520. ? b : 31744.);
}

vec2 ws_packHalf2x16(vec2 a) {
  return vec2(ws_toHalf(a.x), ws_toHalf(a.y));
}

vec2 ws_unpackUnorm2x16(vec2 a) {
  return a / 65535.;
}

vec2 ws_unpackSnorm2x16(vec2 a) {
  return max((mod(a + 32768., 65536.) - 32768.) / 32767., -1.);
}

vec2 ws_halvesOfFloat(float a) {
  vec2 b = ws_decompose(abs(a));
  float c = (b.y < -126. ? b.x * .5 : min(b.x, 2.) - 1.) * 128.;
  vec2 d = vec2(fract(c) * 65536., (b.y + 127.) * 128. + floor(c) + ws_signBit(a));
  return ws_isnan(a) ? vec2(0, 0x7fc0) : d;
}

vec2 ws_floatBitsToUint(float a) {
  return ws_halvesOfFloat(a);
}

float ws_notFinite(float a) {
  return a > 0. ? (a - a) / (a - a) : 1. / a;
}

float ws_fromHalf(float a) {
  float exponent = mod(floor(a / 1024.), 32.);
  float b = mod(a, 1024.);
  float c = exponent < 1. ? b * 2. : b + 1024.;
  float size = exponent > 30. ? ws_notFinite(b) : c * ws_twoTo(exponent - 25.);
  return a < 32768. ? size : -size;
}

vec2 ws_unpackHalf2x16(vec2 a) {
  vec2 b = a;
  return vec2(ws_fromHalf(b.x), ws_fromHalf(b.y));
}

void main() {
  int ws_t1;
  ws_FragCoord = gl_FragCoord;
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
