// A vertex shader takes the place, size and colour of six disks from a texture.

import { SHADE_300, hue, polygon } from "../../page/drawing";
import { attribute, program, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  program(
    gl,
    `#version 300 es
     uniform highp sampler2D disks; in vec2 position; out vec3 shade;
     void main() {
       vec4 disk = texelFetch(disks, ivec2(0, gl_InstanceID), 0);
       shade = texelFetch(disks, ivec2(1, gl_InstanceID), 0).rgb;
       gl_Position = vec4(disk.xy * 2.0 - 1.0 + position * disk.z, 0, 1);
     }`,
    SHADE_300,
    ["position"],
  );
  const texels = new Uint8Array(6 * 8);
  for (let i = 0; i < 6; i++) {
    texels.set(
      [48 + (i % 3) * 80, i < 3 ? 64 : 192, 32 + 8 * i, 0, ...hue(i / 6).map((part) => 255 * part)],
      8 * i,
    );
  }
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 2, 6, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  attribute(gl, 0, 2, polygon(16, 1));
  gl.drawArraysInstanced(gl.TRIANGLE_FAN, 0, 16, 6);
  return gl;
});
