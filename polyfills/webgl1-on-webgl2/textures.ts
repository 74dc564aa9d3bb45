// Creating textures and uploading to them.

import { GL } from "../generated/gl";
import { defineImage, forgetImage } from "./attachments";
import { boundTexture, textureOfImage } from "./bindings";
import { fail } from "./errors";
import { type Format, describeFormat, isPowerOfTwo } from "./formats";
import { UNKNOWN_FORMAT, checkFormat, checkSize, requireArray } from "./image-checks";
import { Transfer, clearPixelStore, restorePixelStore, watchForSamplers } from "./owner-state";
import { defaultSampling, isFilterable, syncSampling } from "./sampling";
import { Enum, type Image, type Methods, NO_ENUM, type State, addImage, imageIndex } from "./state";
import { type Texels, isEnoughData, pad, readPicture, uploadTexels } from "./texels";

type Picture = TexImageSource &
  Partial<Record<`${"video" | "natural" | "display"}${"Width" | "Height"}` | "width" | "height", number>>;

const BAD_ARRAY = "the array is too short, or not of this type";

function widthOf(picture: Picture): number {
  return picture.videoWidth || picture.naturalWidth || picture.displayWidth || picture.width || 0;
}

function heightOf(picture: Picture): number {
  return picture.videoHeight || picture.naturalHeight || picture.displayHeight || picture.height || 0;
}

function requirePicture(picture: unknown): void {
  if (!picture || typeof picture != "object" || ArrayBuffer.isView(picture)) {
    throw TypeError("The source is not an image, a canvas or a video.");
  }
}

export function textureMethods(state: State): Methods {
  const { host } = state;
  const compressed = describeFormat([0, 0, 0]);

  function isRedefinition(
    image: Image,
    index: number,
    format: Format,
    width: number,
    height: number,
  ): boolean {
    return image.formats[index] != format || (index < 6 && (image.width != width || image.height != height));
  }

  /** Exactly one of `data` and `picture` is given. */
  function define(
    target: number,
    level: number,
    storage: number,
    width: number,
    height: number,
    border: number,
    formatName: number,
    type: number,
    data: Texels | null,
    picture: Picture | null,
  ): void {
    const image = textureOfImage(state, target);
    if (!image) return;
    // An unknown internal format is a bad value here, whatever the format is.
    if (!state.session.textureFormats.has(storage >>> 0))
      return fail(state, GL.INVALID_VALUE, UNKNOWN_FORMAT);
    const format = checkFormat(state, storage, formatName, type);
    if (!format || !checkSize(state, target, level, width, height, border)) return;
    if (format.depth && (target != GL.TEXTURE_2D || level || data || picture))
      return fail(state, GL.INVALID_OPERATION, "a depth texture is one 2D level, and takes no pixels");
    if (data && !isEnoughData(state, format, width, height, data))
      return fail(state, GL.INVALID_OPERATION, BAD_ARRAY);

    const index = imageIndex(target, level);
    const redefinition = isRedefinition(image, index, format, width, height);
    if (picture && format.padded) {
      definePadded(target, level, format, width, height, picture);
    } else {
      if (format.padded) data = pad(state, format, width, height, data);
      const saved = clearPixelStore(state, Transfer.Unpack, !data || !redefinition);
      try {
        if (picture)
          host.texImage2D(target, level, format.storage, format.hostFormat, format.hostType, picture);
        else
          host.texImage2D(
            target,
            level,
            format.storage,
            width,
            height,
            0,
            format.hostFormat,
            format.hostType,
            data,
          );
      } finally {
        restorePixelStore(state, saved);
      }
    }
    if (!redefinition) return;
    // The browser draws a vector image at its layout size, and nothing tells it from a bitmap.
    if (
      picture?.naturalWidth &&
      isPowerOfTwo(picture.width!, picture.height!) &&
      !isPowerOfTwo(width, height)
    ) {
      width = picture.width!;
      height = picture.height!;
    }
    defineImage(state, image, index, format, width, height);
    watchForSamplers(state);
  }

  function definePadded(
    target: number,
    level: number,
    format: Format,
    width: number,
    height: number,
    picture: Picture,
  ): void {
    uploadTexels(state, format, readPicture(state, picture, width, height), (type, data) =>
      host.texImage2D(target, level, format.storage, width, height, 0, GL.RGBA, type, data),
    );
  }

  function update(
    target: number,
    level: number,
    x: number,
    y: number,
    width: number,
    height: number,
    formatName: number,
    type: number,
    data: Texels | null,
    picture: Picture | null,
  ): void {
    const image = textureOfImage(state, target);
    const format = image && checkFormat(state, formatName, formatName, type);
    if (!format) return;
    // Without a record, the image is missing or the owner defined it. The host judges.
    const present = image.formats[imageIndex(target, level)];
    if (format.depth || (present && present != format))
      return fail(state, GL.INVALID_OPERATION, "the texture does not take this format and type");
    if (picture && present?.padded) return updatePadded(target, level, x, y, format, width, height, picture);
    if (data && present?.padded && Math.min(width, height) >= 0) {
      if (!isEnoughData(state, format, width, height, data))
        return fail(state, GL.INVALID_OPERATION, BAD_ARRAY);
      data = pad(state, format, width, height, data);
    }
    const hostFormat = format.padded && !present ? format.format : format.hostFormat;
    const saved = clearPixelStore(state, Transfer.Unpack, true);
    try {
      if (picture) host.texSubImage2D(target, level, x, y, hostFormat, format.hostType, picture);
      else host.texSubImage2D(target, level, x, y, width, height, hostFormat, format.hostType, data);
    } finally {
      restorePixelStore(state, saved);
    }
  }

  function updatePadded(
    target: number,
    level: number,
    x: number,
    y: number,
    format: Format,
    width: number,
    height: number,
    picture: Picture,
  ): void {
    uploadTexels(state, format, readPicture(state, picture, width, height), (type, data) =>
      host.texSubImage2D(target, level, x, y, width, height, GL.RGBA, type, data),
    );
  }

  function compressedFormat(format: number): number {
    return state.session.enums[format >>> 0] == Enum.CompressedFormat ? format : NO_ENUM;
  }

  return {
    createTexture() {
      const handle = host.createTexture();
      if (handle) addImage(state, handle, 0, defaultSampling());
      return handle;
    },
    deleteTexture(handle) {
      host.deleteTexture(handle);
      forgetImage(state, handle);
    },
    // With a picture, the format and the type come in place of the size, and the picture follows.
    texImage2D(
      target: number,
      level: number,
      storage: number,
      width: number,
      height: number,
      border: number | TexImageSource,
      format?: number,
      type?: number,
      data?: ArrayBufferView | null,
    ) {
      if (arguments.length > 8) {
        requireArray(data);
        define(
          target,
          level | 0,
          storage,
          width | 0,
          height | 0,
          border as number,
          format!,
          type!,
          (data as Texels) || null,
          null,
        );
      } else {
        const picture = border as Picture;
        requirePicture(picture);
        define(
          target,
          level | 0,
          storage,
          widthOf(picture),
          heightOf(picture),
          0,
          width,
          height,
          null,
          picture,
        );
      }
    },
    texSubImage2D(
      target: number,
      level: number,
      x: number,
      y: number,
      width: number,
      height: number,
      format: number | TexImageSource,
      type?: number,
      data?: ArrayBufferView | null,
    ) {
      if (arguments.length > 8) {
        requireArray(data);
        update(
          target,
          level | 0,
          x,
          y,
          width | 0,
          height | 0,
          format as number,
          type!,
          (data as Texels) || null,
          null,
        );
      } else {
        const picture = format as Picture;
        requirePicture(picture);
        update(target, level | 0, x, y, widthOf(picture), heightOf(picture), width, height, null, picture);
      }
    },
    compressedTexImage2D(target, level, format, width, height, border, data) {
      requireArray(data);
      const image = textureOfImage(state, target);
      format = compressedFormat(format);
      if (!image || (format != NO_ENUM && !checkSize(state, target, (level |= 0), width, height, border)))
        return;
      const saved = clearPixelStore(state, Transfer.Unpack, true);
      host.compressedTexImage2D(target, level, format, width, height, border, data);
      restorePixelStore(state, saved);
      if (format != NO_ENUM) defineImage(state, image, imageIndex(target, level), compressed, width, height);
    },
    compressedTexSubImage2D(target, level, x, y, width, height, format, data) {
      requireArray(data);
      const saved = clearPixelStore(state, Transfer.Unpack, true);
      host.compressedTexSubImage2D(target, level, x, y, width, height, compressedFormat(format), data);
      restorePixelStore(state, saved);
    },
    generateMipmap(target) {
      const image = boundTexture(state, target);
      if (!image) return;
      const { formats, width, height } = image;
      const format = formats[0];
      // Browsers make mipmaps of half floats whether or not the app has enabled their filtering.
      const unfilterable = format?.type == GL.FLOAT && !isFilterable(state, format);
      if (image.sampling && (!isPowerOfTwo(width, height) || format?.srgb || unfilterable)) {
        return fail(
          state,
          GL.INVALID_OPERATION,
          "mipmaps need a power-of-two size and a filterable, linear format",
        );
      }
      if (image.sampling?.hostBaseLevel)
        host.texParameteri(target, GL.TEXTURE_BASE_LEVEL, (image.sampling.hostBaseLevel = 0));
      host.generateMipmap(target);
      const faces = target == GL.TEXTURE_2D ? 1 : 6;
      let complete = format && format != compressed && !format.depth;
      for (let face = 1; face < faces; face++) complete &&= formats[face] == format;
      for (let level = 1; complete && (width | height) >> level; level++) {
        for (let face = 0; face < faces; face++) {
          if (formats[6 * level + face] != format) defineImage(state, image, 6 * level + face, format!, 0, 0);
        }
      }
      syncSampling(state, image, true);
    },
  };
}
