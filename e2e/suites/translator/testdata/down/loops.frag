#version 100
precision highp float;
precision highp int;
varying vec2 uv;
vec4 color;
uniform int three[3];
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

float ws_toFloat(vec2 a) {
  return a.y * 65536. + a.x;
}

float ws_compare(vec2 a, vec2 b) {
  return ws_toFloat(a - b);
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

void main() {
  ws_FragCoord = gl_FragCoord;
  int n = cell().x;
  int m = cell().y;
  int a = 0;
  int b = 0;
  int c = 0;
  int d = 0;
  for (int ws_k2 = 0; ws_k2 < 65535; ws_k2++) {
    if (!(a++ < n)) {
      break;
    }
    if (a == 3) {
      continue;
    }
    b++;
  }
  for (int ws_k3 = 0; ws_k3 < 65535; ws_k3++) {
    if (ws_k3 > 0) {
      if (!(c < m)) {
        break;
      }
    }
    if (++c == 2) {
      continue;
    }
    if (c > 12) {
      break;
    }
  }
  for (int i = 0; i < 65535; i++) {
    if (!(i < three[2])) {
      break;
    }
    d += three[i];
  }
  {
    int i = n;
    int j = 0;
    for (int ws_k4 = 0; ws_k4 < 65535; ws_k4++) {
      if (ws_k4 > 0) {
        i--;
        j++;
      }
      if (!(i > j)) {
        break;
      }
      if (j == 1) {
        continue;
      }
      d++;
    }
  }
  {
    int i = 0;
    for (int ws_k5 = 0; ws_k5 < 65535; ws_k5++) {
      if (ws_k5 > 0) {
        i++;
      }
      if (!(i < 8)) {
        break;
      }
      if (i == m) {
        i += 2;
      }
      d++;
    }
  }
  for (int i = 0; i < 8; i += 2) {
    if (!(i < m)) {
      break;
    }
    d++;
  }
  for (int i = 3; i > -65532; i += -1) {
    if (!(ws_compare(ws_split(i), vec2(10.0, 0.0)) < 0.0)) {
      break;
    }
    d++;
  }
  for (int i = 0; i < 2; i++) {
    d += three[i] - three[i + 1];
  }
  {
    float x = 0.0;
    for (int ws_k6 = 0; ws_k6 < 65535; ws_k6++) {
      if (ws_k6 > 0) {
        x += 0.3;
      }
      if (!(x < uv.x)) {
        break;
      }
      d++;
    }
  }
  for (int ws_k7 = 0; ws_k7 < 65535; ws_k7++) {
    if (ws_modulo(++d, 4) == 0) {
      break;
    }
  }
  {
    bool ws_v1_more;
    for (int ws_k8 = 0; ws_k8 < 65535; ws_k8++) {
      if (!(ws_v1_more = m-- > 10)) {
        break;
      }
      d += int(ws_v1_more);
    }
  }
  for (int ws_k9 = 0; ws_k9 < 1; ws_k9++) {
    d++;
  }
  color = vec4(a, b, c, d) / vec4(20, 20, 20, 60);
  gl_FragColor = color;
}
