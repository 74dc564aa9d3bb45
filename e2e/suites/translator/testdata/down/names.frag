#version 100
precision highp float;
precision highp int;
struct ws_u_ws_t1 {
  float ws_u_packed;
  float _b;
};
varying vec2 uv;
vec4 color;
uniform int zero;
uniform ws_u_ws_t1 ws_u_texture2D;
uniform float ws_u_step;
uniform float low;

float ws_roundEven(float a) {
  float b = floor(a);
  float c = a - b;
  return b + step(.5, c) * max(sign(c - .5), mod(b, 2.));
}

float ws_u_textureCube(float mod) {
  return ws_roundEven(mod * 8.0) / 8.0;
}

float pick(int a) {
  return 0.25;
}

float ws_f2_pick(int a) {
  return 0.75;
}

void main() {
  float floor = uv.x;
  float ws_u_ws_round = ws_u_texture2D.ws_u_packed + ws_u_texture2D._b;
  color = vec4(ws_u_textureCube(floor), ws_u_ws_round * 0.5, pick(zero) * ws_u_step, ws_f2_pick(1) * low);
  gl_FragColor = color;
}
