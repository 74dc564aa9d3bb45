#version 100
precision highp float;
precision highp int;
vec4 color;
varying vec4 tint;

void main() {
  color = tint;
  gl_FragColor = color;
}
