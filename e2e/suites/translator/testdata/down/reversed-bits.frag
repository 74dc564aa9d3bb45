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

vec2 ws_shiftLeft(vec2 a, float b) {
  return mod(mod(a * b, 65536.) + vec2(0, mod(floor(a.x * b / 65536.), 65536.)), 65536.);
}

vec2 ws_multiply(vec2 a, vec2 b) {
  vec2 c = floor(b / 256.);
  vec2 d = b - c * 256.;
  return ws_carry(ws_carry(a * d.x) + ws_shiftLeft(ws_carry(a * c.x), 256.) + vec2(0, mod(a.x * d.y, 65536.) + mod(a.x * c.y, 256.) * 256.));
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

vec2 ws_mask55555555(vec2 a) {
  return vec2(a.x - floor(a.x * 0.5) * 2. + floor(a.x * 0.25) * 4. - floor(a.x * 0.125) * 8. + floor(a.x * 0.0625) * 16. - floor(a.x * 0.03125) * 32. + floor(a.x * 0.015625) * 64. - floor(a.x * 0.0078125) * 128. + floor(a.x * 0.00390625) * 256. - floor(a.x * 0.001953125) * 512. + floor(a.x * 0.0009765625) * 1024. - floor(a.x * 0.00048828125) * 2048. + floor(a.x * 0.000244140625) * 4096. - floor(a.x * 0.0001220703125) * 8192. + floor(a.x * 0.00006103515625) * 16384. - floor(a.x * 0.000030517578125) * 32768., a.y - floor(a.y * 0.5) * 2. + floor(a.y * 0.25) * 4. - floor(a.y * 0.125) * 8. + floor(a.y * 0.0625) * 16. - floor(a.y * 0.03125) * 32. + floor(a.y * 0.015625) * 64. - floor(a.y * 0.0078125) * 128. + floor(a.y * 0.00390625) * 256. - floor(a.y * 0.001953125) * 512. + floor(a.y * 0.0009765625) * 1024. - floor(a.y * 0.00048828125) * 2048. + floor(a.y * 0.000244140625) * 4096. - floor(a.y * 0.0001220703125) * 8192. + floor(a.y * 0.00006103515625) * 16384. - floor(a.y * 0.000030517578125) * 32768.);
}

vec2 ws_maskaaaaaaaa(vec2 a) {
  return vec2(0. + floor(a.x * 0.5) * 2. - floor(a.x * 0.25) * 4. + floor(a.x * 0.125) * 8. - floor(a.x * 0.0625) * 16. + floor(a.x * 0.03125) * 32. - floor(a.x * 0.015625) * 64. + floor(a.x * 0.0078125) * 128. - floor(a.x * 0.00390625) * 256. + floor(a.x * 0.001953125) * 512. - floor(a.x * 0.0009765625) * 1024. + floor(a.x * 0.00048828125) * 2048. - floor(a.x * 0.000244140625) * 4096. + floor(a.x * 0.0001220703125) * 8192. - floor(a.x * 0.00006103515625) * 16384. + floor(a.x * 0.000030517578125) * 32768., 0. + floor(a.y * 0.5) * 2. - floor(a.y * 0.25) * 4. + floor(a.y * 0.125) * 8. - floor(a.y * 0.0625) * 16. + floor(a.y * 0.03125) * 32. - floor(a.y * 0.015625) * 64. + floor(a.y * 0.0078125) * 128. - floor(a.y * 0.00390625) * 256. + floor(a.y * 0.001953125) * 512. - floor(a.y * 0.0009765625) * 1024. + floor(a.y * 0.00048828125) * 2048. - floor(a.y * 0.000244140625) * 4096. + floor(a.y * 0.0001220703125) * 8192. - floor(a.y * 0.00006103515625) * 16384. + floor(a.y * 0.000030517578125) * 32768.);
}

vec2 ws_maskf0f0f0f(vec2 a) {
  return vec2(a.x - floor(a.x * 0.0625) * 16. + floor(a.x * 0.00390625) * 256. - floor(a.x * 0.000244140625) * 4096., a.y - floor(a.y * 0.0625) * 16. + floor(a.y * 0.00390625) * 256. - floor(a.y * 0.000244140625) * 4096.);
}

vec2 ws_maskf0f0f0f0(vec2 a) {
  return vec2(0. + floor(a.x * 0.0625) * 16. - floor(a.x * 0.00390625) * 256. + floor(a.x * 0.000244140625) * 4096., 0. + floor(a.y * 0.0625) * 16. - floor(a.y * 0.00390625) * 256. + floor(a.y * 0.000244140625) * 4096.);
}

void main() {
  ws_FragCoord = gl_FragCoord;
  vec2 x = ws_multiply(ws_split(cell().x * 16 + cell().y), vec2(263.0, 257.0));
  x = ws_shiftLeft(x, 65536.0) + ws_shiftRight(x, 65536.0);
  x = ws_shiftLeft(ws_mask55555555(x), 2.0) + ws_shiftRight(ws_maskaaaaaaaa(x), 2.0);
  x = ws_shiftLeft(ws_maskf0f0f0f(x), 16.0) + ws_shiftRight(ws_maskf0f0f0f0(x), 16.0);
  color = bytes(x);
  gl_FragColor = color;
}
