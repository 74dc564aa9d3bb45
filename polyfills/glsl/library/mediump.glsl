// Lengths in 16-bit floats. Those hold numbers from 0.00006 to 65504, so the squares overflow for a vector
// longer than 255, and vanish for one shorter than 0.008. Dividing by the sum of the sizes first avoids both.

// Within a factor of 4 of the length, and never 0.
float ws_roughLength(genType vector) {
  return dot(abs(vector), genType(0.25)) + 0.000062;
}

genType ws_scaledNormalize(genType vector) {
  return normalize(vector / ws_roughLength(vector));
}

float ws_scaledLength(genType vector) {
  float rough = ws_roughLength(vector);
  return length(vector / rough) * rough;
}

float ws_scaledDistance(genType from, genType to) {
  return ws_scaledLength(to - from);
}
