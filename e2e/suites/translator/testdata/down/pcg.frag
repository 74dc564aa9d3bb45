#version 100
precision highp float;
precision highp int;
vec4 color;
vec2 ws_v1_seed;
uniform int seed;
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

float ws_power(vec2 a) {
  float b = mod(a.x, 32.);
  vec2 c = floor(exp2(floor(vec2(b, b + 1.) * .5)) + .5);
  return c.x * c.y;
}

vec2 pcg(vec2 v) {
  vec2 state = ws_add(ws_multiply(v, vec2(30645.0, 11410.0)), vec2(19205.0, 44118.0));
  vec2 word = ws_multiply(ws_xor(ws_shiftRight(state, ws_power(ws_add(ws_shiftRight(state, 268435460.0), vec2(4.0, 0.0)))), state), vec2(62169.0, 4238.0));
  return ws_xor(ws_shiftRight(word, 4194304.0), word);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

void main() {
  ws_v1_seed = ws_split(seed);
  ws_FragCoord = gl_FragCoord;
  color = bytes(pcg(ws_add(ws_split(cell().x), pcg(ws_add(ws_split(cell().y), ws_v1_seed)))));
  gl_FragColor = color;
}
