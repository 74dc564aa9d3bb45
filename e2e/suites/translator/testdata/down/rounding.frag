#version 100
precision highp float;
precision highp int;
vec4 color;
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

vec2 ws_trunc(vec2 a) {
  return sign(a) * floor(abs(a));
}

vec2 ws_modf(vec2 a, out vec2 b) {
  b = ws_trunc(a);
  return a - b;
}

float ws_roundEven(float a) {
  float b = floor(a);
  float c = a - b;
  return b + step(.5, c) * max(sign(c - .5), mod(b, 2.));
}

float ws_trunc(float a) {
  return sign(a) * floor(abs(a));
}

void main() {
  ws_FragCoord = gl_FragCoord;
  vec2 x = vec2(cell() - 8) * vec2(0.5, 0.375);
  vec2 whole;
  float part = ws_modf(x, whole).y;
  color = vec4(ws_roundEven(x.x), ws_roundEven(x.y + 0.01), ws_trunc(x.x) + whole.y, part * 4.0) / 16.0 + 0.5;
  gl_FragColor = color;
}
