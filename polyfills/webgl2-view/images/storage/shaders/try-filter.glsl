// Looks between the two texels of a 2×1 texture.
uniform sampler2D source;

void main() {
  gl_FragColor = texture2D(source, vec2(.5));
}
