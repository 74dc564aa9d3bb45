#version 300 es
#pragma STDGL invariant(all)
precision highp float;
precision highp int;
in vec2 position;
out vec2 uv;

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

void main() {
  place();
}
