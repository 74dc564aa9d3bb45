// Positions copied between buffers, and colours read back from one.

import { hue, polygon, shapeProgram, times } from "../../page/drawing";
import { attribute, buffer, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  shapeProgram(gl);
  buffer(gl, [...times(7, (i) => hue(i / 7)), ...polygon(7, 0.85)], gl.COPY_READ_BUFFER);
  attribute(gl, 0, 2, polygon(7, 0.1));
  gl.copyBufferSubData(gl.COPY_READ_BUFFER, gl.ARRAY_BUFFER, 4 * 21, 0, 4 * 14);
  const colours = new Float32Array(21);
  gl.getBufferSubData(gl.COPY_READ_BUFFER, 0, colours);
  attribute(gl, 1, 3, Array.from(colours));
  gl.drawArrays(gl.TRIANGLE_FAN, 0, 7);
  return gl;
});
