// Works out what a framebuffer's attachments amount to.
import type { BrowserBuffers } from "../../../core/view-link";
import { GL } from "../../../generated/gl";
import { TexelEncoding } from "../../../glsl/sampler-state";
import { NEVER } from "../staleness";
import type { Images } from "../state";
import { createSurface } from "../storage/allocation";
import { canvasStorage } from "../storage/choose-storage";
import { Channel, type Format, formatOf, isColor, isRenderable, SampleType } from "../storage/formats";
import { wholeRegion } from "../storage/surface";
import { levelsOf } from "../textures/levels";
import { createSlice, createTextureRecord, imageAt, type Slice } from "../textures/texture";
import { acceptUncheckedFloats } from "./color-buffer-extensions";
import { type Attachment, AttachmentPoint, type Framebuffer } from "./framebuffer";

/** Slices that stand in for attachments, by AttachmentPoint. */
export function browserBuffers(
  { context, surfaces }: Images,
  buffers: BrowserBuffers,
): (Slice | undefined)[] {
  const { handle, width, height, alpha, depth, stencil } = buffers;
  const texture = createTextureRecord(context, {}, "WebGLRenderbuffer");
  const buffer = (id: GLenum): Slice =>
    createSlice(
      texture,
      wholeRegion(createSurface(surfaces, 0, canvasStorage(formatOf(id)!), width, height, handle)),
    );
  const depthStencil = buffer(GL.DEPTH24_STENCIL8);
  return [
    depth ? depthStencil : undefined,
    stencil ? depthStencil : undefined,
    buffer(alpha ? GL.RGBA8 : GL.RGB8),
  ];
}

/** Describes the canvas at its present size. */
function describeCanvas(images: Images, canvas: Framebuffer): void {
  const { host } = images.context;
  const { drawingBufferWidth: width, drawingBufferHeight: height } = host;
  const color = canvas.slices[AttachmentPoint.Color];
  if (color?.width == width && color.height == height) return;
  const { alpha, depth, stencil, antialias } = host.getContextAttributes() || {};
  canvas.slices = browserBuffers(images, { handle: null, width, height, alpha, depth, stencil });
  canvas.samples = antialias ? 4 : 0;
  canvas.checkedAt = NEVER;
}

/** The slice, if the attachment is complete (OpenGL ES 3.0.6, section 4.4.4.1). */
function completeSlice(images: Images, attachment: Attachment, point: AttachmentPoint): Slice | undefined {
  const { texture, level } = attachment;
  const slice = imageAt(attachment)?.slices[attachment.layer];
  if (!slice) return;
  const { format } = slice.surface.storage;
  const { base, last, image, mipComplete } = levelsOf(texture);
  const reachable =
    texture.immutableLevels || (level == base ? image : mipComplete && level > base && level <= base + last);
  const suits = point < AttachmentPoint.Color ? format.bits[Channel.Depth + point] : isColor(format);
  return reachable && suits && isRenderable(images.context, format) ? slice : undefined;
}

function findStatus(images: Images, framebuffer: Framebuffer): GLenum {
  const { attachments } = framebuffer;
  const slices = attachments.map(
    (attachment, point) => attachment && completeSlice(images, attachment, point),
  );
  const present = slices.filter((slice) => slice) as Slice[];
  const [first] = present;
  framebuffer.slices = slices;
  if (attachments.some((attachment, point) => attachment && !slices[point]))
    return GL.FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
  if (!first) return GL.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
  framebuffer.samples = first.texture.samples;
  if (present.some(({ texture }) => texture.samples != first.texture.samples))
    return GL.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE;
  if (present.some(({ width, height }) => width != first.width || height != first.height)) {
    return GL.FRAMEBUFFER_INCOMPLETE_DIMENSIONS;
  }
  const [depth, stencil] = slices;
  const unsupported =
    (depth && stencil && depth != stencil) ||
    slices.some((slice, point) => slice && point > AttachmentPoint.Color && slices.indexOf(slice) < point);
  return unsupported ? GL.FRAMEBUFFER_UNSUPPORTED : GL.FRAMEBUFFER_COMPLETE;
}

/** Formats of one kind blend alike in whatever storage the host needs them to share. */
function blendKind({ componentType, channels, bits }: Format): string {
  return `${componentType} ${componentType == GL.FLOAT ? channels : bits}`;
}

/** Notes what draws must observe, and what they must be kept from. */
function describeDrawBuffers(framebuffer: Framebuffer): void {
  const { slices } = framebuffer;
  const [depth, stencil] = slices;
  let types = 0;
  let mask = 0;
  let channels = 0;
  let blends = false;
  let hasBlankChannels = false;
  framebuffer.drawSlices = framebuffer.drawBuffers.map((name, index) => {
    const slice = name ? slices[AttachmentPoint.Color + index] : undefined;
    if (slice) {
      const { format, hostFormat, channelCount } = slice.surface.storage;
      types |= format.sampleType << (index * 2);
      mask |= 3 << (index * 2);
      channels = Math.max(channels, channelCount);
      hasBlankChannels ||= channelCount < hostFormat.channelCount;
      blends ||= format.sampleType == SampleType.Float;
    }
    return slice;
  });
  framebuffer.drawTypes = types;
  framebuffer.drawTypesMask = mask;
  framebuffer.channelLimit = hasBlankChannels || (!mask && slices[AttachmentPoint.Color]) ? channels : 4;
  // The host has both depth and stencil wherever their shared storage is attached.
  const shared = (depth || stencil)?.surface;
  const both = !!shared?.target && shared.storage.hostFormat.attachment == GL.DEPTH_STENCIL_ATTACHMENT;
  framebuffer.disabled = [
    mask && !blends ? GL.BLEND : 0,
    both && !depth ? GL.DEPTH_TEST : 0,
    both && !stencil ? GL.STENCIL_TEST : 0,
  ].filter((name) => name);
  const storages = framebuffer.drawSlices.filter((slice) => slice).map((slice) => slice!.surface.storage);
  const spread = storages.find(({ encoding }) => encoding > TexelEncoding.Bytes1);
  framebuffer.spreadStorage = spread || null;
  framebuffer.masksUnevenly = !!spread && storages.some(({ format }) => format != spread.format);
  framebuffer.needsMasking =
    hasBlankChannels || !!spread || framebuffer.channelLimit < 4 || framebuffer.disabled.length > 0;
  const kinds = storages.map(({ format }) => blendKind(format));
  framebuffer.blendsUnevenly = blends && kinds.some((kind) => kind != kinds[0]);
}

/** Brings the framebuffer's status, slices and draw buffers up to date, and gives the status. */
export function statusOf(images: Images, framebuffer: Framebuffer): GLenum {
  const canvas = framebuffer == images.framebuffers.canvas;
  if (canvas) describeCanvas(images, framebuffer);
  if (!images.staleness.isFramebufferCurrent(framebuffer.checkedAt)) {
    framebuffer.status =
      canvas || framebuffer.opaque ? GL.FRAMEBUFFER_COMPLETE : findStatus(images, framebuffer);
    describeDrawBuffers(framebuffer);
    // Enabling an extension can complete a framebuffer, so only success is remembered.
    if (framebuffer.status == GL.FRAMEBUFFER_COMPLETE) framebuffer.checkedAt = images.staleness.now;
  }
  return framebuffer.status;
}

/** The format at an attachment point, be the framebuffer complete or not. */
export function formatAt(
  images: Images,
  framebuffer: Framebuffer,
  point: AttachmentPoint,
): Format | undefined {
  statusOf(images, framebuffer);
  const attachment = framebuffer.attachments[point];
  return attachment ? imageAt(attachment)?.format : framebuffer.slices[point]?.surface.storage.format;
}

/** Whether the framebuffer is complete; if not, raises the error for using it. */
export function isUsable(images: Images, framebuffer: Framebuffer): boolean {
  return (
    statusOf(images, framebuffer) == GL.FRAMEBUFFER_COMPLETE ||
    (acceptUncheckedFloats(images, framebuffer) &&
      statusOf(images, framebuffer) == GL.FRAMEBUFFER_COMPLETE) ||
    !!images.context.error(GL.INVALID_FRAMEBUFFER_OPERATION)
  );
}
