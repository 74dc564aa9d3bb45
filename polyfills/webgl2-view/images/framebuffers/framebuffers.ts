// Framebuffer objects: bindings, attachments, and the choice of draw and read buffers.
import { GL } from "../../../generated/gl";
import { attach, markDeleted, recordOf, usable } from "../../context/objects";
import type { Images } from "../state";
import { releaseIfUnused } from "../textures/definition";
import { faceOf, isLevel, targetOfImage } from "../textures/image-checks";
import { type Texture, wasBound } from "../textures/texture";
import { restoreBlankChannels } from "./draw-target";
import { type Attachment, AttachmentPoint, createFramebufferRecord, type Framebuffer } from "./framebuffer";
import { bindForDrawing } from "./host-framebuffer";
import { mayPackDepth } from "./packed-depth";
import { dropPassTargets, hasLaterColors, isDrawnInWords } from "./pass-targets";

/** Undefined after an error. */
export function boundFramebuffer(images: Images, target: GLenum): Framebuffer | undefined {
  if (target == GL.FRAMEBUFFER || target == GL.DRAW_FRAMEBUFFER) return images.framebuffers.draw;
  return target == GL.READ_FRAMEBUFFER ? images.framebuffers.read : images.context.error(GL.INVALID_ENUM);
}

export function hasDrawBuffer({ framebuffers }: Images, index: number): boolean {
  return index < framebuffers.maxDrawBuffers;
}

/** A draw may need a pass for each colour attachment or word, and one to keep depth as colour. */
function watchForPasses(images: Images): void {
  const { draw } = images.framebuffers;
  if (hasLaterColors(draw) || isDrawnInWords(images, draw) || mayPackDepth(images))
    images.context.dirty |= images.passSteps;
}

/** The points of a framebuffer object that an attachment's name stands for; none if it is no such name. */
export function pointsOf(images: Images, name: GLenum): AttachmentPoint[] {
  if (name == GL.DEPTH_ATTACHMENT) return [AttachmentPoint.Depth];
  if (name == GL.STENCIL_ATTACHMENT) return [AttachmentPoint.Stencil];
  if (name == GL.DEPTH_STENCIL_ATTACHMENT) return [AttachmentPoint.Depth, AttachmentPoint.Stencil];
  const index = (name - GL.COLOR_ATTACHMENT0) >>> 0;
  return hasDrawBuffer(images, index) ? [AttachmentPoint.Color + index] : [];
}

function namesPoint(images: Images, name: GLenum): boolean {
  return (
    name == GL.DEPTH_ATTACHMENT ||
    name == GL.STENCIL_ATTACHMENT ||
    name == GL.DEPTH_STENCIL_ATTACHMENT ||
    hasDrawBuffer(images, (name - GL.COLOR_ATTACHMENT0) >>> 0)
  );
}

/** Takes a Web IDL sequence. An array is not copied. */
export function listOf(sequence: Iterable<number>): ArrayLike<number> {
  return Array.isArray(sequence) || ArrayBuffer.isView(sequence)
    ? (sequence as number[])
    : Array.from(sequence);
}

function isSameList(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length == b.length;
}

/** Whether it is a colour attachment's name, be it beyond the limit. */
function namesColorAttachment(name: GLenum): boolean {
  return (name - GL.COLOR_ATTACHMENT0) >>> 0 < 32;
}

function setAttachment(
  images: Images,
  framebuffer: Framebuffer,
  point: AttachmentPoint,
  attachment?: Attachment,
): void {
  const old = framebuffer.attachments[point];
  restoreBlankChannels(images);
  framebuffer.attachments[point] = attachment;
  if (attachment) attachment.texture.attachmentCount++;
  if (old) {
    old.texture.attachmentCount--;
    releaseIfUnused(images, old.texture);
  }
  images.staleness.attachmentsChanged();
  watchForPasses(images);
}

/** Follows the deletion of a texture or renderbuffer. Framebuffers that are not bound keep it. */
export function detachFromBound(images: Images, texture: Texture): void {
  releaseIfUnused(images, texture);
  for (const framebuffer of [images.framebuffers.draw, images.framebuffers.read]) {
    framebuffer.attachments.forEach((attachment, point) => {
      if (attachment?.texture == texture) setAttachment(images, framebuffer, point);
    });
  }
  images.staleness.bindingsChanged();
}

/** `check` gives the error for attaching that texture or renderbuffer, if there is one. */
export function attachImage(
  images: Images,
  target: GLenum,
  name: GLenum,
  handle: object | null,
  kind: "WebGLTexture" | "WebGLRenderbuffer",
  [level, face, layer]: number[],
  check: (texture: Texture) => GLenum | false,
): void {
  const framebuffer = boundFramebuffer(images, target);
  const points = pointsOf(images, name);
  if (!framebuffer || images.context.rejects(!points.length && GL.INVALID_ENUM)) return;
  const texture = handle == null ? null : usable<Texture>(images.context, handle, kind);
  if (texture === undefined) return;
  if (
    images.context.rejects(
      framebuffer == images.framebuffers.canvas || framebuffer.opaque
        ? GL.INVALID_OPERATION
        : !!texture && check(texture),
    )
  )
    return;
  for (const point of points) {
    setAttachment(images, framebuffer, point, texture ? { texture, level, face, layer } : undefined);
  }
}

export function defineFramebuffers(images: Images): void {
  const { context } = images;
  const { host } = context;

  function bind(target: GLenum, framebuffer: Framebuffer): void {
    framebuffer.target = GL.FRAMEBUFFER;
    if (target != GL.DRAW_FRAMEBUFFER) images.framebuffers.read = framebuffer;
    if (target == GL.READ_FRAMEBUFFER) return;
    restoreBlankChannels(images);
    bindForDrawing(images, framebuffer);
    watchForPasses(images);
  }

  // WebGL2 allows invalidation to keep the contents, so only the arguments are checked.
  function invalidate(
    target: GLenum,
    sequence: Iterable<GLenum>,
    _x = 0,
    _y = 0,
    width = 0,
    height = 0,
  ): void {
    const names = listOf(sequence);
    const framebuffer = boundFramebuffer(images, target);
    if (!framebuffer || context.rejects((width | height) < 0 && GL.INVALID_VALUE)) return;
    const canvas = framebuffer == images.framebuffers.canvas;
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      if (canvas ? name < GL.COLOR || name > GL.STENCIL : !namesPoint(images, name)) {
        return context.error(!canvas && namesColorAttachment(name) ? GL.INVALID_OPERATION : GL.INVALID_ENUM);
      }
    }
  }

  function chooseDrawBuffers(list: ArrayLike<GLenum>): void {
    const names = Array.from(list, (name) => name >>> 0);
    const framebuffer = images.framebuffers.draw;
    const canvas = framebuffer == images.framebuffers.canvas;
    if (!canvas && !hasDrawBuffer(images, names.length - 1)) return context.error(GL.INVALID_VALUE);
    const misplaced = names.some(
      (name, index) => name && name != (canvas ? GL.BACK : GL.COLOR_ATTACHMENT0 + index),
    );
    if (misplaced || (canvas && names.length != 1)) return context.error(GL.INVALID_OPERATION);
    framebuffer.drawBuffers = names;
    images.staleness.attachmentsChanged();
  }

  context.define({
    createFramebuffer() {
      const handle = host.createFramebuffer();
      return handle && attach(handle, createFramebufferRecord(context, handle, GL.COLOR_ATTACHMENT0));
    },
    isFramebuffer: (handle: object | null) => wasBound(context, handle, "WebGLFramebuffer"),
    deleteFramebuffer(handle: object | null) {
      if (handle && recordOf<Framebuffer>(handle)?.opaque) return context.error(GL.INVALID_OPERATION);
      const framebuffer = markDeleted<Framebuffer>(context, handle, "WebGLFramebuffer");
      if (!framebuffer) return;
      if (images.framebuffers.draw == framebuffer) bind(GL.DRAW_FRAMEBUFFER, images.framebuffers.canvas);
      if (images.framebuffers.read == framebuffer) bind(GL.READ_FRAMEBUFFER, images.framebuffers.canvas);
      framebuffer.attachments.forEach((_, point) => setAttachment(images, framebuffer, point));
      dropPassTargets(images, framebuffer);
      host.deleteFramebuffer(handle);
    },
    bindFramebuffer(target: GLenum, handle: object | null) {
      const framebuffer =
        handle == null
          ? images.framebuffers.canvas
          : usable<Framebuffer>(context, handle, "WebGLFramebuffer");
      if (framebuffer && boundFramebuffer(images, target)) bind(target, framebuffer);
    },
    framebufferTexture2D(
      target: GLenum,
      name: GLenum,
      imageTarget: GLenum,
      handle: object | null,
      level: number,
    ) {
      const wanted = targetOfImage(imageTarget);
      attachImage(
        images,
        target,
        name,
        handle,
        "WebGLTexture",
        [(level |= 0), faceOf(imageTarget), 0],
        (texture) => {
          if (!wanted) return GL.INVALID_ENUM;
          if (texture.target != wanted) return GL.INVALID_OPERATION;
          return !isLevel(images, wanted, level) && GL.INVALID_VALUE;
        },
      );
    },
    framebufferRenderbuffer(target: GLenum, name: GLenum, imageTarget: GLenum, handle: object | null) {
      if (imageTarget != GL.RENDERBUFFER) return context.error(GL.INVALID_ENUM);
      attachImage(
        images,
        target,
        name,
        handle,
        "WebGLRenderbuffer",
        [0, 0, 0],
        (renderbuffer) => !renderbuffer.target && GL.INVALID_OPERATION,
      );
    },
    drawBuffers(sequence: Iterable<GLenum>) {
      const names = listOf(sequence);
      if (!isSameList(names, images.framebuffers.draw.drawBuffers)) chooseDrawBuffers(names);
    },
    readBuffer(name: GLenum) {
      const framebuffer = images.framebuffers.read;
      const color = namesColorAttachment(name);
      if (name && name != GL.BACK && !color) return context.error(GL.INVALID_ENUM);
      if (name && (framebuffer == images.framebuffers.canvas ? color : !namesPoint(images, name))) {
        return context.error(GL.INVALID_OPERATION);
      }
      framebuffer.readBuffer = name >>> 0;
    },
    invalidateFramebuffer: (target: GLenum, names: Iterable<GLenum>) => invalidate(target, names),
    invalidateSubFramebuffer: invalidate,
  });
}
