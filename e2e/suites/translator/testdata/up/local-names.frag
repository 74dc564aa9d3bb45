#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
uniform sampler2D map;
layout(location = 0) out highp vec4 ws_FragColor;

float shade(float round, float ws_u_texture) {
  return texture(map, vec2(round, ws_u_texture)).r;
}

void main() {
  float inverse = 1.0 - uv.x;
  ws_FragColor = vec4(shade(uv.x, uv.y), inverse, 0, 1);
}
