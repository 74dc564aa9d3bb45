Shaders that are drawn natively on WebGL1 and, translated, on WebGL2. Each gets its stage's prelude.
A case without a vertex shader uses default.vert. Integer uniforms count up from 1.
-- prelude.vert --
attribute vec2 position;
varying vec2 uv;
void place() { uv = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }
-- prelude.frag --
precision mediump float;
varying vec2 uv;
-- default.vert --
void main() { place(); }
-- varyings.vert --
attribute mat2 turn;
varying vec2 shifts[2];
invariant varying float steady;
invariant gl_Position;
void main() { place(); shifts[0] = turn * uv; shifts[1] = turn[1]; steady = uv.y; }
-- varyings.frag --
varying vec2 shifts[2];
invariant varying float steady;
invariant gl_FragCoord;
void main() { gl_FragColor = vec4(shifts[0], shifts[1].x, steady); }
-- invariant-all.vert --
#pragma STDGL invariant(all)
void main() { place(); }
-- invariant-all.frag --
#pragma STDGL invariant(all)
invariant uv;
void main() { gl_FragColor = vec4(uv, 0, 1); }
-- preprocessor.frag --
#if __VERSION__ == 100 && defined(GL_OES_standard_derivatives) && GL_FRAGMENT_PRECISION_HIGH
#define BLUE 1.0
#endif
void main() { gl_FragColor = vec4(uv, BLUE, float(gl_MaxVaryingVectors > 7)); }
-- local-names.frag --
uniform sampler2D map;
float shade(float round, float texture) { return texture2D(map, vec2(round, texture)).r; }
void main() { float inverse = 1.0 - uv.x; gl_FragColor = vec4(shade(uv.x, uv.y), inverse, 0, 1); }
-- broadcast.frag --
#extension GL_EXT_draw_buffers : require
void main() {
  gl_FragColor = vec4(uv, 0, 1);
  if (uv.x > 0.5) return;
  gl_FragColor.b = 1.0;
}
-- frag-data.frag --
#extension GL_EXT_draw_buffers : enable
void main() { gl_FragData[0] = vec4(uv, 0, 1); gl_FragData[1] = uv.xyxy; gl_FragData[2] = uv.yyxx; gl_FragData[3] = vec4(1); }
-- frag-data-loop.frag --
#extension GL_EXT_draw_buffers : enable
void main() { for (int i = 0; i < gl_MaxDrawBuffers; i++) gl_FragData[i] = vec4(uv, float(i) / 4.0, 1); }
-- frag-data-alone.frag --
void main() { for (int i = 0; i < 1; i++) gl_FragData[i] = vec4(uv, 0, 1); }
-- depth.frag --
#extension GL_EXT_frag_depth : enable
void main() { gl_FragDepthEXT = uv.x * 0.99; gl_FragColor = vec4(uv, 1, 1); }
-- derivatives.frag --
#extension GL_OES_standard_derivatives : enable
void main() { gl_FragColor = vec4(dFdx(uv.x * uv.x), dFdy(uv.y * uv.y), fwidth(uv * uv.yx)) * 8.0; }
-- lookups.frag --
uniform sampler2D map;
uniform samplerCube sky;
void main() {
  vec3 ray = vec3(uv - 0.5, 0.3);
  gl_FragColor = (texture2D(map, uv) + texture2D(map, uv, 2.0) + texture2DProj(map, vec3(uv, 2)) +
                  texture2DProj(map, vec4(uv, 0, 3), 3.0) + textureCube(sky, ray) + textureCube(sky, ray, 2.0)) / 6.0;
}
-- extension-lookups.frag --
#extension GL_EXT_shader_texture_lod : enable
uniform sampler2D map;
uniform samplerCube sky;
void main() {
  vec3 ray = vec3(uv - 0.5, 0.3);
  vec2 dx = vec2(0.25, 0), dy = dx.yx;
  gl_FragColor = (texture2DLodEXT(map, uv, 1.0) + texture2DProjLodEXT(map, vec3(uv, 2), 2.0) + textureCubeLodEXT(sky, ray, 1.0) +
                  texture2DGradEXT(map, uv, dx, dy) + texture2DProjGradEXT(map, vec4(uv, 0, 2), dx, dy) +
                  textureCubeGradEXT(sky, ray, dx.xyy, dy.xyx)) / 6.0;
}
-- vertex-lookups.vert --
uniform sampler2D map;
uniform samplerCube sky;
varying vec4 tint;
void main() {
  place();
  tint = (texture2DLod(map, uv * 0.7, 1.0) + texture2DProjLod(map, vec3(uv, 3), 0.0) + textureCubeLod(sky, vec3(uv, 1), 2.0)) / 3.0;
}
-- vertex-lookups.frag --
varying vec4 tint;
void main() { gl_FragColor = tint; }
-- names.vert --
attribute float smooth;
varying float centroid;
void main() { place(); centroid = smooth; }
-- names.frag --
struct uint { float layout; vec2 uvec2; };
uniform uint sample;
uniform sampler2D texture;
varying float centroid;
float round(float x) { return floor(x * 4.0) / 4.0; }
vec2 min(vec2 a) { return min(a, 0.5); }
float early() { return distance(uv, vec2(0)); }
float distance = 0.5;
void main() {
  float tanh = round(uv.x), case = sample.layout, ws_FragColor = centroid;
  gl_FragColor = texture2D(texture, min(sample.uvec2 * uv)) * vec4(tanh, case, ws_FragColor, early() * distance);
}
-- sampler-arrays.frag --
struct Hit { vec4 value; };
struct Layer { sampler2D maps[2]; };
uniform sampler2D maps[3];
uniform Layer layers[2];
vec4 total = vec4(0);
Hit probe(sampler2D map) { return Hit(texture2D(map, uv.yx)); }
void add(sampler2D map, float weight) { total += texture2D(map, uv) * weight; }
void main() {
  float weight = 0.0;
  for (int i = 0; i < 3; i++) { total += texture2D(maps[i], uv) * ++weight + probe(maps[2 - i]).value; add(maps[i], weight); }
  for (int i = 0; i < 2; i++) for (int j = 0; j < 2; j++) total += texture2D(layers[i].maps[j], uv) * float(i + j);
  gl_FragColor = total / 19.0;
}
-- global-initializers.frag --
uniform float scale;
float first = 0.5;
float second = first * scale, third = sin(second);
const float last = (1.0, 0.75);
void main() { gl_FragColor = vec4(uv.x * second, third, last, 1); }
-- void-operands.frag --
vec4 result = vec4(0, 0, 0, 1);
void red() { result.r += 0.5; if (uv.y > 0.5) return; result.r += 0.25; }
void green() { result.g += uv.y; }
void main() { uv.x > 0.5 ? red() : green(); green(), result.b = 0.5; gl_FragColor = result; }
-- structs.frag --
uniform struct { float scale; } settings;
struct S { float x; };
float second(float[2] pair) { return pair[1]; }
float inner() { struct S { vec2 x; } s = S(uv); float pair[2]; pair[1] = s.x.y; return second(pair); }
void main() { S s = S(uv.x); { struct S { int x; }; s.x *= float(S(1).x); } gl_FragColor = vec4(s.x, inner(), settings.scale, 1); }
