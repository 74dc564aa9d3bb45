// One texture on two units, with a different sampler on each.

import { HEAD_300, present, texels, texture } from "../../page/drawing";
import { scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  const image = texture(gl, gl.NEAREST);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels(4, 4, 0.3));
  [
    [gl.NEAREST, gl.REPEAT],
    [gl.LINEAR, gl.MIRRORED_REPEAT],
  ].forEach(([filter, wrap], unit) => {
    const sampler = gl.createSampler();
    gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, filter);
    gl.samplerParameteri(sampler, gl.TEXTURE_MAG_FILTER, filter);
    gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_S, wrap);
    gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_T, wrap);
    gl.bindSampler(unit, sampler);
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, image);
  });
  return present(
    gl,
    `${HEAD_300} uniform sampler2D first, second;
    void main() { colour = mix(texture(first, uv * 2.0), texture(second, uv * 2.0), step(0.5, uv.y)); }`,
  );
});
