// Stored texel `texel`, where each is one vector. `place` is a TexelLayout (../../fit.ts).
highp vec4 ws_texelNumber(highp mat4 place, highp float texel) {
  highp float start = place[1].x;
  return ws_texels[int(start / 4.0 + texel)];
}
