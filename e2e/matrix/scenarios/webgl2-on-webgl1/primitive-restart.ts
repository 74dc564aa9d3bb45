// Four fans from one draw of 32-bit indices, split by the restart index.

import { hue, polygon, shapeProgram, times } from "../../page/drawing";
import { attribute, buffer, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  shapeProgram(gl);
  attribute(
    gl,
    0,
    2,
    times(4, (i) => polygon(6, 0.4, (i % 2) - 0.5, Math.floor(i / 2) - 0.5)),
  );
  attribute(
    gl,
    1,
    3,
    times(24, (i) => hue(i / 24)),
  );
  const indices = times(4, (fan) => [...times(6, (corner) => [6 * fan + corner]), 0xffffffff]);
  buffer(gl, new Uint32Array(indices), gl.ELEMENT_ARRAY_BUFFER);
  gl.drawRangeElements(gl.TRIANGLE_FAN, 0, 23, indices.length, gl.UNSIGNED_INT, 0);
  return gl;
});
