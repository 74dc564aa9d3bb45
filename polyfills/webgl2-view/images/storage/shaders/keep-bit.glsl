// Keeps the fragments where the source's red byte has the bit whose value is `argument`.
void main() {
  vec4 texel = sourceTexel();
  if (mod(floor((texel.r * 255. + .5) / argument), 2.) < .5) discard;
  gl_FragColor = texel;
}
