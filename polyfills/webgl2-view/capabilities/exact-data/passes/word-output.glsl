// One word of a fragment's output, as four bytes. `encoding` is TexelEncoding.Word or PairedWord, plus the word's index.

#define PAIRED_WORD 20.0
#define chosen(value, word) (word < 1.0 ? value.x : word < 2.0 ? value.y : word < 3.0 ? value.z : value.w)

vec4 ws_bytesOfHalves(vec2 halves) {
  return vec4(mod(halves, 256.0), floor(halves / 256.0)).xzyw / 255.0;
}

// A value that is too large for its format wraps around.
vec4 ws_encodeWord(uvec4 value, float encoding) {
  float word = mod(encoding, 4.0);
  if (encoding < PAIRED_WORD) return ws_bytesOfHalves(ws_unpack(chosen(value, word)));
  return ws_bytesOfHalves(vec2(ws_unpack(word < 1.0 ? value.x : value.z).x, ws_unpack(word < 1.0 ? value.y : value.w).x));
}

vec4 ws_encodeWord(vec4 value, float encoding) {
  float word = mod(encoding, 4.0);
  return ws_bytesOfHalves(ws_halvesOfFloat(chosen(value, word)));
}
