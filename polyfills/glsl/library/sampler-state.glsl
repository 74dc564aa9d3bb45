// The parts of a sampler's hidden mat4. ../sampler-state.ts describes each.

#define baseSize(state) state[0].xy
#define baseExtent(state) state[0].xyz
#define layerCount(state) state[0].z
#define lastLevel(state) state[0].w
#define flatWrapModes(state) state[1].xy
#define depthWrapMode(state) state[1].z
#define comparison(state) state[1].z
#define hasFloatDepth(state) (comparison(state) >= 8.0)
#define texelEncoding(state) state[1].w
#define magFilter(state) state[2].x
#define minFilter(state) state[2].y
#define blendsLevels(state) (state[2].z > 0.0)
#define maxAnisotropy(state) state[2].w
#define atlasGrid(state) state[3].xy
#define isAtlas(state) (state[3].x > 0.0)
#define clampLod(state, lod) clamp(lod, state[3].z, state[3].w)

#define DEPTH_RED 1.0
#define DEPTH_PACKED 2.0
#define SIGNED_BYTES 6.0

// A lookup that reads level 0. The bias does so as long as the neighbouring pixels read inside the texture.
// No bias reaches another level for certain.
#ifdef HAS_LOD
#define atLevel textureLod
#define levelZero(map, point) textureLod(map, point, 0.0)
#else
#define atLevel(map, point, level) levelZero(map, point)
#define levelZero(map, point) texture(map, point, -16.0)
#endif
