#version 100
precision highp float;
precision highp int;
vec4 color;
int trace = 0;
vec4 ws_FragCoord;
int ws_result1[2];

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

float ws_toFloat(vec2 a) {
  return a.y * 65536. + a.x;
}

vec4 ws_vec4(mat4 a) {
  return vec4(ws_toFloat(a[0].xy), ws_toFloat(a[1].xy), ws_toFloat(a[2].xy), ws_toFloat(a[3].xy));
}

vec2 ws_maskff(vec2 a) {
  return vec2(a.x - floor(a.x * 0.00390625) * 256., 0.);
}

mat4 ws_and1uvec4_ff(mat4 a) {
  return mat4(ws_maskff(a[0].xy), 0.0, 0.0, ws_maskff(a[1].xy), 0.0, 0.0, ws_maskff(a[2].xy), 0.0, 0.0, ws_maskff(a[3].xy), 0.0, 0.0);
}

vec2 ws_shiftRight(vec2 a, float b) {
  return mod(floor(a / b) + vec2(mod(floor(a.y * 65536. / b), 65536.), 0), 65536.);
}

vec4 bytes(vec2 x) {
  return ws_vec4(ws_and1uvec4_ff(mat4(x, 0.0, 0.0, ws_shiftRight(x, 256.0), 0.0, 0.0, ws_shiftRight(x, 65536.0), 0.0, 0.0, ws_shiftRight(x, 16777216.0), 0.0, 0.0))) / 255.0;
}

int note(int x) {
  trace = trace * 3 + x;
  return x;
}

void both(int x) {
  ws_result1[0] = note(x);
  ws_result1[1] = note(0);
  return;
}

void take(int a, out int b, int c[2], inout int d) {
  b = a + c[0];
  d += note(1);
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

int ws_set1(inout ivec3 a, int b, int c) {
  for (int bk = 0; bk <= 2; bk++) {
    if (bk >= b || bk == 2) {
      return a[bk] = c;
    }
  }
  return c;
}

int ws_get1(ivec3 a, int b) {
  for (int bk = 0; bk <= 2; bk++) {
    if (bk >= b || bk == 2) {
      return a[bk];
    }
  }
  return a[0];
}

void ws_copy(out int a[2], int b[2]) {
  for (int i = 0; i < 2; i++) {
    a[i] = b[i];
  }
}

int ws_get2(int a[2], int b) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      return a[bk];
    }
  }
  return a[0];
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

void main() {
  int ws_t2;
  int ws_t3;
  int ws_t4;
  int ws_t5;
  int ws_t6;
  int ws_t7;
  int ws_t8[2];
  int ws_t9;
  int ws_t10;
  int ws_t11;
  int ws_t12[2];
  ws_FragCoord = gl_FragCoord;
  ivec3 v = ivec3(0);
  int i = ws_modulo(cell().x, 2);
  ws_t2 = note(i);
  ws_t3 = note(2);
  ws_set1(v, ws_t2, ws_get1(v, ws_t2) + ws_t3);
  ws_t5 = note(1);
  ws_t4 = note(2);
  both(i);
  ws_copy(ws_t8, ws_result1);
  ws_t7 = note(ws_modulo(cell().y, 2));
  ws_t9 = ws_get1(v, ws_t7);
  take(ws_t5, ws_t6, ws_t8, ws_t9);
  ws_set1(v, ws_t4, ws_t6);
  ws_set1(v, ws_t7, ws_t9);
  v.x += cell().y > 7 ? (both(2), ws_copy(ws_t12, ws_result1), ws_get2(ws_t12, note(i))) : (note(1), (ws_t10 = note(0), ws_t11 = ws_get1(v, ws_t10), ws_set1(v, ws_t10, ws_t11 - 1), ws_t11));
  color = bytes(ws_split(trace * 64 + v.x * 16 + v.y * 4 + v.z));
  gl_FragColor = color;
}
