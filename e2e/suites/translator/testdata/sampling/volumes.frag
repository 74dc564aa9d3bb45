#version 100
#extension GL_OES_standard_derivatives : enable
#extension GL_EXT_shader_texture_lod : enable
precision highp float;
precision highp int;
varying vec3 p;
vec4 color;
uniform highp sampler2D volume;
uniform highp sampler2D labels;
uniform mat4 ws_state_volume;
uniform mat4 ws_state_labels;

float ws_lod(mat4 a, vec3 b, vec3 c) {
  return log2(max(max(length(b * a[0].xyz), length(c * a[0].xyz)), 1e-4));
}

vec2 ws_levelSize(vec2 a, float b) {
  return max(floor((a + .5) / exp2(b)), 1.);
}

vec3 ws_levelSize(vec3 a, float b) {
  return vec3(ws_levelSize(a.xy, b), ws_levelSize(a.zz, b).x);
}

vec3 ws_wrap(mat4 a, vec3 b, vec3 c) {
  vec3 d = a[1].xyz;
  vec3 e = max(d, 1.) * c;
  vec3 f = b - e * floor((b + .5) / e);
  vec3 g = min(max(b, (b + 1.) * min(d, 0.)), c - 1.);
  return mix(g, min(f, 2. * c - 1. - f), step(.5, d));
}

float ws_unpackDepth(vec4 a) {
  return dot(floor(a.gba * 255. + .5), vec3(1, 256, 65536)) / 16777215.;
}

vec4 ws_decode(mat4 a, vec4 b) {
  if (a[1].w == 2.0) {
    return vec4(ws_unpackDepth(b), 0, 0, 1);
  }
  return a[1].w == 1.0 ? vec4(b.r, 0, 0, 1) : b;
}

vec4 ws_texel(highp sampler2D a, mat4 b, vec3 c, float d) {
  vec2 e = max(b[3].xy, 1.);
  vec2 f = b[0].xy;
  if (d > 0.) {
    c.xy += vec2(f.x - ws_levelSize(f, d - 1.).x + d - 1., f.y);
  }
  if (b[0].w > 0.) {
    f += vec2(b[0].w, max(floor(f.y * .5), 1.));
  }
  float g = floor((c.z + .5) / e.x);
  vec2 h = (vec2(c.z - g * e.x, g) + (c.xy + .5) / f) / e;
  return ws_decode(b, texture2DLodEXT(a, h, 0.0));
}

vec4 ws_inLevelVolume(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, float f, float g) {
  vec3 h = ws_levelSize(b[0].xyz, f);
  float i = min(g, 1.);
  vec3 k = c * h + d - .5 * i;
  vec3 l = floor(k + 0.0009765625 * i);
  vec3 m = (k - l) * i;
  m *= step(0.0009765625, m);
  vec3 n = ws_wrap(b, l, h);
  vec3 o = ws_wrap(b, l + 1., h);
  if (g > 1. && distance(n.xy, o.xy) < 1.5) {
    n.xy = mix(n.xy, o.xy, m.xy);
    m.xy = vec2(0);
  }
  vec4 q = vec4(0);
  for (float r = 0.; r < 8.0; r++) {
    vec3 s = mod(floor(r / vec3(1, 2, 4)), 2.);
    vec3 t = mix(1. - m, m, s);
    float u = t.x * t.y * t.z;
    if (u > 0.) {
      q += u * ws_texel(a, b, mix(n, o, s), f);
    }
  }
  return q;
}

vec4 ws_atLodVolume(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, float f) {
  f = clamp(f, b[3].z, b[3].w);
  float g = f > 0. ? b[2].y : b[2].x;
  f = clamp(b[2].z > 0.0 ? f : ceil(f - .5), 0., b[0].w);
  vec4 h = vec4(0);
  for (float i = 0.; i < 2.; i++) {
    float j = abs(1. - i - fract(f));
    if (j > 0.) {
      h += j * ws_inLevelVolume(a, b, c, d, e, floor(f) + i, g);
    }
  }
  return h;
}

vec4 ws_texture_3D2(highp sampler2D map, mat4 state, vec3 P) {
  vec3 point = P.xyz;
  float lod = ws_lod(state, dFdx(point), dFdy(point));
  vec4 texel = ws_atLodVolume(map, state, point, vec3(0), 0., lod);
  return vec4(texel);
}

vec4 ws_textureLod_3D2(highp sampler2D map, mat4 state, vec3 P, float givenLod) {
  vec3 point = P.xyz;
  float lod = givenLod;
  vec4 texel = ws_atLodVolume(map, state, point, vec3(0), 0., lod);
  return vec4(texel);
}

vec4 ws_inLevel(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, float f, float g) {
  vec3 h = vec3(ws_levelSize(b[0].xy, f), b[0].z);
  float i = min(g, 1.);
  vec3 k = c * h + d - .5 * i;
  vec3 l = floor(k + 0.0009765625 * i);
  vec3 m = (k - l) * i;
  m *= step(0.0009765625, m);
  vec3 n = ws_wrap(b, l, h);
  vec3 o = ws_wrap(b, l + 1., h);
  n.z = o.z = clamp(floor(c.z + .5), 0., h.z - 1.);
  m.z = 0.;
  if (g > 1. && distance(n.xy, o.xy) < 1.5) {
    n.xy = mix(n.xy, o.xy, m.xy);
    m.xy = vec2(0);
  }
  vec4 q = vec4(0);
  for (float r = 0.; r < 4.0; r++) {
    vec3 s = mod(floor(r / vec3(1, 2, 4)), 2.);
    vec3 t = mix(1. - m, m, s);
    float u = t.x * t.y * t.z;
    if (u > 0.) {
      q += u * ws_texel(a, b, mix(n, o, s), f);
    }
  }
  return q;
}

vec4 ws_atLod(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, float f) {
  f = clamp(f, b[3].z, b[3].w);
  float g = f > 0. ? b[2].y : b[2].x;
  f = clamp(b[2].z > 0.0 ? f : ceil(f - .5), 0., b[0].w);
  vec4 h = vec4(0);
  for (float i = 0.; i < 2.; i++) {
    float j = abs(1. - i - fract(f));
    if (j > 0.) {
      h += j * ws_inLevel(a, b, c, d, e, floor(f) + i, g);
    }
  }
  return h;
}

ivec4 ws_texture_i2DArray2(highp sampler2D map, mat4 state, vec3 P) {
  vec3 point = P.xyz;
  float lod = ws_lod(state, vec3(dFdx(point.xy), 0), vec3(dFdy(point.xy), 0));
  vec4 texel = ws_atLod(map, state, point, vec3(0), 0., lod);
  return ivec4(texel);
}

void main() {
  color = ws_texture_3D2(volume, ws_state_volume, p) + ws_textureLod_3D2(volume, ws_state_volume, p, 1.5) + vec4(ws_texture_i2DArray2(labels, ws_state_labels, p));
  gl_FragColor = color;
}
