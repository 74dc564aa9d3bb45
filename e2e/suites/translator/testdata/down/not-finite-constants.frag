#version 100
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;
const float NAN = (0.0 / 0.0);
const vec2 ENDS = vec2((-1.0 / 0.0), 1.0);
float missing;
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

float ws_notFinite(float a) {
  float b = (a - a) / (a - a);
  float c = 1. / a;
  return a > 0. ? b : c;
}

float ws_get1(vec2 a, int b) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      return a[bk];
    }
  }
  return a[0];
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

bool ws_isnan(float a) {
  return a != a || !(a < 0. || a > 0. || a == 0.);
}

bool ws_isinf(float a) {
  return abs(a) > 1. && a * .5 == a;
}

void main() {
  ws_FragCoord = gl_FragCoord;
  missing = ws_notFinite(1.0);
  const float same = NAN;
  float x = uv.x < 0.5 ? ws_notFinite(1.0) : uv.y < 0.5 ? missing : 1.0;
  float end = ws_get1(vec2(-ws_notFinite(0.0), 1.0), ws_modulo(cell().y, 2));
  color = vec4(ws_isnan(x), ws_isinf(end), end < 0.0, 1);
  gl_FragColor = color;
}
