// Lights the pixel if one of the four texels around it has a mark, be it on one sample only.
#ifdef GL_FRAGMENT_PRECISION_HIGH
precision highp float;
#else
precision mediump float;
#endif
uniform sampler2D marks;
// 1 for the channel that has them.
uniform vec4 channel;
varying vec2 uv;

void main() {
  if (dot(texture2D(marks, uv), channel) < .008) discard;
  gl_FragColor = vec4(1);
}
