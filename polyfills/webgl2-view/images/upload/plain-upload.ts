// The upload that apps make in every frame: new texels for a 2D image that the host holds as WebGL2
// would. The host checks and makes it, and the records stay as they are.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { type Format, isColor, Kind } from "../storage/formats";
import { setHostUnpack } from "./pixel-store";
import { type Image, markChanged, type Slice, type Store, type Surface, type Texture } from "../store";
import { bindForEdit, isPending, isWhole } from "../storage/surfaces";

/** Whether the host stores the format's channels, and no others, in the same colour space. */
export function storesAsItIs({ format, storage }: Surface): boolean {
  return (
    format.kind == Kind.Float &&
    format.channels.length == storage.channelCount &&
    !(format.traits & Trait.SRGB) == (storage.layout != GL.SRGB_ALPHA_EXT)
  );
}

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

function boundTexture2D(store: Store): Texture | null {
  return store.units[store.activeUnit].textures[0];
}

/** The image that a call names, if the call can go to the host as it is. */
export function plainImage(
  store: Store,
  target: GLenum,
  level: number,
  layout: GLenum,
  type: GLenum,
): Image | undefined {
  const { pixelStore } = store;
  const image =
    target === GL.TEXTURE_2D && level === (level | 0) ? boundTexture2D(store)?.images[level * 6] : undefined;
  const slice = image?.slices[0];
  const plain =
    slice &&
    !store.context.pixelUnpackBuffer &&
    !(
      pixelStore[GL.UNPACK_ROW_LENGTH] |
      pixelStore[GL.UNPACK_SKIP_PIXELS] |
      pixelStore[GL.UNPACK_SKIP_ROWS]
    ) &&
    takesAsItIs(image.format, slice.surface.storage.type, layout, type) &&
    storesAsItIs(slice.surface) &&
    isWhole(slice) &&
    !isPending(slice);
  return plain ? image : undefined;
}

/** Whether `texImage2D` would leave the image with the format and the size that it has. */
export function keepsShape(
  store: Store,
  image: Image,
  internalFormat: GLenum,
  width: number,
  height: number,
): boolean {
  return (
    image.format.id === internalFormat &&
    image.width === width &&
    image.height === height &&
    !boundTexture2D(store)!.immutableLevels
  );
}

type Source = ArrayBufferView | TexImageSource;

function bindForUpload(store: Store, { slices }: Image): Slice {
  bindForEdit(store, slices[0].surface);
  setHostUnpack(store, true, store.pixelStore[GL.UNPACK_ALIGNMENT]);
  return slices[0];
}

/** It stays a `texImage2D`, which browsers can make faster, above all from a video. */
export function replacePlainly(store: Store, image: Image, source: Source): void {
  const slice = bindForUpload(store, image);
  const { level, width, height } = slice;
  const { layout, type } = slice.surface.storage;
  if (ArrayBuffer.isView(source))
    store.host.texImage2D(GL.TEXTURE_2D, level, layout, width, height, 0, layout, type, source);
  else store.host.texImage2D(GL.TEXTURE_2D, level, layout, layout, type, source);
  markChanged(store, slice);
}

/** A picture brings its own size. */
export function changePlainly(
  store: Store,
  image: Image,
  source: Source,
  x: number,
  y: number,
  width = 0,
  height = 0,
): void {
  const slice = bindForUpload(store, image);
  const { level } = slice;
  const { layout, type } = slice.surface.storage;
  if (ArrayBuffer.isView(source))
    store.host.texSubImage2D(GL.TEXTURE_2D, level, x, y, width, height, layout, type, source);
  else store.host.texSubImage2D(GL.TEXTURE_2D, level, x, y, layout, type, source);
  markChanged(store, slice);
}
