#version 100
#extension GL_EXT_frag_depth : enable
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;

void main() {
  gl_FragDepthEXT = uv.x * 0.99;
  color = vec4(uv, 1, 1);
  gl_FragColor = color;
}
