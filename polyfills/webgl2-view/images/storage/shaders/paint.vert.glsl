// Covers the viewport, and gives each pixel its place in the source.
attribute vec2 position;
// The source rectangle's corner and size, in texture coordinates.
uniform vec4 area;
varying vec2 uv;

void main() {
  uv = area.xy + area.zw * (position * .5 + .5);
  gl_Position = vec4(position, 0, 1);
}
