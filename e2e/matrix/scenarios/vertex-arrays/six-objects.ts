// Six indexed objects, each in its own OES vertex array.

import { hue, polygon, shapeProgram, times } from "../../page/drawing";
import { attribute, buffer, promised, scenario, webgl1 } from "../../page/scenario";

scenario(() => {
  const gl = webgl1();
  const arrays = promised<OES_vertex_array_object>(gl, "OES_vertex_array_object");
  shapeProgram(gl);
  const objects = [3, 4, 5, 6, 7, 8].map((corners, i) => {
    const array = arrays.createVertexArrayOES();
    arrays.bindVertexArrayOES(array);
    attribute(gl, 0, 2, polygon(corners, 0.29, ((i % 3) - 1) * 0.63, i < 3 ? 0.4 : -0.4));
    // Every other object leaves its colour to the context's constant value.
    if (i % 2 === 0)
      attribute(
        gl,
        1,
        3,
        times(corners, (corner) => hue(i / 6 + corner / 20)),
      );
    buffer(gl, new Uint16Array(times(corners - 2, (fan) => [0, fan + 1, fan + 2])), gl.ELEMENT_ARRAY_BUFFER);
    return { array, count: 3 * (corners - 2) };
  });
  gl.vertexAttrib3f(1, 1, 0.8, 0.3);
  for (const { array, count } of objects) {
    arrays.bindVertexArrayOES(array);
    gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_SHORT, 0);
  }
  return gl;
});
