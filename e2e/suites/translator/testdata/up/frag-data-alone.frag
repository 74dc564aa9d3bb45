#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragDataOut[1];
highp vec4 ws_FragData[8];

void main() {
  for (int i = 0; i < 1; i++) {
    ws_FragData[i] = vec4(uv, 0, 1);
  }
  ws_FragDataOut[0] = ws_FragData[0];
}
