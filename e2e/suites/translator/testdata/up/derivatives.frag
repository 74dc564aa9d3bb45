#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragColor;

void main() {
  ws_FragColor = vec4(dFdx(uv.x * uv.x), dFdy(uv.y * uv.y), fwidth(uv * uv.yx)) * 8.0;
}
