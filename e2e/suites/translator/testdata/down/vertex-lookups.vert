#version 100
precision highp float;
precision highp int;
attribute vec2 position;
varying vec2 uv;
uniform sampler2D map;
uniform samplerCube sky;
varying vec4 tint;
uniform mat4 ws_state_sky;

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

vec4 ws_textureLod_Cube(samplerCube a, mat4 b, vec3 c, float d) {
  vec3 p = c.xyz;
  float lod = d;
  vec4 texel = textureCubeLod(a, p, clamp(lod, b[3].z, b[3].w));
  return vec4(texel);
}

void main() {
  place();
  tint = texture2D(map, uv * 0.7) * texture2DLod(map, uv, 1.0) + ws_textureLod_Cube(sky, ws_state_sky, vec3(uv, 1), 2.0) * 0.5;
}
