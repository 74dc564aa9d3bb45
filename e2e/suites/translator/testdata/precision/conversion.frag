#version 100
precision mediump float;
precision highp int;
highp vec4 color;
varying float x;

highp float ws_highp(highp float a) {
  return a;
}

void main() {
  color = vec4(int(ws_highp(x)) * 40);
  gl_FragColor = color;
}
