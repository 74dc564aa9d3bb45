#version 300 es
precision highp float;
precision highp int;
in vec2 position;
out vec2 uv;
uniform sampler2D map;
uniform samplerCube sky;
out vec4 tint;

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

void main() {
  place();
  tint = (textureLod(map, uv * 0.7, 1.0) + textureProjLod(map, vec3(uv, 3), 0.0) + textureLod(sky, vec3(uv, 1), 2.0)) / 3.0;
}
