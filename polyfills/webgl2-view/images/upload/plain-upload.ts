// The upload that apps make in every frame: new texels for a 2D image that the host holds as WebGL2
// would. The host checks and makes it, and the records stay as they are.
import { GL } from "../../../generated/gl";
import { userUnpack } from "../pixel-store";
import type { Images } from "../state";
import { isPending } from "../storage/allocation";
import { type Format, isColor } from "../storage/formats";
import { isWhole } from "../storage/surface";
import { keepsTexels } from "../textures/texel-copies";
import type { Image, Slice, Texture } from "../textures/texture";
import { activeUnit } from "../textures/units";

function takesAsItIs(format: Format, hostType: GLenum, layout: GLenum, type: GLenum): boolean {
  return (
    isColor(format) &&
    format.layout === layout &&
    format.types[0] === type &&
    // Packed types take the general way, which reports what it does to a picture.
    format.bits[0] % 8 == 0 &&
    hostType == (type == GL.HALF_FLOAT ? GL.HALF_FLOAT_OES : type)
  );
}

function boundTexture2D(images: Images): Texture | null {
  return activeUnit(images).textures[0];
}

/** The image that a call names, if the call can go to the host as it is. */
export function plainImage(
  images: Images,
  target: GLenum,
  level: number,
  layout: GLenum,
  type: GLenum,
): Image | undefined {
  const { pixelStore } = images;
  const image =
    target === GL.TEXTURE_2D && level === (level | 0) ? boundTexture2D(images)?.images[level * 6] : undefined;
  const slice = image?.slices[0];
  const plain =
    slice &&
    !images.context.pixelUnpackBuffer &&
    !(
      pixelStore[GL.UNPACK_ROW_LENGTH] |
      pixelStore[GL.UNPACK_SKIP_PIXELS] |
      pixelStore[GL.UNPACK_SKIP_ROWS]
    ) &&
    takesAsItIs(image.format, slice.surface.storage.hostFormat.type, layout, type) &&
    slice.surface.storage.verbatim &&
    !keepsTexels(images.surfaces, image.format, image) &&
    isWhole(slice) &&
    !isPending(slice) &&
    !(type == GL.FLOAT && images.exactData?.watchesUpload(slice));
  return plain ? image : undefined;
}

/** Whether `texImage2D` would leave the image with the format and the size that it has. */
export function keepsShape(
  images: Images,
  image: Image,
  internalFormat: GLenum,
  width: number,
  height: number,
): boolean {
  return (
    image.format.id === internalFormat &&
    image.width === width &&
    image.height === height &&
    !boundTexture2D(images)!.immutableLevels
  );
}

type Source = ArrayBufferView | TexImageSource;

function bindForUpload(images: Images, { slices }: Image): Slice {
  images.surfaces.bindForEdit(slices[0].surface);
  images.surfaces.setUnpack(userUnpack(images), images.pixelStore[GL.UNPACK_ALIGNMENT]);
  return slices[0];
}

/** It stays a `texImage2D`, which browsers can make faster, above all from a video. */
export function replacePlainly(images: Images, image: Image, source: Source): void {
  const slice = bindForUpload(images, image);
  const { level, width, height } = slice;
  const { layout, type } = slice.surface.storage.hostFormat;
  if (ArrayBuffer.isView(source))
    images.context.host.texImage2D(GL.TEXTURE_2D, level, layout, width, height, 0, layout, type, source);
  else images.context.host.texImage2D(GL.TEXTURE_2D, level, layout, layout, type, source);
  images.staleness.texelsChanged(slice);
}

/** A picture brings its own size. */
export function changePlainly(
  images: Images,
  image: Image,
  source: Source,
  x: number,
  y: number,
  width = 0,
  height = 0,
): void {
  const slice = bindForUpload(images, image);
  const { level } = slice;
  const { layout, type } = slice.surface.storage.hostFormat;
  if (ArrayBuffer.isView(source))
    images.context.host.texSubImage2D(GL.TEXTURE_2D, level, x, y, width, height, layout, type, source);
  else images.context.host.texSubImage2D(GL.TEXTURE_2D, level, x, y, layout, type, source);
  images.staleness.texelsChanged(slice);
}
