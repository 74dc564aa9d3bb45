// Three overlapping disks, blended with MAX.

import { hue, polygon, shapeProgram } from "../../page/drawing";
import { attribute, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  shapeProgram(gl);
  attribute(gl, 0, 2, polygon(32, 0.55));
  gl.enable(gl.BLEND);
  gl.blendEquation(gl.MAX);
  const centres = polygon(3, 0.35);
  for (let disk = 0; disk < 3; disk++) {
    gl.vertexAttrib3fv(1, hue(disk / 3));
    gl.vertexAttrib2fv(2, centres.slice(2 * disk, 2 * disk + 2));
    gl.drawArrays(gl.TRIANGLE_FAN, 0, 32);
  }
  return gl;
});
