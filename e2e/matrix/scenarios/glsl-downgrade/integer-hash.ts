// A 32-bit PCG hash in uint arithmetic, through translateShader.

import { HEAD_300, translated } from "../../page/drawing";
import { needsHighp, quad, scenario, webgl1, webgl2 } from "../../page/scenario";

const FRAGMENT = `${HEAD_300}
  uint pcg(uint seed) {
    uint state = seed * 747796405u + 2891336453u;
    uint word = ((state >> ((state >> 28u) + 4u)) ^ state) * 277803737u;
    return (word >> 22u) ^ word;
  }
  void main() {
    uvec2 cell = uvec2(uv * 8.0);
    uint bits = pcg(cell.x + 8u * cell.y);
    colour = vec4(vec3(uvec3(bits, bits >> 12, bits >> 24) & 255u) / 255.0, 1);
  }`;

scenario((shim) => {
  const gl = shim ? webgl1() : webgl2();
  needsHighp(gl);
  quad(gl, shim ? translated(shim, gl, FRAGMENT, 100) : FRAGMENT);
  return gl;
});
