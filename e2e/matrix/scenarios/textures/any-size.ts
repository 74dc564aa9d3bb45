// A 6×5 immutable texture repeats, beside an RG8 one read with texelFetch.

import { HEAD_300, present, texels, texture } from "../../page/drawing";
import { scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texStorage2D(gl.TEXTURE_2D, 3, gl.RGBA8, 6, 5);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 6, 5, gl.RGBA, gl.UNSIGNED_BYTE, texels(6, 5));
  gl.generateMipmap(gl.TEXTURE_2D);
  gl.activeTexture(gl.TEXTURE1);
  texture(gl, gl.LINEAR);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RG8, 6, 3, 0, gl.RG, gl.UNSIGNED_BYTE, texels(3, 3, 0.5));
  return present(
    gl,
    `${HEAD_300} uniform sampler2D first, second;
    void main() {
      vec4 fetched = texelFetch(second, ivec2(uv * vec2(textureSize(second, 0))), 0);
      colour = mix(fetched, texture(first, uv * 2.0), step(1.0 / 3.0, uv.y));
    }`,
  );
});
