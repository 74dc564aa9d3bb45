#version 300 es
precision mediump float;
precision mediump int;
struct ws_s_settings {
  float scale;
};
struct S {
  float x;
};
struct ws_t3_S {
  vec2 x;
};
struct ws_t4_S {
  int x;
};
in vec2 uv;
uniform ws_s_settings settings;
layout(location = 0) out highp vec4 ws_FragColor;

float second(float pair[2]) {
  return pair[1];
}

float inner() {
  ws_t3_S s = ws_t3_S(uv);
  float pair[2];
  pair[1] = s.x.y;
  return second(pair);
}

void main() {
  S s = S(uv.x);
  {
    s.x *= float(ws_t4_S(1).x);
  }
  ws_FragColor = vec4(s.x, inner(), settings.scale, 1);
}
