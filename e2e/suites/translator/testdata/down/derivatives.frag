#version 100
#extension GL_OES_standard_derivatives : enable
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;

void main() {
  color = vec4(dFdx(uv.x * uv.x), dFdy(uv.y * uv.y), fwidth(uv * uv.yx)) * 8.0;
  gl_FragColor = color;
}
