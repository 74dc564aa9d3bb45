// DXT1 blocks in immutable storage, uploaded from an offset into their array.

import { HEAD_300, present, texture, times } from "../../page/drawing";
import { optional, scenario, webgl2 } from "../../page/scenario";

scenario(() => {
  const gl = webgl2();
  const s3tc = optional<WEBGL_compressed_texture_s3tc>(gl, "WEBGL_compressed_texture_s3tc");
  const format = s3tc.COMPRESSED_RGB_S3TC_DXT1_EXT;
  // A block is two RGB565 colours and sixteen 2-bit choices between them. The first block is skipped.
  const blocks = new Uint16Array(
    times(5, (i) => [0xfd00 - i * 0x1820, 0x021f + i * 0x0140, 0x2d78, 0xd287 + i]),
  );
  texture(gl, gl.NEAREST);
  gl.texStorage2D(gl.TEXTURE_2D, 1, format, 8, 8);
  gl.compressedTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 8, 8, format, new Uint8Array(blocks.buffer), 8, 32);
  return present(gl, `${HEAD_300} uniform sampler2D first; void main() { colour = texture(first, uv); }`);
});
