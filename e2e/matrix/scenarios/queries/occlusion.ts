// A lamp each for a visible, an empty and a clipped draw: green where samples passed.

import { hue, polygon, shapeProgram } from "../../page/drawing";
import { attribute, scenario, until, webgl2 } from "../../page/scenario";

scenario(async () => {
  const gl = webgl2();
  shapeProgram(gl);
  attribute(gl, 0, 2, polygon(3, 0.5));
  gl.vertexAttrib3fv(1, hue(0.65));
  const draws = [
    { count: 3, y: 0.3 },
    { count: 0, y: 0.3 },
    { count: 3, y: 9 },
  ];
  const queries = draws.map(({ count, y }) => {
    const query = gl.createQuery();
    gl.vertexAttrib2f(2, 0, y);
    gl.beginQuery(gl.ANY_SAMPLES_PASSED, query);
    gl.drawArrays(gl.TRIANGLES, 0, count);
    gl.endQuery(gl.ANY_SAMPLES_PASSED);
    return query;
  });
  gl.flush();
  await until(() => queries.every((query) => gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE)));
  attribute(gl, 0, 2, polygon(20, 0.22));
  queries.forEach((query, i) => {
    gl.vertexAttrib3fv(1, hue(gl.getQueryParameter(query, gl.QUERY_RESULT) ? 1 / 3 : 0));
    gl.vertexAttrib2f(2, (i - 1) * 0.6, -0.55);
    gl.drawArrays(gl.TRIANGLE_FAN, 0, 20);
  });
  return gl;
});
