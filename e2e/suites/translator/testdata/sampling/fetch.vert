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

vec2 ws_shrink(vec2 a, float b) {
  return max(floor((a + .5) * b), 1.);
}

vec2 ws_levelSize(vec2 a, float b) {
  return ws_shrink(a, exp2(-b));
}

ivec2 ws_textureSize_2D(highp sampler2D map, mat4 state, int level) {
  if (state[0].xy.x < 0.) {
    return ivec2(texture2D(map, vec2(0)));
  }
  return ivec2(ws_levelSize(state[0].xy, float(level)));
}

vec4 ws_texelFetch_2D(highp sampler2D map, mat4 state, ivec2 P, int level) {
  vec2 position = vec2(P);
  vec2 inside = clamp(position, vec2(0), state[0].xy - 1.);
  vec4 texel = texture2DLod(map, (inside + .5) / state[0].xy, 0.0);
  if (position != inside || level < 0 || float(level) > state[0].w) {
    texel = vec4(0);
  }
  return vec4(texel);
}

vec4 ws_inAtlas(mat4 a, vec4 b, float c) {
  vec2 d = max(a[3].xy, 1.);
  float e = floor((c + .5) / d.x);
  return (vec2(c - e * d.x, e).xyxy + b) / d.xyxy;
}

vec4 ws_inCell(mat4 a, vec4 b, vec2 c) {
  vec2 d = a[0].xy;
  vec2 e = vec2(d.x - ws_shrink(d, 2. * c.y).x + c.x - 1., d.y) * min(c.x, 1.);
  vec2 f = d + vec2(a[0].w, ws_shrink(d, .5).y * min(a[0].w, 1.));
  return (b + (e + .5).xyxy) / f.xyxy;
}

float ws_unpackDepth(vec4 a) {
  return dot(floor(a.gba * 255. + .5), vec3(1, 256, 65536)) / 16777215.;
}

vec4 ws_decode(mat4 a, vec4 b) {
  if (a[1].w == 6.0) {
    return (b * 255. - 128.) / 127.;
  }
  if (a[1].w == 2.0) {
    return vec4(ws_unpackDepth(b), 0, 0, 1);
  }
  return a[1].w == 1.0 ? vec4(b.r, 0, 0, 1) : b;
}

vec4 ws_texel(highp sampler2D a, mat4 b, vec3 c, float d) {
  vec4 e = ws_inAtlas(b, ws_inCell(b, c.xyxy, vec2(d, exp2(-d))), c.z);
  return ws_decode(b, texture2DLod(a, e.xy, 0.0));
}

vec4 ws_texelFetch_2DArray3(highp sampler2D map, mat4 state, ivec3 P, int level) {
  vec3 position = vec3(P);
  vec3 inside = clamp(position, vec3(0), vec3(ws_levelSize(state[0].xy, float(level)), state[0].z) - 1.);
  vec4 texel = ws_texel(map, state, inside, float(level));
  if (position != inside || level < 0 || float(level) > state[0].w) {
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

ivec4 ws_texelFetchOffset_u2D(highp sampler2D map, mat4 state, ivec2 P, int level, ivec2 offset) {
  vec2 position = vec2(P + offset);
  vec2 inside = clamp(position, vec2(0), state[0].xy - 1.);
  vec4 texel = texture2DLod(map, (inside + .5) / state[0].xy, 0.0);
  if (position != inside || level < 0 || float(level) > state[0].w) {
    texel = vec4(0);
  }
  return ws_uvec4(texel);
}

void main() {
  ivec2 at = ws_modulo(ivec2(p.xy), ws_textureSize_2D(bones, ws_state_bones, 0));
  gl_Position = ws_texelFetch_2D(bones, ws_state_bones, at, 0) + ws_texelFetch_2DArray3(morphs, ws_state_morphs, ivec3(at, ws_texelFetchOffset_u2D(ids, ws_state_ids, at, 0, ivec2(1)).r), 0);
}
