// A slanted cut through a filtered 3D texture, above the layers of an array.

import { HEAD_300, present, texels, texture } from "../../page/drawing";
import { scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  texture(gl, gl.LINEAR, gl.TEXTURE_3D);
  gl.texImage3D(gl.TEXTURE_3D, 0, gl.RGBA8, 5, 3, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels(5, 12));
  gl.activeTexture(gl.TEXTURE1);
  texture(gl, gl.NEAREST, gl.TEXTURE_2D_ARRAY);
  gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 1, gl.RGBA8, 2, 2, 3);
  for (let layer = 0; layer < 3; layer++) {
    gl.texSubImage3D(
      gl.TEXTURE_2D_ARRAY,
      0,
      0,
      0,
      layer,
      2,
      2,
      1,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      texels(2, 2, layer / 3),
    );
  }
  return present(
    gl,
    `${HEAD_300} uniform highp sampler3D first; uniform highp sampler2DArray second;
    void main() {
      vec4 layers = texture(second, vec3(fract(uv * 3.0), floor(uv.x * 3.0)));
      colour = mix(layers, texture(first, vec3(uv, (uv.x + uv.y) / 2.0)), step(1.0 / 3.0, uv.y));
    }`,
  );
});
