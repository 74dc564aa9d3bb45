#version 100
precision highp float;
precision highp int;
struct Light {
  vec3 tint;
  float weights[2];
};
vec4 color;
uniform Light lights[3];
uniform mat4 frame;
float kernel[4];
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

void bump(inout float x, out float old) {
  old = x;
  x += 0.25;
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

float ws_set1(inout float a[3], int b, float c) {
  for (int bk = 0; bk <= 2; bk++) {
    if (bk >= b || bk == 2) {
      return a[bk] = c;
    }
  }
  return c;
}

float ws_get2(int a) {
  for (int ak = 0; ak <= 3; ak++) {
    if (ak >= a || ak == 3) {
      return kernel[ak];
    }
  }
  return kernel[0];
}

float ws_get1(float a[3], int b) {
  for (int bk = 0; bk <= 2; bk++) {
    if (bk >= b || bk == 2) {
      return a[bk];
    }
  }
  return a[0];
}

float ws_get3(int a, int b) {
  for (int ak = 0; ak <= 2; ak++) {
    if (ak >= a || ak == 2) {
      for (int bk = 0; bk <= 1; bk++) {
        if (bk >= b || bk == 1) {
          return lights[ak].weights[bk];
        }
      }
    }
  }
  return lights[0].weights[0];
}

float ws_get4(vec4 a, int b) {
  for (int bk = 0; bk <= 3; bk++) {
    if (bk >= b || bk == 3) {
      return a[bk];
    }
  }
  return a[0];
}

float ws_set4(inout vec4 a, int b, float c) {
  for (int bk = 0; bk <= 3; bk++) {
    if (bk >= b || bk == 3) {
      return a[bk] = c;
    }
  }
  return c;
}

float ws_set1(inout vec3 a, int b, float c) {
  for (int bk = 0; bk <= 2; bk++) {
    if (bk >= b || bk == 2) {
      return a[bk] = c;
    }
  }
  return c;
}

float ws_get1(vec3 a, int b) {
  for (int bk = 0; bk <= 2; bk++) {
    if (bk >= b || bk == 2) {
      return a[bk];
    }
  }
  return a[0];
}

float ws_set5(inout mat3 a, int b, int c, float d) {
  for (int bk = 0; bk <= 2; bk++) {
    if (bk >= b || bk == 2) {
      for (int ck = 0; ck <= 2; ck++) {
        if (ck >= c || ck == 2) {
          return a[bk][ck] = d;
        }
      }
    }
  }
  return d;
}

float ws_get6(mat4 a, int b, int c) {
  for (int bk = 0; bk <= 3; bk++) {
    if (bk >= b || bk == 3) {
      for (int ck = 0; ck <= 3; ck++) {
        if (ck >= c || ck == 3) {
          return a[bk][ck];
        }
      }
    }
  }
  return a[0][0];
}

vec3 ws_get7(int a) {
  for (int ak = 0; ak <= 2; ak++) {
    if (ak >= a || ak == 2) {
      return lights[ak].tint;
    }
  }
  return lights[0].tint;
}

vec3 ws_get1(mat3 a, int b) {
  for (int bk = 0; bk <= 2; bk++) {
    if (bk >= b || bk == 2) {
      return a[bk];
    }
  }
  return a[0];
}

void main() {
  int ws_t2;
  int ws_t3;
  int ws_t4;
  float ws_t5;
  float ws_t8;
  int ws_t9;
  float ws_t10;
  int ws_t11;
  float ws_t12;
  ws_FragCoord = gl_FragCoord;
  kernel[0] = 0.1;
  kernel[1] = 0.2;
  kernel[2] = 0.3;
  kernel[3] = 0.4;
  int i = ws_modulo(cell().x, 3);
  int j = ws_modulo(cell().y, 2);
  int k = 0;
  float local[3];
  vec4 v = vec4(0.1);
  mat3 m = mat3(0.2);
  ws_t2 = k++;
  ws_set1(local, ws_t2, 0.1);
  ws_t3 = k++;
  ws_set1(local, ws_t3, 0.2);
  ws_t4 = k;
  ws_t5 = ws_get2(cell().x / 4);
  ws_set1(local, ws_t4, ws_t5);
  ws_set1(local, i, ws_get1(local, i) + ws_get3(i, j));
  ws_t8 = ws_get4(v, i);
  ws_set4(v, i, ws_t8 + 1.0);
  ws_set1(v.wzy, j, ws_get1(v.wzy, j) * 3.0);
  ws_set5(m, i, j, ws_get6(frame, j, i));
  ws_t9 = k--;
  ws_t10 = ws_get4(v, ws_t9);
  ws_t11 = j;
  bump(ws_t10, ws_t12);
  ws_set4(v, ws_t9, ws_t10);
  ws_set1(local, ws_t11, ws_t12);
  color = v * 0.3 + vec4(ws_get7(j) * ws_get1(m, j), local[0] + local[1] - ws_get1(local, k + 1)) * 0.5;
  gl_FragColor = color;
}
