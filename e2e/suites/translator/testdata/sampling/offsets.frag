#version 100
#extension GL_EXT_shader_texture_lod : enable
precision highp float;
precision highp int;
varying vec3 p;
vec4 color;
uniform sampler2D map;
uniform mat4 ws_state_map;

vec4 ws_textureOffset_2D(highp sampler2D ws_l_map, mat4 state, vec2 P, ivec2 offset, float bias) {
  vec3 point = vec3(P.xy, 0);
  vec4 texel = texture2D(ws_l_map, point.xy + vec2(offset) / state[0].xy, bias);
  return vec4(texel);
}

vec4 ws_textureProjLodOffset_2D(highp sampler2D ws_l_map, mat4 state, vec3 P, float givenLod, ivec2 offset) {
  vec3 point = vec3((P / P.z).xy, 0);
  float lod = givenLod;
  vec4 texel = texture2DLodEXT(ws_l_map, point.xy + vec2(offset) / state[0].xy, clamp(lod, state[3].z, state[3].w));
  return vec4(texel);
}

vec4 ws_textureGradOffset_2D(highp sampler2D ws_l_map, mat4 state, vec2 P, vec2 dPdx, vec2 dPdy, ivec2 offset) {
  vec3 point = vec3(P.xy, 0);
  vec4 texel = texture2DGradEXT(ws_l_map, point.xy + vec2(offset) / state[0].xy, dPdx, dPdy);
  return vec4(texel);
}

void main() {
  color = ws_textureOffset_2D(map, ws_state_map, p.xy, ivec2(1, -2), 0.5) + ws_textureProjLodOffset_2D(map, ws_state_map, p, 1.0, ivec2(3)) + ws_textureGradOffset_2D(map, ws_state_map, p.xy, p.yz, p.zx, ivec2(0, 1));
  gl_FragColor = color;
}
