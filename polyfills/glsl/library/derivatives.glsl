// Stand-ins for a host without OES_standard_derivatives. Zeros would become divisions by zero, and black pixels.
// So a value is taken to run along the screen, its x across and its y up: a normal that is made of
// derivatives then faces the viewer, and an edge that is smoothed by fwidth is nearly sharp.

#define PER_PIXEL 0.0078125

genType ws_dFdx(genType value) {
  return genType(vec4(PER_PIXEL, 0, 0, 0));
}

genType ws_dFdy(genType value) {
  return genType(vec4(0, PER_PIXEL, 0, 0));
}

genType ws_fwidth(genType value) {
  return genType(PER_PIXEL);
}
