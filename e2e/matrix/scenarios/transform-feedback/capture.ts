// A polygon is bent into a star by one draw, and the captured positions are drawn.

import { hue, polygon, shapeProgram, times } from "../../page/drawing";
import { attribute, buffer, program, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  const bend = program(
    gl,
    `#version 300 es
     layout(location = 0) in vec3 corner; out vec2 bent;
     void main() { bent = corner.xy * corner.z; }`,
    "#version 300 es\nvoid main() {}",
  );
  gl.transformFeedbackVaryings(bend, ["bent"], gl.SEPARATE_ATTRIBS);
  gl.linkProgram(bend);
  const rim = polygon(10, 0.9);
  attribute(gl, 0, 3, [
    0,
    0,
    0,
    ...times(11, (i) => [rim[(2 * i) % 20], rim[(2 * i + 1) % 20], i % 2 ? 0.45 : 1]),
  ]);
  const captured = buffer(gl, new Float32Array(24), gl.TRANSFORM_FEEDBACK_BUFFER);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, captured);
  gl.enable(gl.RASTERIZER_DISCARD);
  gl.beginTransformFeedback(gl.POINTS);
  gl.drawArrays(gl.POINTS, 0, 12);
  gl.endTransformFeedback();
  gl.disable(gl.RASTERIZER_DISCARD);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null);

  shapeProgram(gl);
  gl.bindBuffer(gl.ARRAY_BUFFER, captured);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.vertexAttrib3fv(1, hue(0.13));
  gl.drawArrays(gl.TRIANGLE_FAN, 0, 12);
  return gl;
});
