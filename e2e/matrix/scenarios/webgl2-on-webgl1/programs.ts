// A GLSL ES 300 program with layout locations, unsigned and non-square uniforms.

import { SHADE_300, hue, polygon, times } from "../../page/drawing";
import { attribute, program, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  const linked = program(
    gl,
    `#version 300 es
     layout(location = 3) in vec2 position; layout(location = 1) in vec3 tint;
     uniform mat3x2 placement; uniform uint light; out vec3 shade;
     void main() {
       shade = tint * float(light) / 6.0;
       gl_Position = vec4(placement * vec3(position, 1), 0, 1);
     }`,
    SHADE_300,
  );
  attribute(gl, 3, 2, polygon(5, 1));
  attribute(
    gl,
    1,
    3,
    times(5, (i) => hue(i / 5)),
  );
  for (let light = 2; light <= 6; light++) {
    const scale = 1.25 - light * 0.16;
    const [cos, sin] = [scale * Math.cos(light / 3), scale * Math.sin(light / 3)];
    gl.uniformMatrix3x2fv(gl.getUniformLocation(linked, "placement"), false, [cos, sin, -sin, cos, 0.05, 0]);
    gl.uniform1ui(gl.getUniformLocation(linked, "light"), light);
    gl.drawArrays(gl.TRIANGLE_FAN, 0, 5);
  }
  return gl;
});
