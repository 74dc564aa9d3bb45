#version 300 es
precision mediump float;
precision mediump int;
struct Hit {
  vec4 value;
};
struct Layer {
  sampler2D maps[2];
};
in vec2 uv;
uniform sampler2D maps[3];
uniform Layer layers[2];
vec4 total = vec4(0);
layout(location = 0) out highp vec4 ws_FragColor;

Hit probe(sampler2D map) {
  return Hit(texture(map, uv.yx));
}

bool add(sampler2D map, float weight) {
  total += texture(map, uv) * weight;
  return true;
}

void main() {
  Hit ws_t3;
  float weight = 0.0;
  for (int i = 0; i < 3; i++) {
    total += (i < 1 ? texture(maps[0], uv) : i < 2 ? texture(maps[1], uv) : texture(maps[2], uv)) * ++weight + (2 - i < 1 ? (ws_t3 = probe(maps[0]), true) : 2 - i < 2 ? (ws_t3 = probe(maps[1]), true) : (ws_t3 = probe(maps[2]), true), ws_t3).value;
    i < 1 ? add(maps[0], weight) : i < 2 ? add(maps[1], weight) : add(maps[2], weight);
  }
  for (int i = 0; i < 2; i++) {
    for (int j = 0; j < 2; j++) {
      total += (j < 1 ? i < 1 ? texture(layers[0].maps[0], uv) : texture(layers[1].maps[0], uv) : i < 1 ? texture(layers[0].maps[1], uv) : texture(layers[1].maps[1], uv)) * float(i + j);
    }
  }
  ws_FragColor = total / 19.0;
}
