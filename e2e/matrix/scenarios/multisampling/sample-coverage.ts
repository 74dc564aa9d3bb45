// Discs overlap in a multisampled renderbuffer, each covering only some of the samples.

import { hue, multisampledTarget, polygon, shapeProgram, times } from "../../page/drawing";
import { SIZE, attribute, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2({ alpha: true });
  multisampledTarget(gl, SIZE);
  shapeProgram(gl);
  attribute(gl, 0, 2, polygon(9, 0.9));
  gl.enable(gl.SAMPLE_COVERAGE);
  for (let disc = 0; disc < 3; disc++) {
    gl.viewport((disc * SIZE) / 8, (disc * SIZE) / 8, 0.75 * SIZE, 0.75 * SIZE);
    gl.sampleCoverage(0.75 - disc / 4, false);
    attribute(
      gl,
      1,
      3,
      times(9, () => hue(disc / 3)),
    );
    gl.drawArrays(gl.TRIANGLE_FAN, 0, 9);
  }
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
  gl.blitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  return gl;
});
