#version 100
#extension GL_EXT_shader_texture_lod : enable
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;
uniform sampler2D maps[2];
uniform samplerCube sky;
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

vec4 look(sampler2D map, vec2 at) {
  return texture2D(map, at);
}

void main() {
  int ws_t1;
  ws_FragCoord = gl_FragCoord;
  vec3 ray = vec3(uv - 0.5, 0.3);
  ws_t1 = cell().x / 2;
  if (ws_t1 == 0) {
    color = look(maps[1], uv);
  }
  if (ws_t1 == 1) {
    color = texture2D(maps[0], uv, 2.0);
  }
  if (ws_t1 == 2) {
    color = texture2DProj(maps[0], vec3(uv, 2)) * texture2DProj(maps[1], vec4(uv, 0, 3));
  }
  if (ws_t1 == 3) {
    color = texture2DLodEXT(maps[0], uv, 1.0) * texture2DProjLodEXT(maps[1], vec3(uv, 2), 2.0);
  }
  if (ws_t1 == 4) {
    color = texture2DGradEXT(maps[0], uv, vec2(0.25, 0), vec2(0, 0.25));
  }
  if (ws_t1 == 5) {
    color = texture2DProjGradEXT(maps[0], vec3(uv, 2), vec2(0.5, 0), vec2(0, 0.5));
  }
  if (ws_t1 == 6) {
    color = textureCube(sky, ray) * textureCubeLodEXT(sky, ray, 1.0);
  }
  if (!(ws_t1 == 0 || (ws_t1 == 1 || ws_t1 == 2) || (ws_t1 == 3 || ws_t1 == 4 || (ws_t1 == 5 || ws_t1 == 6)))) {
    color = textureCubeGradEXT(sky, ray, vec3(0.3, 0, 0), vec3(0, 0.3, 0));
  }
  gl_FragColor = color;
}
