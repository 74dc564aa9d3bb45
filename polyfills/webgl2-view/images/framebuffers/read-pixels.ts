// Reading from the read framebuffer into memory or a pixel-pack buffer.
import { GL } from "../../../generated/gl";
import { locatePixels, PixelTransfer } from "../pixel-store";
import type { Images } from "../state";
import {
  areLayoutAndType,
  findFormat,
  type Format,
  isColor,
  isLuminanceOrAlpha,
  SampleType,
} from "../storage/formats";
import { elementsPerPixel } from "../storage/pixels";
import { type Region, subRegion } from "../storage/surface";
import { readRegion } from "../storage/transfer";
import { type Extent, extentOf } from "../textures/image-checks";
import type { Slice } from "../textures/texture";
import { isUsable, statusOf } from "./completeness";
import { restoreBlankChannels } from "./draw-target";
import { AttachmentPoint, type Framebuffer } from "./framebuffer";

/** The read buffer of a framebuffer whose status is current. */
export function readBufferSlice({ readBuffer, slices }: Framebuffer): Slice | undefined {
  return readBuffer
    ? slices[AttachmentPoint.Color + Math.max(readBuffer - GL.COLOR_ATTACHMENT0, 0)]
    : undefined;
}

/** What readPixels and copyTex* read; undefined after an error. */
export function findReadSlice(images: Images): Slice | undefined {
  const framebuffer = images.framebuffers.read;
  if (!isUsable(images, framebuffer)) return;
  restoreBlankChannels(images);
  const multisampled = framebuffer.samples && framebuffer != images.framebuffers.canvas;
  return (
    (!multisampled && readBufferSlice(images.framebuffers.read)) || images.context.error(GL.INVALID_OPERATION)
  );
}

/** Calls `work` with the part of the rectangle that is inside the slice, and how far in that part begins. */
export function clipTo(
  slice: Slice,
  { x, y, width, height }: Extent,
  work: (inside: Region, left: number, bottom: number) => void,
): void {
  const left = Math.max(x, 0);
  const bottom = Math.max(y, 0);
  const right = Math.min(x + width, slice.width);
  const top = Math.min(y + height, slice.height);
  if (right > left && top > bottom)
    work(subRegion(slice, left, bottom, right - left, top - bottom), left - x, bottom - y);
}

/** OpenGL ES 3.0.6, section 4.3.2, with the format's own layout and type as the implementation's choice. */
function isReadableAs(format: Format, layout: GLenum, type: GLenum): boolean {
  const { componentType } = format;
  const usualType = componentType == GL.UNSIGNED_NORMALIZED ? GL.UNSIGNED_BYTE : componentType;
  return (
    (layout == (format.sampleType == SampleType.Float ? GL.RGBA : GL.RGBA_INTEGER) && type == usualType) ||
    (layout == format.layout && type == format.types[0])
  );
}

export function defineReadPixels(images: Images): void {
  const { context } = images;
  context.define({
    readPixels(
      x: number,
      y: number,
      width: number,
      height: number,
      layout: GLenum,
      type: GLenum,
      destination: ArrayBufferView | number | null,
      offset = 0,
    ) {
      const extent = extentOf(width, height, 1, x, y);
      const buffer = context.pixelPackBuffer;
      if (destination == null) return context.error(buffer ? GL.INVALID_OPERATION : GL.INVALID_VALUE);
      if ((extent.width | extent.height) < 0) return context.error(GL.INVALID_VALUE);
      const like = findFormat((format) => format.layout == layout)!;
      if (
        !areLayoutAndType(layout, type) ||
        !isColor(like) ||
        (isLuminanceOrAlpha(like) && layout != GL.ALPHA) ||
        type == GL.UNSIGNED_INT_24_8
      ) {
        return context.error(GL.INVALID_ENUM);
      }

      const channelCount = like.channels.length;
      const memory = ArrayBuffer.isView(destination) ? destination : Math.trunc(destination) || 0;
      const pixels = locatePixels(
        images,
        PixelTransfer.Pack,
        extent,
        type,
        channelCount,
        memory,
        Math.trunc(offset) || 0,
      );
      const slice = pixels && findReadSlice(images);
      if (!slice || context.host.isContextLost()) return;
      const { format } = slice.surface.storage;
      if (!isReadableAs(format, layout, type)) return context.error(GL.INVALID_OPERATION);
      clipTo(slice, extent, (inside, left, bottom) => {
        const to = {
          ...pixels,
          start: pixels.start + bottom * pixels.rowStride + left * elementsPerPixel(type, channelCount),
        };
        readRegion(images.surfaces, inside, to);
        // The pixels went into the buffer's copy in memory; this tells the buffer which bytes changed.
        const size = pixels.data.BYTES_PER_ELEMENT;
        buffer?.write(
          to.start * size,
          buffer.read().subarray(to.start * size, (to.start + inside.height * to.rowStride) * size),
        );
      });
    },
  });

  const implementationChoice = (choose: (format: Format) => GLenum) => (): GLenum | null => {
    const slice =
      statusOf(images, images.framebuffers.read) == GL.FRAMEBUFFER_COMPLETE &&
      readBufferSlice(images.framebuffers.read);
    return slice ? choose(slice.surface.storage.format) : context.error(GL.INVALID_OPERATION) || 0;
  };
  context.parameters.set(
    GL.IMPLEMENTATION_COLOR_READ_FORMAT,
    implementationChoice(({ layout }) => layout),
  );
  context.parameters.set(
    GL.IMPLEMENTATION_COLOR_READ_TYPE,
    implementationChoice(({ types }) => types[0]),
  );
}
