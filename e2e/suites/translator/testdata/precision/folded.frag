#version 100
precision mediump float;
precision highp int;
const highp float ws_h1 = 70000.0;
highp vec4 color;
varying float x;

void main() {
  color = vec4(x * ws_h1);
  gl_FragColor = color;
}
