#version 100
precision highp float;
precision highp int;
struct Ray {
  float far;
  float widths[2];
};
struct Mask {
  int bits;
};
varying vec2 uv;
vec4 color;
Ray ws_result3;

void shoot(float far) {
  ws_result3.far = far;
  ws_result3.widths[0] = far;
  ws_result3.widths[1] = 0.5 * far;
  return;
}

void ws_copy(out float a[2], float b[2]) {
  for (int i = 0; i < 2; i++) {
    a[i] = b[i];
  }
}

void ws_copy(out Ray a, Ray b) {
  a.far = b.far;
  ws_copy(a.widths, b.widths);
}

float width(float ws_l_Ray) {
  Ray ws_t4;
  shoot(ws_l_Ray);
  ws_copy(ws_t4, ws_result3);
  return ws_t4.widths[1];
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

float count(Mask of) {
  return ws_toFloat(ws_split(of.bits));
}

float ws_roundEven(float a) {
  float b = floor(a);
  float c = a - b;
  return b + step(.5, c) * max(sign(c - .5), mod(b, 2.));
}

void ws_main() {
  float ws_l_Mask = uv.y;
  float distance = distance(uv, vec2(0.5));
  float ws_v5_step[2];
  ws_v5_step[0] = step(0.3, distance);
  ws_v5_step[1] = ws_roundEven(distance * 4.0) / 4.0;
  float ws_u_texture2D = 0.25;
  color = vec4(width(uv.x), count(Mask(3)) * ws_l_Mask * ws_u_texture2D, ws_v5_step[0], ws_v5_step[1]);
}

void main() {
  ws_main();
  gl_FragColor = color;
}
