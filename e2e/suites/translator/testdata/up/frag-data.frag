#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragData[8];

void main() {
  ws_FragData[0] = vec4(uv, 0, 1);
  ws_FragData[1] = uv.xyxy;
  ws_FragData[2] = uv.yyxx;
  ws_FragData[3] = vec4(1);
}
