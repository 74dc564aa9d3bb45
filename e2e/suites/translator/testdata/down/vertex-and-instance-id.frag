#version 100
precision highp float;
precision highp int;
vec4 color;
varying vec2 ids;

void main() {
  color = vec4(ids / vec2(5, 2), 0, 1);
  gl_FragColor = color;
}
