#version 100
precision highp float;
precision highp int;
vec4 color;
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

int ws_abs(int a) {
  return a < 0 ? -a : a;
}

ivec2 ws_abs(ivec2 a) {
  return ivec2(ws_abs(a.x), ws_abs(a.y));
}

int ws_sign(int a) {
  return int(a > 0) - int(a < 0);
}

int ws_min(int a, int b) {
  return b < a ? b : a;
}

ivec2 ws_min(ivec2 a, int b) {
  return ivec2(ws_min(a.x, b), ws_min(a.y, b));
}

int ws_max(int a, int b) {
  return a < b ? b : a;
}

int ws_clamp(int a, int b, int c) {
  return ws_min(ws_max(a, b), c);
}

ivec2 ws_clamp(ivec2 a, int b, int c) {
  return ivec2(ws_clamp(a.x, b, c), ws_clamp(a.y, b, c));
}

float ws_toFloat(vec2 a) {
  return a.y * 65536. + a.x;
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

float ws_compare(vec2 a, vec2 b) {
  return ws_toFloat(a - b);
}

int ws_f1_ws_min(int a, int b) {
  return ws_compare(ws_split(b), ws_split(a)) < 0.0 ? b : a;
}

ivec2 ws_f2_ws_min(ivec2 a, int b) {
  return ivec2(ws_f1_ws_min(a.x, b), ws_f1_ws_min(a.y, b));
}

vec2 ws_signed(vec2 a) {
  return vec2(a.x, a.y - step(32768., a.y) * 65536.);
}

int ws_join(vec2 a) {
  return int(ws_signed(a).y) * 65536 + int(a.x);
}

vec2 ws_mask7(vec2 a) {
  return vec2(a.x - floor(a.x * 0.125) * 8., 0.);
}

int ws_f3_ws_max(int a, int b) {
  return ws_compare(ws_split(a), ws_split(b)) < 0.0 ? b : a;
}

int ws_f4_ws_clamp(int a, int b, int c) {
  return ws_f1_ws_min(ws_f3_ws_max(a, b), c);
}

ivec2 ws_clamp(ivec2 a, ivec2 b, ivec2 c) {
  return ivec2(ws_f4_ws_clamp(a.x, b.x, c.x), ws_f4_ws_clamp(a.y, b.y, c.y));
}

bvec2 ws_lessThan(ivec2 a, ivec2 b) {
  return bvec2(ws_compare(ws_split(a.x), ws_split(b.x)) < 0.0, ws_compare(ws_split(a.y), ws_split(b.y)) < 0.0);
}

void main() {
  ws_FragCoord = gl_FragCoord;
  ivec2 i = cell() - 8;
  ivec2 u = ivec2(i);
  color = vec4(ws_abs(i).x + ws_sign(i.y) + 1, ws_min(i, 3).x + ws_max(i.x, i.y) + 16, ws_clamp(i, -2, 5).y + 2, 0) / 32.0;
  color.a = ws_toFloat(ws_split(ws_f2_ws_min(u, 5).x + ws_join(ws_mask7(ws_split(ws_f3_ws_max(u.x, u.y)))) + ws_clamp(u, ivec2(2, 2), ivec2(9, 9)).y + int(ws_lessThan(u, u.yx).x))) / 32.0;
  gl_FragColor = color;
}
