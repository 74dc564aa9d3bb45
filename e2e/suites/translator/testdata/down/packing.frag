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

float ws_twoTo(float a) {
  vec4 b = step(.5, fract(abs(a) * vec4(.5, .25, .125, .0625)));
  vec3 c = step(.5, fract(abs(a) * vec3(.03125, .015625, .0078125)));
  vec4 d = a < 0. ? vec4(.5, .25, .0625, .00390625) : vec4(2, 4, 16, 256);
  vec3 e = a < 0. ? vec3(1.525878906e-5, 2.328306437e-10, 5.421010862e-20) : vec3(65536., 4294967296., 1.844674407e19);
  vec4 f = max(b * d, 1. - b) * vec4(max(c * e, 1. - c), 1);
  return f.x * f.y * f.z * f.w;
}

vec2 ws_decompose(float a) {
  float b = clamp(floor(log2(max(a, 1.175494351e-38))), -126., 126.);
  float c = a * ws_twoTo(-b);
  float d = step(2., c);
  float e = 1. - step(1., c);
  return vec2(c * (1. + e - .5 * d), b + d - e);
}

float ws_roundEven(float a) {
  float b = floor(a);
  float c = a - b;
  return b + step(.5, c) * max(sign(c - .5), mod(b, 2.));
}

float ws_signBit(float a) {
  float b = 1. / a;
  return (a == 0. ? b : a) < 0. ? 32768. : 0.;
}

bool ws_isnan(float a) {
  return a != a || !(a < 0. || a > 0. || a == 0.);
}

float ws_toHalf(float a) {
  float b = abs(a);
  float c = max(ws_decompose(b).y, -14.);
  float d = (c + 14.) * 1024. + ws_roundEven(b * ws_twoTo(10. - c));
  float e = ws_signBit(a) + (b < 65520. ? d : 31744.);
  return ws_isnan(a) ? 32256. : e;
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
  float c = step(-126., b.y);
  float d = (min(b.x, 2.) - c) * (64. + 64. * c);
  vec2 e = vec2(fract(d) * 65536., (b.y + 127.) * 128. + floor(d) + ws_signBit(a));
  return ws_isnan(a) ? vec2(0, 0x7fc0) : e;
}

vec2 ws_floatBitsToUint(float a) {
  return ws_halvesOfFloat(a);
}

float ws_notFinite(float a) {
  float b = (a - a) / (a - a);
  float c = 1. / a;
  return a > 0. ? b : c;
}

float ws_fromHalf(float a) {
  float b = mod(floor(a / 1024.), 32.);
  float c = mod(a, 1024.);
  float d = (c + min(b, 1.) * 1024.) * ws_twoTo(max(b, 1.) - 25.);
  float e = ws_notFinite(c);
  float f = b > 30. ? e : d;
  float g = -f;
  return a < 32768. ? f : g;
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
