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

float ws_notFinite(float a) {
  return a > 0. ? (a - a) / (a - a) : 1. / a;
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

float ws_uintBitsToFloat(vec2 a) {
  vec2 b = a;
  float exponent = mod(floor(b.y / 128.), 256.);
  float c = (mod(b.y, 128.) + b.x / 65536.) / 128.;
  float d = min(exponent, 1.) + c;
  float size = exponent > 254. ? ws_notFinite(c) : d * ws_twoTo(max(exponent, 1.) - 127.);
  return b.y < 32768. ? size : -size;
}

vec2 ws_uintBitsToFloat(mat2 a) {
  return vec2(ws_uintBitsToFloat(a[0]), ws_uintBitsToFloat(a[1]));
}

vec2 ws_and(vec2 a, vec2 b) {
  vec4 leftBytes = vec4(a, a / 256.);
  vec4 rightBytes = vec4(b, b / 256.);
  vec4 c = step(0.5, min(fract(leftBytes * (0.5 / 1.)), fract(rightBytes * (0.5 / 1.)))) * 1. + step(0.5, min(fract(leftBytes * (0.5 / 2.)), fract(rightBytes * (0.5 / 2.)))) * 2. + step(0.5, min(fract(leftBytes * (0.5 / 4.)), fract(rightBytes * (0.5 / 4.)))) * 4. + step(0.5, min(fract(leftBytes * (0.5 / 8.)), fract(rightBytes * (0.5 / 8.)))) * 8.;
  c += step(0.5, min(fract(leftBytes * (0.5 / 16.)), fract(rightBytes * (0.5 / 16.)))) * 16. + step(0.5, min(fract(leftBytes * (0.5 / 32.)), fract(rightBytes * (0.5 / 32.)))) * 32. + step(0.5, min(fract(leftBytes * (0.5 / 64.)), fract(rightBytes * (0.5 / 64.)))) * 64. + step(0.5, min(fract(leftBytes * (0.5 / 128.)), fract(rightBytes * (0.5 / 128.)))) * 128.;
  return c.xy + c.zw * 256.;
}

vec2 ws_xor(vec2 a, vec2 b) {
  return a + b - 2. * ws_and(a, b);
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

float ws_signBit(float a) {
  return a < 0. || a == 0. && 1. / a < 0. ? 32768. : 0.;
}

bool ws_isnan(float a) {
  return a != a || !(a < 0. || a > 0. || a == 0.);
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
  ws_FragCoord = gl_FragCoord;
  vec2 bits = ws_add(ws_multiply(ws_split(cell().x + 1), vec2(13689.0, 3729.0)), ws_multiply(ws_split(cell().y), vec2(9029.0, 1.0)));
  vec2 x = ws_uintBitsToFloat(mat2(bits, vec2(0.0, 16256.0) + ws_shiftRight(bits, 512.0)));
  color = bytes(ws_xor(ws_xor(ws_floatBitsToUint(x * 2.0)[0], ws_split(ws_floatBitsToInt(x.y - 1.0))), ws_floatBitsToUint(ws_intBitsToFloat(cell().x * 16777216))));
  gl_FragColor = color;
}
