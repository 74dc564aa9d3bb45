// The source is a rectangle in the first of four planes, which are the quarters of its surface.
void main() {
  // Each term is divided by itself, so that the sum of bright half floats stays finite.
  vec4 mean =
    sourceTexel() * .25 + texture2D(source, uv + vec2(.5, 0)) * .25 +
    texture2D(source, uv + vec2(0, .5)) * .25 + texture2D(source, uv + .5) * .25;
#ifdef LINEAR_BYTES
  // Rounds up, as SwiftShader's resolve does. In dark colours, one step shows once they are encoded as sRGB.
  mean += .375 / 255.;
#endif
  writeTexel(mean);
}
