// A texture is blitted to four corners: scaled, mirrored and filtered.

import { target, texels, texture } from "../../page/drawing";
import { SIZE, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  const image = texture(gl, gl.NEAREST);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels(4, 4, 0.7));
  target(gl, image);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
  for (let corner = 0; corner < 4; corner++) {
    const [left, right] = corner % 2 ? [SIZE - 4, SIZE - 44] : [4, 44];
    const [bottom, top] = corner >> 1 ? [SIZE - 4, SIZE - 44] : [4, 44];
    gl.blitFramebuffer(
      0,
      0,
      4,
      4,
      left,
      bottom,
      right,
      top,
      gl.COLOR_BUFFER_BIT,
      corner < 3 ? gl.NEAREST : gl.LINEAR,
    );
  }
  return gl;
});
