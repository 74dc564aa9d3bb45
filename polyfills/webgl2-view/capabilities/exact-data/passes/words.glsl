// Reading texels that lie in words (see ../planes.ts). A mat4 of words has the four bytes of one in each column.
// WORDS and PAIRED_WORDS are values of TexelEncoding. Branches are avoided, for the reason that bits.glsl gives.

#define WORDS 8.0
#define PAIRED_WORDS 12.0
#define channelCount(state) (mod(texelEncoding(state), 4.0) + 1.0)
#define lacksAlpha(state) step(channelCount(state), 3.0)
#define arePaired(state) (texelEncoding(state) >= PAIRED_WORDS)
#define planeColumns(state) maxAnisotropy(state)

// Finer than the 8 bits in which GPUs weigh texels.
#define LEAST_SHARE 0.0009765625

bool ws_hasWords(mat4 state) {
  return texelEncoding(state) >= WORDS;
}

float ws_wordCount(mat4 state) {
  float channels = channelCount(state);
  return arePaired(state) ? 2.0 : channels;
}

// The words of the texel whose centre is at that point of each plane.
mat4 ws_wordsAt(sampler2D map, mat4 state, vec2 point) {
  float count = ws_wordCount(state);
  float columns = planeColumns(state);
  vec4 rows = floor(vec4(0.5, 1.5, 2.5, 3.5) / columns);
  vec4 x = (point.x + vec4(0, 1, 2, 3) - rows * columns) / columns;
  // The whole part of y counts atlases.
  vec4 y = floor(point.y) + (fract(point.y) + rows) / (floor((count - 0.5) / columns) + 1.0);
  // Compilers drop the lookups of channels that nothing reads.
  return mat4(
    levelZero(map, vec2(x.x, y.x)), levelZero(map, vec2(x.y, y.y)) * step(2.0, count),
    levelZero(map, vec2(x.z, y.z)) * step(3.0, count), levelZero(map, vec2(x.w, y.w)) * step(4.0, count));
}

// The words of the texel at a column, row and layer of a level.
mat4 ws_fetchWords(sampler2D map, mat4 state, vec3 position, float level) {
  return ws_wordsAt(map, state, ws_inAtlas(state, ws_inCell(state, position.xyxy, vec2(level, exp2(-level))), position.z).xy);
}

// The nearest level is the lower one at a tie.
float ws_nearestLevel(mat4 state, float lod) {
  return -floor(0.5 - clamp(clampLod(state, lod), 0.0, lastLevel(state)));
}

// `position` may be outside the level, whose size is `size`. `wrapR` is the wrap mode of its layers.
mat4 ws_nearestWords(sampler2D map, mat4 state, vec3 position, vec3 size, float wrapR, float level) {
  return ws_fetchWords(map, state, ws_wrap(vec4(flatWrapModes(state), wrapR, 0), floor(position).xyzz, size.xyzz).xyz, level);
}

// Each quarter of a face is a plane. The point moves to a texel's centre, so that all words are of one texel.
mat4 ws_cubeWords(samplerCube map, mat4 state, vec3 direction, float lod) {
  float size = baseSize(state).x;
  float level = min(-floor(0.5 - max(clampLod(state, lod), 0.0)), log2(size));
  vec3 axis = ws_faceAxis(direction);
  vec3 s = vec3(abs(axis.y) + axis.z, 0, -axis.x);
  vec3 t = vec3(0, abs(axis.y) - 1.0, axis.y);
  vec2 onFace = vec2(dot(direction, s), dot(direction, t)) / dot(direction, axis) * 0.5 + 0.5;
  vec2 point = (clamp(floor(onFace * size), 0.0, size - 1.0) + 0.5) / size - 1.0;
  vec3 first = axis + s * point.x + t * point.y;
  // The quarters that hold no word are blank.
  return mat4(
    atLevel(map, first, level), atLevel(map, first + s, level),
    atLevel(map, first + t, level), atLevel(map, first + s + t, level));
}

// The low and the high 16 bits of each word.
vec4 ws_lowHalves(mat4 words) {
  return floor(vec4(words[0].x, words[1].x, words[2].x, words[3].x) * 255.0 + 0.5) +
    floor(vec4(words[0].y, words[1].y, words[2].y, words[3].y) * 255.0 + 0.5) * 256.0;
}

vec4 ws_highHalves(mat4 words) {
  return floor(vec4(words[0].z, words[1].z, words[2].z, words[3].z) * 255.0 + 0.5) +
    floor(vec4(words[0].w, words[1].w, words[2].w, words[3].w) * 255.0 + 0.5) * 256.0;
}

// A signed channel of 16 bits gets the high half that makes it the same int.
uvec4 ws_uintsOfWords(mat4 state, mat4 words, bool isSigned) {
  vec4 low = ws_lowHalves(words);
  vec4 high = ws_highHalves(words);
  vec4 pairs = vec4(low.xy, high.xy).xzyw;
  vec4 signs = step(32768.0, pairs) * 65535.0 * float(isSigned);
  low = arePaired(state) ? pairs : low;
  high = arePaired(state) ? signs : high;
  low.w += lacksAlpha(state);
  return uvec4(
    ws_pack(vec2(low.x, high.x)), ws_pack(vec2(low.y, high.y)),
    ws_pack(vec2(low.z, high.z)), ws_pack(vec2(low.w, high.w)));
}

// A denormal number is 0. The largest exponent makes an infinity, and 0 times that a NaN.
vec4 ws_floatsOfWords(mat4 state, mat4 words) {
  vec4 high = ws_highHalves(words);
  vec4 exponents = mod(floor(high / 128.0), 256.0);
  vec4 fractions = (mod(high, 128.0) + ws_lowHalves(words) / 65536.0) / 128.0;
  vec4 factors = (1.0 - 2.0 * step(32768.0, high)) * sign(exponents) * (1.0 - step(255.0, exponents) * sign(fractions));
  vec4 floats = factors * (1.0 + fractions) * exp2(exponents - 127.0);
  return vec4(floats.rgb, floats.a + lacksAlpha(state));
}

// For floats in a 2D texture. A texel without a share is not read: it may be infinite.
vec4 ws_blendWords(sampler2D map, mat4 state, vec3 position, vec3 size, float level, float linear) {
  position.xy -= 0.5 * linear;
  vec2 first = floor(position.xy + LEAST_SHARE * linear);
  vec2 shares = (position.xy - first) * linear;
  shares *= step(LEAST_SHARE, shares);
  vec4 sum = vec4(0);
  for (int corner = 0; corner < 4; corner++) {
    vec2 side = vec2(corner == 1 || corner == 3, corner > 1);
    vec2 weights = mix(1.0 - shares, shares, side);
    if (weights.x * weights.y > 0.0)
      sum += weights.x * weights.y * ws_floatsOfWords(state, ws_nearestWords(map, state, vec3(first + side, 0), size, 0.0, level));
  }
  return sum;
}

// See residues.glsl. A missing alpha is an ordinary 1.
vec4 ws_residuesOfWords(mat4 state, mat4 words) {
  vec4 residues = ws_residueOfHalves(ws_lowHalves(words), ws_highHalves(words));
  return vec4(residues.rgb, residues.a * (1.0 - lacksAlpha(state)));
}
