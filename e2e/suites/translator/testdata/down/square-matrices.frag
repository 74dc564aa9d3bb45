#version 100
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;
uniform mat2 two;
uniform mat3 three;
uniform mat4 four;
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

mat4 ws_outerProduct(vec4 a, vec4 b) {
  return mat4(a * b[0], a * b[1], a * b[2], a * b[3]);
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

vec3 ws_get2(mat3 a, int b) {
  for (int bk = 0; bk <= 2; bk++) {
    if (bk >= b || bk == 2) {
      return a[bk];
    }
  }
  return a[0];
}

mat3 ws_transpose(mat3 a) {
  return mat3(vec3(a[0][0], a[1][0], a[2][0]), vec3(a[0][1], a[1][1], a[2][1]), vec3(a[0][2], a[1][2], a[2][2]));
}

mat2 ws_transpose(mat2 a) {
  return mat2(vec2(a[0][0], a[1][0]), vec2(a[0][1], a[1][1]));
}

float ws_determinant(mat2 m) {
  return m[0].x * m[1].y - m[1].x * m[0].y;
}

float ws_determinant(mat3 m) {
  return dot(m[0], cross(m[1], m[2]));
}

void ws_minors(mat4 m, out vec3 a, out vec3 b, out vec3 c, out vec3 d) {
  a = cross(m[0].xyz, m[1].xyz);
  b = cross(m[2].xyz, m[3].xyz);
  c = m[0].xyz * m[1].w - m[1].xyz * m[0].w;
  d = m[2].xyz * m[3].w - m[3].xyz * m[2].w;
}

float ws_determinant(mat4 m) {
  vec3 a;
  vec3 b;
  vec3 c;
  vec3 d;
  ws_minors(m, a, b, c, d);
  return dot(a, d) + dot(b, c);
}

mat3 ws_inverse(mat3 m) {
  return ws_transpose(mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]))) / ws_determinant(m);
}

float ws_get3(mat2 a, int b, int c) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      for (int ck = 0; ck <= 1; ck++) {
        if (ck >= c || ck == 1) {
          return a[bk][ck];
        }
      }
    }
  }
  return a[0][0];
}

mat2 ws_inverse(mat2 m) {
  return mat2(m[1].y, -m[0].y, -m[1].x, m[0].x) / ws_determinant(m);
}

mat4 ws_inverse(mat4 m) {
  vec3 a;
  vec3 b;
  vec3 c;
  vec3 d;
  ws_minors(m, a, b, c, d);
  mat4 e = mat4(cross(m[1].xyz, d) + b * m[1].w, -dot(m[1].xyz, b), cross(d, m[0].xyz) - b * m[0].w, dot(m[0].xyz, b), cross(m[3].xyz, c) + a * m[3].w, -dot(m[3].xyz, a), cross(c, m[2].xyz) - a * m[2].w, dot(m[2].xyz, a));
  return ws_transpose(e) / (dot(a, d) + dot(b, c));
}

void main() {
  ws_FragCoord = gl_FragCoord;
  mat2 a = two + mat2(2.0 + uv.x);
  mat3 b = three + mat3(2.0 + uv.y);
  mat4 c = four + mat4(2.0) + ws_outerProduct(vec4(uv, 0, 1), vec4(1, uv, 0));
  int i = cell().x;
  if (cell().y < 4) {
    color = ws_get1(ws_inverse(c), ws_modulo(i, 4)) + 0.4;
  } else if (cell().y < 8) {
    color = vec4(ws_get2(ws_inverse(b), ws_modulo(i, 3)), ws_get3(ws_inverse(a), ws_modulo(i, 2), i / 8)) + 0.4;
  } else if (cell().y < 12) {
    color = vec4(ws_determinant(a) / 20.0, ws_determinant(b) / 60.0, ws_determinant(c) / 200.0, 1);
  } else {
    color = ws_get1(ws_transpose(c), ws_modulo(i, 4)) * vec4(ws_get2(ws_transpose(b), ws_modulo(i, 3)), ws_transpose(a)[0].y) * 0.3;
  }
  gl_FragColor = color;
}
