// Chooses how the host stores each WebGL2 format.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { Channel, type Format, isColor, isLuminanceOrAlpha, Kind } from "./formats";
import { arrayTypeOf } from "./pixels";
import { degrade, type Storage, type Store } from "../store";
import { bindForEdit, bindDrawFramebuffer } from "./surfaces";

function remember(store: Store, key: string, find: () => Storage | undefined): Storage | undefined {
  if (!store.storages.has(key)) store.storages.set(key, find());
  return store.storages.get(key);
}

function plainStorage(layout: GLenum, type: GLenum, channelCount: number, point: GLenum): Storage {
  return { layout, type, channelCount, point, filterable: channelCount > 0 };
}

/** Hosts list extensions that then fail, so this uploads and attaches one texel to see. */
function probeStorage(
  store: Store,
  layout: GLenum,
  type: GLenum,
  extension: string,
  renderExtension: string,
  filterExtension: string,
): Storage | undefined {
  const { context, host } = store;
  return remember(store, extension, () => {
    if (!context.hostExtension(extension)) return;
    const texture = host.createTexture();
    let point = 0;
    bindForEdit(store, null);
    host.bindTexture(GL.TEXTURE_2D, texture);
    const uploads = context.probe(() => {
      host.texImage2D(GL.TEXTURE_2D, 0, layout, 1, 1, 0, layout, type, new (arrayTypeOf(type))(4));
    });
    if (uploads && context.hostExtension(renderExtension)) {
      host.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, GL.NEAREST);
      host.bindFramebuffer(GL.FRAMEBUFFER, store.scratch);
      host.framebufferTexture2D(GL.FRAMEBUFFER, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, texture, 0);
      if (host.checkFramebufferStatus(GL.FRAMEBUFFER) == GL.FRAMEBUFFER_COMPLETE) {
        point = GL.COLOR_ATTACHMENT0;
      }
    }
    // Deleting it also takes it off the bound framebuffer.
    host.deleteTexture(texture);
    bindDrawFramebuffer(store);
    const filterable = !!context.hostExtension(filterExtension);
    return uploads ? { layout, type, channelCount: 4, point, filterable } : undefined;
  });
}

export function floatStorage(store: Store): Storage | undefined {
  const name = "OES_texture_float";
  return probeStorage(store, GL.RGBA, GL.FLOAT, name, "WEBGL_color_buffer_float", name + "_linear");
}

export function halfStorage(store: Store): Storage | undefined {
  const name = "OES_texture_half_float";
  return probeStorage(
    store,
    GL.RGBA,
    GL.HALF_FLOAT_OES,
    name,
    "EXT_color_buffer_half_float",
    name + "_linear",
  );
}

/** Half floats will do; floats serve where only they can be rendered to. */
export function halfOrFloatStorage(store: Store): Storage | undefined {
  const half = halfStorage(store);
  const float = half?.point ? half : floatStorage(store);
  return float?.point ? float : half || float;
}

function depthStorage(store: Store, bits: number[]): Storage {
  const depth = bits[Channel.Depth];
  const stencil = bits[Channel.Stencil];
  if (!depth) return plainStorage(GL.STENCIL_INDEX8, 0, 0, GL.STENCIL_ATTACHMENT);
  const readable = store.context.hostExtension("WEBGL_depth_texture");
  if (depth > 24) store.context.approximate("textures", "32-bit float depth is stored as fixed point");
  // A WebGL1 renderbuffer has more than 16 bits of depth only together with stencil.
  if (stencil || (!readable && depth > 16)) {
    const type = readable ? GL.UNSIGNED_INT_24_8 : 0;
    return plainStorage(GL.DEPTH_STENCIL, type, 0, GL.DEPTH_STENCIL_ATTACHMENT);
  }
  const type = !readable ? 0 : depth > 16 ? GL.UNSIGNED_INT : GL.UNSIGNED_SHORT;
  return plainStorage(readable ? GL.DEPTH_COMPONENT : GL.DEPTH_COMPONENT16, type, 0, GL.DEPTH_ATTACHMENT);
}

function chooseStorage(store: Store, format: Format): Storage {
  const { bits } = format;
  if (format.compression) return plainStorage(format.id, 0, 4, 0);
  if (!isColor(format)) return depthStorage(store, bits);
  if (isLuminanceOrAlpha(format)) return plainStorage(format.id, GL.UNSIGNED_BYTE, format.channels.length, 0);
  const alpha = bits[Channel.Alpha];
  const bytes = plainStorage(alpha ? GL.RGBA : GL.RGB, GL.UNSIGNED_BYTE, alpha ? 4 : 3, GL.COLOR_ATTACHMENT0);
  const srgb = format.traits & Trait.SRGB;
  if (!srgb && format.componentType == GL.UNSIGNED_NORMALIZED && bits[0] <= 8) return bytes;

  const name = "EXT_sRGB";
  const encoded = srgb && probeStorage(store, GL.SRGB_ALPHA_EXT, GL.UNSIGNED_BYTE, name, name, name);
  if (encoded) return encoded;
  // A half float holds every integer up to 2048.
  const wide = bits[0] > (format.kind == Kind.Float ? 16 : 11);
  const found = wide ? floatStorage(store) : halfOrFloatStorage(store);
  if (found) return found;
  const fallback = halfStorage(store);
  const held = fallback ? "half floats" : "bytes from 0 to 1";
  degrade(
    store,
    `the host lacks a working OES_texture_float; format 0x${format.id.toString(16)} is stored as ${held}`,
  );
  return fallback || bytes;
}

export function storageOf(store: Store, format: Format): Storage {
  return remember(store, "" + format.id, () => chooseStorage(store, format))!;
}

export function reportUnfiltered(store: Store): void {
  degrade(store, "the host cannot filter floats: their cube maps, mipmaps and blits are point-sampled");
}

/** Whether WebGL2 calls the format renderable, given the extensions that the user has enabled. */
export function isRenderable({ context }: Store, { traits }: Format): boolean {
  return !!(
    traits & Trait.Renderable ||
    (traits & Trait.FloatTarget && context.isExtensionEnabled("EXT_color_buffer_float")) ||
    (traits & Trait.HalfFloatTarget && context.isExtensionEnabled("EXT_color_buffer_half_float"))
  );
}

/** Whether WebGL2 lets the format take LINEAR filters. */
export function isFilterable({ context }: Store, format: Format): boolean {
  return (
    !!(format.traits & Trait.Filterable) ||
    (format.componentType == GL.FLOAT &&
      isColor(format) &&
      context.isExtensionEnabled("OES_texture_float_linear"))
  );
}
