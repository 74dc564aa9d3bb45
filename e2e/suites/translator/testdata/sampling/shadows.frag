#version 100
#extension GL_OES_standard_derivatives : enable
#extension GL_EXT_shader_texture_lod : enable
precision highp float;
precision highp int;
varying vec3 p;
vec4 color;
uniform highp sampler2D spot;
uniform highp samplerCube point;
uniform highp sampler2D cascades;
uniform mat4 ws_state_spot;
uniform mat4 ws_state_point;
uniform mat4 ws_state_cascades;

vec4 ws_cornersAround(vec2 a, float b, vec2 c, out vec2 d) {
  float e = min(b, 1.);
  vec2 f = c * a - .5 * e;
  d = fract(f) * e;
  return (floor(f).xyxy + vec4(.5, .5, 1.5, 1.5)) / a.xyxy;
}

vec4 ws_passes(mat4 a, vec4 b, float c) {
  vec3 d = mod(floor(a[1].z / vec3(1, 2, 4)), 2.);
  vec4 e = sign((a[1].z >= 8.0 ? c : clamp(c, 0., 1.)) - b);
  return d.y + max(-e, 0.) * (d.x - d.y) + max(e, 0.) * (d.z - d.y);
}

vec4 ws_filterShadow(mat4 a, vec4 b, float c, vec2 d) {
  vec4 e = ws_passes(a, b, c);
  vec2 f = mix(e.xz, e.yw, d.x);
  return vec4(mix(f.x, f.y, d.y));
}

vec4 ws_compare2D(highp sampler2D a, mat4 b, vec2 c, float d) {
  vec2 e;
  vec4 f = ws_cornersAround(b[0].xy, b[2].x, c, e);
  vec4 g = vec4(texture2D(a, f.xy).r, texture2D(a, f.zy).r, texture2D(a, f.xw).r, texture2D(a, f.zw).r);
  return ws_filterShadow(b, g, d, e);
}

float ws_textureProj_2DShadow(highp sampler2D map, mat4 state, vec4 P) {
  vec3 ws_l_point = vec3((P / P.w).xy, 0);
  vec4 texel = ws_compare2D(map, state, ws_l_point.xy, (P / P.w).z);
  return float(texel);
}

vec3 ws_faceAxis(vec3 a) {
  vec3 b = abs(a);
  return sign(a) * (b.z >= max(b.x, b.y) ? vec3(0, 0, 1) : b.y >= b.x ? vec3(0, 1, 0) : vec3(1, 0, 0));
}

vec2 ws_shrink(vec2 a, float b) {
  return max(floor((a + .5) * b), 1.);
}

vec2 ws_levelSize(vec2 a, float b) {
  return ws_shrink(a, exp2(-b));
}

float ws_unpackDepth(vec4 a) {
  return dot(floor(a.gba * 255. + .5), vec3(1, 256, 65536)) / 16777215.;
}

float ws_depthOnFace(highp samplerCube a, mat3 b, vec2 c, float d) {
  return ws_unpackDepth(textureCubeLodEXT(a, b * vec3(c - .5, .5), d));
}

vec4 ws_compareCube(highp samplerCube a, mat4 b, vec3 c, float d, float e, float f) {
  vec3 g = ws_faceAxis(c);
  mat3 h = mat3(g.yzx, g.zxy, g);
  vec2 i;
  vec2 j = (c * h).xy / dot(c, g) * .5 + .5;
  vec4 k = ws_cornersAround(ws_levelSize(b[0].xy, e), f, j, i);
  vec4 l = vec4(ws_depthOnFace(a, h, k.xy, e), ws_depthOnFace(a, h, k.zy, e), ws_depthOnFace(a, h, k.xw, e), ws_depthOnFace(a, h, k.zw, e));
  return ws_filterShadow(b, l, d, i);
}

float ws_texture_CubeShadow(highp samplerCube map, mat4 state, vec4 P) {
  vec3 ws_l_point = P.xyz;
  vec4 texel = ws_compareCube(map, state, ws_l_point, P.w, 0., state[2].x);
  return float(texel);
}

float ws_lod(mat4 a, vec3 b, vec3 c) {
  return log2(max(max(length(b * a[0].xyz), length(c * a[0].xyz)), 1e-4));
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

vec4 ws_blendArrayShadow(highp sampler2D a, mat4 b, vec4 c, vec2 d, float e) {
  mat4 f = mat4(texture2DLodEXT(a, c.xy, 0.0), texture2DLodEXT(a, c.zy, 0.0), texture2DLodEXT(a, c.xw, 0.0), texture2DLodEXT(a, c.zw, 0.0));
  vec4 g = vec4(f[0].r, f[1].r, f[2].r, f[3].r);
  if (b[1].w == 2.0) {
    g = vec4(ws_unpackDepth(f[0]), ws_unpackDepth(f[1]), ws_unpackDepth(f[2]), ws_unpackDepth(f[3]));
  }
  return ws_filterShadow(b, g, e, d);
}

vec4 ws_inAtlas(mat4 a, vec4 b, float c) {
  vec2 d = max(a[3].xy, 1.);
  float e = floor((c + .5) / d.x);
  return (vec2(c - e * d.x, e).xyxy + b) / d.xyxy;
}

vec4 ws_inLevelArrayShadow(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, vec2 f, float g) {
  vec3 h = ws_shrink(b[0].xy, f.y).xyy;
  float k = min(g, 1.);
  vec3 i = c * h + d - .5 * k;
  vec3 l = floor(i + 0.0009765625 * k);
  vec3 m = (i - l) * k;
  m = vec3(m.x >= 0.0009765625 ? m.x : 0., m.y >= 0.0009765625 ? m.y : 0., m.z >= 0.0009765625 ? m.z : 0.);
  vec4 n = ws_wrap(b[1].xy.xyxy, l.xyxy + vec4(0, 0, 1, 1), h.xyxy);
  n = ws_inCell(b, n, f);
  float r = clamp(floor(c.z + .5), 0., b[0].z - 1.);
  return ws_blendArrayShadow(a, b, ws_inAtlas(b, n, r), m.xy, e);
}

vec4 ws_atLodArrayShadow(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, float f) {
  f = clamp(f, b[3].z, b[3].w);
  float g = f > 0. ? b[2].y : b[2].x;
  f = clamp(f, 0., b[0].w);
  float h = b[2].z > 0.0 ? floor(f) : -floor(.5 - f);
  float i = b[2].z > 0.0 ? f - h : 0.;
  vec2 j = vec2(h, exp2(-h));
  vec4 k = (1. - i) * ws_inLevelArrayShadow(a, b, c, d, e, j, g);
  if (i > 0.) {
    k += i * ws_inLevelArrayShadow(a, b, c, d, e, vec2(j.x + 1., j.y * .5), g);
  }
  return k;
}

float ws_texture_2DArrayShadow3(highp sampler2D map, mat4 state, vec4 P) {
  vec3 ws_l_point = P.xyz;
  float lod = ws_lod(state, vec3(dFdx(ws_l_point.xy), 0), vec3(dFdy(ws_l_point.xy), 0));
  vec4 texel = ws_atLodArrayShadow(map, state, ws_l_point, vec3(0), P.w, lod);
  return float(texel);
}

void main() {
  color = vec4(ws_textureProj_2DShadow(spot, ws_state_spot, p.xyzz), ws_texture_CubeShadow(point, ws_state_point, p.xyzx), ws_texture_2DArrayShadow3(cascades, ws_state_cascades, p.xyzx), 1);
  gl_FragColor = color;
}
