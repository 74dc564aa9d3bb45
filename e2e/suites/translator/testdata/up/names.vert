#version 300 es
precision highp float;
precision highp int;
in vec2 position;
out vec2 uv;
in float ws_u_smooth;
out float ws_u_centroid;

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

void main() {
  place();
  ws_u_centroid = ws_u_smooth;
}
