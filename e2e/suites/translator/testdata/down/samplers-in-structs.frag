#version 100
#extension GL_EXT_shader_texture_lod : enable
precision highp float;
precision highp int;
struct Layer {
  sampler2D map;
  float weight;
};
varying vec2 uv;
vec4 color;
uniform int zero;
uniform Layer layers[3];
vec4 ws_FragCoord;
float ws_result4[2];

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

float ws_toFloat(vec2 a) {
  return a.y * 65536. + a.x;
}

vec2 ws_shiftRight(vec2 a, float b) {
  return mod(floor(a / b) + vec2(mod(floor(a.y * 65536. / b), 65536.), 0), 65536.);
}

float ws_power(vec2 a) {
  float b = mod(a.x, 32.);
  vec2 c = floor(exp2(floor(vec2(b, b + 1.) * .5)) + .5);
  return c.x * c.y;
}

void look(Layer layer, vec2 shift) {
  ws_result4[0] = texture2DLodEXT(layer.map, uv, 0.0).g;
  ws_result4[1] = layer.weight * ws_toFloat(ws_shiftRight(vec2(4.0, 0.0), ws_power(shift)));
  return;
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

vec2 ws_add(vec2 a, vec2 b) {
  return ws_carry(a + b);
}

float ws_compare(vec2 a, vec2 b) {
  return ws_toFloat(a - b);
}

vec2 ws_subtract(vec2 a, vec2 b) {
  return ws_carry(a - b);
}

vec2 ws_shiftLeft(vec2 a, float b) {
  return mod(mod(a * b, 65536.) + vec2(0, mod(floor(a.x * b / 65536.), 65536.)), 65536.);
}

vec2 ws_multiply(vec2 a, vec2 b) {
  vec2 c = floor(b / 256.);
  vec2 d = b - c * 256.;
  return ws_carry(ws_carry(a * d.x) + ws_shiftLeft(ws_carry(a * c.x), 256.) + vec2(0, mod(a.x * d.y, 65536.) + mod(a.x * c.y, 256.) * 256.));
}

vec2 ws_fromFloat(float a) {
  return ws_carry(vec2(sign(a) * floor(abs(a)), 0));
}

vec2 ws_divide(vec2 a, vec2 b) {
  vec2 c = vec2(0);
  for (int i = 0; i < 4; i++) {
    float d = ws_toFloat(a) / ws_toFloat(b) * .999999;
    vec2 e = ws_fromFloat(max(d, step(0., ws_compare(a, b))));
    c += e;
    a = ws_subtract(a, ws_multiply(e, b));
  }
  return ws_carry(c);
}

vec2 ws_modulo(vec2 a, vec2 b) {
  return ws_subtract(a, ws_multiply(ws_divide(a, b), b));
}

void ws_copy(out float a[2], float b[2]) {
  for (int i = 0; i < 2; i++) {
    a[i] = b[i];
  }
}

float ws_get1(float a[2], int b) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      return a[bk];
    }
  }
  return a[0];
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

void main() {
  vec2 ws_t5;
  ws_FragCoord = gl_FragCoord;
  vec2 ws_t2;
  float ws_t3[2];
  vec2 n = ws_split(zero);
  color = (ws_t2 = (ws_t5 = n, n = ws_add(ws_t5, vec2(1.0, 0.0)), ws_t5), ws_compare(ws_t2, vec2(1.0, 0.0)) < 0.0 ? texture2DLodEXT(layers[0].map, uv, 0.0) : ws_compare(ws_t2, vec2(2.0, 0.0)) < 0.0 ? texture2DLodEXT(layers[1].map, uv, 0.0) : texture2DLodEXT(layers[2].map, uv, 0.0)) * 0.5;
  color.a = (ws_compare(ws_add(n, vec2(1.0, 0.0)), vec2(1.0, 0.0)) < 0.0 ? (look(layers[0], ws_add(ws_modulo(n, vec2(3.0, 0.0)), vec2(1.0, 0.0))), ws_copy(ws_t3, ws_result4), true) : ws_compare(ws_add(n, vec2(1.0, 0.0)), vec2(2.0, 0.0)) < 0.0 ? (look(layers[1], ws_add(ws_modulo(n, vec2(3.0, 0.0)), vec2(1.0, 0.0))), ws_copy(ws_t3, ws_result4), true) : (look(layers[2], ws_add(ws_modulo(n, vec2(3.0, 0.0)), vec2(1.0, 0.0))), ws_copy(ws_t3, ws_result4), true), ws_get1(ws_t3, cell().x / 8));
  for (int i = 0; i < 3; i++) {
    color.rg += (i < 1 ? texture2DLodEXT(layers[0].map, uv, float(ws_modulo(i, 2))) : i < 2 ? texture2DLodEXT(layers[1].map, uv, float(ws_modulo(i, 2))) : texture2DLodEXT(layers[2].map, uv, float(ws_modulo(i, 2)))).rg * 0.1;
  }
  gl_FragColor = color;
}
