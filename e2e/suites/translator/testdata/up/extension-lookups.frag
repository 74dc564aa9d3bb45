#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
uniform sampler2D map;
uniform samplerCube sky;
layout(location = 0) out highp vec4 ws_FragColor;

void main() {
  vec3 ray = vec3(uv - 0.5, 0.3);
  vec2 dx = vec2(0.25, 0);
  vec2 dy = dx.yx;
  ws_FragColor = (textureLod(map, uv, 1.0) + textureProjLod(map, vec3(uv, 2), 2.0) + textureLod(sky, ray, 1.0) + textureGrad(map, uv, dx, dy) + textureProjGrad(map, vec4(uv, 0, 2), dx, dy) + textureGrad(sky, ray, dx.xyy, dy.xyx)) / 6.0;
}
