// Writes one word of a vertex in each pixel of its tile, row by row from the bottom.
// Given: SIDE, the tile's; VARYINGS, their names; VARYING_AT(index), one's value; HALVES, 1 if each has two words.
#if HALVES
precision highp float;
#else
precision mediump float;
#endif

varying vec4 VARYINGS;

void main() {
  vec2 pixel = floor(gl_PointCoord * SIDE);
  float word = (SIDE - 1.0 - pixel.y) * SIDE + pixel.x;
#if HALVES
  vec4 pair = VARYING_AT(floor(word * 0.5));
  // Some GPUs interpolate across a point, which leaves a small error.
  vec2 halves = floor((fract(word * 0.5) < 0.25 ? pair.xy : pair.zw) + 0.5);
  vec2 high = floor(halves * 0.00390625);
  gl_FragColor = vec4(halves - high * 256.0, high).xzyw / 255.0;
#else
  gl_FragColor = VARYING_AT(word);
#endif
}
