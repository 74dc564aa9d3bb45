#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
uniform sampler2D map;
uniform samplerCube sky;
layout(location = 0) out highp vec4 ws_FragColor;

void main() {
  vec3 ray = vec3(uv - 0.5, 0.3);
  ws_FragColor = (texture(map, uv) + texture(map, uv, 2.0) + textureProj(map, vec3(uv, 2)) + textureProj(map, vec4(uv, 0, 3), 3.0) + texture(sky, ray) + texture(sky, ray, 2.0)) / 6.0;
}
