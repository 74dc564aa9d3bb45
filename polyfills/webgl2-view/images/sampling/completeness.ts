// Works out what a framebuffer's attachments amount to, and brings the host's framebuffer in line.
import { GL } from "../../../generated/gl";
import { Channel, type Format, formatOf, INTEGER_KINDS, isColor, Kind, rgba8 } from "../storage/formats";
import { imageAt, levelsOf, relocate } from "../upload/images";
import { arrayTypeOf } from "../storage/pixels";
import { isRenderable, storageOf } from "../storage/storage";
import {
  type Attachment,
  type Framebuffer,
  Point,
  type Slice,
  type Storage,
  type Store,
  type Texture,
} from "../store";
import { attachRegion, canAttach, createSurface, isWhole, settle, wholeRegion } from "../storage/surfaces";

/** Stands the canvas's buffers in for attachments, at its present size. */
function describeCanvas(store: Store, canvas: Framebuffer): void {
  const { drawingBufferWidth: width, drawingBufferHeight: height } = store.host;
  const color = canvas.slices[Point.Color];
  if (color?.width == width && color.height == height) return;
  const { alpha, depth, stencil, antialias } = store.host.getContextAttributes() || {};
  const owner = { changedAt: 0 } as Texture;
  const buffer = (id: GLenum): Slice => ({
    ...wholeRegion(createSurface(store, 0, formatOf(id)!, width, height)),
    owner,
    changedAt: 0,
  });
  const depthStencil = buffer(GL.DEPTH24_STENCIL8);
  canvas.slices = [
    depth ? depthStencil : undefined,
    stencil ? depthStencil : undefined,
    buffer(alpha ? GL.RGBA8 : GL.RGB8),
  ];
  canvas.samples = antialias ? 4 : 0;
  canvas.resolvedAt = -1;
}

/** The slice, if the attachment is complete (OpenGL ES 3.0.6, section 4.4.4.1). */
function completeSlice(store: Store, attachment: Attachment, point: Point): Slice | undefined {
  const { texture, level } = attachment;
  const slice = imageAt(attachment)?.slices[attachment.layer];
  if (!slice) return;
  const { format } = slice.surface;
  const { base, last, image, mipComplete } = levelsOf(texture);
  const reachable =
    texture.immutableLevels || (level == base ? image : mipComplete && level > base && level <= base + last);
  const suits = point < Point.Color ? format.bits[Channel.Depth + point] : isColor(format);
  return reachable && suits && isRenderable(store, format) ? slice : undefined;
}

function findStatus(store: Store, framebuffer: Framebuffer): GLenum {
  const { attachments } = framebuffer;
  const slices = attachments.map(
    (attachment, point) => attachment && completeSlice(store, attachment, point),
  );
  const present = slices.filter((slice) => slice) as Slice[];
  const [first] = present;
  framebuffer.slices = slices;
  if (attachments.some((attachment, point) => attachment && !slices[point]))
    return GL.FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
  if (!first) return GL.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
  framebuffer.samples = first.owner.samples;
  if (present.some(({ owner }) => owner.samples != first.owner.samples))
    return GL.FRAMEBUFFER_INCOMPLETE_MULTISAMPLE;
  if (present.some(({ width, height }) => width != first.width || height != first.height)) {
    return GL.FRAMEBUFFER_INCOMPLETE_DIMENSIONS;
  }
  const [depth, stencil] = slices;
  const unsupported =
    (depth && stencil && depth != stencil) ||
    slices.some(
      (slice, point) =>
        slice && (!slice.surface.storage.point || (point > Point.Color && slices.indexOf(slice) < point)),
    );
  return unsupported ? GL.FRAMEBUFFER_UNSUPPORTED : GL.FRAMEBUFFER_COMPLETE;
}

/** Notes what draws must observe, and what they must be kept from. */
function describeTargets(framebuffer: Framebuffer): void {
  const { slices } = framebuffer;
  const [depth, stencil] = slices;
  let kinds = 0;
  let mask = 0;
  let channels = 0;
  let blends = false;
  let spare = false;
  framebuffer.targets = framebuffer.drawBuffers.map((name, index) => {
    const slice = name ? slices[Point.Color + index] : undefined;
    if (slice) {
      const { format, storage } = slice.surface;
      kinds |= format.kind << (index * 2);
      mask |= 3 << (index * 2);
      channels = Math.max(channels, format.channels.length);
      spare ||= format.channels.length < storage.channelCount;
      blends ||= format.kind == Kind.Float;
    }
    return slice;
  });
  framebuffer.kinds = kinds;
  framebuffer.kindsMask = mask;
  framebuffer.channelLimit = spare || (!mask && slices[Point.Color]) ? channels : 4;
  // The host has both depth and stencil wherever their shared storage is attached.
  const shared = (depth || stencil)?.surface;
  const both = !!shared?.target && shared.storage.point == GL.DEPTH_STENCIL_ATTACHMENT;
  framebuffer.suppressed = [
    mask && !blends ? GL.BLEND : 0,
    both && !depth ? GL.DEPTH_TEST : 0,
    both && !stencil ? GL.STENCIL_TEST : 0,
  ].filter((name) => name);
  framebuffer.restrained =
    spare ||
    framebuffer.channelLimit < 4 ||
    (kinds & INTEGER_KINDS) != 0 ||
    framebuffer.suppressed.length > 0;
}

/** Brings the framebuffer's status, slices and targets up to date, and gives the status. */
export function resolve(store: Store, framebuffer: Framebuffer): GLenum {
  const canvas = framebuffer == store.canvas;
  if (canvas) describeCanvas(store, framebuffer);
  if (framebuffer.resolvedAt != store.definitions) {
    framebuffer.status = canvas ? GL.FRAMEBUFFER_COMPLETE : findStatus(store, framebuffer);
    describeTargets(framebuffer);
    // Enabling an extension can complete a framebuffer, so only success is remembered.
    if (framebuffer.status == GL.FRAMEBUFFER_COMPLETE) framebuffer.resolvedAt = store.definitions;
  }
  return framebuffer.status;
}

/** The format at an attachment point, be the framebuffer complete or not. */
export function formatAt(store: Store, framebuffer: Framebuffer, point: Point): Format | undefined {
  resolve(store, framebuffer);
  const attachment = framebuffer.attachments[point];
  return attachment ? imageAt(attachment)?.format : framebuffer.slices[point]?.surface.format;
}

/** Whether the framebuffer is complete; if not, raises the error for using it. */
export function isUsable(store: Store, framebuffer: Framebuffer): boolean {
  return (
    resolve(store, framebuffer) == GL.FRAMEBUFFER_COMPLETE ||
    !!store.context.error(GL.INVALID_FRAMEBUFFER_OPERATION)
  );
}

function pixelSize({ channelCount, type }: Storage): number {
  return channelCount * arrayTypeOf(type).BYTES_PER_ELEMENT;
}

/** Gives every attachment a surface to which the host can render. The framebuffer must be complete. */
export function makeAttachable(store: Store, framebuffer: Framebuffer): void {
  // WebGL1 wants all colour attachments to have pixels of one size, so the narrower ones are widened.
  let widest: Storage | undefined;
  for (const slice of framebuffer.slices) {
    if (slice && (!widest || pixelSize(slice.surface.storage) > pixelSize(widest)))
      widest = slice.surface.storage;
  }
  framebuffer.attachments.forEach((attachment, point) => {
    if (!attachment || point < Point.Color) return;
    const slice = framebuffer.slices[point]!;
    const { storage, format } = slice.surface;
    const narrow = pixelSize(storage) < pixelSize(widest!);
    const wider = widest!.type == GL.UNSIGNED_BYTE ? storageOf(store, rgba8()) : widest!;
    if (format.kind != Kind.Float || format.bits[0] % 8 || (narrow && wider.type != storage.type)) {
      store.context.approximate(
        "textures",
        "an integer, packed or widened attachment is not cut to its format's range and precision",
      );
    }
    if (!narrow && isWhole(slice) && canAttach(store, slice)) return;
    relocate(store, imageAt(attachment)!, attachment.layer, narrow ? wider : storage);
  });
  resolve(store, framebuffer);
}

/** Attaches the slices on the host, where the framebuffer must be bound. */
export function syncHost(store: Store, framebuffer: Framebuffer): void {
  const { slices, hostSlices } = framebuffer;
  for (let point = Point.Stencil; point < Point.Color + store.maxDrawBuffers; point++) {
    // Depth and stencil are one image, if both are there.
    const slice = slices[point] || (point < Point.Color ? slices[Point.Depth] : undefined);
    const old = hostSlices[point];
    if (slice) settle(store, slice.surface);
    if (slice == old) continue;
    if (point >= Point.Color) {
      attachRegion(store, GL.COLOR_ATTACHMENT0 + point - Point.Color, slice);
    } else {
      if (old) attachRegion(store, old.surface.storage.point, undefined);
      if (slice) attachRegion(store, slice.surface.storage.point, slice);
    }
    hostSlices[point] = slice;
  }
  const names = framebuffer.drawBuffers;
  if (framebuffer.hostDrawBuffers != "" + names) {
    framebuffer.hostDrawBuffers = "" + names;
    store.context
      .hostExtension<WEBGL_draw_buffers>("WEBGL_draw_buffers")
      ?.drawBuffersWEBGL(names.length ? names : [GL.NONE]);
  }
  framebuffer.syncedAt = store.definitions;
}
