// Follows depth-bytes.glsl.
void main() {
  gl_FragColor = packDepth(sourceTexel().r);
}
