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

float ws_unpackDepth(vec4 a) {
  return dot(floor(a.gba * 255. + .5), vec3(1, 256, 65536)) / 16777215.;
}

vec4 ws_decode(mat4 a, vec4 b) {
  if (a[1].w == 6.0) {
    return (b * 255. - 128.) / 127.;
  }
  if (a[1].w == 2.0) {
    return vec4(ws_unpackDepth(b), 0, 0, 1);
  }
  return a[1].w == 1.0 ? vec4(b.r, 0, 0, 1) : b;
}

vec2 ws_shrink(vec2 a, float b) {
  return max(floor((a + .5) * b), 1.);
}

vec4 ws_wrap(vec4 a, vec4 b, vec4 c) {
  vec4 d = max(a, 1.) * c;
  vec4 e = b - d * floor((b + .5) / d);
  vec4 f = min(max(b, (b + 1.) * min(a, 0.)), c - 1.);
  return mix(f, min(e, 2. * c - 1. - e), clamp(a, 0., 1.));
}

vec4 ws_inCell(mat4 a, vec4 b, vec2 c) {
  vec2 d = a[0].xy;
  vec2 e = vec2(d.x - ws_shrink(d, 2. * c.y).x + c.x - 1., d.y) * min(c.x, 1.);
  vec2 f = d + vec2(a[0].w, ws_shrink(d, .5).y * min(a[0].w, 1.));
  return (b + (e + .5).xyxy) / f.xyxy;
}

vec4 ws_blendVolume(highp sampler2D a, mat4 b, vec4 c, vec2 d, float e) {
  vec2 h = 1. - d;
  vec4 i = h.x * h.y * texture2DLodEXT(a, c.xy, 0.0);
  if (d.x > 0.) {
    i += d.x * h.y * texture2DLodEXT(a, c.zy, 0.0);
  }
  if (d.y > 0.) {
    i += h.x * d.y * texture2DLodEXT(a, c.xw, 0.0);
    if (d.x > 0.) {
      i += d.x * d.y * texture2DLodEXT(a, c.zw, 0.0);
    }
  }
  return i;
}

vec4 ws_inAtlas(mat4 a, vec4 b, float c) {
  vec2 d = max(a[3].xy, 1.);
  float e = floor((c + .5) / d.x);
  return (vec2(c - e * d.x, e).xyxy + b) / d.xyxy;
}

vec4 ws_inLevelVolume(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, vec2 f, float g) {
  vec3 h = ws_shrink(b[0].xy, f.y).xyy;
  h.z = ws_shrink(vec2(b[0].z), f.y).x;
  float k = min(g, 1.);
  vec3 i = c * h + d - .5 * k;
  vec3 l = floor(i + 0.0009765625 * k);
  vec3 m = (i - l) * k;
  m = vec3(m.x >= 0.0009765625 ? m.x : 0., m.y >= 0.0009765625 ? m.y : 0., m.z >= 0.0009765625 ? m.z : 0.);
  vec4 n = ws_wrap(b[1].xy.xyxy, l.xyxy + vec4(0, 0, 1, 1), h.xyxy);
  vec2 o = n.zw - n.xy;
  if (g > 1. && dot(o, o) < 2.5) {
    n.xy += o * m.xy;
    m.xy = vec2(0);
  }
  n = ws_inCell(b, n, f);
  vec2 ws_l_p = ws_wrap(vec4(b[1].z), l.z + vec4(0, 1, 0, 0), h.zzzz).xy;
  vec4 q = (1. - m.z) * ws_blendVolume(a, b, ws_inAtlas(b, n, ws_l_p.x), m.xy, e);
  if (m.z > 0.) {
    q += m.z * ws_blendVolume(a, b, ws_inAtlas(b, n, ws_l_p.y), m.xy, e);
  }
  return q;
}

vec4 ws_atLodVolume(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, float f) {
  f = clamp(f, b[3].z, b[3].w);
  float g = f > 0. ? b[2].y : b[2].x;
  f = clamp(f, 0., b[0].w);
  float h = b[2].z > 0.0 ? floor(f) : -floor(.5 - f);
  float i = b[2].z > 0.0 ? f - h : 0.;
  vec2 j = vec2(h, exp2(-h));
  vec4 k = (1. - i) * ws_inLevelVolume(a, b, c, d, e, j, g);
  if (i > 0.) {
    k += i * ws_inLevelVolume(a, b, c, d, e, vec2(j.x + 1., j.y * .5), g);
  }
  return k;
}

vec4 ws_texture_3D3(highp sampler2D map, mat4 state, vec3 P) {
  vec3 point = P.xyz;
  float lod = ws_lod(state, dFdx(point), dFdy(point));
  vec4 texel = ws_decode(state, ws_atLodVolume(map, state, point, vec3(0), 0., lod));
  return vec4(texel);
}

vec4 ws_textureLod_3D3(highp sampler2D map, mat4 state, vec3 P, float givenLod) {
  vec3 point = P.xyz;
  float lod = givenLod;
  vec4 texel = ws_decode(state, ws_atLodVolume(map, state, point, vec3(0), 0., lod));
  return vec4(texel);
}

vec4 ws_blendArray(highp sampler2D a, mat4 b, vec4 c, vec2 d, float e) {
  vec2 h = 1. - d;
  vec4 i = h.x * h.y * texture2DLodEXT(a, c.xy, 0.0);
  if (d.x > 0.) {
    i += d.x * h.y * texture2DLodEXT(a, c.zy, 0.0);
  }
  if (d.y > 0.) {
    i += h.x * d.y * texture2DLodEXT(a, c.xw, 0.0);
    if (d.x > 0.) {
      i += d.x * d.y * texture2DLodEXT(a, c.zw, 0.0);
    }
  }
  return i;
}

vec4 ws_inLevelArray(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, vec2 f, float g) {
  vec3 h = ws_shrink(b[0].xy, f.y).xyy;
  float k = min(g, 1.);
  vec3 i = c * h + d - .5 * k;
  vec3 l = floor(i + 0.0009765625 * k);
  vec3 m = (i - l) * k;
  m = vec3(m.x >= 0.0009765625 ? m.x : 0., m.y >= 0.0009765625 ? m.y : 0., m.z >= 0.0009765625 ? m.z : 0.);
  vec4 n = ws_wrap(b[1].xy.xyxy, l.xyxy + vec4(0, 0, 1, 1), h.xyxy);
  vec2 o = n.zw - n.xy;
  if (g > 1. && dot(o, o) < 2.5) {
    n.xy += o * m.xy;
    m.xy = vec2(0);
  }
  n = ws_inCell(b, n, f);
  float r = clamp(floor(c.z + .5), 0., b[0].z - 1.);
  return ws_blendArray(a, b, ws_inAtlas(b, n, r), m.xy, e);
}

vec4 ws_atLodArray(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, float f) {
  f = clamp(f, b[3].z, b[3].w);
  float g = f > 0. ? b[2].y : b[2].x;
  f = clamp(f, 0., b[0].w);
  float h = b[2].z > 0.0 ? floor(f) : -floor(.5 - f);
  float i = b[2].z > 0.0 ? f - h : 0.;
  vec2 j = vec2(h, exp2(-h));
  vec4 k = (1. - i) * ws_inLevelArray(a, b, c, d, e, j, g);
  if (i > 0.) {
    k += i * ws_inLevelArray(a, b, c, d, e, vec2(j.x + 1., j.y * .5), g);
  }
  return k;
}

ivec4 ws_texture_i2DArray3(highp sampler2D map, mat4 state, vec3 P) {
  vec3 point = P.xyz;
  float lod = ws_lod(state, vec3(dFdx(point.xy), 0), vec3(dFdy(point.xy), 0));
  vec4 texel = ws_decode(state, ws_atLodArray(map, state, point, vec3(0), 0., lod));
  return ivec4(texel);
}

void main() {
  color = ws_texture_3D3(volume, ws_state_volume, p) + ws_textureLod_3D3(volume, ws_state_volume, p, 1.5) + vec4(ws_texture_i2DArray3(labels, ws_state_labels, p));
  gl_FragColor = color;
}
