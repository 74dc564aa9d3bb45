// Moves texels between surfaces, and between a surface and memory.
import { GL } from "../../../generated/gl";
import { allocatePending, beginUpload, withTemporary } from "./allocation";
import { canAttach, drawInto, withAttached } from "./attach";
import { storageOf } from "./choose-storage";
import { copyFormat, isColor, SampleType } from "./formats";
import { paint } from "./paint";
import { allocatePixels, type Pixels } from "./pixels";
import COPY from "./shaders/copy.glsl";
import PACK_DEPTH from "./shaders/pack-depth.glsl";
import { hostImageTarget, isWhole, type Region } from "./surface";
import { type SurfaceHost, Unpack } from "./surface-host";

/** Lends `work` the texels of `from` as a whole 2D surface, which a filter cannot read beyond. */
export function withPlane(surfaces: SurfaceHost, from: Region, work: (plane: Region) => void): void {
  if (from.surface.target == GL.TEXTURE_2D && !from.level && isWhole(from)) work(from);
  else withCopy(surfaces, from, work);
}

export function withCopy(surfaces: SurfaceHost, from: Region, work: (copy: Region) => void): void {
  withTemporary(surfaces, copyFormat(from.surface.storage.format), from.width, from.height, (copy) => {
    transfer(surfaces, from, copy);
    work(copy);
  });
}

/** Whether the host's own copy from a framebuffer gives the right texels. */
function hostCanCopy(from: Region, { surface: { storage } }: Region): boolean {
  const { layout, type, channelCount } = storage.hostFormat;
  return (
    type == GL.UNSIGNED_BYTE &&
    layout != GL.SRGB_ALPHA_EXT &&
    channelCount == storage.channelCount &&
    (from.surface.storage.hostFormat.channelCount == 4 || layout == GL.RGB)
  );
}

function copyOnHost(surfaces: SurfaceHost, from: Region, to: Region): void {
  allocatePending(surfaces, to.surface);
  withAttached(surfaces, from, () => {
    surfaces.bindForEdit(to.surface);
    surfaces.host.copyTexSubImage2D(
      hostImageTarget(to),
      to.level,
      to.x,
      to.y,
      from.x,
      from.y,
      to.width,
      to.height,
    );
  });
}

/** Goes through memory, and so waits for the GPU. */
function copyByReading(surfaces: SurfaceHost, from: Region, to: Region): void {
  const { format } = to.surface.storage;
  const pixels = allocatePixels(format.types[0], format.channels.length, to.width, to.height);
  readRegion(surfaces, from, pixels);
  writeRegion(surfaces, to, pixels, Unpack.AsIs);
}

/** Paints into any colour region, by way of a temporary surface if the host cannot render to it. */
export function paintInto(
  surfaces: SurfaceHost,
  from: Region,
  to: Region,
  main: string,
  filter?: GLenum,
  argument?: number,
): void {
  const format = copyFormat(to.surface.storage.format);
  if (canAttach(surfaces, to)) {
    drawInto(surfaces, to, false, () => paint(surfaces, from, to, main, filter, argument));
  } else if (storageOf(surfaces, format).hostFormat.attachment) {
    withTemporary(surfaces, format, to.width, to.height, (temporary) => {
      paintInto(surfaces, from, temporary, main, filter, argument);
      (hostCanCopy(temporary, to) ? copyOnHost : copyByReading)(surfaces, temporary, to);
    });
  } else {
    surfaces.context.degrade("textures", "copies and mipmaps of floats need WEBGL_color_buffer_float");
  }
}

/** Copies between regions. If their sizes differ, `from` must be a plane. */
export function transfer(surfaces: SurfaceHost, from: Region, to: Region, filter?: GLenum): void {
  const source = from.surface;
  const { format } = source.storage;
  if (!source.target && hostCanCopy(from, to)) {
    copyOnHost(surfaces, from, to);
  } else if (!source.target || source == to.surface) {
    // The canvas cannot be sampled, and nor can the surface that is drawn to.
    withTemporary(surfaces, copyFormat(format), to.width, to.height, (between) => {
      transfer(surfaces, from, between, filter);
      transfer(surfaces, between, to);
    });
  } else {
    paintInto(surfaces, from, to, isColor(format) ? COPY : PACK_DEPTH, filter);
  }
}

export function readRegion(surfaces: SurfaceHost, from: Region, to: Pixels): void {
  const { host } = surfaces;
  const { x, y, width, height } = from;
  const { storage } = from.surface;
  const read = (into: Pixels): void =>
    withAttached(surfaces, from, () => {
      host.pixelStorei(GL.PACK_ALIGNMENT, 4);
      host.readPixels(x, y, width, height, GL.RGBA, into.type, into.data.subarray(into.start));
    });
  if (canAttach(surfaces, from)) storage.decode(read, to, width, height);
  else if (storage.hostFormat.attachment) withCopy(surfaces, from, (copy) => readRegion(surfaces, copy, to));
}

export function writeRegion(surfaces: SurfaceHost, to: Region, pixels: Pixels, unpack: Unpack): void {
  const { context, host } = surfaces;
  const { level, width, height } = to;
  const { storage } = to.surface;
  const { layout, type } = storage.hostFormat;
  const encoded = storage.encode(pixels, width, height);
  const data = encoded.data.subarray(encoded.start);
  if (storage.format.sampleType != SampleType.Float) {
    // Below 2^24 a float holds every integer.
    if (storage.format.bits[0] > 24 && (data as Float32Array).some((value) => Math.abs(value) >= 2 ** 24)) {
      context.degrade(
        "textures",
        "32-bit integers are stored as floats, so those of 2^24 and more lose their low bits",
      );
    }
    if (unpack & Unpack.PremultiplyAlpha) context.approximate("textures", "integers are not premultiplied");
    unpack &= Unpack.FlipY;
  }
  const allocates = beginUpload(surfaces, to);
  surfaces.setUnpack(unpack);
  if (allocates) host.texImage2D(hostImageTarget(to), level, layout, width, height, 0, layout, type, data);
  else host.texSubImage2D(hostImageTarget(to), level, to.x, to.y, width, height, layout, type, data);
}
