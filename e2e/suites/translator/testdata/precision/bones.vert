#version 100
precision highp float;
precision highp int;
uniform highp sampler2D bones;
ivec2 ws_v1_at;
uniform mat4 ws_state_bones;
attribute vec2 at;

vec4 ws_texelFetch_2D(highp sampler2D map, mat4 state, ivec2 P, int level) {
  vec2 position = vec2(P);
  vec2 inside = clamp(position, vec2(0), state[0].xy - 1.);
  vec4 texel = texture2DLod(map, (inside + .5) / state[0].xy, 0.0);
  if (position != inside || level < 0 || float(level) > state[0].w) {
    texel = vec4(0);
  }
  return vec4(texel);
}

void main() {
  ws_v1_at = ivec2(at);
  gl_Position = ws_texelFetch_2D(bones, ws_state_bones, ws_v1_at, 0);
}
