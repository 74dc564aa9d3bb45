#version 100
precision highp float;
precision mediump int;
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

vec4 ws_texelFetch_2D(sampler2D a, mat4 b, highp ivec2 c, highp int d) {
  vec3 ws_l_p = vec3(c, 0);
  float level = float(d);
  vec4 texel = texture2D(a, (ws_l_p.xy + .5) / b[0].xy, -16.);
  if (vec4(ws_l_p, level) != clamp(vec4(ws_l_p, level), vec4(0), vec4(b[0].xyz - 1., b[0].w))) {
    texel = vec4(0);
  }
  return vec4(texel);
}

vec3 ws_levelSize(mat4 state, float level) {
  vec3 size = max(floor((state[0].xyz + .5) / exp2(level)), 1.);
  return vec3(size.xy, state[0].z);
}

highp ivec2 ws_textureSize_2D(sampler2D a, mat4 b, highp int c) {
  if (b[0].x < 0.) {
    return ivec2(texture2D(a, vec2(0)));
  }
  return ivec2(ws_levelSize(b, float(c)));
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
