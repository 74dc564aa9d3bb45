#version 100
precision highp float;
precision highp int;
attribute vec2 position;
varying vec2 uv;

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

void main() {
  place();
}
