#version 100
precision highp float;
precision highp int;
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

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_add(vec2 a, vec2 b) {
  return ws_carry(a + b);
}

mat3 ws_add1uvec3_3c6ef35f(mat3 a) {
  return mat3(ws_add(a[0].xy, vec2(62303.0, 15470.0)), 0.0, ws_add(a[1].xy, vec2(62303.0, 15470.0)), 0.0, ws_add(a[2].xy, vec2(62303.0, 15470.0)), 0.0);
}

vec2 ws_shiftLeft(vec2 a, float b) {
  return mod(mod(a * b, 65536.) + vec2(0, mod(floor(a.x * b / 65536.), 65536.)), 65536.);
}

vec2 ws_multiply(vec2 a, vec2 b) {
  vec2 c = floor(b / 256.);
  vec2 d = b - c * 256.;
  return ws_carry(ws_carry(a * d.x) + ws_shiftLeft(ws_carry(a * c.x), 256.) + vec2(0, mod(a.x * d.y, 65536.) + mod(a.x * c.y, 256.) * 256.));
}

mat3 ws_multiply1uvec3_19660d(mat3 a) {
  return mat3(ws_multiply(a[0].xy, vec2(26125.0, 25.0)), 0.0, ws_multiply(a[1].xy, vec2(26125.0, 25.0)), 0.0, ws_multiply(a[2].xy, vec2(26125.0, 25.0)), 0.0);
}

vec2 ws_fromFloat(float a) {
  return ws_carry(vec2(sign(a) * floor(abs(a)), 0));
}

mat3 ws_uvec3(vec3 a) {
  return mat3(ws_fromFloat(a.x), 0.0, ws_fromFloat(a.y), 0.0, ws_fromFloat(a.z), 0.0);
}

mat2 ws_add(mat2 a, mat2 b) {
  return mat2(ws_add(a[0], b[0]), ws_add(a[1], b[1]));
}

mat2 ws_swizzle_yz(mat3 a) {
  return mat2(a[1].xy, a[2].xy);
}

mat2 ws_multiply(mat2 a, mat2 b) {
  return mat2(ws_multiply(a[0], b[0]), ws_multiply(a[1], b[1]));
}

mat2 ws_swizzle_zx(mat3 a) {
  return mat2(a[2].xy, a[0].xy);
}

mat2 ws_swizzle_xy(mat3 a) {
  return mat2(a[0].xy, a[1].xy);
}

mat3 ws_with_yz(mat3 a, mat2 b) {
  a[1].xy = b[0];
  a[2].xy = b[1];
  return a;
}

vec2 ws_and(vec2 a, vec2 b) {
  vec4 leftBytes = vec4(a, a / 256.);
  vec4 rightBytes = vec4(b, b / 256.);
  vec4 c = step(0.5, min(fract(leftBytes * (0.5 / 1.)), fract(rightBytes * (0.5 / 1.)))) * 1. + step(0.5, min(fract(leftBytes * (0.5 / 2.)), fract(rightBytes * (0.5 / 2.)))) * 2. + step(0.5, min(fract(leftBytes * (0.5 / 4.)), fract(rightBytes * (0.5 / 4.)))) * 4. + step(0.5, min(fract(leftBytes * (0.5 / 8.)), fract(rightBytes * (0.5 / 8.)))) * 8.;
  c += step(0.5, min(fract(leftBytes * (0.5 / 16.)), fract(rightBytes * (0.5 / 16.)))) * 16. + step(0.5, min(fract(leftBytes * (0.5 / 32.)), fract(rightBytes * (0.5 / 32.)))) * 32. + step(0.5, min(fract(leftBytes * (0.5 / 64.)), fract(rightBytes * (0.5 / 64.)))) * 64. + step(0.5, min(fract(leftBytes * (0.5 / 128.)), fract(rightBytes * (0.5 / 128.)))) * 128.;
  return c.xy + c.zw * 256.;
}

vec2 ws_xor(vec2 a, vec2 b) {
  return a + b - 2. * ws_and(a, b);
}

mat3 ws_xor(mat3 a, mat3 b) {
  return mat3(ws_xor(a[0].xy, b[0].xy), 0.0, ws_xor(a[1].xy, b[1].xy), 0.0, ws_xor(a[2].xy, b[2].xy), 0.0);
}

mat3 ws_shiftRight1uvec3_10(mat3 a) {
  return mat3(ws_shiftRight(a[0].xy, 65536.0), 0.0, ws_shiftRight(a[1].xy, 65536.0), 0.0, ws_shiftRight(a[2].xy, 65536.0), 0.0);
}

mat2 ws_with_y(mat2 a, vec2 b) {
  a[1] = b;
  return a;
}

mat3 ws_with_zx(mat3 a, mat2 b) {
  a[2].xy = b[0];
  a[0].xy = b[1];
  return a;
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

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

mat2 ws_swizzle_zy(mat3 a) {
  return mat2(a[2].xy, a[1].xy);
}

vec2 ws_set1(inout mat2 a, int b, vec2 c) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      return a[bk] = c;
    }
  }
  return c;
}

vec2 ws_subtract(vec2 a, vec2 b) {
  return ws_carry(a - b);
}

vec2 ws_get1(mat2 a, int b) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      return a[bk];
    }
  }
  return a[0];
}

mat3 ws_with_zy(mat3 a, mat2 b) {
  a[2].xy = b[0];
  a[1].xy = b[1];
  return a;
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

vec2 ws_set2(inout mat3 a, int b, vec2 c) {
  for (int bk = 0; bk <= 2; bk++) {
    if (bk >= b || bk == 2) {
      return a[bk].xy = c;
    }
  }
  return c;
}

vec2 ws_get2(mat3 a, int b) {
  for (int bk = 0; bk <= 2; bk++) {
    if (bk >= b || bk == 2) {
      return a[bk].xy;
    }
  }
  return a[0].xy;
}

void main() {
  int ws_t1;
  int ws_t2;
  mat2 ws_t3;
  vec2 ws_t4;
  vec2 ws_t5;
  mat2 ws_t6;
  mat2 ws_t7;
  mat2 ws_t8;
  vec2 ws_t9;
  ws_FragCoord = gl_FragCoord;
  mat3 v = ws_add1uvec3_3c6ef35f(ws_multiply1uvec3_19660d(ws_uvec3(ws_FragCoord.xyx)));
  v[0].xy = ws_add(v[0].xy, ws_multiply(v[1].xy, v[2].xy));
  ws_t3 = ws_add(ws_swizzle_yz(v), ws_multiply(ws_swizzle_zx(v), ws_swizzle_xy(v)));
  v = ws_with_yz(v, ws_t3);
  v = ws_xor(v, ws_shiftRight1uvec3_10(v));
  ws_t4 = ws_swizzle_zx(v)[1];
  ws_t5 = ws_add(ws_t4, vec2(1.0, 0.0));
  ws_t6 = ws_with_y(ws_swizzle_zx(v), ws_t5);
  v = ws_with_zx(v, ws_t6);
  ws_t1 = ws_join(ws_mask1(ws_split(cell().x)));
  ws_t7 = ws_swizzle_zy(v);
  ws_t9 = ws_set1(ws_t7, ws_t1, ws_subtract(ws_get1(ws_swizzle_zy(v), ws_t1), v[0].xy));
  ws_t8 = ws_t7;
  v = ws_with_zy(v, ws_t8);
  ws_t2 = ws_modulo(cell().y, 3);
  ws_set2(v, ws_t2, ws_shiftLeft(ws_get2(v, ws_t2), 8.0));
  color = bytes(ws_add(ws_add(v[0].xy, v[1].xy), v[2].xy));
  gl_FragColor = color;
}
