#version 100
precision highp float;
precision highp int;
vec4 color;
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

int ws_modulo(int a, int b) {
  return a - a / b * b;
}

int ws_get1(int a[2], int b) {
  for (int bk = 0; bk <= 1; bk++) {
    if (bk >= b || bk == 1) {
      return a[bk];
    }
  }
  return a[0];
}

vec2 ws_signed(vec2 a) {
  return vec2(a.x, a.y - step(32768., a.y) * 65536.);
}

int ws_join(vec2 a) {
  return int(ws_signed(a).y) * 65536 + int(a.x);
}

vec2 ws_mask1(vec2 a) {
  return vec2(a.x - floor(a.x * 0.5) * 2., 0.);
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

int walk(int x) {
  int ws_t1;
  bool ws_t2;
  int ws_t4;
  int ws_t5;
  bool ws_t7;
  for (int i = 0; i < 5; i++) {
    ws_t5 = ws_modulo(x++, 6);
    int ws_v6_jumps[2];
    ws_v6_jumps[0] = 2;
    ws_v6_jumps[1] = 5;
    ws_t7 = false;
    for (int ws_k8 = 0; ws_k8 < 1; ws_k8++) {
      if (ws_t5 == 0) {
        {
          ws_t7 = true;
          break;
        }
      }
      if (ws_t5 == 1) {
        for (int ws_k9 = 0; ws_k9 < 65535; ws_k9++) {
          if (ws_k9 > 0) {
            if (!(x < 4)) {
              break;
            }
          }
          if (x > 9) {
            break;
          }
          x += ws_get1(ws_v6_jumps, ws_join(ws_mask1(ws_split(i))));
          continue;
        }
        ws_t5 = 2;
      }
      if (!(ws_t5 == 0 || ws_t5 == 1 || (ws_t5 == 3 || ws_t5 == 4))) {
        if (i == 3) {
          return x + 20;
        } else {
          break;
        }
        ws_t5 = 3;
      }
      if (ws_t5 == 3) {
        ws_t1 = i;
        ws_t2 = false;
        for (int ws_k3 = 0; ws_k3 < 1; ws_k3++) {
          if (ws_t1 == 1) {
            x += 3;
          }
          if (ws_t1 == 2) {
            if (x > 6) {
              break;
            }
            {
              ws_t2 = true;
              break;
            }
          }
        }
        if (ws_t2) {
          {
            ws_t7 = true;
            break;
          }
        }
        ws_t5 = 4;
      }
      if (ws_t5 == 4) {
        for (int ws_k10 = 0; ws_k10 < 65535; ws_k10++) {
          ws_t4 = ws_join(ws_mask1(ws_split(x)));
          if (ws_t4 == 0) {
            x++;
            continue;
          }
          break;
        }
      }
    }
    if (ws_t7) {
      continue;
    }
    x++;
  }
  return x;
}

void main() {
  ws_FragCoord = gl_FragCoord;
  color = vec4(walk(cell().x), walk(cell().y), 0, 64) / 64.0;
  gl_FragColor = color;
}
