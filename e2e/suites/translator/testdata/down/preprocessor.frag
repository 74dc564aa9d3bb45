#version 100
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;
const int line = 41;

void main() {
  color = vec4(uv.x * 2.0, float(line) / 100.0, uv.y, 1.0);
  gl_FragColor = color;
}
