// Places a point on one pixel of the viewport, at the depth that depth-bytes.glsl left for that pixel.
// `position` is the pixel's place in a tile.
attribute vec2 position;
// The tile's corner, and the viewport's size.
uniform vec4 area;
#ifdef FROM_TEXTURE
uniform highp sampler2D source;
#else
attribute vec4 pixel;
#endif

void main() {
  vec2 uv = (area.xy + position + .5) / area.zw;
#ifdef FROM_TEXTURE
  vec4 texel = texture2D(source, uv);
#else
  vec4 texel = pixel;
#endif
  float depth = dot(floor(texel.gba * 255. + .5), vec3(1, 256, 65536)) / 16777215.;
  gl_Position = vec4(vec3(uv, depth) * 2. - 1., 1);
  gl_PointSize = 1.;
}
