// The source is a rectangle in the first of four planes, which are the quarters of its surface.
// Each term is divided by itself, so that the sum of bright half floats stays finite.
void main() {
  writeTexel(
    sourceTexel() * .25 + texture2D(source, uv + vec2(.5, 0)) * .25 +
    texture2D(source, uv + vec2(0, .5)) * .25 + texture2D(source, uv + .5) * .25);
}
