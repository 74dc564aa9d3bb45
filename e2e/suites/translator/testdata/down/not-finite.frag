#version 100
precision highp float;
precision highp int;
vec4 color;
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

ivec2 ws_modulo1ivec2_3(ivec2 a) {
  return ivec2(ws_modulo(a.x, 3), ws_modulo(a.y, 3));
}

bool ws_isnan(float a) {
  return a != a || !(a < 0. || a > 0. || a == 0.);
}

bool ws_isinf(float a) {
  return abs(a) > 1. && a * .5 == a;
}

bvec2 ws_isinf(vec2 a) {
  return bvec2(ws_isinf(a.x), ws_isinf(a.y));
}

bvec2 ws_isnan(vec2 a) {
  return bvec2(ws_isnan(a.x), ws_isnan(a.y));
}

void main() {
  ws_FragCoord = gl_FragCoord;
  vec2 x = vec2(ws_modulo1ivec2_3(cell()) - 1) / vec2(cell().yx / 8);
  color = vec4(ws_isnan(x.x), ws_isinf(x), any(ws_isnan(x)));
  gl_FragColor = color;
}
