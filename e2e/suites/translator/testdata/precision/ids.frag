#version 100
#extension GL_EXT_shader_texture_lod : enable
precision mediump float;
precision highp int;
struct Picker {
  highp sampler2D ids;
  int offset;
};
highp vec4 color;
uniform Picker picker;
uniform highp mat4 ws_state_picker_ids_1df8mn4;

highp vec2 ws_signed(highp vec2 a) {
  return vec2(a.x, a.y - step(32768., a.y) * 65536.);
}

int ws_join(highp vec2 a) {
  return int(ws_signed(a).y) * 65536 + int(a.x);
}

highp vec2 ws_carry(highp vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

highp vec2 ws_fromFloat(highp float a) {
  return ws_carry(vec2(sign(a) * floor(abs(a)), 0));
}

ivec4 ws_uvec4(highp vec4 a) {
  return ivec4(ws_join(ws_fromFloat(a.x)), ws_join(ws_fromFloat(a.y)), ws_join(ws_fromFloat(a.z)), ws_join(ws_fromFloat(a.w)));
}

ivec4 ws_texelFetch_u2D(highp sampler2D map, highp mat4 state, ivec2 P, int level) {
  highp vec2 position = vec2(P);
  highp vec2 inside = clamp(position, vec2(0), state[0].xy - 1.);
  highp vec4 texel = texture2DLodEXT(map, (inside + .5) / state[0].xy, 0.0);
  if (position != inside || level < 0 || float(level) > state[0].w) {
    texel = vec4(0);
  }
  return ws_uvec4(texel);
}

int idAt(highp sampler2D ids, ivec2 at, highp mat4 ws_state0) {
  return ws_texelFetch_u2D(ids, ws_state0, at, 0).r;
}

highp float ws_toFloat(highp vec2 a) {
  return a.y * 65536. + a.x;
}

highp vec2 ws_split(int a) {
  highp float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

void main() {
  int small = 300;
  int id = idAt(picker.ids, ivec2(picker.offset), ws_state_picker_ids_1df8mn4);
  color = vec4(ws_toFloat(ws_split(id + small)));
  gl_FragColor = color;
}
