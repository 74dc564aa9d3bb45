// Renderbuffers. Each is kept as a texture where the host allows, so that a blit can sample it.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { attach, markDeleted, usable } from "../../context/objects";
import type { Images } from "../state";
import { type Format, formatOf, isColor, isRenderable, SampleType } from "../storage/formats";
import { defineImage, setSamples } from "../textures/definition";
import { exceedsSize, extentOf } from "../textures/image-checks";
import { createTextureRecord, type Texture, wasBound } from "../textures/texture";
import { detachFromBound } from "./framebuffers";

/** The least that WebGL2 may report. */
const MAX_SAMPLES = 4;

function renderbufferFormat(images: Images, id: GLenum): Format | undefined {
  const format = formatOf(id);
  return format && !(format.traits & Trait.Unsized) && isRenderable(images.context, format)
    ? format
    : undefined;
}

function maxSamplesOf(format: Format): number {
  return format.sampleType != SampleType.Float && isColor(format) ? 0 : MAX_SAMPLES;
}

export function defineRenderbuffers(images: Images): void {
  const { context } = images;
  const { host } = context;
  const maxSize = Math.min(host.getParameter(GL.MAX_RENDERBUFFER_SIZE) as number, images.surfaces.maxSize);

  function bound(target: GLenum): Texture | undefined {
    if (target != GL.RENDERBUFFER) return context.error(GL.INVALID_ENUM);
    return images.framebuffers.renderbuffer || context.error(GL.INVALID_OPERATION);
  }

  function allocate(target: GLenum, samples: number, id: GLenum, width: number, height: number): void {
    const texture = bound(target);
    if (!texture) return;
    const box = extentOf(width, height);
    const format = renderbufferFormat(images, id == GL.DEPTH_STENCIL ? GL.DEPTH24_STENCIL8 : id);
    samples |= 0;
    if ((samples | box.width | box.height) < 0) return context.error(GL.INVALID_VALUE);
    if (!format) return context.error(GL.INVALID_ENUM);
    if (exceedsSize(images, box, maxSize)) return context.error(GL.INVALID_VALUE);
    if (samples > (id == GL.DEPTH_STENCIL ? 0 : maxSamplesOf(format)))
      return context.error(GL.INVALID_OPERATION);
    if (samples && !images.multisampler)
      context.degrade(
        "textures",
        "a multisampled renderbuffer has one sample, so edges drawn to it are not smoothed; add the feature multisampling to the bundle",
      );
    setSamples(images, texture, samples && MAX_SAMPLES);
    defineImage(images, { texture, face: 0, level: 0 }, format, box);
  }

  context.define({
    createRenderbuffer() {
      const handle = host.createRenderbuffer();
      return handle && attach(handle, createTextureRecord(context, handle, "WebGLRenderbuffer"));
    },
    isRenderbuffer: (handle: object | null) => wasBound(context, handle, "WebGLRenderbuffer"),
    deleteRenderbuffer(handle: object | null) {
      const renderbuffer = markDeleted<Texture>(context, handle, "WebGLRenderbuffer");
      if (!renderbuffer) return;
      if (images.framebuffers.renderbuffer == renderbuffer) images.framebuffers.renderbuffer = null;
      detachFromBound(images, renderbuffer);
    },
    bindRenderbuffer(target: GLenum, handle: object | null) {
      const renderbuffer = handle == null ? null : usable<Texture>(context, handle, "WebGLRenderbuffer");
      if (renderbuffer === undefined || context.rejects(target != GL.RENDERBUFFER && GL.INVALID_ENUM)) return;
      if (renderbuffer) renderbuffer.target = GL.RENDERBUFFER;
      images.framebuffers.renderbuffer = renderbuffer;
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
      const format = renderbufferFormat(images, id);
      if (target != GL.RENDERBUFFER || name != GL.SAMPLES || !(format || unsized) || host.isContextLost()) {
        return context.nullAfter(GL.INVALID_ENUM);
      }
      return new Int32Array(format && maxSamplesOf(format) ? [MAX_SAMPLES] : []);
    },
  });

  context.parameters.set(GL.RENDERBUFFER_BINDING, () => images.framebuffers.renderbuffer?.handle || null);
  context.parameters.set(GL.MAX_RENDERBUFFER_SIZE, () => maxSize);
  context.parameters.set(GL.MAX_SAMPLES, () => MAX_SAMPLES);
}
