// Lays one tile of a texture over the viewport. `position` has a corner in xy, and the tile's column and row in zw.
attribute vec4 position;
// In texture coordinates.
uniform vec2 tileSize;
varying vec2 uv;

void main() {
  uv = (position.zw + position.xy * .5 + .5) * tileSize;
  gl_Position = vec4(position.xy, 0, 1);
}
