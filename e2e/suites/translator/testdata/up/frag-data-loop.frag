#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragDataOut[8];
highp vec4 ws_FragData[8];

void main() {
  for (int i = 0; i < 8; i++) {
    ws_FragData[i] = vec4(uv, float(i) / 4.0, 1);
  }
  ws_FragDataOut[0] = ws_FragData[0];
  ws_FragDataOut[1] = ws_FragData[1];
  ws_FragDataOut[2] = ws_FragData[2];
  ws_FragDataOut[3] = ws_FragData[3];
  ws_FragDataOut[4] = ws_FragData[4];
  ws_FragDataOut[5] = ws_FragData[5];
  ws_FragDataOut[6] = ws_FragData[6];
  ws_FragDataOut[7] = ws_FragData[7];
}
