#version 100
precision highp float;
precision highp int;
attribute vec2 position;
varying vec2 uv;
uniform vec4 palette[4];
uniform mat4 frames[2];
varying vec4 tint;

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

vec4 ws_get1(mat4 a, int b) {
  for (int bk = 0; bk <= 3; bk++) {
    if (bk >= b || bk == 3) {
      return a[bk];
    }
  }
  return a[0];
}

void main() {
  place();
  int i = int(uv.x + 2.0 * uv.y);
  tint = palette[i] * ws_get1(frames[i / 2], i);
}
