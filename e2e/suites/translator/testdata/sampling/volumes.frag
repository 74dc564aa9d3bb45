#version 100
#extension GL_OES_standard_derivatives : enable
precision highp float;
precision mediump int;
varying vec3 p;
vec4 color;
uniform highp sampler2D volume;
uniform highp sampler2D labels;
uniform mat4 ws_state_volume;
uniform mat4 ws_state_labels;

float ws_lod(mat4 state, vec3 dx, vec3 dy) {
  return log2(max(max(length(dx * state[0].xyz), length(dy * state[0].xyz)), 1e-4));
}

vec3 ws_levelSizeVolume(mat4 state, float level) {
  vec3 size = max(floor((state[0].xyz + .5) / exp2(level)), 1.);
  return size;
}

vec3 ws_wrap(mat4 state, vec3 ws_l_p, vec3 size) {
  vec3 mode = state[1].xyz;
  vec3 period = max(mode, 1.) * size;
  vec3 q = ws_l_p - period * floor((ws_l_p + .5) / period);
  return mix(min(max(ws_l_p, (ws_l_p + 1.) * min(mode, 0.)), size - 1.), min(q, 2. * size - 1. - q), step(.5, mode));
}

float ws_unpackDepth(vec4 texel) {
  return dot(floor(texel.gba * 255. + .5), vec3(1, 256, 65536)) / 16777215.;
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

vec4 ws_inLevelVolume(sampler2D map, mat4 state, vec3 ws_l_p, vec3 offset, float ref, float level, float filtering) {
  float linear = min(filtering, 1.);
  vec3 size = ws_levelSizeVolume(state, level);
  vec3 t = ws_l_p * size + offset - .5 * linear;
  vec3 f = fract(t) * linear;
  vec3 low = ws_wrap(state, floor(t), size);
  vec3 high = ws_wrap(state, floor(t) + 1., size);
  if (filtering > 1. && distance(low.xy, high.xy) < 1.5) {
    low.xy = mix(low.xy, high.xy, f.xy);
    f.xy = vec2(0);
  }
  vec4 sum = vec4(0);
  for (float n = 0.; n < 8.; n++) {
    vec3 corner = mod(floor(n / vec3(1, 2, 4)), 2.);
    vec3 w = mix(1. - f, f, corner);
    float weight = w.x * w.y * w.z;
    if (weight > 0.) {
      sum += weight * ws_texel(map, state, mix(low, high, corner), level);
    }
  }
  return sum;
}

vec4 ws_atLodVolume(sampler2D map, mat4 state, vec3 ws_l_p, vec3 offset, float ref, float lod) {
  lod = clamp(lod, state[3].z, state[3].w);
  float filtering = lod > 0. ? state[2].y : state[2].x;
  lod = clamp(state[2].z > 0. ? lod : ceil(lod - .5), 0., state[0].w);
  vec4 sum = vec4(0);
  for (float n = 0.; n < 2.; n++) {
    float weight = abs(1. - n - fract(lod));
    if (weight > 0.) {
      sum += weight * ws_inLevelVolume(map, state, ws_l_p, offset, ref, floor(lod) + n, filtering);
    }
  }
  return sum;
}

vec4 ws_texture_3D1(sampler2D a, mat4 b, vec3 c) {
  vec3 ws_l_p = c.xyz;
  float lod = ws_lod(b, vec3(dFdx(ws_l_p)), vec3(dFdy(ws_l_p)));
  vec4 texel = ws_atLodVolume(a, b, ws_l_p, vec3(0), 0., lod);
  return vec4(texel);
}

vec4 ws_textureLod_3D1(sampler2D a, mat4 b, vec3 c, float d) {
  vec3 ws_l_p = c.xyz;
  float lod = d;
  vec4 texel = ws_atLodVolume(a, b, ws_l_p, vec3(0), 0., lod);
  return vec4(texel);
}

vec3 ws_levelSize(mat4 state, float level) {
  vec3 size = max(floor((state[0].xyz + .5) / exp2(level)), 1.);
  return vec3(size.xy, state[0].z);
}

vec4 ws_inLevel(sampler2D map, mat4 state, vec3 ws_l_p, vec3 offset, float ref, float level, float filtering) {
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
      sum += weight * ws_texel(map, state, mix(low, high, corner), level);
    }
  }
  return sum;
}

vec4 ws_atLod(sampler2D map, mat4 state, vec3 ws_l_p, vec3 offset, float ref, float lod) {
  lod = clamp(lod, state[3].z, state[3].w);
  float filtering = lod > 0. ? state[2].y : state[2].x;
  lod = clamp(state[2].z > 0. ? lod : ceil(lod - .5), 0., state[0].w);
  vec4 sum = vec4(0);
  for (float n = 0.; n < 2.; n++) {
    float weight = abs(1. - n - fract(lod));
    if (weight > 0.) {
      sum += weight * ws_inLevel(map, state, ws_l_p, offset, ref, floor(lod) + n, filtering);
    }
  }
  return sum;
}

highp ivec4 ws_texture_i2DArray1(sampler2D a, mat4 b, vec3 c) {
  vec3 ws_l_p = c.xyz;
  float lod = ws_lod(b, vec3(dFdx(ws_l_p.xy), 0), vec3(dFdy(ws_l_p.xy), 0));
  vec4 texel = ws_atLod(a, b, ws_l_p, vec3(0), 0., lod);
  return ivec4(texel);
}

void main() {
  color = ws_texture_3D1(volume, ws_state_volume, p) + ws_textureLod_3D1(volume, ws_state_volume, p, 1.5) + vec4(ws_texture_i2DArray1(labels, ws_state_labels, p));
  gl_FragColor = color;
}
