// A fan whose triangles each have the colour of their last vertex, and the brightness of its place.

import { hue, polygon, times } from "../../page/drawing";
import { attribute, program, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  program(
    gl,
    `#version 300 es
     layout(location = 0) in vec2 position; layout(location = 1) in vec3 tint; flat out vec3 shade;
     void main() { shade = tint * (0.8 + 0.2 * position.y); gl_Position = vec4(position, 0, 1); }`,
    `#version 300 es
     precision mediump float; flat in vec3 shade; out vec4 colour;
     void main() { colour = vec4(shade, 1); }`,
  );
  attribute(gl, 0, 2, polygon(9, 0.9));
  attribute(
    gl,
    1,
    3,
    times(9, (i) => hue(i / 9)),
  );
  gl.drawArrays(gl.TRIANGLE_FAN, 0, 9);
  return gl;
});
