#version 100
#extension GL_EXT_shader_texture_lod : enable
precision highp float;
precision mediump int;
varying vec3 p;
vec4 color;
uniform sampler2D map;
uniform mat4 ws_state_map;

vec4 ws_textureOffset_2D(sampler2D a, mat4 b, vec2 c, highp ivec2 d, float e) {
  vec3 ws_l_p = vec3(c.xy, 0);
  vec4 texel = texture2D(a, ws_l_p.xy + vec2(d) / b[0].xy, e);
  return vec4(texel);
}

vec4 ws_textureProjLodOffset_2D(sampler2D a, mat4 b, vec3 c, float d, highp ivec2 e) {
  vec3 ws_l_p = vec3((c / c.z).xy, 0);
  float lod = d;
  vec4 texel = texture2DLodEXT(a, ws_l_p.xy + vec2(e) / b[0].xy, clamp(lod, b[3].z, b[3].w));
  return vec4(texel);
}

vec4 ws_textureGradOffset_2D(sampler2D a, mat4 b, vec2 c, vec2 d, vec2 e, highp ivec2 f) {
  vec3 ws_l_p = vec3(c.xy, 0);
  vec4 texel = texture2DGradEXT(a, ws_l_p.xy + vec2(f) / b[0].xy, d, e);
  return vec4(texel);
}

void main() {
  color = ws_textureOffset_2D(map, ws_state_map, p.xy, ivec2(1, -2), 0.5) + ws_textureProjLodOffset_2D(map, ws_state_map, p, 1.0, ivec2(3)) + ws_textureGradOffset_2D(map, ws_state_map, p.xy, p.yz, p.zx, ivec2(0, 1));
  gl_FragColor = color;
}
