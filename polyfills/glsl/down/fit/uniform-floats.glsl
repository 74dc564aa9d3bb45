// Vector `position` of a float texture of `size` texels.
highp vec4 ws_uniformVector(highp sampler2D uniforms, highp vec2 size, highp float position) {
  highp float row = floor(position / size.x);
  return texture(uniforms, (vec2(position - row * size.x, row) + 0.5) / size);
}
