// Element `element` of a run whose elements lie four, or two, to a vector. `row` is the vector that has it.
highp float ws_oneOfFour(highp vec4 row, highp float element) {
  highp float part = mod(element, 4.0);
  return part < 1.5 ? (part < 0.5 ? row.x : row.y) : (part < 2.5 ? row.z : row.w);
}

highp vec2 ws_oneOfTwo(highp vec4 row, highp float element) {
  return mod(element, 2.0) < 0.5 ? row.xy : row.zw;
}
