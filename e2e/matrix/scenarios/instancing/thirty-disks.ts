// Thirty disks from one ANGLE instanced draw, with divisors of 1 and 2.

import { hue, polygon, shapeProgram, times } from "../../page/drawing";
import { attribute, promised, scenario, webgl1 } from "../../page/scenario";

scenario(() => {
  const gl = webgl1();
  const instancing = promised<ANGLE_instanced_arrays>(gl, "ANGLE_instanced_arrays");
  shapeProgram(gl);
  attribute(gl, 0, 2, polygon(20, 0.14));
  attribute(
    gl,
    1,
    3,
    times(15, (i) => hue(i / 15)),
  );
  attribute(
    gl,
    2,
    2,
    times(30, (i) => [((i % 6) - 2.5) * 0.32, (Math.floor(i / 6) - 2) * 0.37]),
  );
  instancing.vertexAttribDivisorANGLE(1, 2);
  instancing.vertexAttribDivisorANGLE(2, 1);
  instancing.drawArraysInstancedANGLE(gl.TRIANGLE_FAN, 0, 20, 30);
  return gl;
});
