void main() {
  writeTexel(sourceTexel());
}
