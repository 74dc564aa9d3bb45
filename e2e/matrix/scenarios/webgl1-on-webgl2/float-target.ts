// An unsized FLOAT texture as a target that holds values above 1.

import { HEAD_100, present, target, texture } from "../../page/drawing";
import { SIZE, optional, quad, scenario, webgl1 } from "../../page/scenario";

scenario(() => {
  const gl = webgl1();
  optional(gl, "OES_texture_float");
  optional(gl, "WEBGL_color_buffer_float");
  const image = texture(gl, gl.NEAREST);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, SIZE, SIZE, 0, gl.RGBA, gl.FLOAT, null);
  target(gl, image);
  quad(gl, `${HEAD_100} void main() { gl_FragColor = vec4(uv * 40.0, 25.0 - 30.0 * length(uv - 0.5), 1); }`);
  return present(
    gl,
    `${HEAD_100} uniform sampler2D first;
    void main() { gl_FragColor = vec4(texture2D(first, uv).rgb / vec3(40, 40, 25), 1); }`,
  );
});
