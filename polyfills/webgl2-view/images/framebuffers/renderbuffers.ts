// Renderbuffers. Each is kept as a texture where the host allows, so that a blit can sample it.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { attach, markDeleted, usable } from "../../context/objects";
import { type Format, formatOf, isColor, Kind } from "../storage/formats";
import { detachFromBound } from "./framebuffers";
import { extentOf } from "../upload/image-checks";
import { createTextureRecord, defineImage } from "../upload/images";
import { isRenderable } from "../storage/storage";
import { isBound, rejected, type Store, type Texture } from "../store";

/** The least that WebGL2 may report. */
const MAX_SAMPLES = 4;

function renderbufferFormat(store: Store, id: GLenum): Format | undefined {
  const format = formatOf(id);
  return format && !(format.traits & Trait.Unsized) && isRenderable(store, format) ? format : undefined;
}

function maxSamplesOf(format: Format): number {
  return format.kind != Kind.Float && isColor(format) ? 0 : MAX_SAMPLES;
}

export function defineRenderbuffers(store: Store): void {
  const { context, host } = store;
  const maxSize = Math.min(host.getParameter(GL.MAX_RENDERBUFFER_SIZE) as number, store.maxSize);

  function bound(target: GLenum): Texture | undefined {
    if (target != GL.RENDERBUFFER) return context.error(GL.INVALID_ENUM);
    return store.renderbuffer || context.error(GL.INVALID_OPERATION);
  }

  function allocate(target: GLenum, samples: number, id: GLenum, width: number, height: number): void {
    const texture = bound(target);
    if (!texture) return;
    const box = extentOf(width, height);
    const format = renderbufferFormat(store, id == GL.DEPTH_STENCIL ? GL.DEPTH24_STENCIL8 : id);
    samples |= 0;
    if ((samples | box.width | box.height) < 0) return context.error(GL.INVALID_VALUE);
    if (!format) return context.error(GL.INVALID_ENUM);
    if (Math.max(box.width, box.height) > maxSize) return context.error(GL.INVALID_VALUE);
    if (samples > (id == GL.DEPTH_STENCIL ? 0 : maxSamplesOf(format)))
      return context.error(GL.INVALID_OPERATION);
    if (samples)
      context.approximate(
        "textures",
        "a multisampled renderbuffer has one sample, so edges are not smoothed",
      );
    texture.samples = samples && MAX_SAMPLES;
    defineImage(store, { texture, face: 0, level: 0 }, format, box);
  }

  context.define({
    createRenderbuffer() {
      const handle = host.createRenderbuffer();
      return handle && attach(handle, createTextureRecord(store, handle, "WebGLRenderbuffer"));
    },
    isRenderbuffer: (handle: object | null) => isBound(store, handle, "WebGLRenderbuffer"),
    deleteRenderbuffer(handle: object | null) {
      const renderbuffer = markDeleted<Texture>(context, handle, "WebGLRenderbuffer");
      if (!renderbuffer) return;
      if (store.renderbuffer == renderbuffer) store.renderbuffer = null;
      detachFromBound(store, renderbuffer);
    },
    bindRenderbuffer(target: GLenum, handle: object | null) {
      const renderbuffer = handle == null ? null : usable<Texture>(context, handle, "WebGLRenderbuffer");
      if (renderbuffer === undefined || rejected(store, target != GL.RENDERBUFFER && GL.INVALID_ENUM)) return;
      if (renderbuffer) renderbuffer.target = GL.RENDERBUFFER;
      store.renderbuffer = renderbuffer;
    },
    renderbufferStorage: (target: GLenum, id: GLenum, width: number, height: number) =>
      allocate(target, 0, id, width, height),
    renderbufferStorageMultisample: allocate,
    getRenderbufferParameter(target: GLenum, name: GLenum) {
      const renderbuffer = bound(target);
      if (!renderbuffer || host.isContextLost()) return null;
      const image = renderbuffer.images[0];
      if (name == GL.RENDERBUFFER_SAMPLES) return renderbuffer.samples;
      if (name == GL.RENDERBUFFER_INTERNAL_FORMAT) return image ? image.format.id : GL.RGBA4;
      if (name == GL.RENDERBUFFER_WIDTH) return image ? image.width : 0;
      if (name == GL.RENDERBUFFER_HEIGHT) return image ? image.height : 0;
      const channel = (name - GL.RENDERBUFFER_RED_SIZE) >>> 0;
      return channel < 6 ? image?.format.bits[channel] || 0 : context.nullAfter(GL.INVALID_ENUM);
    },
    getInternalformatParameter(target: GLenum, id: GLenum, name: GLenum) {
      // The unsized formats are accepted here, and have no samples.
      const unsized = id == GL.RGB || id == GL.RGBA;
      const format = renderbufferFormat(store, id);
      if (target != GL.RENDERBUFFER || name != GL.SAMPLES || !(format || unsized) || host.isContextLost()) {
        return context.nullAfter(GL.INVALID_ENUM);
      }
      return new Int32Array(format && maxSamplesOf(format) ? [MAX_SAMPLES] : []);
    },
  });

  context.parameters.set(GL.RENDERBUFFER_BINDING, () => store.renderbuffer?.handle || null);
  context.parameters.set(GL.MAX_RENDERBUFFER_SIZE, () => maxSize);
  context.parameters.set(GL.MAX_SAMPLES, () => MAX_SAMPLES);
}
