// Puts 24 bits of depth into green, blue and alpha, lowest byte first: the bytes of UNSIGNED_INT_24_8.
#ifdef GL_FRAGMENT_PRECISION_HIGH
highp vec4 packDepth(highp float depth) {
  highp float steps = min(floor(depth * 16777215. + .5), 16777215.);
  return vec4(0, mod(floor(steps / vec3(1, 256, 65536)), 256.) / 255.);
}
#else
// 16-bit floats cannot count that far, and have no bits for the lowest byte.
mediump vec4 packDepth(mediump float depth) {
  return depth < 1. ? vec4(0, 0, floor(fract(depth * 256.) * 256.), floor(depth * 256.)) / 255. : vec4(0, 1, 1, 1);
}
#endif
