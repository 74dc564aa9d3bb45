#version 100
precision highp float;
precision highp int;
struct Bag {
  int items[2];
  float weight;
};
vec4 color;
uniform int zero;
int calls = 0;
float table[2];
vec4 ws_FragCoord;
int ws_result2[2];
int ws_result3[2];
Bag ws_result4;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

void pair(int x) {
  calls++;
  ws_result2[0] = x;
  ws_result2[1] = x + calls;
  return;
}

void fixedPair() {
  calls++;
  ws_result3[0] = 1;
  ws_result3[1] = 2;
  return;
}

int sum(int first, int a[2], int b[2]) {
  return first + a[0] + a[1] * b[1];
}

void ws_copy(out int a[2], int b[2]) {
  for (int i = 0; i < 2; i++) {
    a[i] = b[i];
  }
}

void bag(int x) {
  pair(x);
  ws_copy(ws_result4.items, ws_result2);
  ws_result4.weight = 1.0;
  return;
}

void ws_copy(out Bag a, Bag b) {
  ws_copy(a.items, b.items);
  a.weight = b.weight;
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

bool ws_equal(int a[2], int b[2]) {
  for (int i = 0; i < 2; i++) {
    if (a[i] != b[i]) {
      return false;
    }
  }
  return true;
}

int ws_get1(int a[2], int b) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      return a[bk];
    }
  }
  return a[0];
}

bool ws_equal(Bag a, Bag b) {
  if (!ws_equal(a.items, b.items)) {
    return false;
  }
  if (a.weight != b.weight) {
    return false;
  }
  return true;
}

float ws_get2(int a) {
  for (int ak = 0; ak <= 1; ak++) {
    if (ak >= a || ak == 1) {
      return table[ak];
    }
  }
  return table[0];
}

void main() {
  int ws_t6[2];
  int ws_t8[2];
  int ws_t9[2];
  int ws_t10;
  int ws_t11[2];
  int ws_t12[2];
  int ws_t13[2];
  int ws_t14[2];
  int ws_t15[2];
  ws_FragCoord = gl_FragCoord;
  table[0] = 0.25;
  table[1] = 0.5;
  int a[2];
  pair(cell().x);
  ws_copy(a, ws_result2);
  int b[2];
  int c[2];
  ws_copy(b, a);
  ws_copy(c, b);
  ws_t6[0] = b[1];
  ws_t6[1] = b[0];
  ws_copy(b, ws_t6);
  Bag one;
  bag(cell().y);
  ws_copy(one, ws_result4);
  Bag two;
  ws_copy(two, one);
  two.items[1] -= ws_join(ws_mask1(ws_split(cell().x)));
  {
    int ws_v7_a[2];
    ws_copy(ws_v7_a, a);
    ws_v7_a[0]++;
    ws_copy(c, ws_v7_a);
  }
  bool skipped = cell().x > 7 && (pair(0), ws_copy(ws_t8, ws_result2), !ws_equal(ws_t8, a));
  color.r = float((ws_t10 = calls++, pair(1), ws_copy(ws_t9, ws_result2), ws_copy(ws_t12, ws_t9), pair(2), ws_copy(ws_t11, ws_result2), sum(ws_t10, ws_t12, ws_t11)) + c[0] + (fixedPair(), ws_copy(ws_t13, ws_result3), ws_get1(ws_t13, zero))) / 128.0;
  color.g = float(b[0] + 2 + (pair(0), ws_copy(ws_t14, ws_result2), 2) + calls) / 48.0;
  color.b = float(ws_equal(one, two)) * 0.5 + float(skipped) * 0.25;
  color.a = ws_get2(cell().y / 8) + float((ws_t15[0] = 3, ws_t15[1] = 4, ws_equal(a, ws_t15))) * 0.3;
  gl_FragColor = color;
}
