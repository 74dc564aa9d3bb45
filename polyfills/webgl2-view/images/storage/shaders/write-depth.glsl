// Writes the source's depth, which is packed as depth-bytes.glsl leaves it if `argument` is 1.
void main() {
  vec4 texel = sourceTexel();
  gl_FragDepthEXT = argument > 0. ? dot(floor(texel.gba * 255. + .5), vec3(1, 256, 65536)) / 16777215. : texel.r;
  gl_FragColor = texel;
}
