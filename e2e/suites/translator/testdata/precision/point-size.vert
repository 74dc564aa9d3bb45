#version 100
precision highp float;
precision highp int;
uniform mediump float scale;
float ws_PointSize;

void main() {
  ws_PointSize = 4.0;
  ws_PointSize = ws_PointSize * scale;
  gl_PointSize = ws_PointSize;
}
