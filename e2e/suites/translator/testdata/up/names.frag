#version 300 es
precision mediump float;
precision mediump int;
struct ws_u_uint {
  float ws_u_layout;
  vec2 ws_u_uvec2;
};
in vec2 uv;
uniform ws_u_uint ws_u_sample;
uniform sampler2D ws_u_texture;
in float ws_u_centroid;
float ws_u_distance = 0.5;
layout(location = 0) out highp vec4 ws_FragColor;

float ws_u_round(float x) {
  return floor(x * 4.0) / 4.0;
}

vec2 ws_u_min(vec2 a) {
  return min(a, 0.5);
}

float early() {
  return distance(uv, vec2(0));
}

void main() {
  float tanh = ws_u_round(uv.x);
  float ws_u_case = ws_u_sample.ws_u_layout;
  float ws_u_ws_FragColor = ws_u_centroid;
  ws_FragColor = texture(ws_u_texture, ws_u_min(ws_u_sample.ws_u_uvec2 * uv)) * vec4(tanh, ws_u_case, ws_u_ws_FragColor, early() * ws_u_distance);
}
