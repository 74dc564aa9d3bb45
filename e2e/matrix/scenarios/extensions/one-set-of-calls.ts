// Vertex arrays and instancing under their WebGL2 names, after applyExtensions.

import { hue, polygon, shapeProgram, times } from "../../page/drawing";
import { attribute, optional, scenario, webgl1, webgl2 } from "../../page/scenario";

scenario((shim) => {
  // Without the shim, only WebGL2 has these names.
  const gl = (shim ? webgl1() : webgl2()) as WebGL2RenderingContext;
  shim?.applyExtensions(gl);
  if (!gl.createVertexArray) optional(gl, "OES_vertex_array_object");
  if (!gl.vertexAttribDivisor) optional(gl, "ANGLE_instanced_arrays");
  shapeProgram(gl);
  const ring = gl.createVertexArray();
  gl.bindVertexArray(ring);
  attribute(gl, 0, 2, polygon(6, 0.22));
  attribute(
    gl,
    1,
    3,
    times(8, (i) => hue(i / 8)),
  );
  attribute(gl, 2, 2, polygon(8, 0.65));
  gl.vertexAttribDivisor(1, 1);
  gl.vertexAttribDivisor(2, 1);
  gl.bindVertexArray(null);
  attribute(gl, 0, 2, polygon(3, 0.9));
  gl.bindVertexArray(ring);
  gl.drawArraysInstanced(gl.TRIANGLE_FAN, 0, 6, 8);
  return gl;
});
