// Filtering in the shader (OpenGL ES 3.0.6, section 3.8.10). These serve 2D textures and arrays, whose layer
// is `point.z`; with VOLUME, 3D textures; and with SHADOW they compare each texel with `reference`.

#ifdef VOLUME
#define CORNERS 8.0
#else
#define CORNERS 4.0
#endif

// Finer than the 8 bits in which GPUs weigh texels.
#define LEAST_SHARE 0.0009765625

// `filtering` is a value of magFilter or minFilter.
vec4 ws_inLevel(sampler2D map, mat4 state, vec3 point, vec3 offset, float reference, float level, float filtering) {
#ifdef VOLUME
  vec3 size = ws_levelSize(baseExtent(state), level);
#else
  vec3 size = vec3(ws_levelSize(baseSize(state), level), layerCount(state));
#endif
  float linear = min(filtering, 1.0);
#ifdef NO_HIGHP
  // Whole repeats go first, or they would take the bits of the position within a texel.
  vec2 repeats = max(wrapModes(state).xy, 0.0);
  point.xy -= repeats * floor(point.xy / max(repeats, 1.0));
#endif
  vec3 position = point * size + offset - 0.5 * linear;
  // A point that rounding has moved off a texel's centre must not let an infinite neighbour in.
  vec3 first = floor(position + LEAST_SHARE * linear);
  vec3 shares = (position - first) * linear;
  shares *= step(LEAST_SHARE, shares);
  vec3 low = ws_wrap(state, first, size);
  vec3 high = ws_wrap(state, first + 1.0, size);
#ifndef VOLUME
  low.z = high.z = clamp(floor(point.z + 0.5), 0.0, size.z - 1.0);
  shares.z = 0.0;
#endif
#ifdef SHADOW
  // No loop and no branch: a soft shadow makes many of these lookups, and drivers inline them all.
  vec4 depths = vec4(
    ws_texel(map, state, low, level).r, ws_texel(map, state, vec3(high.x, low.yz), level).r,
    ws_texel(map, state, vec3(low.x, high.yz), level).r, ws_texel(map, state, high, level).r);
  return ws_filterShadow(state, depths, reference, shares.xy);
#else
  // Where the texels to blend are neighbours in the atlas, the host's filter does it in one lookup.
  if (filtering > 1.0 && distance(low.xy, high.xy) < 1.5) {
    low.xy = mix(low.xy, high.xy, shares.xy);
    shares.xy = vec2(0);
  }
  vec4 sum = vec4(0);
  for (float index = 0.0; index < CORNERS; index++) {
    vec3 corner = mod(floor(index / vec3(1, 2, 4)), 2.0);
    vec3 weights = mix(1.0 - shares, shares, corner);
    float weight = weights.x * weights.y * weights.z;
    if (weight > 0.0) sum += weight * ws_texel(map, state, mix(low, high, corner), level);
  }
  return sum;
#endif
}

// Picks the filter, and one level or two.
vec4 ws_atLod(sampler2D map, mat4 state, vec3 point, vec3 offset, float reference, float lod) {
  lod = clampLod(state, lod);
  float filtering = lod > 0.0 ? minFilter(state) : magFilter(state);
  lod = clamp(blendsLevels(state) ? lod : ceil(lod - 0.5), 0.0, lastLevel(state));
  vec4 sum = vec4(0);
  for (float above = 0.0; above < 2.0; above++) {
    float weight = abs(1.0 - above - fract(lod));
    if (weight > 0.0) sum += weight * ws_inLevel(map, state, point, offset, reference, floor(lod) + above, filtering);
  }
  return sum;
}

// Several lookups along the longer side of the pixel's footprint, at the level that suits the shorter.
vec4 ws_anisotropic(sampler2D map, mat4 state, vec3 point, vec3 offset, float reference, float lod, vec3 dx, vec3 dy) {
  vec2 across = dx.xy * baseSize(state);
  vec2 up = dy.xy * baseSize(state);
  float area = max(abs(across.x * up.y - across.y * up.x), 1e-4);
  float ratio = max(min(max(dot(across, across), dot(up, up)) / area, maxAnisotropy(state)), 1.0);
  float count = floor(ratio + 0.5);
  vec3 side = dot(across, across) > dot(up, up) ? dx : dy;
  vec4 sum = vec4(0);
  for (float tap = 0.5; tap < 16.0; tap++) {
    if (tap > count) break;
    sum += ws_atLod(map, state, point + side * (tap / count - 0.5), offset, reference, lod - log2(ratio));
  }
  return sum / count;
}
