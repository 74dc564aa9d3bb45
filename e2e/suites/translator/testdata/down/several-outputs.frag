#version 100
#extension GL_EXT_draw_buffers : enable
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;
vec3 normal;
vec2 rest[2];

void ws_main() {
  color = vec4(uv, 0, 1);
  normal = vec3(uv.yx, 0.5);
  rest[0] = uv * 0.5;
  rest[1] = 1.0 - uv;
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
