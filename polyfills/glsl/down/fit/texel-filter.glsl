// Applies the wrap modes to whole numbers. `place` is a TexelLayout (../../fit.ts).
highp vec3 ws_wrapStored(highp mat4 place, highp vec3 point) {
  highp vec3 modes = place[2].xyz;
  highp vec3 size = ws_storedSize(place);
  highp vec3 period = max(modes, 1.0) * size;
  highp vec3 repeated = point - period * floor((point + 0.5) / period);
  highp vec3 mirrored = min(repeated, 2.0 * size - 1.0 - repeated);
  return mix(clamp(point, vec3(0), size - 1.0), mirrored, min(modes, 1.0));
}

// Filters within one layer. `point` has coordinates from 0 to 1, and the layer's number.
highp vec4 ws_filterLayer(highp mat4 place, highp vec3 point, highp vec3 offset) {
  highp float linear = place[2].w;
  highp vec2 position = (point.xy + offset.xy / place[0].xy) * ws_storedSize(place).xy - 0.5 * linear;
  highp vec2 weights = fract(position);
  highp vec3 low = ws_wrapStored(place, floor(vec3(position, point.z + 0.5)));
  highp vec4 first = ws_storedTexel(place, low);
  if (linear == 0.0) return first;
  highp vec3 high = ws_wrapStored(place, vec3(floor(position) + 1.0, low.z));
  return mix(
    mix(first, ws_storedTexel(place, vec3(high.x, low.yz)), weights.x),
    mix(ws_storedTexel(place, vec3(low.x, high.yz)), ws_storedTexel(place, high), weights.x),
    weights.y
  );
}
