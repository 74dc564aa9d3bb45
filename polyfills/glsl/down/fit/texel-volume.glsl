// Filters between the layers too. `place` is a TexelLayout (../../fit.ts).
highp vec4 ws_filterVolume(highp mat4 place, highp vec3 point, highp vec3 offset) {
  highp float linear = place[2].w;
  highp float layer = point.z * place[0].z + offset.z - 0.5 * linear;
  highp vec4 near = ws_filterLayer(place, vec3(point.xy, floor(layer)), offset);
  if (linear == 0.0) return near;
  return mix(near, ws_filterLayer(place, vec3(point.xy, floor(layer) + 1.0), offset), fract(layer));
}
