// Colours packed into the words of an RGBA32UI target, and into the denormal numbers of a float texture.

import { HEAD_300, present, target, texture } from "../../page/drawing";
import { SIZE, needsHighp, quad, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  needsHighp(gl);
  const words = texture(gl, gl.NEAREST);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA32UI, SIZE, SIZE);
  target(gl, words);
  quad(
    gl,
    `#version 300 es
    precision highp float;
    precision highp int;
    in vec2 uv;
    out uvec4 words;
    void main() { words = uvec4(uvec2(uv * 255.0), 0, 0) | 0xa5000000u; }`,
  );
  gl.activeTexture(gl.TEXTURE1);
  texture(gl, gl.NEAREST);
  const blues = new Float32Array(Uint32Array.of(40, 120, 200, 255).buffer);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.R32F, 2, 2, 0, gl.RED, gl.FLOAT, blues);
  return present(
    gl,
    `${HEAD_300} uniform highp usampler2D first; uniform highp sampler2D second;
    void main() {
      uvec3 bytes = uvec3(texture(first, uv).rg, floatBitsToUint(texture(second, uv).r)) & 255u;
      colour = vec4(vec3(bytes) / 255.0, 1);
    }`,
  );
});
