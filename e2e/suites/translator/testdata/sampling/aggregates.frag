#version 100
#extension GL_EXT_shader_texture_lod : enable
precision highp float;
precision highp int;
struct Layer {
  float scale;
  sampler2D map;
};
vec4 color;
uniform Layer layers[2];
uniform sampler2D maps[2];
uniform mat4 ws_state_layers_0_map_6wkv1y;
uniform mat4 ws_state_layers_1_map_1bwbd3d;
uniform mat4 ws_state_maps_1_cpzatc;

vec4 ws_texelFetch_2D(highp sampler2D map, mat4 state, ivec2 P, int level) {
  vec2 position = vec2(P);
  vec2 inside = clamp(position, vec2(0), state[0].xy - 1.);
  vec4 texel = texture2DLodEXT(map, (inside + .5) / state[0].xy, 0.0);
  if (position != inside || level < 0 || float(level) > state[0].w) {
    texel = vec4(0);
  }
  return vec4(texel);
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

vec4 corner(sampler2D map, mat4 ws_state0) {
  return ws_texelFetch_2D(map, ws_state0, ws_textureSize_2D(map, ws_state0, 0) - 1, 0);
}

vec4 scaled(Layer layer, mat4 ws_state0_map_1t285nl) {
  return corner(layer.map, ws_state0_map_1t285nl) * layer.scale;
}

void main() {
  color = corner(maps[1], ws_state_maps_1_cpzatc);
  for (int i = 0; i < 2; i++) {
    color += i < 1 ? scaled(layers[0], ws_state_layers_0_map_6wkv1y) : scaled(layers[1], ws_state_layers_1_map_1bwbd3d);
  }
  gl_FragColor = color;
}
