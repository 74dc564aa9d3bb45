// A hexagon casts a shadow through a depth texture with comparison.

import { HEAD_300, polygon, present, shapeProgram, target, texture } from "../../page/drawing";
import { SIZE, attribute, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  const depth = texture(gl, gl.NEAREST);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.DEPTH_COMPONENT24, SIZE, SIZE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
  target(gl, depth, gl.DEPTH_ATTACHMENT);
  gl.enable(gl.DEPTH_TEST);
  gl.clearBufferfv(gl.DEPTH, 0, [1]);
  shapeProgram(gl);
  attribute(gl, 0, 2, polygon(6, 0.6, 0.15, -0.1));
  gl.drawArrays(gl.TRIANGLE_FAN, 0, 6);
  gl.disable(gl.DEPTH_TEST);
  return present(
    gl,
    `${HEAD_300} uniform highp sampler2DShadow first;
    void main() { colour = vec4(vec3(1, 0.6 + 0.4 * uv.y, 0.6 * uv.x) * (0.25 + 0.75 * texture(first, vec3(uv, 0.7))), 1); }`,
  );
});
