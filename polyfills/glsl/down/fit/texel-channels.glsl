// The array's floats from `first` on, which may straddle two vectors. Those after `last` are of no use.
highp vec4 ws_storedFloats(highp float first, highp float last) {
  highp float shift = mod(first, 4.0);
  highp vec4 low = ws_texels[int(first / 4.0)];
  highp vec4 high = ws_texels[int(last / 4.0)];
  return shift < 2.0
    ? (shift < 1.0 ? low : vec4(low.yzw, high.x))
    : (shift < 3.0 ? vec4(low.zw, high.xy) : vec4(low.w, high.xyz));
}

// Stored texel `texel`, where each has only its channels. `place` is a TexelLayout (../../fit.ts).
highp vec4 ws_texelNumber(highp mat4 place, highp float texel) {
  highp float start = place[1].x;
  highp float channels = place[1].w;
  highp vec4 phase = vec4(equal(vec4(mod(texel, 4.0)), vec4(0, 1, 2, 3)));
  highp float alpha = dot(ws_texels[int(start / 4.0)], phase);
  highp float unit = dot(place[3], phase);

  highp float first = texel * channels;
  highp vec2 span = floor(vec2(first, first + channels - 1.0) * (unit > 0.0 ? 0.5 : 1.0)) + start + 4.0;
  highp vec4 values = ws_storedFloats(span.x, span.y);
  if (unit > 0.0) {
    // A float holds two numbers of 12 bits, the first in its low bits.
    highp vec4 high = floor(values / 4096.0);
    highp vec4 low = values - 4096.0 * high;
    highp vec4 steps = mod(first, 2.0) < 1.0 ? vec4(low.x, high.x, low.y, high.y) : vec4(high.x, low.y, high.y, low.z);
    values = (steps - 2048.0) * unit;
  }
  return vec4(
    values.r,
    channels > 1.0 ? values.g : 0.0,
    channels > 2.0 ? values.b : 0.0,
    channels > 3.0 ? values.a : alpha
  );
}
