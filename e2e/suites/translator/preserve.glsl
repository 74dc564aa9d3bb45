Shaders to migrate with --preserve. Each is drawn natively on WebGL1 and, migrated, on WebGL2: as it
is, and once for each "// with" line of its fragment shader, which names a macro for both stages.
-- prelude.vert --
attribute vec2 position;
varying vec2 uv;
void place() { uv = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }
-- prelude.frag --
-- default.vert --
void main() { place(); }
-- branches.frag --
/* Copyright the authors. texture2D and varying stay as they are in a comment. */
#version 100
// with USE_MAP
// with USE_SKY
#ifdef GL_ES
precision mediump float;
#endif
varying vec2 uv; // from 0 to 1
#if defined(USE_MAP)
  uniform sampler2D texture;
#elif defined USE_SKY
  uniform samplerCube sky;
#endif

// Writes the colour.
void main() {
#if defined(USE_MAP)
  gl_FragColor = texture2D(texture, uv);
#elif defined USE_SKY
  gl_FragColor = textureCube(sky, vec3(uv - 0.5, 0.3));
#else
  gl_FragColor = vec4(uv, 0, 1);
#endif
}
-- macros.vert --
#define OUTPUT(type, name) varying type name
OUTPUT(float, smooth);
void main() { place(); smooth = uv.y; }
-- macros.frag --
#define INPUT(type, name) varying type name
#define LOOK(texture, at) \
  texture2D(texture, at) /* the only lookup */
#define RESULT gl_FragColor
#define WRITE(value) RESULT = value
#define round(x) floor((x) + 0.5)
#define filter 0.5
precision mediump float;
INPUT(vec2, uv);
INPUT(float, smooth);
struct Material { float texture; float sample; };
uniform Material material;
uniform sampler2D map;
void paint() { WRITE(LOOK(map, uv) * filter + round(smooth) * material.texture * material.sample); }
void main() { paint(); }
-- lookup-macros.frag --
#define texture(at) texture2D(map, at)
#define textureProj texture2DProj
precision mediump float;
varying vec2 uv;
uniform sampler2D map;
void main() { gl_FragColor = (texture(uv) + texture2D(map, uv.yx) + textureProj(map, vec3(uv, 2))) / 3.0; }
-- extension-macros.frag --
#ifdef GL_OES_standard_derivatives
#extension GL_OES_standard_derivatives : enable // for fwidth
#endif
#extension GL_EXT_shader_texture_lod /* optional */ : enable
precision mediump float;
#extension GL_ANGLE_multi_draw : enable
varying vec2 uv;
uniform sampler2D map;
#ifndef GL_OES_standard_derivatives
float fwidth(float x) { return 1.0; }
#endif
#if !defined(GL_EXT_shader_texture_lod)
#define texture2DLodEXT(s, p, lod) texture2D(s, p)
#endif
void main() { gl_FragColor = texture2DLodEXT(map, uv, 1.0) * fwidth(uv.x * uv.x) * 8.0; }
-- stand-ins.frag --
precision mediump float;
varying vec2 uv;
uniform sampler2D map;
vec4 texture2DLod(sampler2D from, vec2 at, float lod) { return texture2D(from, at * lod); }
mat2 transpose(mat2 m) { return m; }
void main() { gl_FragColor = texture2DLod(map, transpose(mat2(1, 0, 1, 1)) * uv, 0.5); }
-- both-versions.frag --
precision mediump float;
#if __VERSION__ >= 300
in vec2 uv;
layout(location = 0) out vec4 color;
#define texture2D texture
#else
varying vec2 uv;
#define color gl_FragColor
#endif
#ifdef WEBGL2
layout(location = 1) out uvec4 id;
#endif
void main() { color = vec4(uv, float(__VERSION__) / 400.0, 1); }
-- overloads.frag --
precision mediump float;
varying vec2 uv;
#define LARGER(a, b) max(a, b)
float early(float x) { return max(x, 0.1); }
int max(int a, int b) { return a + b; }
vec3 max(vec3 v) { return v.zyx; }
const float LEAST = max(0.2, 0.1);
void main() {
  const float most = max(0.7, 0.1);
  float sum = float(LARGER(1, 2)) / 8.0;
  for (float x = max(0.0, -1.0); x < 1.0; x += 0.5) sum += x;
  gl_FragColor = vec4(max(vec3(LARGER(uv, LEAST), early(uv.x) * most)) * sum, 1);
}
-- initializers.frag --
// with WIDE
precision mediump float;
varying vec2 uv;
uniform float scale;
const float HALF = 0.5;
#define SCALED(x) ((x) * scale)
float fixedValue = HALF * 0.5;
highp float first = SCALED(HALF) /* a uniform */, second = 0.25,third = first + second;
struct Pair { float a, b; } pair = Pair(scale, third), other = pair;
#ifdef WIDE
vec2 span = vec2(third, 1);
#else
vec2 span = vec2(1, second);
#endif
float chosen =
#ifdef WIDE
  first;
#else
  other.a;
#endif
void main() { // locals may hide the globals
  float scale = fixedValue, first = 0.0;
  gl_FragColor = vec4(uv * span, chosen * scale + first, 1);
}
-- late-initializers.frag --
precision mediump float;
varying vec2 uv;
float shade();
void main() { gl_FragColor = vec4(uv, shade(), 1); }
uniform float scale;
float _level = scale * 0.5;
float shade() { return _level; }
-- either-output.frag --
// with DEFERRED
#ifdef DEFERRED
#extension GL_EXT_draw_buffers : require
#endif
precision mediump float;
varying vec2 uv;
const int NORMALS = 1;
#ifdef DEFERRED
void main() {
  gl_FragData[0] = vec4(uv, 1, 1); gl_FragData[NORMALS] = uv.xyxy; gl_FragData[2] = gl_FragData[3] = uv.yyxx;
#else
void main() {
  gl_FragColor = vec4(uv, 0, 1);
#endif
}
-- statement-macros.frag --
// with TINTED
precision mediump float;
#define UNIFORM(name) uniform float name;
#define BEGIN void main() {
#define END }
#define CF const float
CF HALF = 0.5;
CF QUARTER = HALF * HALF;
varying vec2 uv;
uniform vec2 step;
UNIFORM(scale)
#ifdef TINTED
UNIFORM(tint)
#define PRECISION
PRECISION
#endif
#ifndef FIXED
float level = scale * QUARTER;
#endif
BEGIN
  float blue = level;
  gl_FragColor = vec4(uv * step, blue, 1);
END
