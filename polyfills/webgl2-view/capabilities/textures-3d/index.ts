// 3D and array textures. Their layers lie side by side in a 2D texture, and the shader does the rest.
import { GL } from "../../../generated/gl";
import { copyTexSubImage } from "../../images/upload/copy";
import { attachImage } from "../../images/framebuffers/framebuffers";
import { extentOf, isLevel, maxLayers } from "../../images/upload/image-checks";
import { isLayered } from "../../images/upload/images";
import { storeOf } from "../../images/store";
import { type Source, texImage, texStorage } from "../../images/upload/upload";
import type { ViewContext } from "../../context/context";

export function plugin(context: ViewContext): void {
  const store = storeOf(context);
  context.define({
    texStorage3D: (
      target: GLenum,
      levels: number,
      internalFormat: GLenum,
      width: number,
      height: number,
      depth: number,
    ) => texStorage(store, true, target, levels, internalFormat, extentOf(width, height, depth)),
    texImage3D: (
      target: GLenum,
      level: number,
      internalFormat: GLenum,
      width: number,
      height: number,
      depth: number,
      border: number,
      layout: GLenum,
      type: GLenum,
      source: Source,
      offset?: number,
    ) =>
      texImage(
        store,
        true,
        target,
        level,
        +internalFormat,
        extentOf(width, height, depth),
        border,
        layout,
        type,
        source,
        offset,
      ),
    texSubImage3D: (
      target: GLenum,
      level: number,
      x: number,
      y: number,
      z: number,
      width: number,
      height: number,
      depth: number,
      layout: GLenum,
      type: GLenum,
      source: Source,
      offset?: number,
    ) =>
      texImage(
        store,
        true,
        target,
        level,
        null,
        extentOf(width, height, depth, x, y, z),
        0,
        layout,
        type,
        source,
        offset,
      ),
    copyTexSubImage3D: (
      target: GLenum,
      level: number,
      toX: number,
      toY: number,
      toZ: number,
      x: number,
      y: number,
      width: number,
      height: number,
    ) =>
      copyTexSubImage(
        store,
        true,
        target,
        level,
        extentOf(width, height, 1, toX, toY, toZ),
        extentOf(width, height, 1, x, y),
      ),
    framebufferTextureLayer(
      target: GLenum,
      name: GLenum,
      handle: object | null,
      level: number,
      layer: number,
    ) {
      attachImage(store, target, name, handle, "WebGLTexture", [(level |= 0), 0, (layer |= 0)], (texture) => {
        if (!isLayered(texture.target)) return GL.INVALID_OPERATION;
        return (
          (layer >>> 0 >= maxLayers(store) || !isLevel(store, texture.target, level)) && GL.INVALID_VALUE
        );
      });
    },
  });
  context.parameters.set(GL.MAX_3D_TEXTURE_SIZE, () => maxLayers(store));
  context.parameters.set(GL.MAX_ARRAY_TEXTURE_LAYERS, () => maxLayers(store));
}
