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

vec4 ws_cornersAround(mat4 a, vec2 b, out vec2 c) {
  float d = min(a[2].x, 1.);
  vec2 e = b * a[0].xy - .5 * d;
  c = fract(e) * d;
  return (floor(e).xyxy + vec4(.5, .5, 1.5, 1.5)) / a[0].xy.xyxy;
}

vec4 ws_passes(mat4 a, vec4 b, float c) {
  vec3 d = mod(floor(a[1].z / vec3(1, 2, 4)), 2.);
  vec4 e = sign(clamp(c, 0., 1.) - b);
  return d.y + max(-e, 0.) * (d.x - d.y) + max(e, 0.) * (d.z - d.y);
}

vec4 ws_filterShadow(mat4 a, vec4 b, float c, vec2 d) {
  vec4 e = ws_passes(a, b, c);
  vec2 f = mix(e.xz, e.yw, d.x);
  return vec4(mix(f.x, f.y, d.y));
}

vec4 ws_compare2D(highp sampler2D a, mat4 b, vec2 c, float d) {
  vec2 e;
  vec4 f = ws_cornersAround(b, c, e);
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

float ws_unpackDepth(vec4 a) {
  return dot(floor(a.gba * 255. + .5), vec3(1, 256, 65536)) / 16777215.;
}

float ws_depthOnFace(highp samplerCube a, mat3 b, vec2 c) {
  return ws_unpackDepth(textureCubeLodEXT(a, b * vec3(c - .5, .5), 0.0));
}

vec4 ws_compareCube(highp samplerCube a, mat4 b, vec3 c, float d) {
  vec3 e = ws_faceAxis(c);
  mat3 f = mat3(e.yzx, e.zxy, e);
  vec2 g;
  vec4 h = ws_cornersAround(b, (c * f).xy / dot(c, e) * .5 + .5, g);
  vec4 i = vec4(ws_depthOnFace(a, f, h.xy), ws_depthOnFace(a, f, h.zy), ws_depthOnFace(a, f, h.xw), ws_depthOnFace(a, f, h.zw));
  return ws_filterShadow(b, i, d, g);
}

float ws_texture_CubeShadow(highp samplerCube map, mat4 state, vec4 P) {
  vec3 ws_l_point = P.xyz;
  vec4 texel = ws_compareCube(map, state, ws_l_point, P.w);
  return float(texel);
}

float ws_lod(mat4 a, vec3 b, vec3 c) {
  return log2(max(max(length(b * a[0].xyz), length(c * a[0].xyz)), 1e-4));
}

vec2 ws_levelSize(vec2 a, float b) {
  return max(floor((a + .5) / exp2(b)), 1.);
}

vec3 ws_wrap(mat4 a, vec3 b, vec3 c) {
  vec3 d = a[1].xyz;
  vec3 e = max(d, 1.) * c;
  vec3 f = b - e * floor((b + .5) / e);
  vec3 g = min(max(b, (b + 1.) * min(d, 0.)), c - 1.);
  return mix(g, min(f, 2. * c - 1. - f), step(.5, d));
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

vec4 ws_inLevelShadow(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, float f, float g) {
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
  vec4 ws_l_p = vec4(ws_texel(a, b, n, f).r, ws_texel(a, b, vec3(o.x, n.yz), f).r, ws_texel(a, b, vec3(n.x, o.yz), f).r, ws_texel(a, b, o, f).r);
  return ws_filterShadow(b, ws_l_p, e, m.xy);
}

vec4 ws_atLodShadow(highp sampler2D a, mat4 b, vec3 c, vec3 d, float e, float f) {
  f = clamp(f, b[3].z, b[3].w);
  float g = f > 0. ? b[2].y : b[2].x;
  f = clamp(b[2].z > 0.0 ? f : ceil(f - .5), 0., b[0].w);
  vec4 h = vec4(0);
  for (float i = 0.; i < 2.; i++) {
    float j = abs(1. - i - fract(f));
    if (j > 0.) {
      h += j * ws_inLevelShadow(a, b, c, d, e, floor(f) + i, g);
    }
  }
  return h;
}

float ws_texture_2DArrayShadow2(highp sampler2D map, mat4 state, vec4 P) {
  vec3 ws_l_point = P.xyz;
  float lod = ws_lod(state, vec3(dFdx(ws_l_point.xy), 0), vec3(dFdy(ws_l_point.xy), 0));
  vec4 texel = ws_atLodShadow(map, state, ws_l_point, vec3(0), P.w, lod);
  return float(texel);
}

void main() {
  color = vec4(ws_textureProj_2DShadow(spot, ws_state_spot, p.xyzz), ws_texture_CubeShadow(point, ws_state_point, p.xyzx), ws_texture_2DArrayShadow2(cascades, ws_state_cascades, p.xyzx), 1);
  gl_FragColor = color;
}
