// The array's floats from `first` on, which may straddle two vectors. Those after `last` are of no use.
highp vec4 ws_storedFloats(highp float first, highp float last) {
  highp float shift = mod(first, 4.0);
  highp vec4 low = ws_texels[int(first / 4.0)];
  highp vec4 high = ws_texels[int(last / 4.0)];
  return shift < 2.0
    ? (shift < 1.0 ? low : vec4(low.yzw, high.x))
    : (shift < 3.0 ? vec4(low.zw, high.xy) : vec4(low.w, high.xyz));
}

// Numbers `first` to `last` of those that share floats, from `start` on. The first float says how many
// numbers each of the others holds in its 24 bits, from the lowest up. Half their range stands for 0.
highp vec4 ws_roundedNumbers(highp float start, highp float first, highp float last) {
  highp float perFloat = ws_texels[int(start / 4.0)].x;
  highp float bits = floor(24.5 / perFloat);
  highp vec4 numbers = first + vec4(0, 1, 2, 3);
  highp vec4 holders = floor((numbers + 0.5) / perFloat);
  highp vec4 floats = ws_storedFloats(start + 1.0 + holders.x, start + 1.0 + floor((last + 0.5) / perFloat));
  highp vec4 further = holders - holders.x;
  highp vec4 held = vec4(
    floats.x,
    further.y > 0.0 ? floats.y : floats.x,
    further.z > 0.0 ? floats.y : floats.x,
    further.w > 1.0 ? floats.z : floats.y
  );
  return mod(floor(held * exp2(bits * (perFloat * holders - numbers))), exp2(bits)) - exp2(bits - 1.0);
}

// Stored texel `texel`, where each has only its channels. `place` is a TexelLayout (../../fit.ts).
highp vec4 ws_texelNumber(highp mat4 place, highp float texel) {
  highp float start = place[1].x;
  highp float channels = place[1].w;
  highp vec4 phase = vec4(equal(vec4(mod(texel, 4.0)), vec4(0, 1, 2, 3)));
  highp float alpha = dot(ws_texels[int(start / 4.0)], phase);
  highp float unit = dot(place[3], phase);

  highp float first = texel * channels;
  highp float last = first + channels - 1.0;
  highp vec4 values = unit > 0.0
    ? unit * ws_roundedNumbers(start + 4.0, first, last)
    : ws_storedFloats(start + 4.0 + first, start + 4.0 + last);
  return vec4(
    values.r,
    channels > 1.0 ? values.g : 0.0,
    channels > 2.0 ? values.b : 0.0,
    channels > 3.0 ? values.a : alpha
  );
}
