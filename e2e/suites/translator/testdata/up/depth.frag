#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragColor;

void main() {
  gl_FragDepth = uv.x * 0.99;
  ws_FragColor = vec4(uv, 1, 1);
}
