#version 300 es
precision highp float;
precision highp int;
invariant gl_Position;
in vec2 position;
out vec2 uv;
in mat2 turn;
out vec2 shifts[2];
invariant out float steady;

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

void main() {
  place();
  shifts[0] = turn * uv;
  shifts[1] = turn[1];
  steady = uv.y;
}
