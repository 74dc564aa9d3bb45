// The float whose parts are in a texel: the exponent in red, then the sign and the 23 bits of the mantissa,
// highest first. Every step is exact in highp, and stays within the range of mediump.
highp float ws_uniformFloat(highp sampler2D uniforms, highp vec2 point) {
  highp vec4 bytes = floor(texture(uniforms, point) * 255.0 + 0.5);
  highp float negative = step(128.0, bytes.g);
  highp float mantissa = 1.0 + (bytes.g - 128.0 * negative + (bytes.b + bytes.a / 256.0) / 256.0) / 128.0;
  return bytes.r == 0.0 ? 0.0 : (1.0 - 2.0 * negative) * mantissa * exp2(bytes.r - 127.0);
}

// Vector `position` of a texture of `size` vectors, each of which is four texels in a row.
highp vec4 ws_uniformVector(highp sampler2D uniforms, highp vec2 size, highp float position) {
  highp float row = floor(position / size.x);
  highp float y = (row + 0.5) / size.y;
  highp vec4 x = (position - row * size.x + vec4(0.125, 0.375, 0.625, 0.875)) / size.x;
  return vec4(
    ws_uniformFloat(uniforms, vec2(x.x, y)),
    ws_uniformFloat(uniforms, vec2(x.y, y)),
    ws_uniformFloat(uniforms, vec2(x.z, y)),
    ws_uniformFloat(uniforms, vec2(x.w, y))
  );
}
