#version 100
precision highp float;
precision highp int;
vec4 color;
vec4 ws_FragCoord;

ivec2 cell() {
  return ivec2(ws_FragCoord.xy);
}

vec2 ws_carry(vec2 a) {
  return mod(vec2(a.x, a.y + floor(a.x / 65536.)), 65536.);
}

vec2 ws_subtract(vec2 a, vec2 b) {
  return ws_carry(a - b);
}

vec2 ws_shiftLeft(vec2 a, float b) {
  return mod(mod(a * b, 65536.) + vec2(0, mod(floor(a.x * b / 65536.), 65536.)), 65536.);
}

vec2 ws_multiply(vec2 a, vec2 b) {
  vec2 c = floor(b / 256.);
  vec2 d = b - c * 256.;
  return ws_carry(ws_carry(a * d.x) + ws_shiftLeft(ws_carry(a * c.x), 256.) + vec2(0, mod(a.x * d.y, 65536.) + mod(a.x * c.y, 256.) * 256.));
}

float ws_toFloat(vec2 a) {
  return a.y * 65536. + a.x;
}

vec2 ws_fromFloat(float a) {
  return ws_carry(vec2(sign(a) * floor(abs(a)), 0));
}

float ws_compare(vec2 a, vec2 b) {
  return ws_toFloat(a - b);
}

vec2 ws_divide(vec2 a, vec2 b) {
  vec2 c = vec2(0);
  for (int i = 0; i < 4; i++) {
    float d = ws_toFloat(a) / ws_toFloat(b) * .999999;
    vec2 e = ws_fromFloat(max(d, step(0., ws_compare(a, b))));
    c += e;
    a = ws_subtract(a, ws_multiply(e, b));
  }
  return ws_carry(c);
}

vec2 ws_modulo(vec2 a, vec2 b) {
  return ws_subtract(a, ws_multiply(ws_divide(a, b), b));
}

vec2 ws_split(int a) {
  float b = floor(float(a) / 65536.);
  return ws_carry(vec2(a - int(b) * 65536, b));
}

void ws_main() {
  vec2 ws_t1;
  int ws_t2;
  bool ws_t4;
  ws_FragCoord = gl_FragCoord;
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
        ws_t1 = ws_modulo(ws_split(cell().y), vec2(3.0, 0.0));
        if (ws_t1 == vec2(0.0, 0.0)) {
          {
            ws_t4 = true;
            break;
          }
        }
        if (ws_t1 == vec2(1.0, 0.0)) {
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
