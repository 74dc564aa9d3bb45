// Thin rays are drawn to a multisampled renderbuffer, and resolved.

import { hue, multisampledTarget, polygon, shapeProgram, times } from "../../page/drawing";
import { SIZE, attribute, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2({ alpha: true });
  multisampledTarget(gl, SIZE);
  shapeProgram(gl);
  const rim = polygon(18, 0.9);
  attribute(
    gl,
    0,
    2,
    times(6, (ray) => [0, 0, ...rim.slice(6 * ray, 6 * ray + 4)]),
  );
  attribute(
    gl,
    1,
    3,
    times(18, (i) => hue(i / 18)),
  );
  gl.drawArrays(gl.TRIANGLES, 0, 18);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
  gl.blitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  return gl;
});
