#version 100
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;

float ws_sinh(float a) {
  return exp(a) * .5 - exp(-a) * .5;
}

float ws_cosh(float a) {
  return exp(a) * .5 + exp(-a) * .5;
}

vec2 ws_tanh(vec2 a) {
  vec2 b = exp(-2. * abs(a));
  return sign(a) * (1. - b) / (1. + b);
}

float ws_asinh(float a) {
  return sign(a) * log(abs(a) + sqrt(a * a + 1.));
}

float ws_acosh(float a) {
  return log(a + sqrt(a * a - 1.));
}

float ws_atanh(float a) {
  return .5 * log((1. + a) / (1. - a));
}

void main() {
  float x = uv.x * 4.0 - 2.0;
  color = uv.y < 0.5 ? vec4(ws_sinh(x) / 8.0, ws_cosh(x) / 8.0, ws_tanh(vec2(x, x * 10.0)) / 2.0) + 0.5 : vec4(ws_asinh(x) / 4.0, ws_acosh(x + 3.0) / 5.0, ws_atanh(x * 0.45) / 4.0, 0) + 0.5;
  gl_FragColor = color;
}
