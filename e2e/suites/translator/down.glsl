Shaders that are drawn natively on WebGL2 and, translated, on WebGL1. Each gets its stage's prelude.
A case without a vertex shader uses default.vert. Integer uniforms count up from 1, but `zero` is 0.
-- prelude.vert --
#version 300 es
in vec2 position;
out vec2 uv;
void place() { uv = position * 0.5 + 0.5; gl_Position = vec4(position, 0.0, 1.0); }
-- prelude.frag --
#version 300 es
precision highp float;
precision highp int;
in vec2 uv;
layout(location = 0) out vec4 color;
uniform int zero;
ivec2 cell() { return ivec2(gl_FragCoord.xy); }
vec4 bytes(uint x) { return vec4(uvec4(x, x >> 8, x >> 16, x >> 24) & 255u) / 255.0; }
-- default.vert --
void main() { place(); }
-- preprocessor.frag --
#define TWICE(x) ((x) * 2.0)
#define APPLY(f, x) f(\
  x)
#pragma optimize(on)
#line 40
#if __VERSION__ == 300 && defined(GL_ES) && !defined GL_OES_standard_derivatives && (1 << 3) == 010
const int line = __LINE__;
#elif UNDEFINED
#error not reached
#endif
void main() { color = vec4(APPLY(TWICE, uv.x), float(line) / 100.0, uv.y, 1.0f); }
-- names.frag --
struct ws_t1 { float packed; float _b; };
uniform ws_t1 texture2D;
uniform float step, low;
float textureCube(float mod) { return round(mod * 8.0) / 8.0; }
float pick(int a) { return 0.25; }
float pick(uint a) { return 0.75; }
void main() {
  float floor = uv.x, ws_round = texture2D.packed + texture2D._b;
  color = vec4(textureCube(floor), ws_round * 0.5, pick(zero) * step, pick(1u) * low);
}
-- hidden-names.frag --
struct Ray { float far; float widths[2]; };
struct Mask { uint bits; };
const Mask mask = Mask(3u);
Ray shoot(float far) { return Ray(far, float[](far, 0.5 * far)); }
float width(float Ray) { return shoot(Ray).widths[1]; }
float count(Mask of) { return float(of.bits); }
void main() {
  float Mask = uv.y, distance = distance(uv, vec2(0.5));
  float step[2] = float[](step(0.3, distance), round(distance * 4.0) / 4.0), texture2D = 0.25;
  color = vec4(width(uv.x), count(mask) * Mask * texture2D, step[0], step[1]);
}
-- several-outputs.frag --
layout(location = 1) out vec3 normal;
layout(location = 2) out vec2 rest[2];
void main() {
  color = vec4(uv, 0, 1);
  normal = vec3(uv.yx, 0.5);
  rest = vec2[](uv * 0.5, 1.0 - uv);
  if (uv.x > 0.5) return;
  normal.z = 1.0;
}
-- depth.frag --
void main() { gl_FragDepth = uv.x * 0.99; color = vec4(uv, 1, 1); }
-- derivatives.frag --
void main() { color = vec4(dFdx(uv.x * uv.x), dFdy(uv.y * uv.y), fwidth(uv * uv.yx)) * 8.0; }
-- lookups.frag --
uniform sampler2D maps[2];
uniform samplerCube sky;
vec4 look(sampler2D map, vec2 at) { return texture(map, at); }
void main() {
  vec3 ray = vec3(uv - 0.5, 0.3);
  switch (cell().x / 2) {
    case 0: color = look(maps[1], uv); break;
    case 1: color = texture(maps[0], uv, 2.0); break;
    case 2: color = textureProj(maps[0], vec3(uv, 2)) * textureProj(maps[1], vec4(uv, 0, 3)); break;
    case 3: color = textureLod(maps[0], uv, 1.0) * textureProjLod(maps[1], vec3(uv, 2), 2.0); break;
    case 4: color = textureGrad(maps[0], uv, vec2(0.25, 0), vec2(0, 0.25)); break;
    case 5: color = textureProjGrad(maps[0], vec3(uv, 2), vec2(0.5, 0), vec2(0, 0.5)); break;
    case 6: color = texture(sky, ray) * textureLod(sky, ray, 1.0); break;
    default: color = textureGrad(sky, ray, vec3(0.3, 0, 0), vec3(0, 0.3, 0));
  }
}
-- samplers-in-structs.frag --
struct Layer { sampler2D map; float weight; };
uniform Layer layers[3];
float[2] look(Layer layer, uint shift) { return float[](textureLod(layer.map, uv, 0.0).g, layer.weight * float(4u >> shift)); }
void main() {
  uint n = uint(zero);
  color = textureLod(layers[n++].map, uv, 0.0) * 0.5;
  color.a = look(layers[n + 1u], n % 3u + 1u)[cell().x / 8];
  for (int i = 0; i < 3; i++) color.rg += textureLod(layers[i].map, uv, float(i % 2)).rg * 0.1;
}
-- vertex-lookups.vert --
uniform sampler2D map;
uniform samplerCube sky;
out vec4 tint;
void main() { place(); tint = texture(map, uv * 0.7) * textureLod(map, uv, 1.0) + textureLod(sky, vec3(uv, 1), 2.0) * 0.5; }
-- vertex-lookups.frag --
in vec4 tint;
void main() { color = tint; }
-- square-matrices.frag --
uniform mat2 two; uniform mat3 three; uniform mat4 four;
void main() {
  mat2 a = two + mat2(2.0 + uv.x);
  mat3 b = three + mat3(2.0 + uv.y);
  mat4 c = four + mat4(2.0) + outerProduct(vec4(uv, 0, 1), vec4(1, uv, 0));
  int i = cell().x;
  if (cell().y < 4) color = inverse(c)[i % 4] + 0.4;
  else if (cell().y < 8) color = vec4(inverse(b)[i % 3], inverse(a)[i % 2][i / 8]) + 0.4;
  else if (cell().y < 12) color = vec4(determinant(a) / 20.0, determinant(b) / 60.0, determinant(c) / 200.0, 1);
  else color = transpose(c)[i % 4] * vec4(transpose(b)[i % 3], transpose(a)[0].y) * 0.3;
}
-- rounding.frag --
void main() {
  vec2 x = vec2(cell() - 8) * vec2(0.5, 0.375), whole;
  float part = modf(x, whole).y;
  color = vec4(roundEven(x.x), round(x.y + 0.01), trunc(x.x) + whole.y, part * 4.0) / 16.0 + 0.5;
}
-- hyperbolics.frag --
void main() {
  float x = uv.x * 4.0 - 2.0;
  color = uv.y < 0.5 ? vec4(sinh(x) / 8.0, cosh(x) / 8.0, tanh(vec2(x, x * 10.0)) / 2.0) + 0.5
                     : vec4(asinh(x) / 4.0, acosh(x + 3.0) / 5.0, atanh(x * 0.45) / 4.0, 0) + 0.5;
}
-- not-finite.frag --
void main() {
  vec2 x = vec2(cell() % 3 - 1) / vec2(cell().yx / 8);
  color = vec4(isnan(x.x), isinf(x), any(isnan(x)));
}
-- not-finite-constants.frag --
const float NAN = intBitsToFloat(-1);
const vec2 ENDS = uintBitsToFloat(uvec2(0xff800000u, 0x3f800000u));
float missing = NAN;
void main() {
  const float same = NAN;
  float x = uv.x < 0.5 ? same : uv.y < 0.5 ? missing : 1.0;
  float end = ENDS[cell().y % 2];
  color = vec4(isnan(x), isinf(end), end < 0.0, 1);
}
-- integer-builtins.frag --
void main() {
  ivec2 i = cell() - 8;
  uvec2 u = uvec2(i);
  color = vec4(abs(i).x + sign(i.y) + 1, min(i, 3).x + max(i.x, i.y) + 16, clamp(i, -2, 5).y + 2, 0) / 32.0;
  color.a = float(min(u, 5u).x + (max(u.x, u.y) & 7u) + clamp(u, uvec2(2), uvec2(9)).y + uint(lessThan(u, u.yx).x)) / 32.0;
}
-- boolean-mix.frag --
void main() { color = vec4(mix(uv.xyx, vec3(1.0 / float(zero)), bvec3(uv.x > 0.5, false, uv.y > 0.5)), mix(0.2, 0.8, uv.x < uv.y)); }
-- packing.frag --
void main() {
  vec2 x = vec2(cell() - 8) * vec2(0.15625, 0.09375);
  uint bits = uint(cell().x) * 0x0321u + uint(cell().y) * 0x0f130000u;
  switch (cell().x % 3 + cell().y % 2 * 3) {
    case 0: color = bytes(packUnorm2x16(x)); break;
    case 1: color = bytes(packSnorm2x16(x)); break;
    case 2: color = bytes(packHalf2x16(x * vec2(1024, 0.0625))); break;
    case 3: color = vec4(unpackUnorm2x16(bits), 0, 1); break;
    case 4: color = vec4(unpackSnorm2x16(bits) * 0.5 + 0.5, 0, 1); break;
    case 5: color = bytes(floatBitsToUint(unpackHalf2x16(bits).y));
  }
}
-- bit-casts.frag --
void main() {
  uint bits = uint(cell().x + 1) * 0x0e913579u + uint(cell().y) * 0x00012345u;
  vec2 x = uintBitsToFloat(uvec2(bits, 0x3f800000u | bits >> 9));
  color = bytes(floatBitsToUint(x * 2.0).x ^ uint(floatBitsToInt(x.y - 1.0)) ^ floatBitsToUint(intBitsToFloat(cell().x << 24)));
}
-- pcg.frag --
uint pcg(uint v) {
  uint state = v * 747796405u + 2891336453u;
  uint word = ((state >> ((state >> 28u) + 4u)) ^ state) * 277803737u;
  return (word >> 22u) ^ word;
}
uniform uint seed;
void main() { color = bytes(pcg(uint(cell().x) + pcg(uint(cell().y) + seed))); }
-- pcg3d.frag --
void main() {
  uvec3 v = uvec3(gl_FragCoord.xyx) * 1664525u + 1013904223u;
  v.x += v.y * v.z; v.yz += v.zx * v.xy;
  v ^= v >> 16u;
  v.zx.y++; v.zy[cell().x & 1] -= v.x; v[cell().y % 3] <<= 3;
  color = bytes(v.x + v.y + v.z);
}
-- xorshift.frag --
void main() {
  uint x = uint(cell().x * 16 + cell().y + 1);
  for (uint i = 0u; i < 3u; i++) { x ^= x << 13; x ^= x >> 17; x ^= x << 5; x += i; }
  color = bytes(~x);
}
-- reversed-bits.frag --
void main() {
  uint x = uint(cell().x * 16 + cell().y) * 0x01010107u;
  x = (x << 16u) | (x >> 16u);
  x = ((x & 0x55555555u) << 1u) | ((x & 0xAAAAAAAAu) >> 1u);
  x = ((x & 0x0F0F0F0Fu) << 4u) | ((x & 0xF0F0F0F0u) >> 4u);
  color = bytes(x);
}
-- unsigned-arithmetic.frag --
uniform uvec2 offsets[2];
void main() {
  uint a = uint(cell().x) * 0x11111111u - offsets[1].y, b = (0xfedcba99u >> uint(cell().y * 2)) + offsets[0].x;
  color = bytes(a / b + a % b * 7u + uint(a < b) + uint(a >= 0x80000000u) * 2u + uint(float(a & 0xffffff00u) * 0.5) + -b);
}
-- signed-bits.frag --
void main() {
  ivec2 i = (cell() - 8) * 40503;
  int n = (i.x >> 3) ^ (i.y << 2) | (~i.x & i.y) ^ (i.x >> cell().y * 2) ^ (i & -256).x;
  n += cell().x % 5; n >>= 1;
  color = bytes(uint(n));
}
-- switch.frag --
void main() {
  color = vec4(0, 0, 0, 1);
  for (int i = 0; i < 3; i++) {
    switch (cell().x / 2 + i) {
      case 0: color.r += 0.1;
      case 1: case 2: float step = 0.2; color.g += step; break;
      default: color.b += 0.1;
      case 4: { if (cell().y < 4) break; if (cell().y < 8) continue; step = 0.05; color.r += step; }
      case 5: switch (uint(cell().y) % 3u) { case 0u: continue; case 1u: color.g += 0.3; }
              break;
      case 9: return;
    }
    color.a -= 0.2;
  }
}
-- switch-in-loops.frag --
int walk(int x) {
  for (int i = 0; i < 5; i++) {
    switch (x++ % 6) {
      case 0: const int jumps[2] = int[](2, 5); continue;
      case 1: do { if (x > 9) break; x += jumps[i & 1]; continue; } while (x < 4);
      default: if (i == 3) return x + 20; else break;
      case 3: switch (i) { case 1: x += 3; break; case 2: if (x > 6) break; continue; }
      case 4: while (true) { switch (x & 1) { case 0: x++; continue; } break; }
    }
    x++;
  }
  return x;
}
void main() { color = vec4(walk(cell().x), walk(cell().y), 0, 64) / 64.0; }
-- loops.frag --
uniform int three[3];
void main() {
  int n = cell().x, m = cell().y, a = 0, b = 0, c = 0, d = 0;
  while (a++ < n) { if (a == 3) continue; b++; }
  do { if (++c == 2) continue; if (c > 12) break; } while (c < m);
  for (int i = 0; i < three[2]; i++) d += three[i];
  for (int i = n, j = 0; i > j; i--, j++) { if (j == 1) continue; d++; }
  for (int i = 0; i < 8; i++) { if (i == m) i += 2; d++; }
  for (int i = 0; i < 8 && i < m; i += 2) d++;
  for (uint i = 3u; i < 10u; i--) d++;
  for (uint i = 0u; i < 2u; i++) d += three[int(i)] - three[i + 1u];
  for (float x = 0.0; x < uv.x; x += 0.3) d++;
  for (;;) if (++d % 4 == 0) break;
  while (bool more = m-- > 10) d += int(more);
  do d++; while (false);
  color = vec4(a, b, c, d) / vec4(20, 20, 20, 60);
}
-- dynamic-indexing.frag --
struct Light { vec3 tint; float weights[2]; };
uniform Light lights[3];
uniform mat4 frame;
const float kernel[4] = float[](0.1, 0.2, 0.3, 0.4);
void bump(inout float x, out float old) { old = x; x += 0.25; }
void main() {
  int i = cell().x % 3, j = cell().y % 2, k = 0;
  float local[3];
  vec4 v = vec4(0.1);
  mat3 m = mat3(0.2);
  local[k++] = 0.1; local[k++] = 0.2; local[k] = kernel[cell().x / 4];
  local[i] += lights[i].weights[j];
  v[i]++; v.wzy[j] *= 3.0; m[i][j] = frame[j][i];
  bump(v[k--], local[j]);
  color = v * 0.3 + vec4(lights[j].tint * m[j], local[0] + local[1] - local[k + 1]) * 0.5;
}
-- compound-writes.frag --
struct Cell { ivec3 sides; uint flags[3]; };
int three() { return 3; }
void scatter(float from[2], int more, inout uvec2 to) { to += uvec2(from[0], more) * 77777777u; }
void main() {
  Cell cells[2];
  int i = cell().x % 2, j = cell().y % 2;
  for (int k = 0; k < 2; k++) cells[k] = Cell(ivec3(100, 200, 300), uint[](7u, 8u, 9u));
  cells[i++].sides.zx %= ivec2(7, 9); cells[j].flags[i] <<= 28 + j; cells[j].sides.yx[j] &= 0x55;
  uvec3 v = uvec3(cells[0].sides + cells[1].sides);
  scatter(float[](gl_FragCoord.x, 0.0), three(), v.zx);
  color = bytes(v.x + v.y * 3u + v.z * 5u + cells[0].flags[1] + cells[1].flags[2]);
}
-- vertex-indexing.vert --
uniform vec4 palette[4];
uniform mat4 frames[2];
out vec4 tint;
void main() { place(); int i = int(uv.x + 2.0 * uv.y); tint = palette[i] * frames[i / 2][i]; }
-- vertex-indexing.frag --
in vec4 tint;
void main() { color = tint; }
-- arrays.frag --
struct Bag { int items[2]; float weight; };
int calls = 0;
float table[2] = float[](0.25, 0.5);
int[2] pair(int x) { calls++; return int[2](x, x + calls); }
int[2] fixedPair() { calls++; return int[2](1, 2); }
int sum(int first, int[2] a, int b[2]) { return first + a[0] + a[1] * b[1]; }
Bag bag(int x) { return Bag(pair(x), 1.0); }
void main() {
  int a[] = pair(cell().x), b[2], c[2];
  c = b = a;
  b = int[2](b[1], b[0]);
  Bag one = bag(cell().y), two = one;
  two.items[1] -= cell().x & 1;
  { int a[2] = a; a[0]++; c = a; }
  bool skipped = cell().x > 7 && pair(0) != a;
  color.r = float(sum(calls++, pair(1), pair(2)) + c[0] + fixedPair()[zero]) / 128.0;
  color.g = float(b[0] + a.length() + pair(0).length() + calls) / 48.0;
  color.b = float(one == two) * 0.5 + float(skipped) * 0.25;
  color.a = table[cell().y / 8] + float(a == int[2](3, 4)) * 0.3;
}
-- non-square-matrices.frag --
uniform mat2x3 tall;
uniform mat4x2 wide[2];
const mat3x2 fixedOne = mat3x2(1, 2, 3, 4, 5, 6) / 8.0;
void main() {
  mat3x2 a = uv.x < 0.5 ? transpose(tall) : fixedOne;
  mat4x3 b = tall * wide[cell().y & 1];
  mat2x4 c = outerProduct(vec4(uv, 1, 0.5), uv) + 0.25;
  a[1] = uv; a[2][cell().x & 1] = 0.5; a *= mat3(0.5); c++; c = matrixCompMult(c, -c) / mat2x4(mat4(c) + 3.0);
  color = vec4(b * vec4(uv, 0.2, 0.1), float(a == fixedOne * 0.5)) * 0.3 + (uv * a).xyzx * 0.3 - c * uv * 0.2;
  color.ba += (a * tall)[1] * 0.1 + vec4(mat2x3(uv.x)).xw * 0.1 + mat3(a)[2].yz * 0.1;
}
-- varyings.vert --
struct Surface { vec2 shift; int id; };
uniform int base;
flat out uvec2 bits;
flat out Surface surface;
flat out int ids[2];
centroid out mat2x3 frame;
smooth out float fade[2];
invariant gl_Position;
invariant out float steady;
void main() {
  place();
  bits = uvec2(0xdeadbeefu, base); surface = Surface(vec2(0.25), -70000 * base); ids = int[](base, -1);
  frame = mat2x3(uv, uv, uv); fade = float[](uv.x, uv.y); steady = uv.x;
}
-- varyings.frag --
struct Surface { vec2 shift; int id; };
flat in uvec2 bits;
flat in Surface surface;
flat in int ids[2];
centroid in mat2x3 frame;
smooth in float fade[2];
in float steady;
void main() {
  color = uv.y < 0.5 ? bytes(bits.x + bits.y + uint(surface.id + ids[cell().x & 1]))
                     : vec4(frame * surface.shift, fade[cell().x & 1] * steady);
}
-- attributes.vert --
layout(location = 3) in ivec2 whole;
layout(location = 5) in uint count;
layout(location = 6) in mat2x4 rows;
layout(location = 8) in vec3 plain;
out vec4 tint;
void main() { place(); tint = rows * vec2(whole) * 0.05 + vec4(plain, count % 3u) * 0.2; }
-- attributes.frag --
in vec4 tint;
void main() { color = tint; }
-- vertex-and-instance-id.vert --
out vec2 ids;
void main() { place(); gl_Position.x = gl_Position.x * 0.5 + float(gl_InstanceID) - 0.5; ids = vec2(gl_VertexID, gl_InstanceID); }
-- vertex-and-instance-id.frag --
in vec2 ids;
void main() { color = vec4(ids / vec2(5, 2), 0, 1); }
-- blocks.vert --
struct Bone { mat3 turn; int parent; };
layout(std140) uniform Skeleton { float unused[40]; Bone bones[4]; layout(row_major) mat2x3 skew[2]; } skeleton;
uniform Shared { vec2 shift; bool on; uvec3 mask; };
out vec3 tint;
void main() {
  place();
  int i = int(uv.x + 2.0 * uv.y);
  Bone bone = skeleton.bones[i--];
  tint = bone.turn * skeleton.skew[(i + 1) / 2][i & 1] * 0.3 + float(bone.parent) * 0.02 + shift.x * 0.1;
}
-- blocks.frag --
uniform Shared { vec2 shift; bool on; uvec3 mask; };
layout(row_major) uniform;
uniform Material { vec3 base; float rough; mat4 turn; layout(column_major) mat3x2 warp; float steps[3]; ivec2 pick; } materials[2];
in vec3 tint;
void main() {
  float steps[3] = materials[0].steps, total = 0.0;
  for (int i = 0; i < 3; i++) total += materials[1].steps[i] * steps[i];
  color = materials[1].turn[cell().x % 4] * 0.3 + vec4(tint * materials[0].base, total * 0.2);
  color.rg += materials[0].warp * vec3(shift, materials[1].rough) * 0.1;
  color.b += float(on) * float(mask.z + uint(materials[1].pick.y)) * materials[0].steps[cell().y % 3] * 0.02;
}
-- constants.frag --
struct Pair { uint bits; float values[2]; };
const Pair pair = Pair(1u << 31, float[](round(2.6), determinant(mat2(1, 2, 3, 4))));
const int size = int(pair.values[0]) + (7 % 4 | 8) - int(pair.bits >> 28);
const vec2 halves = unpackHalf2x16(packHalf2x16(vec2(0.333, -2.5)));
float global = inverse(mat3(4.0))[1].y + float(gl_MaxProgramTexelOffset) / 70.0;
void main() {
  float list[size];
  for (int i = 0; i < list.length(); i++) list[i] = float(i) / float(size);
  color = vec4(list[cell().x % size], halves.x, global, pair.values[cell().y & 1] * 0.1 + 0.5);
}
-- evaluation-order.frag --
int trace = 0;
int note(int x) { trace = trace * 3 + x; return x; }
int[2] both(int x) { return int[2](note(x), note(0)); }
void take(int a, out int b, int c[2], inout int d) { b = a + c[0]; d += note(1); }
void main() {
  ivec3 v = ivec3(0);
  int i = cell().x % 2;
  v[note(i)] += note(2);
  take(note(1), v[note(2)], both(i), v[note(cell().y % 2)]);
  v.x += cell().y > 7 ? both(2)[note(i)] : (note(1), v[note(0)]--);
  color = bytes(uint(trace * 64 + v.x * 16 + v.y * 4 + v.z));
}
