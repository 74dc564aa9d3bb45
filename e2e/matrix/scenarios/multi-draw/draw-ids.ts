// Polygons of three to eight corners from one call, placed and coloured by gl_DrawID.

import { SHADE_300, polygon, times } from "../../page/drawing";
import { attribute, program, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  const extension = gl.getExtension("WEBGL_multi_draw")!;
  program(
    gl,
    `#version 300 es
     #extension GL_ANGLE_multi_draw : require
     layout(location = 0) in vec2 position; out vec3 shade;
     void main() {
       float angle = float(gl_DrawID) * 1.047;
       shade = 0.58 + 0.42 * cos(angle - vec3(0, 2.1, 4.2));
       gl_Position = vec4(position + 0.62 * vec2(cos(angle), sin(angle)), 0, 1);
     }`,
    SHADE_300,
  );
  attribute(
    gl,
    0,
    2,
    times(6, (i) => polygon(3 + i, 0.3)),
  );
  extension.multiDrawArraysWEBGL(gl.TRIANGLE_FAN, [0, 3, 7, 12, 18, 25], 0, [3, 4, 5, 6, 7, 8], 0, 6);
  return gl;
});
