// Follows depth-bytes.glsl, with no other part before it.
void main() {
  gl_FragColor = packDepth(gl_FragCoord.z);
}
