// Uploads from images, canvases, videos and their like.
import { frameSize, type Size } from "../../../core/frame-size";
import { GL } from "../../../generated/gl";
import { userUnpack } from "../pixel-store";
import type { Images } from "../state";
import { beginUpload, setPending, withTemporary } from "../storage/allocation";
import { type Format, isColor, rgba8, SampleType } from "../storage/formats";
import { allocatePixels, type Pixels } from "../storage/pixels";
import { hostImageTarget, type Region } from "../storage/surface";
import { readRegion } from "../storage/transfer";
import type { Box } from "../textures/texture";

/** Throws, as Web IDL does, on anything else. */
export function sizeOfElement({ context: { host } }: Images, source: TexImageSource): Size {
  const frame = frameSize(host, source);
  if (frame) return frame;
  const element = source as Partial<HTMLImageElement>;
  if (element.width == null || element.height == null) {
    throw new TypeError("parameter is not of type 'TexImageSource'");
  }
  // An SVG image is drawn at the element's size; any other has the size of its pixels.
  const ownSize =
    element.naturalWidth == null || /^data:image\/svg|^[^,?#]*\.svgz?($|[?#])/i.test(element.currentSrc!);
  return ownSize ? (element as Size) : { width: element.naturalWidth!, height: element.naturalHeight! };
}

/** The table under texImage2D in the WebGL2 specification, section 3.7.6. */
export function takesElements(format: Format, type: GLenum): boolean {
  if (format.sampleType != SampleType.Float) return type == GL.UNSIGNED_BYTE;
  const unlisted =
    type == GL.BYTE ||
    type == GL.UNSIGNED_INT_5_9_9_9_REV ||
    (type == GL.UNSIGNED_INT_2_10_10_10_REV && format.id == GL.RGB5_A1);
  return isColor(format) && !unlisted;
}

function sendElement(images: Images, to: Region, element: TexImageSource): void {
  const { surface, level } = to;
  const { layout, type } = surface.storage.hostFormat;
  const target = hostImageTarget(to);
  const allocates = beginUpload(images.surfaces, to);
  images.surfaces.setUnpack(userUnpack(images));
  try {
    if (allocates) images.context.host.texImage2D(target, level, layout, layout, type, element);
    else images.context.host.texSubImage2D(target, level, to.x, to.y, layout, type, element);
  } catch (error) {
    if (allocates) setPending(to, true);
    throw error;
  }
}

/** Has the host throw its SecurityError for a source from another origin. It waits for the GPU. */
export function checkOrigin(images: Images, element: TexImageSource): void {
  images.context.probe(() =>
    withTemporary(images.surfaces, rgba8(), 1, 1, (temporary) => sendElement(images, temporary, element)),
  );
}

/** Has the host upload the element, if it is wanted whole and as the host would convert it. */
export function uploadElement(images: Images, to: Region, element: TexImageSource, size: Size): boolean {
  const direct = to.width == size.width && to.height == size.height && to.surface.storage.verbatim;
  if (direct) sendElement(images, to, element);
  return direct;
}

function readElement(images: Images, element: TexImageSource, { width, height }: Size): Pixels {
  const pixels = allocatePixels(GL.UNSIGNED_BYTE, 4, width, height);
  withTemporary(images.surfaces, rgba8(), width, height, (temporary) => {
    sendElement(images, temporary, element);
    readRegion(images.surfaces, temporary, pixels);
  });
  return pixels;
}

/** For an element that is larger than any texture, as a strip of layers can be. */
function crop(element: TexImageSource, x: number, y: number, width: number, height: number): TexImageSource {
  const canvas =
    typeof document == "undefined"
      ? new OffscreenCanvas(width, height)
      : Object.assign(document.createElement("canvas"), { width, height });
  const drawing = canvas.getContext("2d") as CanvasRenderingContext2D;
  if ("data" in element) drawing.putImageData(element, -x, -y);
  else drawing.drawImage(element, -x, -y);
  return canvas;
}

/**
 * Gives the pixels of each layer of a box within the element, or undefined after an error.
 * The first use uploads the element as it is and reads it back.
 */
export function locateInElement(
  images: Images,
  element: TexImageSource,
  size: Size,
  { width, height, depth }: Box,
  layered: boolean,
): ((layer: number) => Pixels) | undefined {
  const { pixelStore, context } = images;
  const left = pixelStore[GL.UNPACK_SKIP_PIXELS];
  const skipRows = pixelStore[GL.UNPACK_SKIP_ROWS];
  const imageHeight = (layered && pixelStore[GL.UNPACK_IMAGE_HEIGHT]) || height;
  const top = skipRows + (layered ? pixelStore[GL.UNPACK_SKIP_IMAGES] * imageHeight : 0);
  // Only a canvas can be empty; any other source is not loaded yet, or closed.
  if (!size.width && !("getContext" in element)) return context.error(GL.INVALID_VALUE);
  if (left + width > size.width || top + (depth - 1) * imageHeight + height > size.height) {
    return context.error(GL.INVALID_OPERATION);
  }
  let whole: Pixels;
  return (layer) => {
    const row = top + layer * imageHeight;
    if (Math.max(size.width, size.height) > images.surfaces.maxSize) {
      const y = pixelStore[GL.UNPACK_FLIP_Y_WEBGL] ? size.height - row - height : row;
      return readElement(images, crop(element, left, y, width, height), { width, height });
    }
    whole ||= readElement(images, element, size);
    return { ...whole, start: row * whole.rowStride + left * 4 };
  };
}
