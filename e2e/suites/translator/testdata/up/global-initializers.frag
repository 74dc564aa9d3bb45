#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
uniform float scale;
float first = 0.5;
float second;
float third;
const float last = 0.75;
layout(location = 0) out highp vec4 ws_FragColor;

void main() {
  second = first * scale;
  third = sin(second);
  ws_FragColor = vec4(uv.x * second, third, last, 1);
}
