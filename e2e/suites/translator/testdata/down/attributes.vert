#version 100
precision highp float;
precision highp int;
attribute vec2 position;
varying vec2 uv;
ivec2 ws_v1_whole;
int ws_v2_count;
mat4 rows;
attribute vec3 plain;
varying vec4 tint;
attribute vec2 whole;
attribute float count;
attribute vec4 ws_c0_rows;
attribute vec4 ws_c1_rows;

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

vec2 ws_signed(vec2 a) {
  return vec2(a.x, a.y - step(32768., a.y) * 65536.);
}

int ws_join(vec2 a) {
  return int(ws_signed(a).y) * 65536 + int(a.x);
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_fromFloat(float a) {
  return ws_carry(vec2(sign(a) * floor(abs(a)), 0));
}

vec4 ws_multiplyMatrix(mat4 a, vec2 b) {
  return a[0] * b[0] + a[1] * b[1];
}

float ws_toFloat(vec2 a) {
  return a.y * 65536. + a.x;
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

vec4 ws_vec4(vec3 a, int b) {
  return vec4(float(a.x), float(a.y), float(a.z), ws_toFloat(ws_split(b)));
}

int ws_divideUnsigned(int a, int b) {
  if (b < 0) {
    return int(a < 0 && a >= b);
  }
  if (a >= 0) {
    return a / b;
  }
  int c = (a + 1073741824 + 1073741824) / 2 + 1073741824;
  int d = c / b * 2;
  int e = a - d * b;
  return d + int(e < 0 || e >= b);
}

int ws_moduloUnsigned(int a, int b) {
  return a - ws_divideUnsigned(a, b) * b;
}

void main() {
  ws_v1_whole = ivec2(whole);
  ws_v2_count = ws_join(ws_fromFloat(count));
  rows = mat4(ws_c0_rows, ws_c1_rows, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
  place();
  tint = ws_multiplyMatrix(rows, vec2(ws_v1_whole)) * 0.05 + ws_vec4(plain, ws_moduloUnsigned(ws_v2_count, 3)) * 0.2;
}
