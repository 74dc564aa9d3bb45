// Integers in textures and render targets: as floats, or in the bytes of RGBA8. `encoding` is a TexelEncoding
// of ../sampler-state.ts. As a float, a uint is the int that has the same bits.

#define IS_BYTES_1(encoding) (encoding == 3.0)
#define IS_BYTES_2(encoding) (encoding == 4.0)
#define IS_FLOATS(encoding) (encoding < 3.0)

// The same for signed and unsigned integers, but for the top byte of each. Without highp, the low 16 bits are right.
ivec4 ws_intsFromBytes(vec4 texel, float encoding, bool isSigned) {
  ivec4 bytes = ivec4(texel * 255.0 + 0.5);
  ivec4 signedBytes = bytes - 256 * ivec4(greaterThan(bytes, ivec4(127)));
  ivec4 tops = isSigned ? signedBytes : bytes;
  if (IS_BYTES_1(encoding)) return tops;
  if (IS_BYTES_2(encoding)) return ivec4(tops.yw * 256 + bytes.xz, 0, 1);
  // From the top down, so that a small negative number never passes through a large one.
  return ivec4(((signedBytes.w * 256 + bytes.z) * 256 + bytes.y) * 256 + bytes.x, 0, 0, 1);
}

ivec4 ws_decodeInts(vec4 texel, float encoding) {
  return IS_FLOATS(encoding) ? ivec4(texel) : ws_intsFromBytes(texel, encoding, true);
}

uvec4 ws_decodeUints(vec4 texel, float encoding) {
  if (IS_FLOATS(encoding)) return uvec4(texel);
#ifndef NO_HIGHP
  if (!IS_BYTES_1(encoding) && !IS_BYTES_2(encoding)) {
    vec4 bytes = floor(texel * 255.0 + 0.5);
    return uvec4(ws_pack(bytes.xz + bytes.yw * 256.0), 0, 0, 1);
  }
#endif
  return uvec4(ws_intsFromBytes(texel, encoding, false));
}

// The four bytes of an integer, lowest first.
vec4 ws_bytesOf(uint value, bool isSigned) {
#ifdef NO_HIGHP
  // Of the uints that 16 bits show as negative, only the one with all bits set is taken to go on so.
  int bits = int(value);
  return vec4(bits & 255, bits >> 8 & 255, vec2(bits < 0 && isSigned || bits == -1 ? 255 : 0));
#else
  vec2 halves = ws_unpack(value);
  return vec4(mod(halves, 256.0), floor(halves / 256.0)).xzyw;
#endif
}

// A value that is too large for its format wraps around.
vec4 ws_encodeIntegers(uvec4 value, float encoding, bool isSigned) {
  if (IS_FLOATS(encoding)) return vec4(ivec4(value));
  vec4 red = ws_bytesOf(value.r, isSigned);
  vec4 green = ws_bytesOf(value.g, isSigned);
  if (IS_BYTES_1(encoding)) return vec4(red.x, green.x, ws_bytesOf(value.b, isSigned).x, ws_bytesOf(value.a, isSigned).x) / 255.0;
  return (IS_BYTES_2(encoding) ? vec4(red.xy, green.xy) : red) / 255.0;
}
