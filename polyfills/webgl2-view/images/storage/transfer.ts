// Moves texels between surfaces, and between a surface and memory.
import { GL } from "../../../generated/gl";
import { isolate } from "../../draws/internal-draw";
import { type Format, formatOf, isColor, isLuminanceOrAlpha, Kind, rgba8 } from "./formats";
import { paint } from "./paint";
import { setHostUnpack } from "../upload/pixel-store";
import { convert, type Pixels } from "./pixels";
import { storageOf } from "./storage";
import { degrade, type Region, type Store } from "../store";
import {
  beginUpload,
  bindForEdit,
  canAttach,
  hostPixels,
  imageTarget,
  isWhole,
  settle,
  withAttached,
  withTemporary,
} from "./surfaces";

/** Depth goes into green, blue and alpha, lowest byte first: the bytes of UNSIGNED_INT_24_8. */
const PACK_DEPTH =
  "gl_FragColor=vec4(0,mod(floor(min(floor(texel.r*16777215.+.5),16777215.)/vec3(1,256,65536)),256.)/255.);";

/** A format for drawn copies of texels of this one. Depth is packed into colour. */
export function drawableFormat(format: Format): Format {
  if (format.compression) return formatOf(format.compression.decoded)!;
  return isColor(format) && !isLuminanceOrAlpha(format) ? format : rgba8();
}

/** GLSL that writes `texel`, but for the channels that the format lacks. */
export function writeColor({ bits }: Format): string {
  return `gl_FragColor=vec4(${[0, 1, 2, 3].map((i) => (bits[i] ? "texel." + "rgba"[i] : +(i == 3)))});`;
}

/** Lends `work` the texels of `from` as a whole 2D surface, which a filter cannot read beyond. */
export function withPlane(store: Store, from: Region, work: (plane: Region) => void): void {
  if (from.surface.target == GL.TEXTURE_2D && !from.level && isWhole(from)) work(from);
  else withCopy(store, from, work);
}

export function withCopy(store: Store, from: Region, work: (copy: Region) => void): void {
  withTemporary(store, drawableFormat(from.surface.format), from.width, from.height, (copy) => {
    transfer(store, from, copy);
    work(copy);
  });
}

/** Whether the host's own copy from a framebuffer gives the right texels. */
function hostCanCopy(from: Region, { surface: { storage, format } }: Region): boolean {
  return (
    storage.type == GL.UNSIGNED_BYTE &&
    storage.layout != GL.SRGB_ALPHA_EXT &&
    storage.channelCount == format.channels.length &&
    (from.surface.storage.channelCount == 4 || storage.layout == GL.RGB)
  );
}

function copyOnHost(store: Store, from: Region, to: Region): void {
  settle(store, to.surface);
  withAttached(store, from, () => {
    bindForEdit(store, to.surface);
    const target = imageTarget(to.surface, to.face);
    store.host.copyTexSubImage2D(target, to.level, to.x, to.y, from.x, from.y, to.width, to.height);
  });
}

/** Paints into any colour region, by way of a temporary surface if the host cannot render to it. */
export function paintInto(
  store: Store,
  from: Region,
  to: Region,
  body: string,
  filter?: GLenum,
  argument?: number,
): void {
  const format = drawableFormat(to.surface.format);
  if (canAttach(store, to)) {
    isolate(store.context, false, () =>
      withAttached(store, to, () => paint(store, from, to, body, filter, argument)),
    );
  } else if (storageOf(store, format).point) {
    withTemporary(store, format, to.width, to.height, (temporary) => {
      paintInto(store, from, temporary, body, filter, argument);
      if (hostCanCopy(temporary, to)) copyOnHost(store, temporary, to);
      else writeRegion(store, to, readRegion(store, temporary), false);
    });
  } else {
    degrade(store, "copies and mipmaps of floats need WEBGL_color_buffer_float");
  }
}

/** Copies between regions. If their sizes differ, `from` must be a plane. */
export function transfer(store: Store, from: Region, to: Region, filter?: GLenum): void {
  const source = from.surface;
  if (!source.target && hostCanCopy(from, to)) {
    copyOnHost(store, from, to);
  } else if (!source.target || source == to.surface) {
    // The canvas cannot be sampled, and nor can the surface that is drawn to.
    withTemporary(store, drawableFormat(source.format), to.width, to.height, (between) => {
      transfer(store, from, between, filter);
      transfer(store, between, to);
    });
  } else {
    paintInto(store, from, to, isColor(source.format) ? writeColor(to.surface.format) : PACK_DEPTH, filter);
  }
}

/** RGBA, as bytes or floats. `into` must be what `hostPixels` would give for reading. */
export function readRegion(
  store: Store,
  from: Region,
  into = hostPixels(from.surface, from.width, from.height, true),
): Pixels {
  const { host } = store;
  if (canAttach(store, from)) {
    withAttached(store, from, () => {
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
  } else if (from.surface.storage.point) {
    withCopy(store, from, (copy) => readRegion(store, copy, into));
  }
  return into;
}

/** Whether the host can take or give `pixels` as they lie, in place of `wanted`. */
export function liesAs(pixels: Pixels, wanted: Pixels, width: number): boolean {
  return (
    (pixels.type == GL.HALF_FLOAT ? GL.HALF_FLOAT_OES : pixels.type) == wanted.type &&
    pixels.channelCount == wanted.channelCount &&
    pixels.rowStride == width * wanted.channelCount &&
    !pixels.decoded == !wanted.decoded
  );
}

/** `asUser` applies the user's flip and premultiplication. */
export function writeRegion(store: Store, to: Region, pixels: Pixels, asUser: boolean): void {
  const { surface, level, width, height } = to;
  const { format, storage } = surface;
  const { layout, type } = storage;
  let data = pixels.data.subarray(pixels.start);
  const dropsChannels = format.channels.length < storage.channelCount;
  if (dropsChannels || !liesAs(pixels, hostPixels(surface, 0, 0), width)) {
    const converted = hostPixels(surface, width, height);
    convert(pixels, converted, format, width, height);
    data = converted.data;
    // Below 2^24 a float holds every integer.
    if (
      format.kind != Kind.Float &&
      format.bits[0] > 24 &&
      (data as Float32Array).some((value) => Math.abs(value) >= 2 ** 24)
    ) {
      degrade(store, "32-bit integers are stored as floats, so those of 2^24 and more lose their low bits");
    }
  }
  const target = imageTarget(surface, to.face);
  const allocates = beginUpload(store, to);
  setHostUnpack(store, asUser);
  if (asUser && format.kind != Kind.Float && store.pixelStore[GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL]) {
    store.host.pixelStorei(GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL, 0);
    store.context.approximate("textures", "integers are not premultiplied");
  }
  if (allocates) store.host.texImage2D(target, level, layout, width, height, 0, layout, type, data);
  else store.host.texSubImage2D(target, level, to.x, to.y, width, height, layout, type, data);
}
