#version 100
precision highp float;
precision highp int;
struct Surface {
  vec2 shift;
  int id;
};
varying vec2 uv;
vec4 color;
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

vec2 ws_nearest(vec2 a) {
  return floor(a + .5);
}

vec2 ws_uncenterHalves(vec2 a) {
  return a + 65536. * step(a, vec2(-.5));
}

vec2 ws_roundToBits(vec2 a, float b) {
  vec2 c = abs(a) + (1. - abs(sign(a))) * 9.094947e-13;
  vec2 d = exp2(max(floor(log2(c)) + 1. - b, -126.));
  return floor(a / d + .5) * d;
}

vec2 ws_restoreFlat(vec2 a, vec2 b) {
  vec2 c = ws_roundToBits(b, 12.);
  return ws_roundToBits(a - c, 12.) + c;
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

vec2 ws_add(vec2 a, vec2 b) {
  return ws_carry(a + b);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

int ws_get1(int a) {
  for (int ak = 0; ak <= 1; ak++) {
    if (ak >= a || ak == 1) {
      return ids[ak];
    }
  }
  return ids[0];
}

vec2 ws_mask1(vec2 a) {
  return vec2(a.x - floor(a.x * 0.5) * 2., 0.);
}

vec3 ws_multiplyMatrix(mat3 a, vec2 b) {
  return a[0] * b[0] + a[1] * b[1];
}

float ws_get2(int a) {
  for (int ak = 0; ak <= 1; ak++) {
    if (ak >= a || ak == 1) {
      return fade[ak];
    }
  }
  return fade[0];
}

void main() {
  bits[0] = ws_nearest(ws_uncenterHalves(ws_p0_bits));
  bits[1] = ws_nearest(ws_uncenterHalves(ws_p1_bits));
  surface.shift = ws_restoreFlat(ws_p0_surface, ws_p1_surface);
  surface.id = ws_join(ws_nearest(ws_uncenterHalves(ws_p2_surface)));
  ids[0] = ws_join(ws_nearest(ws_uncenterHalves(ws_p0_ids)));
  ids[1] = ws_join(ws_nearest(ws_uncenterHalves(ws_p1_ids)));
  ws_FragCoord = gl_FragCoord;
  color = uv.y < 0.5 ? bytes(ws_add(ws_add(bits[0], bits[1]), ws_split(surface.id + ws_get1(ws_join(ws_mask1(ws_split(cell().x))))))) : vec4(ws_multiplyMatrix(frame, surface.shift), ws_get2(ws_join(ws_mask1(ws_split(cell().x)))) * steady);
  gl_FragColor = color;
}
