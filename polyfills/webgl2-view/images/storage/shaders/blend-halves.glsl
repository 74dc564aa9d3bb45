// Blends a texel in the lower half of the source with the one in the upper half, by `argument`.
void main() {
  writeTexel(mix(sourceTexel(), texture2D(source, uv + vec2(0, .5)), argument));
}
