#version 100
precision highp float;
precision highp int;
attribute vec2 position;
varying vec2 uv;
uniform sampler2D map;
uniform samplerCube sky;
varying vec4 tint;

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

void main() {
  place();
  tint = texture2D(map, uv * 0.7) * texture2DLod(map, uv, 1.0) + textureCubeLod(sky, vec3(uv, 1), 2.0) * 0.5;
}
