// Reading the framebuffer, into memory or into a texture. WebGL1 converts between floats and bytes
// in a copy and WebGL2 does not, so those copies go through memory.

import { GL } from "../generated/gl";
import { attachedFormat, attachmentAt, defineImage } from "./attachments";
import { boundFramebufferHandle, textureOfImage } from "./bindings";
import { fail } from "./errors";
import { type Format, hasAlpha, hostTypeOf } from "./formats";
import { UNKNOWN_FORMAT, checkSize, requireArray } from "./image-checks";
import { PACK, clearPixelStore, restorePixelStore } from "./owner-state";
import { type Attachment, type Image, type Methods, NO_ENUM, type ViewState, imageIndex } from "./state";
import { readTexels, writeTexels } from "./texels";

/** The colour buffer being read, if it is in one of the view's framebuffers. */
export function readAttachment(state: ViewState): Attachment | undefined {
  const handle = boundFramebufferHandle(state, GL.READ_FRAMEBUFFER_BINDING);
  const framebuffer = state.tracked.framebuffers.get(handle!);
  return framebuffer && attachmentAt(framebuffer, GL.COLOR_ATTACHMENT0);
}

function extent(size: number, level: number): number {
  return Math.max(size >> level, 1);
}

export function readMethods(state: ViewState): Methods {
  const { host } = state;

  function readsFloats(): boolean {
    const format = attachedFormat(readAttachment(state));
    if (format || !state.shared || !state.tracked.framebuffer) return !!format?.float;
    // The owner's image.
    const ask = (name: number): unknown =>
      host.getFramebufferAttachmentParameter(GL.READ_FRAMEBUFFER, GL.COLOR_ATTACHMENT0, name);
    return (
      !!ask(GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) &&
      ask(GL.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL.FLOAT
    );
  }

  /** The host's checks on the source of a copy, for one that it does not see. */
  function checkSource(image: Image, target: number, level: number, format: Format): true | undefined {
    const source = readAttachment(state);
    const sourceFormat = attachedFormat(source);
    if (host.checkFramebufferStatus(GL.READ_FRAMEBUFFER) != GL.FRAMEBUFFER_COMPLETE) {
      return fail(state, GL.INVALID_FRAMEBUFFER_OPERATION, "the framebuffer is incomplete");
    }
    const invalid =
      sourceFormat?.srgb ||
      format.srgb ||
      format.depth ||
      !format.format ||
      (source?.image == image && source.target == target && source.level == level) ||
      (sourceFormat
        ? hasAlpha(format.format) && !hasAlpha(sourceFormat.format)
        : !host.getParameter(hasAlpha(format.format) ? GL.ALPHA_BITS : GL.RED_BITS));
    return invalid
      ? fail(state, GL.INVALID_OPERATION, "the framebuffer cannot be copied to this texture")
      : true;
  }

  function isReadType(type: number): boolean {
    const { textureTypes } = state.tracked;
    if (type == GL.FLOAT && (textureTypes.has(GL.HALF_FLOAT_OES) || readsFloats())) return true;
    const depthType = type == GL.UNSIGNED_SHORT || type == GL.UNSIGNED_INT || type == GL.UNSIGNED_INT_24_8;
    return !depthType && textureTypes.has(type >>> 0);
  }

  return {
    readPixels(x, y, width, height, format, type, pixels) {
      requireArray(pixels);
      const valid = (format == GL.RGBA || format == GL.RGB || format == GL.ALPHA) && isReadType(type);
      const saved = clearPixelStore(state, PACK, false);
      host.readPixels(x, y, width, height, valid ? format : NO_ENUM, hostTypeOf(type), pixels);
      restorePixelStore(state, saved);
    },
    copyTexImage2D(target, level, formatName, x, y, width, height, border) {
      const image = textureOfImage(state, target);
      if (!image) return;
      const format = state.tracked.textureFormats.get(formatName >>> 0)?.get(GL.UNSIGNED_BYTE);
      if (!format || format.srgb) return fail(state, GL.INVALID_ENUM, UNKNOWN_FORMAT);
      if (!checkSize(state, target, (level |= 0), (width |= 0), (height |= 0), border)) return;
      const index = imageIndex(target, level);
      const floats = readsFloats();
      // A copy that changes no record needs no verdict, and may be part of every frame.
      const sameShape =
        image.formats[index] == format && image.width >> level == width && image.height >> level == height;
      if ((floats || !sameShape) && !checkSource(image, target, level, format)) return;
      if (floats) {
        const texels = readTexels(state, x, y, width, height, true);
        writeTexels(state, target, level, undefined, 0, width, height, format, texels);
      } else {
        host.copyTexImage2D(target, level, formatName, x, y, width, height, 0);
      }
      defineImage(state, image, index, format, width, height);
    },
    copyTexSubImage2D(target, level, toX, toY, x, y, width, height) {
      const image = textureOfImage(state, target);
      if (!image) return;
      const format = image.formats[imageIndex(target, (level |= 0))];
      const source = readAttachment(state);
      const floats = !!format && readsFloats();
      const direct = !format || (floats ? attachedFormat(source) == format : !format.float && !format.srgb);
      // The host raises the error for a rectangle outside the texture.
      if (
        direct ||
        Math.min(toX, toY, width, height) < 0 ||
        toX + width > extent(image.width, level) ||
        toY + height > extent(image.height, level)
      ) {
        return host.copyTexSubImage2D(target, level, toX, toY, x, y, width, height);
      }

      if (!checkSource(image, target, level, format)) return;
      // Texels whose source lies outside the framebuffer keep their values.
      const left = Math.max(x, 0);
      const bottom = Math.max(y, 0);
      let right = x + width;
      let top = y + height;
      if (attachedFormat(source)) {
        right = Math.min(right, extent(source!.image!.width, source!.level));
        top = Math.min(top, extent(source!.image!.height, source!.level));
      } else if (!state.tracked.framebuffer) {
        right = Math.min(right, host.drawingBufferWidth);
        top = Math.min(top, host.drawingBufferHeight);
      }
      width = right - left;
      height = top - bottom;
      if (width <= 0 || height <= 0) return;
      const texels = readTexels(state, left, bottom, width, height, floats);
      writeTexels(state, target, level, toX + left - x, toY + bottom - y, width, height, format, texels);
    },
  };
}
