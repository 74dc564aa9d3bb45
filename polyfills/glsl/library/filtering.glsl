// Filtering in the shader (OpenGL ES 3.0.6, section 3.8.10). These serve 2D textures; with ARRAY, arrays, whose
// layer is `point.z`; and with VOLUME, 3D textures. With SHADOW they compare each texel with `reference`.
// With CLAMPED they serve only 2D textures that are clamped, and whose texels the host blends.
// GPUs inline all of this at each lookup, so nothing is done for each texel that can be done once for all.

// Finer than the 8 bits in which GPUs weigh texels.
#define LEAST_SHARE 0.0009765625

// Blends the texels at four corners, given as left, bottom, right and top. `shares` are those of the last two.
vec4 ws_blend(sampler2D map, mat4 state, vec4 corners, vec2 shares, float reference) {
#ifdef SHADOW
  mat4 texels = mat4(
    levelZero(map, corners.xy), levelZero(map, corners.zy),
    levelZero(map, corners.xw), levelZero(map, corners.zw));
  vec4 depths = vec4(texels[0].r, texels[1].r, texels[2].r, texels[3].r);
  if (texelEncoding(state) == DEPTH_PACKED) {
    depths = vec4(
      ws_unpackDepth(texels[0]), ws_unpackDepth(texels[1]),
      ws_unpackDepth(texels[2]), ws_unpackDepth(texels[3]));
  }
  return ws_filterShadow(state, depths, reference, shares);
#else
  // A texel without a share is not read: it may be infinite, and then 0 times it is NaN.
  vec2 rest = 1.0 - shares;
  vec4 sum = rest.x * rest.y * levelZero(map, corners.xy);
  if (shares.x > 0.0) sum += shares.x * rest.y * levelZero(map, corners.zy);
  if (shares.y > 0.0) {
    sum += rest.x * shares.y * levelZero(map, corners.xw);
    if (shares.x > 0.0) sum += shares.x * shares.y * levelZero(map, corners.zw);
  }
  return sum;
#endif
}

// `level` holds the level's number, and 2 to the minus that. `filtering` is a value of magFilter or minFilter.
vec4 ws_inLevel(sampler2D map, mat4 state, vec3 point, vec3 offset, float reference, vec2 level, float filtering) {
#ifdef CLAMPED
  vec2 size = ws_shrink(baseSize(state), level.y);
  vec2 position = clamp(point.xy * size + offset.xy - 0.5, vec2(0), size - 1.0);
  return levelZero(map, ws_inCell(state, position.xyxy, level).xy / max(atlasGrid(state), 1.0));
#else
  vec3 size = ws_shrink(baseSize(state), level.y).xyy;
#ifdef VOLUME
  size.z = ws_shrink(vec2(layerCount(state)), level.y).x;
#endif
#ifdef NO_HIGHP
  // Whole repeats go first, or they would take the bits of the position within a texel.
  vec2 repeats = max(flatWrapModes(state), 0.0);
  point.xy -= repeats * floor(point.xy / max(repeats, 1.0));
#endif
  float linear = min(filtering, 1.0);
  vec3 position = point * size + offset - 0.5 * linear;
  // A point that rounding has moved off a texel's centre must not let an infinite neighbour in.
  vec3 first = floor(position + LEAST_SHARE * linear);
  vec3 shares = (position - first) * linear;
  // Chosen and not multiplied, so that a point which is not finite gives some texel, as on a GPU, and no NaN.
  shares = vec3(
    shares.x >= LEAST_SHARE ? shares.x : 0.0, shares.y >= LEAST_SHARE ? shares.y : 0.0, shares.z >= LEAST_SHARE ? shares.z : 0.0);
  vec4 corners = ws_wrap(flatWrapModes(state).xyxy, first.xyxy + vec4(0, 0, 1, 1), size.xyxy);
#ifndef SHADOW
  // Where the texels to blend are neighbours in the atlas, the host's filter does it in one lookup.
  vec2 apart = corners.zw - corners.xy;
  if (filtering > 1.0 && dot(apart, apart) < 2.5) {
    corners.xy += apart * shares.xy;
    shares.xy = vec2(0);
  }
#endif
  corners = ws_inCell(state, corners, level);

#if defined(VOLUME)
  vec2 layers = ws_wrap(vec4(depthWrapMode(state)), first.z + vec4(0, 1, 0, 0), size.zzzz).xy;
  vec4 sum = (1.0 - shares.z) * ws_blend(map, state, ws_inAtlas(state, corners, layers.x), shares.xy, reference);
  if (shares.z > 0.0) sum += shares.z * ws_blend(map, state, ws_inAtlas(state, corners, layers.y), shares.xy, reference);
  return sum;
#elif defined(ARRAY)
  float layer = clamp(floor(point.z + 0.5), 0.0, layerCount(state) - 1.0);
  return ws_blend(map, state, ws_inAtlas(state, corners, layer), shares.xy, reference);
#else
  return ws_blend(map, state, corners / max(atlasGrid(state), 1.0).xyxy, shares.xy, reference);
#endif
#endif
}

// Picks the filter, and one level or two. Depth is not yet decoded.
vec4 ws_atLod(sampler2D map, mat4 state, vec3 point, vec3 offset, float reference, float lod) {
  lod = clampLod(state, lod);
  float filtering = lod > 0.0 ? minFilter(state) : magFilter(state);
  lod = clamp(lod, 0.0, lastLevel(state));
  // The nearest level is the lower one at a tie.
  float lower = blendsLevels(state) ? floor(lod) : -floor(0.5 - lod);
  float share = blendsLevels(state) ? lod - lower : 0.0;
  vec2 level = vec2(lower, exp2(-lower));
  vec4 sum = (1.0 - share) * ws_inLevel(map, state, point, offset, reference, level, filtering);
  if (share > 0.0) sum += share * ws_inLevel(map, state, point, offset, reference, vec2(level.x + 1.0, level.y * 0.5), filtering);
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
