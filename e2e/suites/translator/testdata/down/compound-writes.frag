#version 100
precision highp float;
precision highp int;
struct Cell {
  ivec3 sides;
  vec2 flags[3];
};
vec4 color;
vec4 ws_FragCoord;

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

int three() {
  return 3;
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_add(vec2 a, vec2 b) {
  return ws_carry(a + b);
}

mat2 ws_add(mat2 a, mat2 b) {
  return mat2(ws_add(a[0], b[0]), ws_add(a[1], b[1]));
}

vec2 ws_shiftLeft(vec2 a, float b) {
  return mod(mod(a * b, 65536.) + vec2(0, mod(floor(a.x * b / 65536.), 65536.)), 65536.);
}

vec2 ws_multiply(vec2 a, vec2 b) {
  vec2 c = floor(b / 256.);
  vec2 d = b - c * 256.;
  return ws_carry(ws_carry(a * d.x) + ws_shiftLeft(ws_carry(a * c.x), 256.) + vec2(0, mod(a.x * d.y, 65536.) + mod(a.x * c.y, 256.) * 256.));
}

mat2 ws_multiply1uvec2_4a2cb71(mat2 a) {
  return mat2(ws_multiply(a[0], vec2(52081.0, 1186.0)), ws_multiply(a[1], vec2(52081.0, 1186.0)));
}

vec2 ws_fromFloat(float a) {
  return ws_carry(vec2(sign(a) * floor(abs(a)), 0));
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

void scatter(float from[2], int more, inout mat2 to) {
  to = ws_add(to, ws_multiply1uvec2_4a2cb71(mat2(ws_fromFloat(from[0]), ws_split(more))));
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

ivec2 ws_set1(inout Cell a[2], int b, ivec2 c) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      return a[bk].sides.zx = c;
    }
  }
  return c;
}

ivec2 ws_modulo1ivec2_7_9(ivec2 a) {
  return ivec2(ws_modulo(a.x, 7), ws_modulo(a.y, 9));
}

ivec2 ws_get1(Cell a[2], int b) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      return a[bk].sides.zx;
    }
  }
  return a[0].sides.zx;
}

vec2 ws_set2(inout Cell a[2], int b, int c, vec2 d) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      for (int ck = 0; ck <= 2; ck++) {
        if (ck >= c || ck == 2) {
          return a[bk].flags[ck] = d;
        }
      }
    }
  }
  return d;
}

vec2 ws_get2(Cell a[2], int b, int c) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      for (int ck = 0; ck <= 2; ck++) {
        if (ck >= c || ck == 2) {
          return a[bk].flags[ck];
        }
      }
    }
  }
  return a[0].flags[0];
}

float ws_power(vec2 a) {
  float b = mod(a.x, 32.);
  vec2 c = floor(exp2(floor(vec2(b, b + 1.) * .5)) + .5);
  return c.x * c.y;
}

int ws_set3(inout Cell a[2], int b, int c, int d) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      for (int ck = 0; ck <= 1; ck++) {
        if (ck >= c || ck == 1) {
          return a[bk].sides.yx[ck] = d;
        }
      }
    }
  }
  return d;
}

vec2 ws_signed(vec2 a) {
  return vec2(a.x, a.y - step(32768., a.y) * 65536.);
}

int ws_join(vec2 a) {
  return int(ws_signed(a).y) * 65536 + int(a.x);
}

vec2 ws_mask55(vec2 a) {
  return vec2(a.x - floor(a.x * 0.5) * 2. + floor(a.x * 0.25) * 4. - floor(a.x * 0.125) * 8. + floor(a.x * 0.0625) * 16. - floor(a.x * 0.03125) * 32. + floor(a.x * 0.015625) * 64. - floor(a.x * 0.0078125) * 128., 0.);
}

int ws_get3(Cell a[2], int b, int c) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      for (int ck = 0; ck <= 1; ck++) {
        if (ck >= c || ck == 1) {
          return a[bk].sides.yx[ck];
        }
      }
    }
  }
  return a[0].sides.yx[0];
}

mat3 ws_uvec3(ivec3 a) {
  return mat3(ws_split(a.x), 0.0, ws_split(a.y), 0.0, ws_split(a.z), 0.0);
}

mat2 ws_swizzle_zx(mat3 a) {
  return mat2(a[2].xy, a[0].xy);
}

mat3 ws_with_zx(mat3 a, mat2 b) {
  a[2].xy = b[0];
  a[0].xy = b[1];
  return a;
}

void main() {
  int ws_t2;
  float ws_t3[2];
  int ws_t4;
  mat2 ws_t5;
  mat2 ws_t6;
  ws_FragCoord = gl_FragCoord;
  Cell cells[2];
  int i = ws_modulo(cell().x, 2);
  int j = ws_modulo(cell().y, 2);
  for (int k = 0; k < 2; k++) {
    cells[k].sides = ivec3(100, 200, 300);
    cells[k].flags[0] = vec2(7.0, 0.0);
    cells[k].flags[1] = vec2(8.0, 0.0);
    cells[k].flags[2] = vec2(9.0, 0.0);
  }
  ws_t2 = i++;
  ws_set1(cells, ws_t2, ws_modulo1ivec2_7_9(ws_get1(cells, ws_t2)));
  ws_set2(cells, j, i, ws_shiftLeft(ws_get2(cells, j, i), ws_power(ws_split(28 + j))));
  ws_set3(cells, j, j, ws_join(ws_mask55(ws_split(ws_get3(cells, j, j)))));
  mat3 v = ws_uvec3(cells[0].sides + cells[1].sides);
  ws_t3[0] = ws_FragCoord.x;
  ws_t3[1] = 0.0;
  ws_t4 = three();
  ws_t5 = ws_swizzle_zx(v);
  scatter(ws_t3, ws_t4, ws_t5);
  ws_t6 = ws_t5;
  v = ws_with_zx(v, ws_t6);
  color = bytes(ws_add(ws_add(ws_add(ws_add(v[0].xy, ws_multiply(v[1].xy, vec2(3.0, 0.0))), ws_multiply(v[2].xy, vec2(5.0, 0.0))), cells[0].flags[1]), cells[1].flags[2]));
  gl_FragColor = color;
}
