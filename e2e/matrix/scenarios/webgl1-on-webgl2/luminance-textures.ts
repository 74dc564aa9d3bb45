// Plain WebGL1, with LUMINANCE_ALPHA and RGB textures.

import { HEAD_100, present, texels, texture } from "../../page/drawing";
import { scenario, webgl1 } from "../../page/scenario";

scenario(() => {
  const gl = webgl1();
  texture(gl, gl.NEAREST);
  gl.texImage2D(
    gl.TEXTURE_2D,
    0,
    gl.LUMINANCE_ALPHA,
    6,
    6,
    0,
    gl.LUMINANCE_ALPHA,
    gl.UNSIGNED_BYTE,
    texels(6, 3),
  );
  gl.activeTexture(gl.TEXTURE1);
  texture(gl, gl.LINEAR);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 1, 4, 0, gl.RGB, gl.UNSIGNED_BYTE, texels(1, 4, 0.4));
  return present(
    gl,
    `${HEAD_100} uniform sampler2D first, second;
    void main() { gl_FragColor = vec4(texture2D(first, uv).rga * texture2D(second, uv).rgb, 1); }`,
  );
});
