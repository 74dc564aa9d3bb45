// Binds and fills the textures in which programs keep their uniforms.
import { GL } from "../../generated/gl";
import { ownTextures } from "../programs/own-textures";
import type { Images } from "./state";
import { floatFormat } from "./storage/host-formats";
import { Unpack } from "./storage/surface-host";

export function provideOwnTextures(images: Images): void {
  const { context } = images;
  const { host } = context;
  ownTextures.provide(context, {
    uniformTexels: () => (floatFormat(images.surfaces) ? "floats" : "bytes"),
    bind: (unit, texture) => images.surfaces.bind(unit, GL.TEXTURE_2D, texture),
    upload(unit, texture, allocates, width, height, texels) {
      const type = texels instanceof Float32Array ? GL.FLOAT : GL.UNSIGNED_BYTE;
      images.surfaces.noteBinding(unit, GL.TEXTURE_2D, texture);
      images.surfaces.setUnpack(Unpack.AsIs);
      if (!allocates) return host.texSubImage2D(GL.TEXTURE_2D, 0, 0, 0, width, height, GL.RGBA, type, texels);
      host.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, GL.NEAREST);
      host.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MAG_FILTER, GL.NEAREST);
      host.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, width, height, 0, GL.RGBA, type, texels);
    },
  });
}
