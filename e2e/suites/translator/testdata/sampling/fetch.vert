#version 100
precision highp float;
precision highp int;
attribute vec3 p;
uniform sampler2D bones;
uniform highp sampler2D morphs;
uniform highp sampler2D ids;
uniform mat4 ws_state_bones;
uniform mat4 ws_state_ids;
uniform mat4 ws_state_morphs;

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

ivec2 ws_modulo(ivec2 a, ivec2 b) {
  return ivec2(ws_modulo(a.x, b.x), ws_modulo(a.y, b.y));
}

vec3 ws_levelSize(mat4 state, float level) {
  vec3 size = max(floor((state[0].xyz + .5) / exp2(level)), 1.);
  return vec3(size.xy, state[0].z);
}

ivec2 ws_textureSize_2D(sampler2D a, mat4 b, int c) {
  if (b[0].x < 0.) {
    return ivec2(texture2D(a, vec2(0)));
  }
  return ivec2(ws_levelSize(b, float(c)));
}

vec4 ws_texelFetch_2D(sampler2D a, mat4 b, ivec2 c, int d) {
  vec3 ws_l_p = vec3(c, 0);
  float level = float(d);
  vec4 texel = texture2D(a, (ws_l_p.xy + .5) / b[0].xy);
  if (vec4(ws_l_p, level) != clamp(vec4(ws_l_p, level), vec4(0), vec4(b[0].xyz - 1., b[0].w))) {
    texel = vec4(0);
  }
  return vec4(texel);
}

float ws_unpackDepth(vec4 texel) {
  return dot(floor(texel.gba * 255. + .5), vec3(1, 256, 65536)) / 16777215.;
}

vec4 ws_decode(mat4 state, vec4 texel) {
  return state[1].w > 0. ? vec4(state[1].w > 1. ? ws_unpackDepth(texel) : texel.r, 0, 0, 1) : texel;
}

vec4 ws_texel(sampler2D map, mat4 state, vec3 ws_l_p, float level) {
  vec2 grid = max(state[3].xy, 1.);
  vec2 cell = state[0].xy;
  if (level > 0.) {
    ws_l_p.xy += vec2(cell.x - floor((cell.x + .5) / exp2(level - 1.)) + level - 1., cell.y);
  }
  if (state[0].w > 0.) {
    cell += vec2(state[0].w, max(floor(cell.y * .5), 1.));
  }
  float row = floor((ws_l_p.z + .5) / grid.x);
  return ws_decode(state, texture2D(map, (vec2(ws_l_p.z - row * grid.x, row) + (ws_l_p.xy + .5) / cell) / grid));
}

vec4 ws_texelFetch_2DArray1(sampler2D a, mat4 b, ivec3 c, int d) {
  vec3 ws_l_p = vec3(c);
  float level = float(d);
  vec4 texel = ws_texel(a, b, ws_l_p, level);
  if (vec4(ws_l_p, level) != clamp(vec4(ws_l_p, level), vec4(0), vec4(ws_levelSize(b, level) - 1., b[0].w))) {
    texel = vec4(0);
  }
  return vec4(texel);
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

ivec4 ws_uvec4(vec4 a) {
  return ivec4(ws_join(ws_fromFloat(a.x)), ws_join(ws_fromFloat(a.y)), ws_join(ws_fromFloat(a.z)), ws_join(ws_fromFloat(a.w)));
}

ivec4 ws_texelFetchOffset_u2D(sampler2D a, mat4 b, ivec2 c, int d, ivec2 e) {
  vec3 ws_l_p = vec3(c + e, 0);
  float level = float(d);
  vec4 texel = texture2D(a, (ws_l_p.xy + .5) / b[0].xy);
  if (vec4(ws_l_p, level) != clamp(vec4(ws_l_p, level), vec4(0), vec4(b[0].xyz - 1., b[0].w))) {
    texel = vec4(0);
  }
  return ws_uvec4(texel);
}

void main() {
  ivec2 at = ws_modulo(ivec2(p.xy), ws_textureSize_2D(bones, ws_state_bones, 0));
  gl_Position = ws_texelFetch_2D(bones, ws_state_bones, at, 0) + ws_texelFetch_2DArray1(morphs, ws_state_morphs, ivec3(at, ws_texelFetchOffset_u2D(ids, ws_state_ids, at, 0, ivec2(1)).r), 0);
}
