// Stored texel `texel`, where each has only its channels, and so may straddle two vectors.
// `place` is a TexelLayout (../../fit.ts).
highp vec4 ws_texelNumber(highp mat4 place, highp float texel) {
  highp float start = place[1].x;
  highp float channels = place[1].w;
  highp vec4 alphas = place[3];

  highp float first = start + texel * channels;
  highp float shift = mod(first, 4.0);
  highp vec4 low = ws_texels[int(first / 4.0)];
  highp vec4 high = ws_texels[int((first + channels - 1.0) / 4.0)];
  highp vec4 floats = shift < 2.0
    ? (shift < 1.0 ? low : vec4(low.yzw, high.x))
    : (shift < 3.0 ? vec4(low.zw, high.xy) : vec4(low.w, high.xyz));

  highp float alpha = dot(alphas, vec4(equal(vec4(mod(texel, 4.0)), vec4(0, 1, 2, 3))));
  return vec4(
    floats.r,
    channels > 1.0 ? floats.g : 0.0,
    channels > 2.0 ? floats.b : 0.0,
    channels > 3.0 ? floats.a : alpha
  );
}
