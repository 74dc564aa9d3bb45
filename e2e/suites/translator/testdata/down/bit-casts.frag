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

float ws_twoTo(float a) {
  vec4 b = step(.5, fract(abs(a) * vec4(.5, .25, .125, .0625)));
  vec3 c = step(.5, fract(abs(a) * vec3(.03125, .015625, .0078125)));
  vec4 d = a < 0. ? vec4(.5, .25, .0625, .00390625) : vec4(2, 4, 16, 256);
  vec3 e = a < 0. ? vec3(1.525878906e-5, 2.328306437e-10, 5.421010862e-20) : vec3(65536., 4294967296., 1.844674407e19);
  vec4 f = max(b * d, 1. - b) * vec4(max(c * e, 1. - c), 1);
  return f.x * f.y * f.z * f.w;
}

float ws_notFinite(float a) {
  float b = (a - a) / (a - a);
  float c = 1. / a;
  return a > 0. ? b : c;
}

float ws_uintBitsToFloat(vec2 a) {
  vec2 b = a;
  float c = mod(floor(b.y / 128.), 256.);
  float d = (mod(b.y, 128.) + b.x / 65536.) / 128.;
  float e = (min(c, 1.) + d) * ws_twoTo(max(c, 1.) - 127.);
  float f = ws_notFinite(d);
  float g = c > 254. ? f : e;
  float h = -g;
  return b.y < 32768. ? g : h;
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

vec2 ws_decompose(float a) {
  float b = clamp(floor(log2(max(a, 1.175494351e-38))), -126., 126.);
  float c = a * ws_twoTo(-b);
  float d = step(2., c);
  float e = 1. - step(1., c);
  return vec2(c * (1. + e - .5 * d), b + d - e);
}

float ws_signBit(float a) {
  float b = 1. / a;
  return (a == 0. ? b : a) < 0. ? 32768. : 0.;
}

bool ws_isnan(float a) {
  return a != a || !(a < 0. || a > 0. || a == 0.);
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
