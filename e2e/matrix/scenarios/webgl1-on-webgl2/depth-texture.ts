// gl_FragDepthEXT into a depth texture, which is then sampled.

import { HEAD_100, present, target, texture } from "../../page/drawing";
import { SIZE, optional, quad, scenario, webgl1 } from "../../page/scenario";

scenario(() => {
  const gl = webgl1();
  optional(gl, "WEBGL_depth_texture");
  optional(gl, "EXT_frag_depth");
  const unused = texture(gl, gl.NEAREST);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, SIZE, SIZE, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  target(gl, unused);
  const depth = texture(gl, gl.NEAREST);
  gl.texImage2D(
    gl.TEXTURE_2D,
    0,
    gl.DEPTH_COMPONENT,
    SIZE,
    SIZE,
    0,
    gl.DEPTH_COMPONENT,
    gl.UNSIGNED_SHORT,
    null,
  );
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.TEXTURE_2D, depth, 0);
  gl.enable(gl.DEPTH_TEST);
  gl.clear(gl.DEPTH_BUFFER_BIT);
  quad(
    gl,
    `#extension GL_EXT_frag_depth : require
    ${HEAD_100}
    void main() { gl_FragColor = vec4(1); gl_FragDepthEXT = length(uv - vec2(0.4, 0.6)); }`,
  );
  gl.disable(gl.DEPTH_TEST);
  return present(
    gl,
    `${HEAD_100} uniform sampler2D first;
    void main() { gl_FragColor = vec4(1.0 - texture2D(first, uv).r * vec3(1.1, 1.8, 0.7), 1); }`,
  );
});
