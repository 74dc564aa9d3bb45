#version 100
precision highp float;
precision highp int;
vec4 color;

ivec2 cell() {
  return ivec2(gl_FragCoord.xy);
}

int ws_divideUnsigned(int a, int b) {
  if (b < 0) {
    return int(a < 0 && a >= b);
  }
  if (a >= 0) {
    return a / b;
  }
  int quotient = ((a + 1073741824 + 1073741824) / 2 + 1073741824) / b * 2;
  int rest = a - quotient * b;
  return quotient + int(rest < 0 || rest >= b);
}

int ws_moduloUnsigned(int a, int b) {
  return a - ws_divideUnsigned(a, b) * b;
}

void ws_main() {
  int ws_t1;
  int ws_t2;
  bool ws_t4;
  color = vec4(0, 0, 0, 1);
  for (int i = 0; i < 3; i++) {
    ws_t2 = cell().x / 2 + i;
    float ws_v3_step;
    ws_t4 = false;
    for (int ws_k5 = 0; ws_k5 < 1; ws_k5++) {
      if (ws_t2 == 0) {
        color.r += 0.1;
        ws_t2 = 1;
      }
      if (ws_t2 == 1 || ws_t2 == 2) {
        ws_v3_step = 0.2;
        color.g += ws_v3_step;
      }
      if (!(ws_t2 == 0 || (ws_t2 == 1 || ws_t2 == 2) || (ws_t2 == 4 || (ws_t2 == 5 || ws_t2 == 9)))) {
        color.b += 0.1;
        ws_t2 = 4;
      }
      if (ws_t2 == 4) {
        {
          if (cell().y < 4) {
            break;
          }
          if (cell().y < 8) {
            {
              ws_t4 = true;
              break;
            }
          }
          ws_v3_step = 0.05;
          color.r += ws_v3_step;
        }
        ws_t2 = 5;
      }
      if (ws_t2 == 5) {
        ws_t1 = ws_moduloUnsigned(cell().y, 3);
        if (ws_t1 == 0) {
          {
            ws_t4 = true;
            break;
          }
        }
        if (ws_t1 == 1) {
          color.g += 0.3;
        }
      }
      if (ws_t2 == 9) {
        return;
      }
    }
    if (ws_t4) {
      continue;
    }
    color.a -= 0.2;
  }
}

void main() {
  ws_main();
  gl_FragColor = color;
}
