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

vec2 ws_signed(vec2 a) {
  return vec2(a.x, a.y - step(32768., a.y) * 65536.);
}

int ws_join(vec2 a) {
  return int(ws_signed(a).y) * 65536 + int(a.x);
}

vec2 ws_and(vec2 a, vec2 b) {
  vec4 leftBytes = vec4(a, a / 256.);
  vec4 rightBytes = vec4(b, b / 256.);
  vec4 c = step(0.5, min(fract(leftBytes * (0.5 / 1.)), fract(rightBytes * (0.5 / 1.)))) * 1. + step(0.5, min(fract(leftBytes * (0.5 / 2.)), fract(rightBytes * (0.5 / 2.)))) * 2. + step(0.5, min(fract(leftBytes * (0.5 / 4.)), fract(rightBytes * (0.5 / 4.)))) * 4. + step(0.5, min(fract(leftBytes * (0.5 / 8.)), fract(rightBytes * (0.5 / 8.)))) * 8.;
  c += step(0.5, min(fract(leftBytes * (0.5 / 16.)), fract(rightBytes * (0.5 / 16.)))) * 16. + step(0.5, min(fract(leftBytes * (0.5 / 32.)), fract(rightBytes * (0.5 / 32.)))) * 32. + step(0.5, min(fract(leftBytes * (0.5 / 64.)), fract(rightBytes * (0.5 / 64.)))) * 64. + step(0.5, min(fract(leftBytes * (0.5 / 128.)), fract(rightBytes * (0.5 / 128.)))) * 128.;
  return c.xy + c.zw * 256.;
}

vec2 ws_or(vec2 a, vec2 b) {
  return a + b - ws_and(a, b);
}

vec2 ws_xor(vec2 a, vec2 b) {
  return a + b - 2. * ws_and(a, b);
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

float ws_power(vec2 a) {
  float b = mod(a.x, 32.);
  vec2 c = floor(exp2(floor(vec2(b, b + 1.) * .5)) + .5);
  return c.x * c.y;
}

vec2 ws_maskffffff00(vec2 a) {
  return vec2(0. + floor(a.x * 0.00390625) * 256., a.y);
}

ivec2 ws_and1ivec2_ffffff00(ivec2 a) {
  return ivec2(ws_join(ws_maskffffff00(ws_split(a.x))), ws_join(ws_maskffffff00(ws_split(a.y))));
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

void main() {
  ws_FragCoord = gl_FragCoord;
  ivec2 i = (cell() - 8) * 40503;
  int n = ws_join(ws_or(ws_xor(ws_shiftRight(ws_signed(ws_split(i.x)), 8.0), ws_split(i.y * 4)), ws_xor(ws_xor(ws_and(ws_split(-1 - i.x), ws_split(i.y)), ws_shiftRight(ws_signed(ws_split(i.x)), ws_power(ws_split(cell().y * 2)))), ws_split(ws_and1ivec2_ffffff00(i).x))));
  n += ws_modulo(cell().x, 5);
  n = ws_join(ws_shiftRight(ws_signed(ws_split(n)), 2.0));
  color = bytes(ws_split(n));
  gl_FragColor = color;
}
