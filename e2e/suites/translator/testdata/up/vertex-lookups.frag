#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
in vec4 tint;
layout(location = 0) out highp vec4 ws_FragColor;

void main() {
  ws_FragColor = tint;
}
