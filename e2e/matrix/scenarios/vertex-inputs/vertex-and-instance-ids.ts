// Petals placed by gl_VertexID and gl_InstanceID, and coloured by an integer attribute.

import { SHADE_300, hue, times } from "../../page/drawing";
import { buffer, program, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  program(
    gl,
    `#version 300 es
     layout(location = 0) in uvec3 tint; out vec3 shade;
     void main() {
       float angle = float(gl_InstanceID) * 0.628 + float(gl_VertexID) * 0.45;
       shade = vec3(tint) / 255.0;
       gl_Position = vec4(vec2(cos(angle), sin(angle)) * (gl_VertexID == 0 ? 0.15 : 0.9), 0, 1);
     }`,
    SHADE_300,
  );
  buffer(gl, new Uint8Array(times(10, (i) => [...hue(i / 10).map((part) => part * 255), 0])));
  gl.enableVertexAttribArray(0);
  gl.vertexAttribIPointer(0, 3, gl.UNSIGNED_BYTE, 4, 0);
  gl.vertexAttribDivisor(0, 1);
  gl.drawArraysInstanced(gl.TRIANGLES, 0, 3, 10);
  return gl;
});
