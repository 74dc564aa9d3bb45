#version 100
precision highp float;
precision highp int;
struct Pair {
  vec2 bits;
  float values[2];
};
vec4 color;
Pair pair;
const int size = 6;
const vec2 halves = vec2(0.3330078, -2.5);
float global = 0.35;
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

float ws_get1(float a[6], int b) {
  for (int bk = 0; bk <= 5; bk++) {
    if (bk >= b || bk == 5) {
      return a[bk];
    }
  }
  return a[0];
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

float ws_get2(int a) {
  for (int ak = 0; ak <= 1; ak++) {
    if (ak >= a || ak == 1) {
      return pair.values[ak];
    }
  }
  return pair.values[0];
}

vec2 ws_signed(vec2 a) {
  return vec2(a.x, a.y - step(32768., a.y) * 65536.);
}

int ws_join(vec2 a) {
  return int(ws_signed(a).y) * 65536 + int(a.x);
}

vec2 ws_mask1(vec2 a) {
  return vec2(a.x - floor(a.x * 0.5) * 2., 0.);
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

void main() {
  ws_FragCoord = gl_FragCoord;
  pair.bits = vec2(0.0, 32768.0);
  pair.values[0] = 3.0;
  pair.values[1] = -2.0;
  float list[6];
  for (int i = 0; i < 6; i++) {
    list[i] = float(i) / float(size);
  }
  color = vec4(ws_get1(list, ws_modulo(cell().x, size)), halves.x, global, ws_get2(ws_join(ws_mask1(ws_split(cell().y)))) * 0.1 + 0.5);
  gl_FragColor = color;
}
