#version 100
#extension GL_OES_standard_derivatives : enable
precision highp float;
precision mediump int;
varying vec3 p;
vec4 color;
uniform highp sampler2D spot;
uniform highp samplerCube point;
uniform highp sampler2D cascades;
uniform mat4 ws_state_spot;
uniform mat4 ws_state_point;
uniform mat4 ws_state_cascades;

vec4 ws_passes(mat4 state, vec4 depth, float ref) {
  vec3 test = mod(floor(state[1].z / vec3(1, 2, 4)), 2.);
  vec4 side = sign(clamp(ref, 0., 1.) - depth);
  return test.y + max(-side, 0.) * (test.x - test.y) + max(side, 0.) * (test.z - test.y);
}

vec4 ws_compare2D(sampler2D map, mat4 state, vec2 t, float ref) {
  float linear = min(state[2].x, 1.);
  t = t * state[0].xy - .5 * linear;
  vec2 f = fract(t) * linear;
  vec4 q = (floor(t).xyxy + vec4(.5, .5, 1.5, 1.5)) / state[0].xyxy;
  q = ws_passes(state, vec4(texture2D(map, q.xy).r, texture2D(map, q.zy).r, texture2D(map, q.xw).r, texture2D(map, q.zw).r), ref);
  q.xy = mix(q.xz, q.yw, f.x);
  return vec4(mix(q.x, q.y, f.y));
}

float ws_textureProj_2DShadow(sampler2D a, mat4 b, vec4 c) {
  vec3 ws_l_p = vec3((c / c.w).xy, 0);
  vec4 texel = ws_compare2D(a, b, ws_l_p.xy, (c / c.w).z);
  return float(texel);
}

vec3 ws_faceAxis(vec3 ws_l_p) {
  vec3 size = abs(ws_l_p);
  return sign(ws_l_p) * (size.z >= max(size.x, size.y) ? vec3(0, 0, 1) : size.y >= size.x ? vec3(0, 1, 0) : vec3(1, 0, 0));
}

float ws_unpackDepth(vec4 texel) {
  return dot(floor(texel.gba * 255. + .5), vec3(1, 256, 65536)) / 16777215.;
}

vec4 ws_compareCube(samplerCube map, mat4 state, vec3 ws_l_p, float ref) {
  vec3 axis = ws_faceAxis(ws_l_p);
  mat3 face = mat3(axis.yzx, axis.zxy, axis);
  vec2 t = (ws_l_p * face).xy / dot(ws_l_p, axis) * .5 + .5;
  float linear = min(state[2].x, 1.);
  t = t * state[0].xy - .5 * linear;
  vec2 f = fract(t) * linear;
  vec4 q = (floor(t).xyxy + vec4(.5, .5, 1.5, 1.5)) / state[0].xyxy;
  q = ws_passes(state, vec4(ws_unpackDepth(textureCube(map, face * vec3(q.xy - .5, .5), -16.)), ws_unpackDepth(textureCube(map, face * vec3(q.zy - .5, .5), -16.)), ws_unpackDepth(textureCube(map, face * vec3(q.xw - .5, .5), -16.)), ws_unpackDepth(textureCube(map, face * vec3(q.zw - .5, .5), -16.))), ref);
  q.xy = mix(q.xz, q.yw, f.x);
  return vec4(mix(q.x, q.y, f.y));
}

float ws_texture_CubeShadow(samplerCube a, mat4 b, vec4 c) {
  vec3 ws_l_p = c.xyz;
  vec4 texel = ws_compareCube(a, b, ws_l_p, c.w);
  return float(texel);
}

float ws_lod(mat4 state, vec3 dx, vec3 dy) {
  return log2(max(max(length(dx * state[0].xyz), length(dy * state[0].xyz)), 1e-4));
}

vec3 ws_levelSize(mat4 state, float level) {
  vec3 size = max(floor((state[0].xyz + .5) / exp2(level)), 1.);
  return vec3(size.xy, state[0].z);
}

vec3 ws_wrap(mat4 state, vec3 ws_l_p, vec3 size) {
  vec3 mode = state[1].xyz;
  vec3 period = max(mode, 1.) * size;
  vec3 q = ws_l_p - period * floor((ws_l_p + .5) / period);
  return mix(min(max(ws_l_p, (ws_l_p + 1.) * min(mode, 0.)), size - 1.), min(q, 2. * size - 1. - q), step(.5, mode));
}

vec4 ws_decode(mat4 state, vec4 texel) {
  return state[1].w > 0. ? vec4(state[1].w > 1. ? ws_unpackDepth(texel) : texel.r, 0, 0, 1) : texel;
}

vec4 ws_texel(sampler2D map, mat4 state, vec3 ws_l_p, float level) {
  vec2 grid = max(state[3].xy, 1.);
  vec2 cell = state[0].xy;
  if (level > 0.) {
    ws_l_p.xy += vec2(cell.x - floor((cell.x + .5) / exp2(level - 1.)) + level - 1., cell.y);
  }
  if (state[0].w > 0.) {
    cell += vec2(state[0].w, max(floor(cell.y * .5), 1.));
  }
  float row = floor((ws_l_p.z + .5) / grid.x);
  return ws_decode(state, texture2D(map, (vec2(ws_l_p.z - row * grid.x, row) + (ws_l_p.xy + .5) / cell) / grid, -16.));
}

vec4 ws_inLevelShadow(sampler2D map, mat4 state, vec3 ws_l_p, vec3 offset, float ref, float level, float filtering) {
  float linear = min(filtering, 1.);
  vec3 size = ws_levelSize(state, level);
  vec3 t = ws_l_p * size + offset - .5 * linear;
  vec3 f = fract(t) * linear;
  vec3 low = ws_wrap(state, floor(t), size);
  vec3 high = ws_wrap(state, floor(t) + 1., size);
  low.z = high.z = clamp(floor(ws_l_p.z + .5), 0., size.z - 1.);
  f.z = 0.;
  if (filtering > 1. && distance(low.xy, high.xy) < 1.5) {
    low.xy = mix(low.xy, high.xy, f.xy);
    f.xy = vec2(0);
  }
  vec4 sum = vec4(0);
  for (float n = 0.; n < 4.; n++) {
    vec3 corner = mod(floor(n / vec3(1, 2, 4)), 2.);
    vec3 w = mix(1. - f, f, corner);
    float weight = w.x * w.y * w.z;
    if (weight > 0.) {
      sum += weight * ws_passes(state, ws_texel(map, state, mix(low, high, corner), level), ref);
    }
  }
  return sum;
}

vec4 ws_atLodShadow(sampler2D map, mat4 state, vec3 ws_l_p, vec3 offset, float ref, float lod) {
  lod = clamp(lod, state[3].z, state[3].w);
  float filtering = lod > 0. ? state[2].y : state[2].x;
  lod = clamp(state[2].z > 0. ? lod : ceil(lod - .5), 0., state[0].w);
  vec4 sum = vec4(0);
  for (float n = 0.; n < 2.; n++) {
    float weight = abs(1. - n - fract(lod));
    if (weight > 0.) {
      sum += weight * ws_inLevelShadow(map, state, ws_l_p, offset, ref, floor(lod) + n, filtering);
    }
  }
  return sum;
}

float ws_texture_2DArrayShadow1(sampler2D a, mat4 b, vec4 c) {
  vec3 ws_l_p = c.xyz;
  float lod = ws_lod(b, vec3(dFdx(ws_l_p.xy), 0), vec3(dFdy(ws_l_p.xy), 0));
  vec4 texel = ws_atLodShadow(a, b, ws_l_p, vec3(0), c.w, lod);
  return float(texel);
}

void main() {
  color = vec4(ws_textureProj_2DShadow(spot, ws_state_spot, p.xyzz), ws_texture_CubeShadow(point, ws_state_point, p.xyzx), ws_texture_2DArrayShadow1(cascades, ws_state_cascades, p.xyzx), 1);
  gl_FragColor = color;
}
