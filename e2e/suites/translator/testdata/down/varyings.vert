#version 100
precision highp float;
precision highp int;
struct Surface {
  vec2 shift;
  int id;
};
invariant gl_Position;
attribute vec2 position;
varying vec2 uv;
uniform int base;
mat2 bits;
Surface surface;
int ids[2];
varying mat3 frame;
varying float fade[2];
varying float steady;
varying vec2 ws_p0_bits;
varying vec2 ws_p1_bits;
varying vec2 ws_p0_surface;
varying vec2 ws_p1_surface;
varying vec2 ws_p2_surface;
varying vec2 ws_p0_ids;
varying vec2 ws_p1_ids;

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

mat3 ws_mat2x3(vec2 a, vec2 b, vec2 c) {
  return mat3(vec3(float(a.x), float(a.y), float(b.x)), vec3(float(b.y), float(c.x), float(c.y)), 0.0, 0.0, 0.0);
}

vec2 ws_centerHalves(vec2 a) {
  return a - 65536. * step(32768., a);
}

vec2 ws_roundToBits(vec2 a, float b) {
  vec2 c = abs(a) + (1. - abs(sign(a))) * 9.094947e-13;
  vec2 d = exp2(max(floor(log2(c)) + 1. - b, -126.));
  return floor(a / d + .5) * d;
}

vec2 ws_lastBits(vec2 a) {
  return a - ws_roundToBits(a, 12.);
}

void main() {
  place();
  bits = mat2(vec2(48879.0, 57005.0), ws_split(base));
  surface = Surface(vec2(0.25), -70000 * base);
  ids[0] = base;
  ids[1] = -1;
  frame = ws_mat2x3(uv, uv, uv);
  fade[0] = uv.x;
  fade[1] = uv.y;
  steady = uv.x;
  ws_p0_bits = ws_centerHalves(bits[0]);
  ws_p1_bits = ws_centerHalves(bits[1]);
  ws_p0_surface = surface.shift;
  ws_p1_surface = ws_lastBits(surface.shift);
  ws_p2_surface = ws_centerHalves(ws_split(surface.id));
  ws_p0_ids = ws_centerHalves(ws_split(ids[0]));
  ws_p1_ids = ws_centerHalves(ws_split(ids[1]));
}
