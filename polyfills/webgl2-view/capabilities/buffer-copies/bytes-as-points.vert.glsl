// Draws four bytes of a buffer as the colour of one pixel of a 256 × 256 viewport.
attribute vec2 position;
attribute vec4 bytes;
varying vec4 color;

void main() {
  color = bytes;
  gl_PointSize = 1.0;
  gl_Position = vec4((position + 0.5) / 128.0 - 1.0, 0.0, 1.0);
}
