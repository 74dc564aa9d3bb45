// What programs need of the images, for the textures that hold their uniforms.

import type { UniformTexels } from "../../glsl/fit";
import { Service } from "../context/service";

export interface OwnTextures {
  /** The best that the host can sample. The first call may wait for the GPU. */
  uniformTexels(): UniformTexels;
  /** Binds a texture that the user does not know to a unit of the host. */
  bind(unit: number, texture: WebGLTexture | null): void;
  /** Uploads whole rows of RGBA texels, from the first, to a texture so bound. `allocates` gives it that size. */
  upload(
    unit: number,
    texture: WebGLTexture | null,
    allocates: boolean,
    width: number,
    height: number,
    texels: Float32Array | Uint8Array,
  ): void;
}

export const ownTextures = /* @__PURE__ */ new Service<OwnTextures>();
