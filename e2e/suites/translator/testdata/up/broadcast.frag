#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragColorOut[8];
highp vec4 ws_FragColor;

void ws_main() {
  ws_FragColor = vec4(uv, 0, 1);
  if (uv.x > 0.5) {
    return;
  }
  ws_FragColor.b = 1.0;
}

void main() {
  ws_main();
  ws_FragColorOut[0] = ws_FragColor;
  ws_FragColorOut[1] = ws_FragColor;
  ws_FragColorOut[2] = ws_FragColor;
  ws_FragColorOut[3] = ws_FragColor;
  ws_FragColorOut[4] = ws_FragColor;
  ws_FragColorOut[5] = ws_FragColor;
  ws_FragColorOut[6] = ws_FragColor;
  ws_FragColorOut[7] = ws_FragColor;
}
