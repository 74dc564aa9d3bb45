// Helpers of the vertex shader that draws a vertex's outputs as a tile. A word is two halves of 16 bits, low first.

// The bits of a float. Multiplying by a power of two is exact, where log2 and exp2 are not; and nothing
// branches, since this runs for every word of every vertex. `number` is the size, and the biased exponent less 1.
#define REDUCE(bits, power, inverse) \
  above = step(power, number.x); \
  number = vec2(number.x * max(1.0 - above, inverse), number.y + above * bits);

vec2 ws_floatWord(float value) {
  float above = step(1.0, abs(value));
  vec2 number = vec2(abs(value) * max((1.0 - above) * 8.507059173e37, 1.0), above * 126.0);
  REDUCE(64.0, 1.844674407e19, 5.421010862e-20)
  REDUCE(32.0, 4294967296.0, 2.328306437e-10)
  REDUCE(16.0, 65536.0, 1.525878906e-5)
  REDUCE(8.0, 256.0, 0.00390625)
  REDUCE(4.0, 16.0, 0.0625)
  REDUCE(2.0, 4.0, 0.25)
  REDUCE(1.0, 2.0, 0.5)
  // The leading 1 carries into the exponent. Zero and denormal numbers have none, and infinity has a 2.
  float significand = min(number.x, 2.0) * 128.0;
  // Only its reciprocal shows the sign of a zero.
  float negative = float(min(value, 1.0 / value) < 0.0);
  vec2 word = vec2(fract(significand) * 65536.0, floor(significand) + number.y * 128.0 + negative * 32768.0);
  return abs(value) >= 0.0 ? word : vec2(0, 32704);
}

// For a fragment shader without highp, which cannot take a half apart.
vec4 ws_wordAsColor(vec2 word) {
  vec2 high = floor(word * 0.00390625);
  return vec4(word - high * 256.0, high).xzyw / 255.0;
}

// `window` has the number of the first vertex to draw, the vertices of an instance, how many to draw, and the
// first one's tile. `grid` has the viewport's columns and rows of tiles.
vec4 ws_tilePosition(float vertex, float instance, vec4 window, vec2 grid) {
  float index = instance * window.y + vertex - window.x;
  float tile = index + window.w + 0.5;
  float row = floor(tile / grid.x);
  vec2 center = vec2(tile - row * grid.x, row + 0.5) / grid * 2.0 - 1.0;
  return vec4(index < 0.0 || index >= window.z ? vec2(-3) : center, 0, 1);
}

// `never` is 0, which a compiler cannot know.
float ws_keepActive(float kept, float value, float never) {
  return never > 0.0 ? kept + value : kept;
}
