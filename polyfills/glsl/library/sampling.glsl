// The parts of a texture lookup that all kinds of sampler share. Section numbers are those of OpenGL ES 3.0.6.

// The size of the level that is `scale` times the base.
vec2 ws_shrink(vec2 base, float scale) {
#ifdef NO_HIGHP
  // From 1024 on, a 16-bit float has no room for a half. Nor does it show the error of exp2.
  return max(floor(base * scale), 1.0);
#else
  // The half keeps an inexact exp2 from rounding a whole quotient down.
  return max(floor((base + 0.5) * scale), 1.0);
#endif
}

vec2 ws_levelSize(vec2 base, float level) {
  return ws_shrink(base, exp2(-level));
}

vec3 ws_levelSize(vec3 base, float level) {
  return vec3(ws_levelSize(base.xy, level), ws_levelSize(base.zz, level).x);
}

// 24 bits in green, blue and alpha, lowest byte first.
float ws_unpackDepth(vec4 texel) {
#ifdef NO_HIGHP
  return texel.a * (255.0 / 256.0) + texel.b * (1.0 / 257.0);
#else
  return dot(floor(texel.gba * 255.0 + 0.5), vec3(1, 256, 65536)) / 16777215.0;
#endif
}

// Gives a texel of depth or of signed bytes as WebGL2 does, and any other as it is.
vec4 ws_decode(mat4 state, vec4 texel) {
  if (texelEncoding(state) == SIGNED_BYTES) return (texel * 255.0 - 128.0) / 127.0;
  if (texelEncoding(state) == DEPTH_PACKED) return vec4(ws_unpackDepth(texel), 0, 0, 1);
  return texelEncoding(state) == DEPTH_RED ? vec4(texel.r, 0, 0, 1) : texel;
}

// 1 for each of four depths that passes the comparison with `reference`, and else 0 (section 3.8.15).
vec4 ws_passes(mat4 state, vec4 depths, float reference) {
  // Whether less, equal and greater pass.
  vec3 passing = mod(floor(comparison(state) / vec3(1, 2, 4)), 2.0);
  vec4 side = sign((hasFloatDepth(state) ? reference : clamp(reference, 0.0, 1.0)) - depths);
  return passing.y + max(-side, 0.0) * (passing.x - passing.y) + max(side, 0.0) * (passing.z - passing.y);
}

// Turns two positions in a level into points of its cell, from 0 to 1. `level` is as for ws_inLevel.
vec4 ws_inCell(mat4 state, vec4 positions, vec2 level) {
  vec2 base = baseSize(state);
  vec2 origin = vec2(base.x - ws_shrink(base, 2.0 * level.y).x + level.x - 1.0, base.y) * min(level.x, 1.0);
  vec2 cell = base + vec2(lastLevel(state), ws_shrink(base, 0.5).y * min(lastLevel(state), 1.0));
  return (positions + (origin + 0.5).xyxy) / cell.xyxy;
}

// Turns two points of a layer's cell into texture coordinates.
vec4 ws_inAtlas(mat4 state, vec4 points, float layer) {
  vec2 grid = max(atlasGrid(state), 1.0);
  float row = floor((layer + 0.5) / grid.x);
  return (vec2(layer - row * grid.x, row).xyxy + points) / grid.xyxy;
}

// The texel at a column, row and layer of a level, in an atlas or at level 0 of a plain texture.
vec4 ws_texel(sampler2D map, mat4 state, vec3 position, float level) {
  vec4 points = ws_inAtlas(state, ws_inCell(state, position.xyxy, vec2(level, exp2(-level))), position.z);
  return ws_decode(state, levelZero(map, points.xy));
}

// Brings texels' positions inside the level (table 3.22). A mode is the number of sizes after which the
// texture repeats: 0 to clamp, 1 to repeat and 2 to mirror. -1 mirrors once.
vec4 ws_wrap(vec4 modes, vec4 positions, vec4 sizes) {
  vec4 periods = max(modes, 1.0) * sizes;
  vec4 repeated = positions - periods * floor((positions + 0.5) / periods);
  vec4 clamped = min(max(positions, (positions + 1.0) * min(modes, 0.0)), sizes - 1.0);
  return mix(clamped, min(repeated, 2.0 * sizes - 1.0 - repeated), clamp(modes, 0.0, 1.0));
}

// The level of detail for a coordinate's derivatives (section 3.8.10.1).
float ws_lod(mat4 state, vec3 dx, vec3 dy) {
  return log2(max(max(length(dx * baseExtent(state)), length(dy * baseExtent(state))), 1e-4));
}

// The centres of the four texels around a point, as left, bottom, right and top, and the shares of the last two.
vec4 ws_cornersAround(vec2 size, float filtering, vec2 point, out vec2 shares) {
  float linear = min(filtering, 1.0);
  vec2 position = point * size - 0.5 * linear;
  shares = fract(position) * linear;
  return (floor(position).xyxy + vec4(0.5, 0.5, 1.5, 1.5)) / size.xyxy;
}

// Compares four depths, and then filters the results.
vec4 ws_filterShadow(mat4 state, vec4 depths, float reference, vec2 shares) {
  vec4 lit = ws_passes(state, depths, reference);
  vec2 rows = mix(lit.xz, lit.yw, shares.x);
  return vec4(mix(rows.x, rows.y, shares.y));
}

vec4 ws_compare2D(sampler2D map, mat4 state, vec2 point, float reference) {
  vec2 shares;
  vec4 corners = ws_cornersAround(baseSize(state), magFilter(state), point, shares);
  vec4 depths = vec4(
    texture(map, corners.xy).r, texture(map, corners.zy).r,
    texture(map, corners.xw).r, texture(map, corners.zw).r);
  return ws_filterShadow(state, depths, reference, shares);
}

// The unit vector to the middle of the cube's face that a direction meets.
vec3 ws_faceAxis(vec3 direction) {
  vec3 size = abs(direction);
  return sign(direction) * (size.z >= max(size.x, size.y) ? vec3(0, 0, 1) : size.y >= size.x ? vec3(0, 1, 0) : vec3(1, 0, 0));
}

// As ws_lod, with the derivatives projected onto the face.
float ws_cubeLod(mat4 state, vec3 direction, vec3 dx, vec3 dy) {
  vec3 axis = ws_faceAxis(direction);
  float major = dot(direction, axis);
  vec3 onFace = direction / major;
  float longer = max(length(dx - onFace * dot(dx, axis)), length(dy - onFace * dot(dy, axis)));
  return log2(max(longer * 0.5 * baseSize(state).x / major, 1e-4));
}

// A point beyond the face's edge is found on the next face.
float ws_depthOnFace(samplerCube map, mat3 face, vec2 point, float level) {
  return ws_unpackDepth(atLevel(map, face * vec3(point - 0.5, 0.5), level));
}

vec4 ws_compareCube(samplerCube map, mat4 state, vec3 direction, float reference, float level, float filtering) {
  vec3 axis = ws_faceAxis(direction);
  mat3 face = mat3(axis.yzx, axis.zxy, axis);
  vec2 shares;
  vec2 point = (direction * face).xy / dot(direction, axis) * 0.5 + 0.5;
  vec4 corners = ws_cornersAround(ws_levelSize(baseSize(state), level), filtering, point, shares);
  vec4 depths = vec4(
    ws_depthOnFace(map, face, corners.xy, level), ws_depthOnFace(map, face, corners.zy, level),
    ws_depthOnFace(map, face, corners.xw, level), ws_depthOnFace(map, face, corners.zw, level));
  return ws_filterShadow(state, depths, reference, shares);
}

// Picks the filter, and one level or two, as ws_atLod does.
vec4 ws_compareCubeAtLod(samplerCube map, mat4 state, vec3 direction, float reference, float lod) {
  lod = clampLod(state, lod);
  float filtering = lod > 0.0 ? minFilter(state) : magFilter(state);
#ifdef HAS_LOD
  lod = clamp(lod, 0.0, lastLevel(state));
  float lower = blendsLevels(state) ? floor(lod) : -floor(0.5 - lod);
  vec4 lit = ws_compareCube(map, state, direction, reference, lower, filtering);
  if (!blendsLevels(state) || lod == lower) return lit;
  return mix(lit, ws_compareCube(map, state, direction, reference, lower + 1.0, filtering), lod - lower);
#else
  return ws_compareCube(map, state, direction, reference, 0.0, filtering);
#endif
}
