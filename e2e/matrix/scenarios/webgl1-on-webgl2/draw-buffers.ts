// gl_FragData into two targets, with derivatives.

import { HEAD_100, present, texture } from "../../page/drawing";
import { SIZE, optional, quad, scenario, webgl1 } from "../../page/scenario";

scenario(() => {
  const gl = webgl1();
  const several = optional<WEBGL_draw_buffers>(gl, "WEBGL_draw_buffers");
  optional(gl, "OES_standard_derivatives");
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  const attachments = [several.COLOR_ATTACHMENT0_WEBGL, several.COLOR_ATTACHMENT1_WEBGL];
  attachments.forEach((attachment, unit) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    const image = texture(gl, gl.NEAREST);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, SIZE, SIZE, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, image, 0);
  });
  several.drawBuffersWEBGL(attachments);
  quad(
    gl,
    `#extension GL_EXT_draw_buffers : require
    #extension GL_OES_standard_derivatives : require
    ${HEAD_100}
    void main() {
      gl_FragData[0] = vec4(uv.x, 0.3, uv.y, 1);
      gl_FragData[1] = vec4(0.2, abs(dFdx(uv.x * uv.x)) * 48.0, 0.6, 1);
    }`,
  );
  return present(
    gl,
    `${HEAD_100} uniform sampler2D first, second;
    void main() { gl_FragColor = mix(texture2D(first, uv), texture2D(second, uv), step(0.5, uv.y)); }`,
  );
});
