// Four ranges of one buffer feed a std140 block, and one is rewritten between draws.

import { SHADE_300, hue, polygon } from "../../page/drawing";
import { attribute, buffer, program, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  const linked = program(
    gl,
    `#version 300 es
     layout(std140) uniform Shape { vec3 tint; float size; vec2 centre; float stretch[2]; };
     in vec2 position; out vec3 shade;
     void main() {
       shade = tint;
       gl_Position = vec4(centre + position * size * vec2(stretch[0], stretch[1]), 0, 1);
     }`,
    SHADE_300,
    ["position"],
  );
  gl.uniformBlockBinding(linked, gl.getUniformBlockIndex(linked, "Shape"), 2);
  attribute(gl, 0, 2, polygon(8, 1));
  const stride = Math.max(64, gl.getParameter(gl.UNIFORM_BUFFER_OFFSET_ALIGNMENT));
  const shapes = buffer(gl, new Uint8Array(4 * stride), gl.UNIFORM_BUFFER);
  for (let i = 0; i < 4; i++) {
    const block = [...hue(i / 4), 0.44, (i % 2) - 0.5, (i >> 1) - 0.5, 0, 0, 1, 0, 0, 0, 1 - i / 6];
    gl.bufferSubData(gl.UNIFORM_BUFFER, i * stride, new Float32Array(block));
    gl.bindBufferRange(gl.UNIFORM_BUFFER, 2, shapes, i * stride, 64);
    gl.drawArrays(gl.TRIANGLE_FAN, 0, 8);
    gl.bufferSubData(gl.UNIFORM_BUFFER, i * stride, new Float32Array([1, 1, 1, 0.2]));
    gl.drawArrays(gl.TRIANGLE_FAN, 0, 8);
  }
  return gl;
});
