#version 100
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;
uniform mat3 tall;
uniform mat4 wide[2];
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

mat3 ws_transpose(mat3 a) {
  return mat3(vec2(a[0][0], a[1][0]), 0.0, vec2(a[0][1], a[1][1]), 0.0, vec2(a[0][2], a[1][2]), 0.0);
}

vec3 ws_multiplyMatrix(mat3 a, vec2 b) {
  return a[0] * b[0] + a[1] * b[1];
}

mat4 ws_multiplyMatrix(mat3 a, mat4 b) {
  return mat4(ws_multiplyMatrix(a, b[0].xy), 0.0, ws_multiplyMatrix(a, b[1].xy), 0.0, ws_multiplyMatrix(a, b[2].xy), 0.0, ws_multiplyMatrix(a, b[3].xy), 0.0);
}

mat4 ws_get1(int a) {
  for (int ak = 0; ak <= 1; ak++) {
    if (ak >= a || ak == 1) {
      return wide[ak];
    }
  }
  return wide[0];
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

mat4 ws_addMatrix(mat4 a, float b) {
  return mat4(a[0] + b, a[1] + b, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
}

mat4 ws_outerProduct(vec4 a, vec2 b) {
  return mat4(a * b[0], a * b[1], 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
}

float ws_set2(inout vec2 a, int b, float c) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      return a[bk] = c;
    }
  }
  return c;
}

vec2 ws_multiplyMatrix(mat3 a, vec3 b) {
  return a[0].xy * b[0] + a[1].xy * b[1] + a[2].xy * b[2];
}

mat3 ws_multiplyMatrix(mat3 a, mat3 b) {
  return mat3(ws_multiplyMatrix(a, b[0]), 0.0, ws_multiplyMatrix(a, b[1]), 0.0, ws_multiplyMatrix(a, b[2]), 0.0);
}

mat4 ws_divideMatrix(mat4 a, mat4 b) {
  return mat4(a[0] / b[0], a[1] / b[1], 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
}

mat4 ws_matrixCompMult(mat4 a, mat4 b) {
  return mat4(a[0] * b[0], a[1] * b[1], 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
}

mat4 ws_mat2x4(mat4 a) {
  return mat4(vec4(float(a[0][0]), float(a[0][1]), float(a[0][2]), float(a[0][3])), vec4(float(a[1][0]), float(a[1][1]), float(a[1][2]), float(a[1][3])), 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0);
}

mat4 ws_mat4(mat4 a) {
  return mat4(vec4(float(a[0][0]), float(a[0][1]), float(a[0][2]), float(a[0][3])), vec4(float(a[1][0]), float(a[1][1]), float(a[1][2]), float(a[1][3])), vec4(float(0), float(0), float(1), float(0)), vec4(float(0), float(0), float(0), float(1)));
}

vec3 ws_multiplyMatrix(mat4 a, vec4 b) {
  return a[0].xyz * b[0] + a[1].xyz * b[1] + a[2].xyz * b[2] + a[3].xyz * b[3];
}

vec3 ws_multiplyMatrix(vec2 a, mat3 b) {
  return vec3(dot(a, b[0].xy), dot(a, b[1].xy), dot(a, b[2].xy));
}

vec4 ws_multiplyMatrix(mat4 a, vec2 b) {
  return a[0] * b[0] + a[1] * b[1];
}

mat2 ws_f4_ws_multiplyMatrix(mat3 a, mat3 b) {
  return mat2(ws_multiplyMatrix(a, b[0]), ws_multiplyMatrix(a, b[1]));
}

vec4 ws_vec4(mat3 a) {
  return vec4(float(a[0][0]), float(a[0][1]), float(a[0][2]), float(a[1][0]));
}

mat3 ws_mat2x3(float a) {
  return mat3(vec3(float(a), float(0), float(0)), vec3(float(0), float(a), float(0)), 0.0, 0.0, 0.0);
}

mat3 ws_mat3(mat3 a) {
  return mat3(vec3(float(a[0].xy[0]), float(a[0].xy[1]), float(0)), vec3(float(a[1].xy[0]), float(a[1].xy[1]), float(0)), vec3(float(a[2].xy[0]), float(a[2].xy[1]), float(1)));
}

void main() {
  int ws_t2;
  mat4 ws_t3;
  ws_FragCoord = gl_FragCoord;
  mat3 a = uv.x < 0.5 ? ws_transpose(tall) : mat3(vec2(0.125, 0.25), 0.0, vec2(0.375, 0.5), 0.0, vec2(0.625, 0.75), 0.0);
  mat4 b = ws_multiplyMatrix(tall, ws_get1(ws_join(ws_mask1(ws_split(cell().y)))));
  mat4 c = ws_addMatrix(ws_outerProduct(vec4(uv, 1, 0.5), uv), 0.25);
  a[1].xy = uv;
  ws_t2 = ws_join(ws_mask1(ws_split(cell().x)));
  ws_set2(a[2].xy, ws_t2, 0.5);
  a = ws_multiplyMatrix(a, mat3(0.5));
  ws_t3 = c;
  c = ws_addMatrix(ws_t3, 1.0);
  c = ws_divideMatrix(ws_matrixCompMult(c, -c), ws_mat2x4(ws_mat4(c) + 3.0));
  color = vec4(ws_multiplyMatrix(b, vec4(uv, 0.2, 0.1)), float(a == mat3(vec2(0.0625, 0.125), 0.0, vec2(0.1875, 0.25), 0.0, vec2(0.3125, 0.375), 0.0))) * 0.3 + ws_multiplyMatrix(uv, a).xyzx * 0.3 - ws_multiplyMatrix(c, uv) * 0.2;
  color.ba += ws_f4_ws_multiplyMatrix(a, tall)[1] * 0.1 + ws_vec4(ws_mat2x3(uv.x)).xw * 0.1 + ws_mat3(a)[2].yz * 0.1;
  gl_FragColor = color;
}
