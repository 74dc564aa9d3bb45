-- prelude.vert --
-- prelude.frag --
-- default.vert --
#version 300 es
in vec2 position;
out vec2 uv;
void place() { uv = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }
void main() { place(); }
-- varyings.vert --
#version 300 es
in vec2 position;
out vec2 uv;
void place() { uv = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }
in mat2 turn;
out vec2 shifts[2];
invariant out float steady;
invariant gl_Position;
void main() { place(); shifts[0] = turn * uv; shifts[1] = turn[1]; steady = uv.y; }
-- varyings.frag --
#version 300 es
precision mediump float;
in vec2 uv;
in vec2 shifts[2];
in float steady;
layout(location = 0) out highp vec4 ws_FragColor;

void main() { ws_FragColor = vec4(shifts[0], shifts[1].x, steady); }
-- invariant-all.vert --
#version 300 es
in vec2 position;
out vec2 uv;
void place() { uv = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }
#pragma STDGL invariant(all)
void main() { place(); }
-- invariant-all.frag --
#version 300 es
precision mediump float;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragColor;

void main() { ws_FragColor = vec4(uv, 0, 1); }
-- preprocessor.frag --
#version 300 es
precision mediump float;
in vec2 uv;
#define ws_VERSION 100 // the branches for this version are the migrated ones
#define ws_GL_OES_standard_derivatives 1 // part of GLSL ES 300
#if ws_VERSION == 100 && defined(ws_GL_OES_standard_derivatives) && GL_FRAGMENT_PRECISION_HIGH
#define BLUE 1.0
#endif
layout(location = 0) out highp vec4 ws_FragColor;

void main() { ws_FragColor = vec4(uv, BLUE, float(15 > 7)); }
-- local-names.frag --
#version 300 es
precision mediump float;
in vec2 uv;
uniform sampler2D map;
float shade(float round, float ws_u_texture) { return texture(map, vec2(round, ws_u_texture)).r; }
layout(location = 0) out highp vec4 ws_FragColor;

void main() { float inverse = 1.0 - uv.x; ws_FragColor = vec4(shade(uv.x, uv.y), inverse, 0, 1); }
-- broadcast.frag --
#version 300 es
precision mediump float;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragColorOut[gl_MaxDrawBuffers];
highp vec4 ws_FragColor;

void ws_main() {
  ws_FragColor = vec4(uv, 0, 1);
  if (uv.x > 0.5) return;
  ws_FragColor.b = 1.0;
}

void main() {
  ws_main();
  ws_FragColorOut[0 % gl_MaxDrawBuffers] = ws_FragColor;
  ws_FragColorOut[1 % gl_MaxDrawBuffers] = ws_FragColor;
  ws_FragColorOut[2 % gl_MaxDrawBuffers] = ws_FragColor;
  ws_FragColorOut[3 % gl_MaxDrawBuffers] = ws_FragColor;
  ws_FragColorOut[4 % gl_MaxDrawBuffers] = ws_FragColor;
  ws_FragColorOut[5 % gl_MaxDrawBuffers] = ws_FragColor;
  ws_FragColorOut[6 % gl_MaxDrawBuffers] = ws_FragColor;
  ws_FragColorOut[7 % gl_MaxDrawBuffers] = ws_FragColor;
}
-- frag-data.frag --
#version 300 es
precision mediump float;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragData[gl_MaxDrawBuffers];

void main() { ws_FragData[0] = vec4(uv, 0, 1); ws_FragData[1] = uv.xyxy; ws_FragData[2] = uv.yyxx; ws_FragData[3] = vec4(1); }
-- frag-data-loop.frag --
#version 300 es
precision mediump float;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragDataOut[gl_MaxDrawBuffers];
highp vec4 ws_FragData[gl_MaxDrawBuffers];

void ws_main() { for (int i = 0; i < gl_MaxDrawBuffers; i++) ws_FragData[i] = vec4(uv, float(i) / 4.0, 1); }

void main() {
  ws_main();
  ws_FragDataOut[0 % gl_MaxDrawBuffers] = ws_FragData[0 % gl_MaxDrawBuffers];
  ws_FragDataOut[1 % gl_MaxDrawBuffers] = ws_FragData[1 % gl_MaxDrawBuffers];
  ws_FragDataOut[2 % gl_MaxDrawBuffers] = ws_FragData[2 % gl_MaxDrawBuffers];
  ws_FragDataOut[3 % gl_MaxDrawBuffers] = ws_FragData[3 % gl_MaxDrawBuffers];
  ws_FragDataOut[4 % gl_MaxDrawBuffers] = ws_FragData[4 % gl_MaxDrawBuffers];
  ws_FragDataOut[5 % gl_MaxDrawBuffers] = ws_FragData[5 % gl_MaxDrawBuffers];
  ws_FragDataOut[6 % gl_MaxDrawBuffers] = ws_FragData[6 % gl_MaxDrawBuffers];
  ws_FragDataOut[7 % gl_MaxDrawBuffers] = ws_FragData[7 % gl_MaxDrawBuffers];
}
-- frag-data-alone.frag --
#version 300 es
precision mediump float;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragDataOut[1];
highp vec4 ws_FragData[1];

void ws_main() { for (int i = 0; i < 1; i++) ws_FragData[i] = vec4(uv, 0, 1); }

void main() {
  ws_main();
  ws_FragDataOut[0] = ws_FragData[0];
}
-- depth.frag --
#version 300 es
precision mediump float;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragColor;

void main() { gl_FragDepth = uv.x * 0.99; ws_FragColor = vec4(uv, 1, 1); }
-- derivatives.frag --
#version 300 es
precision mediump float;
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragColor;

void main() { ws_FragColor = vec4(dFdx(uv.x * uv.x), dFdy(uv.y * uv.y), fwidth(uv * uv.yx)) * 8.0; }
-- lookups.frag --
#version 300 es
precision mediump float;
in vec2 uv;
uniform sampler2D map;
uniform samplerCube sky;
layout(location = 0) out highp vec4 ws_FragColor;

void main() {
  vec3 ray = vec3(uv - 0.5, 0.3);
  ws_FragColor = (texture(map, uv) + texture(map, uv, 2.0) + textureProj(map, vec3(uv, 2)) +
                  textureProj(map, vec4(uv, 0, 3), 3.0) + texture(sky, ray) + texture(sky, ray, 2.0)) / 6.0;
}
-- extension-lookups.frag --
#version 300 es
precision mediump float;
in vec2 uv;
uniform sampler2D map;
uniform samplerCube sky;
layout(location = 0) out highp vec4 ws_FragColor;

void main() {
  vec3 ray = vec3(uv - 0.5, 0.3);
  vec2 dx = vec2(0.25, 0), dy = dx.yx;
  ws_FragColor = (textureLod(map, uv, 1.0) + textureProjLod(map, vec3(uv, 2), 2.0) + textureLod(sky, ray, 1.0) +
                  textureGrad(map, uv, dx, dy) + textureProjGrad(map, vec4(uv, 0, 2), dx, dy) +
                  textureGrad(sky, ray, dx.xyy, dy.xyx)) / 6.0;
}
-- vertex-lookups.vert --
#version 300 es
in vec2 position;
out vec2 uv;
void place() { uv = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }
uniform sampler2D map;
uniform samplerCube sky;
out vec4 tint;
void main() {
  place();
  tint = (textureLod(map, uv * 0.7, 1.0) + textureProjLod(map, vec3(uv, 3), 0.0) + textureLod(sky, vec3(uv, 1), 2.0)) / 3.0;
}
-- vertex-lookups.frag --
#version 300 es
precision mediump float;
in vec2 uv;
in vec4 tint;
layout(location = 0) out highp vec4 ws_FragColor;

void main() { ws_FragColor = tint; }
-- names.vert --
#version 300 es
in vec2 position;
out vec2 uv;
void place() { uv = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }
in float ws_u_smooth;
out float ws_u_centroid;
void main() { place(); ws_u_centroid = ws_u_smooth; }
-- names.frag --
#version 300 es
precision mediump float;
in vec2 uv;
struct ws_u_uint { float ws_u_layout; vec2 ws_u_uvec2; };
uniform ws_u_uint ws_u_sample;
uniform sampler2D ws_u_texture;
in float ws_u_centroid;
float ws_u_round(float x) { return floor(x * 4.0) / 4.0; }
vec2 ws_u_min(vec2 a) { return min(a, 0.5); }
float early() { return distance(uv, vec2(0)); }
float ws_u_distance = 0.5;
layout(location = 0) out highp vec4 ws_FragColor;

void main() {
  float tanh = ws_u_round(uv.x), ws_u_case = ws_u_sample.ws_u_layout, ws_u_ws_FragColor = ws_u_centroid;
  ws_FragColor = texture(ws_u_texture, ws_u_min(ws_u_sample.ws_u_uvec2 * uv)) * vec4(tanh, ws_u_case, ws_u_ws_FragColor, early() * ws_u_distance);
}
-- structs.frag --
#version 300 es
precision mediump float;
in vec2 uv;
uniform struct { float scale; } settings;
struct S { float x; };
float second(float[2] pair) { return pair[1]; }
float inner() { struct S { vec2 x; } s = S(uv); float pair[2]; pair[1] = s.x.y; return second(pair); }
layout(location = 0) out highp vec4 ws_FragColor;

void main() { S s = S(uv.x); { struct S { int x; }; s.x *= float(S(1).x); } ws_FragColor = vec4(s.x, inner(), settings.scale, 1); }
-- branches.frag --
#version 300 es
/* Copyright the authors. texture2D and varying stay as they are in a comment. */
// with USE_MAP
// with USE_SKY
#ifdef GL_ES
precision mediump float;
#endif
in vec2 uv; // from 0 to 1
#if defined(USE_MAP)
  uniform sampler2D ws_u_texture;
#elif defined USE_SKY
  uniform samplerCube sky;
#endif

layout(location = 0) out highp vec4 ws_FragColor;

// Writes the colour.
void main() {
#if defined(USE_MAP)
  ws_FragColor = texture(ws_u_texture, uv);
#elif defined USE_SKY
  ws_FragColor = texture(sky, vec3(uv - 0.5, 0.3));
#else
  ws_FragColor = vec4(uv, 0, 1);
#endif
}
-- macros.vert --
#version 300 es
in vec2 position;
out vec2 uv;
void place() { uv = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }
#define OUTPUT(type, name) out type name
OUTPUT(float, ws_u_smooth);
void main() { place(); ws_u_smooth = uv.y; }
-- macros.frag --
#version 300 es
#define INPUT(type, name) in type name
#define LOOK(ws_u_texture, at) \
  texture(ws_u_texture, at) /* the only lookup */
#define RESULT ws_FragColor
#define WRITE(value) RESULT = value
#define round(x) floor((x) + 0.5)
#define filter 0.5
precision mediump float;
INPUT(vec2, uv);
INPUT(float, ws_u_smooth);
struct Material { float texture; float ws_u_sample; };
uniform Material material;
uniform sampler2D map;
layout(location = 0) out highp vec4 ws_FragColor;

void paint() { WRITE(LOOK(map, uv) * filter + round(ws_u_smooth) * material.texture * material.ws_u_sample); }
void main() { paint(); }
-- lookup-macros.frag --
#version 300 es
#define ws_u_texture(at) texture(map, at)
#define textureProj textureProj
precision mediump float;
in vec2 uv;
uniform sampler2D map;
layout(location = 0) out highp vec4 ws_FragColor;

void main() { ws_FragColor = (ws_u_texture(uv) + texture(map, uv.yx) + textureProj(map, vec3(uv, 2))) / 3.0; }
-- extension-macros.frag --
#version 300 es
#extension GL_ANGLE_multi_draw : enable
#define ws_GL_OES_standard_derivatives 1 // part of GLSL ES 300
#ifdef ws_GL_OES_standard_derivatives
// for fwidth
#endif
  /* optional */  
precision mediump float;
in vec2 uv;
uniform sampler2D map;
#ifndef ws_GL_OES_standard_derivatives
float fwidth(float x) { return 1.0; }
#endif
#define ws_GL_EXT_shader_texture_lod 1 // part of GLSL ES 300
#if !defined(ws_GL_EXT_shader_texture_lod)
#define textureLod(s, p, lod) texture(s, p)
#endif
layout(location = 0) out highp vec4 ws_FragColor;

void main() { ws_FragColor = textureLod(map, uv, 1.0) * fwidth(uv.x * uv.x) * 8.0; }
-- stand-ins.frag --
#version 300 es
precision mediump float;
in vec2 uv;
uniform sampler2D map;
vec4 texture2DLod(sampler2D from, vec2 at, float lod) { return texture(from, at * lod); }
mat2 ws_u_transpose(mat2 m) { return m; }
layout(location = 0) out highp vec4 ws_FragColor;

void main() { ws_FragColor = texture2DLod(map, ws_u_transpose(mat2(1, 0, 1, 1)) * uv, 0.5); }
-- both-versions.frag --
#version 300 es
precision mediump float;
#define ws_VERSION 100 // the branches for this version are the migrated ones
#if ws_VERSION >= 300
in vec2 uv;
layout(location = 0) out vec4 color;
#define texture2D texture
#else
in vec2 uv;
layout(location = 0) out highp vec4 ws_FragColor;

#define color ws_FragColor
#endif
#ifdef WEBGL2
layout(location = 1) out uvec4 id;
#endif
void main() { color = vec4(uv, float(ws_VERSION) / 400.0, 1); }
-- overloads.frag --
#version 300 es
precision mediump float;
in vec2 uv;
#define LARGER(a, b) ws_u_max(a, b)
float early(float x) { return max(x, 0.1); }
int ws_u_max(int a, int b) { return a + b; }
vec3 ws_u_max(vec3 v) { return v.zyx; }
const float LEAST = max(0.2, 0.1);
highp float ws_u_max(highp float ws_a, highp float ws_b) { return max(ws_a, ws_b); }
highp vec2 ws_u_max(highp vec2 ws_a, highp vec2 ws_b) { return max(ws_a, ws_b); }
highp vec3 ws_u_max(highp vec3 ws_a, highp vec3 ws_b) { return max(ws_a, ws_b); }
highp vec4 ws_u_max(highp vec4 ws_a, highp vec4 ws_b) { return max(ws_a, ws_b); }
highp vec2 ws_u_max(highp vec2 ws_a, highp float ws_b) { return max(ws_a, ws_b); }
highp vec3 ws_u_max(highp vec3 ws_a, highp float ws_b) { return max(ws_a, ws_b); }
highp vec4 ws_u_max(highp vec4 ws_a, highp float ws_b) { return max(ws_a, ws_b); }

layout(location = 0) out highp vec4 ws_FragColor;

void main() {
  const float most = max(0.7, 0.1);
  float sum = float(LARGER(1, 2)) / 8.0;
  for (float x = max(0.0, -1.0); x < 1.0; x += 0.5) sum += x;
  ws_FragColor = vec4(ws_u_max(vec3(LARGER(uv, LEAST), early(uv.x) * most)) * sum, 1);
}
-- initializers.frag --
#version 300 es
// with WIDE
precision mediump float;
in vec2 uv;
uniform float scale;
const float HALF = 0.5;
#define SCALED(x) ((x) * scale)
float fixedValue = HALF * 0.5;
highp float first; void ws_init_first() { first = SCALED(HALF) /* a uniform */; } highp float second = 0.25,third; void ws_init_third() { third = first + second; }
struct Pair { float a, b; } pair; void ws_init_pair() { pair = Pair(scale, third); } Pair other; void ws_init_other() { other = pair; }
#ifdef WIDE
#define ws_has_init_span
vec2 span; void ws_init_span() { span = vec2(third, 1); }
#else
#define ws_has_init2_span
vec2 span; void ws_init2_span() { span = vec2(1, second); }
#endif
float chosen; void ws_init_chosen() { chosen =
#ifdef WIDE
  first; }
#else
  other.a; }
#endif
layout(location = 0) out highp vec4 ws_FragColor;

void main() { // locals may hide the globals
  ws_init_first();
  ws_init_third();
  ws_init_pair();
  ws_init_other();
#ifdef ws_has_init_span
  ws_init_span();
#endif
#ifdef ws_has_init2_span
  ws_init2_span();
#endif
  ws_init_chosen();
  float scale = fixedValue, first = 0.0;
  ws_FragColor = vec4(uv * span, chosen * scale + first, 1);
}
-- late-initializers.frag --
#version 300 es
precision mediump float;
in vec2 uv;
float shade();
layout(location = 0) out highp vec4 ws_FragColor;

void ws_main() { ws_FragColor = vec4(uv, shade(), 1); }
uniform float scale;
float _level; void ws_init_u_level() { _level = scale * 0.5; }
float shade() { return _level; }

void main() {
  ws_init_u_level();
  ws_main();
}
-- either-output.frag --
#version 300 es
// with DEFERRED
#ifdef DEFERRED
#endif
precision mediump float;
in vec2 uv;
const int NORMALS = 1;
layout(location = 0) out highp vec4 ws_FragData[gl_MaxDrawBuffers];

#ifdef DEFERRED
void main() {
  ws_FragData[0] = vec4(uv, 1, 1); ws_FragData[NORMALS] = uv.xyxy; ws_FragData[2] = ws_FragData[3] = uv.yyxx;
#else
void main() {
  ws_FragData[0] = vec4(uv, 0, 1);
#endif
}
-- statement-macros.frag --
#version 300 es
// with TINTED
precision mediump float;
#define UNIFORM(name) uniform float name;
#define BEGIN void ws_main() {
#define END }
#define CF const float
CF HALF = 0.5;
CF QUARTER = HALF * HALF;
in vec2 uv;
uniform vec2 step;
UNIFORM(scale)
#ifdef TINTED
UNIFORM(tint)
#define PRECISION
PRECISION
#endif
#ifndef FIXED
#define ws_has_init_level
float level; void ws_init_level() { level = scale * QUARTER; }
#endif
layout(location = 0) out highp vec4 ws_FragColor;

BEGIN
  float blue = level;
  ws_FragColor = vec4(uv * step, blue, 1);
END

void main() {
#ifdef ws_has_init_level
  ws_init_level();
#endif
  ws_main();
}
