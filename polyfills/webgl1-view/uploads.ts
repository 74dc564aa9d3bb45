// texImage2D and texSubImage2D. Given a picture, each takes the format and the type in place of
// the width and the height, and then the picture.

import { type Size, frameSize, measureUpload } from "../core/frame-size";
import { GL } from "../generated/gl";
import { defineImage } from "./attachments";
import { textureOfImage } from "./bindings";
import { fail } from "./errors";
import { isPowerOfTwo } from "./formats";
import { UNKNOWN_FORMAT, checkFormat, checkSize, requireArray } from "./image-checks";
import { PACK, UNPACK, clearPixelStore, restorePixelStore, watchForSamplers } from "./owner-state";
import { type Methods, type ViewState, imageIndex } from "./state";
import { type Texels, isEnoughData, expandToRGBA, readPicture, writeTexels } from "./texels";

type Picture = TexImageSource &
  Size &
  Partial<Record<"naturalWidth" | "naturalHeight" | "displayWidth", number>>;

const BAD_ARRAY = "the array is too short, or not of this type";

function asPicture(source: unknown): Picture {
  const picture = source as Picture | null;
  if ((picture?.width ?? picture?.displayWidth) === undefined)
    throw TypeError("The source is not a picture.");
  return picture!;
}

export function uploadMethods(state: ViewState): Methods {
  const { host } = state;

  function measure(_: unknown, source: TexImageSource): Size | undefined {
    const unpack = clearPixelStore(state, UNPACK, false);
    const pack = clearPixelStore(state, PACK, false);
    try {
      return measureUpload(host, source);
    } finally {
      restorePixelStore(state, pack);
      restorePixelStore(state, unpack);
    }
  }

  function sizeOf(picture: Picture): Size {
    const { naturalWidth, naturalHeight } = picture;
    return (
      frameSize(host, picture, measure) ||
      (naturalWidth == null ? picture : { width: naturalWidth, height: naturalHeight! })
    );
  }

  function define(
    fromSource: boolean,
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    border: number,
    formatName: number,
    type: number,
    data: Texels | null,
  ): void {
    const picture = fromSource ? asPicture(border) : requireArray(data);
    if (picture) {
      formatName = width;
      type = height;
      border = 0;
      ({ width, height } = sizeOf(picture));
    }
    width |= 0;
    height |= 0;
    const image = textureOfImage(state, target);
    if (!image) return;
    if (!state.tracked.textureFormats.has(internalFormat >>> 0))
      return fail(state, GL.INVALID_VALUE, UNKNOWN_FORMAT);
    const format = checkFormat(state, internalFormat, formatName, type);
    if (!format || !checkSize(state, target, (level |= 0), width, height, border, format.depth)) return;
    if (format.depth && (target != GL.TEXTURE_2D || level || data || picture)) {
      return fail(state, GL.INVALID_OPERATION, "a depth texture is one 2D level, with no pixels");
    }
    if (data && !isEnoughData(state, format, width, height, data))
      return fail(state, GL.INVALID_OPERATION, BAD_ARRAY);

    const { hostFormat, hostType, storedAsRGBA } = format;
    const index = imageIndex(target, level);
    const sameShape =
      image.formats[index] == format && (level > 0 || (image.width == width && image.height == height));
    if (picture && storedAsRGBA) {
      writeTexels(
        state,
        target,
        level,
        undefined,
        0,
        width,
        height,
        format,
        readPicture(state, picture, width, height),
      );
    } else {
      if (storedAsRGBA) data = expandToRGBA(state, format, width, height, data);
      const saved = clearPixelStore(state, UNPACK, sameShape || !data);
      internalFormat = format.internalFormat;
      try {
        if (picture) host.texImage2D(target, level, internalFormat, hostFormat, hostType, picture);
        else host.texImage2D(target, level, internalFormat, width, height, 0, hostFormat, hostType, data);
      } finally {
        restorePixelStore(state, saved);
      }
    }
    // A picture that has not loaded leaves the texture as it was.
    if (sameShape || (picture && !width)) return;
    // The browser draws a vector image at its layout size, and nothing tells one from a bitmap.
    if (picture?.naturalWidth && !isPowerOfTwo(width, height)) {
      if (isPowerOfTwo(picture.width, picture.height)) ({ width, height } = picture);
    }
    defineImage(state, image, index, format, width, height);
    watchForSamplers(state);
  }

  function change(
    fromSource: boolean,
    target: number,
    level: number,
    x: number,
    y: number,
    width: number,
    height: number,
    formatName: number,
    type: number,
    data: Texels | null,
  ): void {
    const picture = fromSource ? asPicture(formatName) : requireArray(data);
    const image = textureOfImage(state, target);
    if (!image) return;
    const format = picture
      ? checkFormat(state, width, width, height)
      : checkFormat(state, formatName, formatName, type);
    if (!format) return;
    // Without a record, the image is missing or the owner defined it. The host judges.
    const present = image.formats[imageIndex(target, level | 0)];
    if (format.depth || (present && present != format)) {
      return fail(state, GL.INVALID_OPERATION, "the texture does not take this format and type");
    }
    if (present?.storedAsRGBA) {
      width |= 0;
      height |= 0;
      if (picture) {
        ({ width, height } = sizeOf(picture));
        return writeTexels(
          state,
          target,
          level,
          x | 0,
          y,
          width,
          height,
          format,
          readPicture(state, picture, width, height),
        );
      }
      if (data && (width | height) >= 0) {
        if (!isEnoughData(state, format, width, height, data))
          return fail(state, GL.INVALID_OPERATION, BAD_ARRAY);
        data = expandToRGBA(state, format, width, height, data);
      }
    }
    const hostFormat = format.storedAsRGBA && !present ? format.format : format.hostFormat;
    const saved = clearPixelStore(state, UNPACK, true);
    try {
      if (picture) host.texSubImage2D(target, level, x, y, hostFormat, format.hostType, picture);
      else host.texSubImage2D(target, level, x, y, width, height, hostFormat, format.hostType, data);
    } finally {
      restorePixelStore(state, saved);
    }
  }

  // Only `arguments` tells a missing argument from an undefined one. It is allocated until the
  // function is optimised, which happens soonest to a short one.
  const methods: Record<string, (...args: never[]) => void> = {
    texImage2D(target, level, internalFormat, width, height, border, format, type, data) {
      define(arguments.length < 9, target, level, internalFormat, width, height, border, format, type, data);
    },
    texSubImage2D(target, level, x, y, width, height, format, type, data) {
      change(arguments.length < 9, target, level, x, y, width, height, format, type, data);
    },
  };
  return methods;
}
