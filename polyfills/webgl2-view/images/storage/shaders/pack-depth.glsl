// Puts 24 bits of depth into green, blue and alpha, lowest byte first: the bytes of UNSIGNED_INT_24_8.
void main() {
  float steps = min(floor(sourceTexel().r * 16777215. + .5), 16777215.);
  gl_FragColor = vec4(0, mod(floor(steps / vec3(1, 256, 65536)), 256.) / 255.);
}
