#version 100
precision highp float;
precision highp int;
vec4 color;
mat2 ws_v1_offsets[2];
uniform ivec2 offsets[2];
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

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

mat2 ws_uvec2(ivec2 a) {
  return mat2(ws_split(a.x), ws_split(a.y));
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

vec2 ws_add(vec2 a, vec2 b) {
  return ws_carry(a + b);
}

float ws_power(vec2 a) {
  float b = mod(a.x, 32.);
  vec2 c = floor(exp2(floor(vec2(b, b + 1.) * .5)) + .5);
  return c.x * c.y;
}

vec2 ws_fromFloat(float a) {
  return ws_carry(vec2(sign(a) * floor(abs(a)), 0));
}

float ws_compare(vec2 a, vec2 b) {
  return ws_toFloat(a - b);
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

vec2 ws_maskffffff00(vec2 a) {
  return vec2(0. + floor(a.x * 0.00390625) * 256., a.y);
}

void main() {
  ws_v1_offsets[0] = ws_uvec2(offsets[0]);
  ws_v1_offsets[1] = ws_uvec2(offsets[1]);
  ws_FragCoord = gl_FragCoord;
  vec2 a = ws_subtract(ws_multiply(ws_split(cell().x), vec2(4369.0, 4369.0)), ws_v1_offsets[1][1]);
  vec2 b = ws_add(ws_shiftRight(vec2(47769.0, 65244.0), ws_power(ws_split(cell().y * 2))), ws_v1_offsets[0][0]);
  color = bytes(ws_add(ws_add(ws_add(ws_add(ws_add(ws_divide(a, b), ws_multiply(ws_modulo(a, b), vec2(7.0, 0.0))), ws_split(int(ws_compare(a, b) < 0.0))), ws_multiply(ws_split(int(ws_compare(a, vec2(0.0, 32768.0)) >= 0.0)), vec2(2.0, 0.0))), ws_fromFloat(ws_toFloat(ws_maskffffff00(a)) * 0.5)), ws_subtract(vec2(0.0, 0.0), b)));
  gl_FragColor = color;
}
