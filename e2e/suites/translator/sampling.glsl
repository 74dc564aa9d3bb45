Lookups that need the WebGL2 view. e2e/suites/textures draws them; here their translations are validated.
-- prelude.vert --
#version 300 es
in vec3 p;
-- prelude.frag --
#version 300 es
precision highp float;
in vec3 p;
out vec4 color;
-- fetch.vert --
uniform sampler2D bones;
uniform highp sampler2DArray morphs;
uniform highp usampler2D ids;
void main() {
  ivec2 at = ivec2(p.xy) % textureSize(bones, 0);
  gl_Position = texelFetch(bones, at, 0) + texelFetch(morphs, ivec3(at, texelFetchOffset(ids, at, 0, ivec2(1)).r), 0);
}
-- offsets.frag --
uniform sampler2D map;
void main() {
  color = textureOffset(map, p.xy, ivec2(1, -2), 0.5) + textureProjLodOffset(map, p, 1.0, ivec2(3)) +
    textureGradOffset(map, p.xy, p.yz, p.zx, ivec2(0, 1));
}
-- shadows.frag --
uniform highp sampler2DShadow spot;
uniform highp samplerCubeShadow point;
uniform highp sampler2DArrayShadow cascades;
void main() { color = vec4(textureProj(spot, p.xyzz), texture(point, p.xyzx), texture(cascades, p.xyzx), 1); }
-- volumes.frag --
uniform highp sampler3D volume;
uniform highp isampler2DArray labels;
void main() { color = texture(volume, p) + textureLod(volume, p, 1.5) + vec4(texture(labels, p)); }
-- aggregates.frag --
struct Layer { float scale; sampler2D map; };
uniform Layer layers[2];
uniform sampler2D maps[2];
vec4 corner(sampler2D map) { return texelFetch(map, textureSize(map, 0) - 1, 0); }
vec4 scaled(Layer layer) { return corner(layer.map) * layer.scale; }
void main() { color = corner(maps[1]); for (int i = 0; i < 2; i++) color += scaled(layers[i]); }
