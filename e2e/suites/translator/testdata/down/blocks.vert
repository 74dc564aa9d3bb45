#version 100
precision highp float;
precision highp int;
struct Bone {
  mat3 turn;
  int parent;
};
attribute vec2 position;
varying vec2 uv;
varying vec3 tint;
uniform vec4 ws_vf_Skeleton[22];
uniform ivec4 ws_vi_Skeleton[16];
uniform vec4 ws_vf_Shared[1];

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

vec3 ws_get1(mat3 a, int b) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      return a[bk];
    }
  }
  return a[0];
}

mat3 ws_transpose(mat3 a) {
  return mat3(vec3(a[0].xy[0], a[1].xy[0], a[2].xy[0]), vec3(a[0].xy[1], a[1].xy[1], a[2].xy[1]), 0.0, 0.0, 0.0);
}

vec2 ws_signed(vec2 a) {
  return vec2(a.x, a.y - step(32768., a.y) * 65536.);
}

int ws_join(vec2 a) {
  return int(ws_signed(a).y) * 65536 + int(a.x);
}

vec2 ws_mask1(vec2 a) {
  return vec2(a.x - floor(a.x * 0.5) * 2., 0.);
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

void main() {
  int ws_t4;
  int ws_t5;
  place();
  int i = int(uv.x + 2.0 * uv.y);
  ws_t4 = i--;
  Bone bone = Bone(mat3(ws_vf_Skeleton[ws_t4 * 4 + 0].xyz, ws_vf_Skeleton[ws_t4 * 4 + 1].xyz, ws_vf_Skeleton[ws_t4 * 4 + 2].xyz), ws_vi_Skeleton[ws_t4 * 4 + 3].x);
  tint = bone.turn * ws_get1((ws_t5 = (i + 1) / 2, ws_transpose(mat3(ws_vf_Skeleton[ws_t5 * 3 + 16].xy, 0.0, ws_vf_Skeleton[ws_t5 * 3 + 17].xy, 0.0, ws_vf_Skeleton[ws_t5 * 3 + 18].xy, 0.0))), ws_join(ws_mask1(ws_split(i)))) * 0.3 + float(bone.parent) * 0.02 + ws_vf_Shared[0].xy.x * 0.1;
}
