#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
in vec2 shifts[2];
in float steady;
layout(location = 0) out highp vec4 ws_FragColor;

void main() {
  ws_FragColor = vec4(shifts[0], shifts[1].x, steady);
}
