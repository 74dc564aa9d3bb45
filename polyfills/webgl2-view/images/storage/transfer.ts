// Moves texels between surfaces, and between a surface and memory.
import { GL } from "../../../generated/gl";
import { allocatePending, beginUpload, withTemporary } from "./allocation";
import { canAttach, drawInto, withAttached } from "./attach";
import { drawnStorageOf } from "./choose-storage";
import { copyFormat, type Format, formatOf, isColor, rgba8, SampleType } from "./formats";
import { paint } from "./paint";
import { allocatePixels, asBytes, type Pixels } from "./pixels";
import COPY from "./shaders/copy.glsl";
import DEPTH_BYTES from "./shaders/depth-bytes.glsl";
import FLOAT_BYTES from "./shaders/float-bytes.glsl";
import PACK_DEPTH from "./shaders/pack-depth.glsl";
import type { Storage } from "./storage";
import { hostImageTarget, isWhole, type Region, sampledRegion } from "./surface";
import { type SurfaceHost, Unpack } from "./surface-host";

/** What `paint` runs to copy texels of that format into colour. */
export function copyShader(format: Format): string {
  return isColor(format) ? COPY : `${DEPTH_BYTES}\n${PACK_DEPTH}`;
}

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

/** Goes through memory, and so waits for the GPU. The regions have one size. */
export function copyByReading(surfaces: SurfaceHost, from: Region, to: Region): void {
  const { format } = from.surface.storage;
  const type = format.sampleType == SampleType.Float ? GL.FLOAT : format.componentType;
  const pixels = allocatePixels(type, 4, to.width, to.height);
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
  if (canAttach(surfaces, to))
    return drawInto(surfaces, to, false, () => paint(surfaces, from, to, main, filter, argument));
  withTemporary(surfaces, copyFormat(to.surface.storage.format), to.width, to.height, (temporary) => {
    paintInto(surfaces, from, temporary, main, filter, argument);
    (hostCanCopy(temporary, to) ? copyOnHost : copyByReading)(surfaces, temporary, to);
  });
}

/** Whether a draw can take colour texels from one storage to the other. */
export function encodesAlike(from: Storage, to: Storage): boolean {
  if (to.words) return to.words.paintsFrom(from);
  return !isColor(from.format) || from.encoding == to.encoding;
}

/** Copies between regions. If their sizes differ, `from` must be a plane. */
export function transfer(surfaces: SurfaceHost, from: Region, to: Region, filter?: GLenum): void {
  allocatePending(surfaces, from.surface);
  from = sampledRegion(from);
  const source = from.surface;
  const { format } = source.storage;
  const drawn = drawnStorageOf(surfaces, copyFormat(to.surface.storage.format));
  if (
    !encodesAlike(source.storage, to.surface.storage) ||
    !(canAttach(surfaces, to) || encodesAlike(source.storage, drawn))
  ) {
    if (from.width != to.width || from.height != to.height)
      withCopy(surfaces, from, (copy) => transfer(surfaces, copy, to, filter));
    else if (source.storage.words) source.storage.words.convert(from, to);
    else copyByReading(surfaces, from, to);
  } else if (!source.target && hostCanCopy(from, to)) {
    copyOnHost(surfaces, from, to);
  } else if (!source.target || source == to.surface) {
    // The canvas cannot be sampled, and nor can the surface that is drawn to.
    withTemporary(surfaces, copyFormat(format), to.width, to.height, (between) => {
      transfer(surfaces, from, between, filter);
      transfer(surfaces, between, to);
    });
  } else if (to.surface.storage.words) {
    to.surface.storage.words.paint(from, to, false, filter);
  } else {
    paintInto(surfaces, from, to, copyShader(format), filter);
  }
}

/** `into` has RGBA bytes or floats, with no gaps between rows. */
function readHostPixels(surfaces: SurfaceHost, from: Region, into: Pixels): void {
  const { host } = surfaces;
  withAttached(surfaces, from, () => {
    host.pixelStorei(GL.PACK_ALIGNMENT, 4);
    host.readPixels(
      from.x,
      from.y,
      from.width,
      from.height,
      GL.RGBA,
      into.type,
      into.data.subarray(into.start),
    );
  });
}

/** For texels that the host does not give as they lie: draws them as bytes, floats a channel at a time. */
function readByDrawing(surfaces: SurfaceHost, from: Region, into: Pixels): void {
  const { width, height } = from;
  const { storage } = from.surface;
  const floats = into.type == GL.FLOAT;
  // An sRGB texel is decoded when it is sampled, so it must be drawn into sRGB again.
  const format =
    !floats && storage.hostFormat.layout == GL.SRGB_ALPHA_EXT ? formatOf(GL.SRGB8_ALPHA8)! : rgba8();
  withTemporary(surfaces, format, width, height, (bytes) => {
    if (!floats) {
      paintInto(surfaces, from, bytes, COPY);
      return readRegion(surfaces, bytes, into);
    }
    const channel = allocatePixels(GL.FLOAT, 1, width, height);
    for (let index = 0; index < storage.channelCount; index++) {
      paintInto(surfaces, from, bytes, FLOAT_BYTES, GL.NEAREST, index);
      readHostPixels(surfaces, bytes, asBytes(channel, width));
      for (let texel = 0; texel < width * height; texel++)
        into.data[into.start + 4 * texel + index] = channel.data[texel];
    }
    if (storage.channelCount < 4) fillBlankChannels(into, storage, width * height);
  });
}

function fillBlankChannels({ data, start }: Pixels, { channelCount, blank }: Storage, texels: number): void {
  for (let i = 0; i < 4 * texels; i++) if (i % 4 >= channelCount) data[start + i] = blank[i % 4];
}

/** Reads colour texels. It waits for the GPU. */
export function readRegion(surfaces: SurfaceHost, from: Region, to: Pixels): void {
  const { storage, target } = from.surface;
  const read =
    !target || (canAttach(surfaces, from) && storage.hostFormat.readable) ? readHostPixels : readByDrawing;
  const { words } = storage;
  storage.decode(
    (into) => (words ? words.read(from, into) : read(surfaces, from, into)),
    to,
    from.width,
    from.height,
  );
}

export function reportRounding({ context }: SurfaceHost): void {
  context.degrade(
    "textures",
    "32-bit integers in several channels are stored as floats, so those beyond ±2^24 lose their low bits; use R32UI or R32I, or, with the feature exact-data and highp, an image of at most half MAX_TEXTURE_SIZE",
  );
}

export function writeRegion(surfaces: SurfaceHost, to: Region, pixels: Pixels, unpack: Unpack): void {
  const { context, host } = surfaces;
  const { level, width, height } = to;
  const { storage } = to.surface;
  const { layout, type } = storage.hostFormat;
  const encoded = storage.encode(pixels, width, height);
  const data = encoded.data.subarray(encoded.start);
  if (!storage.holds(data)) reportRounding(surfaces);
  if ((storage.format.sampleType != SampleType.Float || storage.words) && unpack & Unpack.PremultiplyAlpha) {
    context.degrade(
      "textures",
      "integer texels are not premultiplied; turn UNPACK_PREMULTIPLY_ALPHA_WEBGL off for them",
    );
    unpack &= Unpack.FlipY;
  }
  if (storage.words) return storage.words.write(to, encoded, unpack);
  const allocates = beginUpload(surfaces, to);
  surfaces.setUnpack(unpack);
  if (allocates) host.texImage2D(hostImageTarget(to), level, layout, width, height, 0, layout, type, data);
  else host.texSubImage2D(hostImageTarget(to), level, to.x, to.y, width, height, layout, type, data);
}
