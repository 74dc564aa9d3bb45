#version 300 es
precision mediump float;
precision mediump int;
in vec2 uv;
vec4 result = vec4(0, 0, 0, 1);
layout(location = 0) out highp vec4 ws_FragColor;

bool red() {
  result.r += 0.5;
  if (uv.y > 0.5) {
    return true;
  }
  result.r += 0.25;
  return true;
}

bool green() {
  result.g += uv.y;
  return true;
}

void main() {
  uv.x > 0.5 ? red() : green();
  green(), result.b = 0.5;
  ws_FragColor = result;
}
