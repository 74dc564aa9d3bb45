// A GLSL ES 100 shader with macros and names that 300 reserves, through translateShader.

import { HEAD_100, translated } from "../../page/drawing";
import { quad, scenario, webgl1, webgl2 } from "../../page/scenario";

const FRAGMENT = `${HEAD_100}
  #define RING(at) (1.0 - smoothstep(0.0, 0.07, abs(smooth - at)))
  float round(float x) { return floor(x * 6.0) / 6.0; }
  void main() {
    float smooth = length(uv - 0.5) * 2.0;
    vec3 texture = vec3(round(uv.x), round(uv.y), 0.7);
    for (int layout = 1; layout < 4; layout++) texture += 0.5 * RING(float(layout) * 0.28);
    gl_FragData[0] = vec4(texture, 1);
  }`;

scenario((shim) => {
  const gl = shim ? webgl2() : webgl1();
  quad(gl, shim ? translated(shim, gl, FRAGMENT, 300) : FRAGMENT);
  return gl;
});
