// `place` is a TexelLayout (../../fit.ts).
highp vec3 ws_storedSize(highp mat4 place) {
  highp float side = place[0].w;
  return vec3(ceil((place[0].xy - 0.5) / side), place[0].z);
}

// `point` has whole numbers, within the stored size.
highp vec4 ws_storedTexel(highp mat4 place, highp vec3 point) {
  highp float count = place[1].y;
  highp float restAlpha = place[1].z;
  highp vec3 size = ws_storedSize(place);
  highp float texel = point.x + size.x * (point.y + size.y * point.z);
  return texel < count ? ws_texelNumber(place, texel) : vec4(0, 0, 0, restAlpha);
}

highp vec4 ws_fetchStored(highp mat4 place, highp vec3 point) {
  highp float side = place[0].w;
  bool inside = point == clamp(point, vec3(0), place[0].xyz - 1.0);
  return inside ? ws_storedTexel(place, vec3(floor((point.xy + 0.5) / side), point.z)) : vec4(0);
}
