#version 100
precision highp float;
precision highp int;
vec4 color;
varying vec3 tint;
vec4 ws_FragCoord;
uniform vec4 ws_ff_Material_0_1c19ayn[7];
uniform vec4 ws_ff_Material_1_1cb8wmg[8];
uniform vec4 ws_ff_Shared[1];
uniform ivec4 ws_fi_Shared[2];
uniform ivec4 ws_fi_Material_1_1cb8wmg[1];

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

vec4 ws_get1(mat4 a, int b) {
  for (int bk = 0; bk <= 3; bk++) {
    if (bk >= b || bk == 3) {
      return a[bk];
    }
  }
  return a[0];
}

mat4 ws_transpose(mat4 a) {
  return mat4(vec4(a[0][0], a[1][0], a[2][0], a[3][0]), vec4(a[0][1], a[1][1], a[2][1], a[3][1]), vec4(a[0][2], a[1][2], a[2][2], a[3][2]), vec4(a[0][3], a[1][3], a[2][3], a[3][3]));
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

vec2 ws_multiplyMatrix(mat3 a, vec3 b) {
  return a[0].xy * b[0] + a[1].xy * b[1] + a[2].xy * b[2];
}

float ws_toFloat(vec2 a) {
  return a.y * 65536. + a.x;
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

float ws_get2(int a) {
  for (int ak = 0; ak <= 2; ak++) {
    if (ak >= a || ak == 2) {
      return ws_ff_Material_0_1c19ayn[ak + 4].x;
    }
  }
  return ws_ff_Material_0_1c19ayn[4].x;
}

void main() {
  ws_FragCoord = gl_FragCoord;
  float steps[3];
  steps[0] = ws_ff_Material_0_1c19ayn[4].x;
  steps[1] = ws_ff_Material_0_1c19ayn[5].x;
  steps[2] = ws_ff_Material_0_1c19ayn[6].x;
  float total = 0.0;
  for (int i = 0; i < 3; i++) {
    total += ws_ff_Material_1_1cb8wmg[i + 5].x * steps[i];
  }
  color = ws_get1(ws_transpose(mat4(ws_ff_Material_1_1cb8wmg[1], ws_ff_Material_1_1cb8wmg[2], ws_ff_Material_1_1cb8wmg[3], ws_ff_Material_1_1cb8wmg[4])), ws_modulo(cell().x, 4)) * 0.3 + vec4(tint * ws_ff_Material_0_1c19ayn[0].xyz, total * 0.2);
  color.rg += ws_multiplyMatrix(mat3(ws_ff_Material_0_1c19ayn[1].xy, 0.0, ws_ff_Material_0_1c19ayn[2].xy, 0.0, ws_ff_Material_0_1c19ayn[3].xy, 0.0), vec3(ws_ff_Shared[0].xy, ws_ff_Material_1_1cb8wmg[0].w)) * 0.1;
  color.b += float(bool(ws_fi_Shared[0].z)) * ws_toFloat(ws_split(ivec3(ws_fi_Shared[1].xyz).z + ws_fi_Material_1_1cb8wmg[0].xy.y)) * ws_get2(ws_modulo(cell().y, 3)) * 0.02;
  gl_FragColor = color;
}
