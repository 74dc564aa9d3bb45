// while, switch, array values and a non-square matrix, through translateShader.

import { HEAD_300, translated } from "../../page/drawing";
import { quad, scenario, webgl1, webgl2 } from "../../page/scenario";

const FRAGMENT = `${HEAD_300}
  const vec3 palette[3] = vec3[](vec3(1, 0.5, 0.2), vec3(0.2, 0.7, 1), vec3(0.9, 0.9, 0.4));
  void main() {
    vec2 c = mat3x2(2.6, 0, 0, 2.6, -2, -1.3) * vec3(uv, 1), z = c;
    int steps = 0;
    while (dot(z, z) < 4.0 && steps < 9) {
      z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;
      steps++;
    }
    float light = 1.0;
    switch (steps) {
      case 9: light = 0.1; break;
      case 0: light *= 0.6;
      case 1: light *= 0.6;
    }
    colour = vec4(palette[steps % palette.length()] * light, 1);
  }`;

scenario((shim) => {
  const gl = shim ? webgl1() : webgl2();
  quad(gl, shim ? translated(shim, gl, FRAGMENT, 100) : FRAGMENT);
  return gl;
});
