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

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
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

vec2 ws_shiftLeft(vec2 a, float b) {
  return mod(mod(a * b, 65536.) + vec2(0, mod(floor(a.x * b / 65536.), 65536.)), 65536.);
}

vec2 ws_add(vec2 a, vec2 b) {
  return ws_carry(a + b);
}

vec2 ws_subtract(vec2 a, vec2 b) {
  return ws_carry(a - b);
}

void main() {
  ws_FragCoord = gl_FragCoord;
  vec2 x = ws_split(cell().x * 16 + cell().y + 1);
  for (int i = 0; i < 3; i++) {
    x = ws_xor(x, ws_shiftLeft(x, 8192.0));
    x = ws_xor(x, ws_shiftRight(x, 131072.0));
    x = ws_xor(x, ws_shiftLeft(x, 32.0));
    x = ws_add(x, ws_split(i));
  }
  color = bytes(ws_subtract(vec2(65535.0, 65535.0), x));
  gl_FragColor = color;
}
