#version 100
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;
uniform int zero;

float ws_mix(float a, float b, bool c) {
  return c ? b : a;
}

vec3 ws_mix(vec3 a, vec3 b, bvec3 c) {
  return vec3(ws_mix(a.x, b.x, c.x), ws_mix(a.y, b.y, c.y), ws_mix(a.z, b.z, c.z));
}

void main() {
  color = vec4(ws_mix(uv.xyx, vec3(1.0 / float(zero)), bvec3(uv.x > 0.5, false, uv.y > 0.5)), ws_mix(0.2, 0.8, uv.x < uv.y));
  gl_FragColor = color;
}
