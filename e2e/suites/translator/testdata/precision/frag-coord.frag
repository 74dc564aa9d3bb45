#version 100
precision mediump float;
precision highp int;
highp vec4 color;
highp vec4 ws_FragCoord;

void main() {
  ws_FragCoord = gl_FragCoord;
  color = vec4(fract(ws_FragCoord.x * ws_FragCoord.y * 0.0001));
  gl_FragColor = color;
}
