// 3D and array textures. Their layers lie side by side in 2D textures, and the shader does the rest.
import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { attachImage } from "../../images/framebuffers/framebuffers";
import { imagesService } from "../../images/state";
import { createGrid } from "../../images/storage/allocation";
import { isColor } from "../../images/storage/formats";
import { luminanceOrAlphaFormat } from "../../images/storage/host-formats";
import type { Storage } from "../../images/storage/storage";
import { gridCell, type Region } from "../../images/storage/surface";
import type { SurfaceHost } from "../../images/storage/surface-host";
import { createPlane, layerPlacement } from "../../images/textures/definition";
import { extentOf, isLevel, maxLayers } from "../../images/textures/image-checks";
import { type Box, isLayered } from "../../images/textures/texture";
import { copyTexSubImage } from "../../images/upload/copy";
import { type Source, texImage, texStorage } from "../../images/upload/upload";

/** From this many texels on, memory counts for more than the cost of copying into a format that is not drawn to. */
const MANY_TEXELS = 2 ** 22;

/** Scans are mostly R8, and as LUMINANCE take a byte a texel in place of three or four. */
function compactStorage(storage: Storage, { width, height, depth }: Box): Storage {
  return storage.format.id == GL.R8 && width * height * depth >= MANY_TEXELS
    ? storage.inHostFormat(luminanceOrAlphaFormat(GL.LUMINANCE, 1))
    : storage;
}

function placeLayers(
  surfaces: SurfaceHost,
  storage: Storage,
  { width, height, depth }: Box,
): Region[] | undefined {
  const eachLayer = (region: (layer: number) => Region): Region[] =>
    Array.from({ length: depth }, (_, layer) => region(layer));
  // The host cannot write to a part of these.
  if (storage.format.compression || !isColor(storage.format))
    return eachLayer(() => createPlane(surfaces, storage, width, height));
  const grid = createGrid(surfaces, storage, width, height, depth);
  if (grid) return eachLayer((layer) => gridCell(grid, width, height, layer));
  return surfaces.context.refuse(
    "textures-3d",
    "the layers of a texture must fit side by side in eight textures of MAX_TEXTURE_SIZE; use fewer or smaller ones",
    GL.OUT_OF_MEMORY,
  );
}

export function plugin(context: ViewContext): void {
  const images = imagesService.of(context)!;
  layerPlacement.provide(context, (storage, box) =>
    placeLayers(images.surfaces, compactStorage(storage, box), box),
  );
  context.define({
    texStorage3D: (
      target: GLenum,
      levels: number,
      internalFormat: GLenum,
      width: number,
      height: number,
      depth: number,
    ) => texStorage(images, true, target, levels, internalFormat, extentOf(width, height, depth)),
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
        images,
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
        images,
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
        images,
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
      attachImage(
        images,
        target,
        name,
        handle,
        "WebGLTexture",
        [(level |= 0), 0, (layer |= 0)],
        (texture) => {
          if (!isLayered(texture.target)) return GL.INVALID_OPERATION;
          return (
            (layer >>> 0 >= maxLayers(images) || !isLevel(images, texture.target, level)) && GL.INVALID_VALUE
          );
        },
      );
    },
  });
  context.parameters.set(GL.MAX_3D_TEXTURE_SIZE, () => maxLayers(images));
  context.parameters.set(GL.MAX_ARRAY_TEXTURE_LAYERS, () => maxLayers(images));
}
