#version 100
#extension GL_EXT_draw_buffers : enable
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;
vec3 normal;
vec2 rest[2];

void ws_copy(out vec2 a[2], vec2 b[2]) {
  for (int i = 0; i < 2; i++) {
    a[i] = b[i];
  }
}

void ws_main() {
  vec2 ws_t1[2];
  color = vec4(uv, 0, 1);
  normal = vec3(uv.yx, 0.5);
  ws_t1[0] = uv * 0.5;
  ws_t1[1] = 1.0 - uv;
  ws_copy(rest, ws_t1);
  if (uv.x > 0.5) {
    return;
  }
  normal.z = 1.0;
}

void main() {
  ws_main();
  gl_FragData[0] = color;
  gl_FragData[1] = vec4(normal, 1.0);
  gl_FragData[2] = vec4(rest[0], 0.0, 1.0);
  gl_FragData[3] = vec4(rest[1], 0.0, 1.0);
}
