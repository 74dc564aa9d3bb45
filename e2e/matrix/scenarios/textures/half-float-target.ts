// An RGBA16F target that holds values above 1.

import { HEAD_300, present, target, texture } from "../../page/drawing";
import { SIZE, optional, quad, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  if (!gl.getExtension("EXT_color_buffer_half_float")) optional(gl, "EXT_color_buffer_float");
  const image = texture(gl, gl.LINEAR);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA16F, SIZE, SIZE);
  target(gl, image);
  quad(
    gl,
    `${HEAD_300} void main() { colour = vec4(vec3(0.9, 0.3, 0.1) / (0.02 + 6.0 * dot(uv - 0.45, uv - 0.45)), 1); }`,
  );
  return present(
    gl,
    `${HEAD_300} uniform sampler2D first;
    void main() { vec3 light = texture(first, uv).rgb; colour = vec4(light / (1.0 + light), 1); }`,
  );
});
