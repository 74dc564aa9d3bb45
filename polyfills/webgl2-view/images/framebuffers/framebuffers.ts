// Framebuffer objects: bindings, attachments, and the choice of draw and read buffers.
import { GL } from "../../../generated/gl";
import { attach, markDeleted, usable } from "../../context/objects";
import { repairChannels } from "./draw-target";
import { faceOf, isLevel, targetOfImage } from "../upload/image-checks";
import { releaseIfUnused } from "../upload/images";
import {
  type Attachment,
  degrade,
  type Framebuffer,
  isBound,
  markDirty,
  markRedefined,
  Point,
  rejected,
  type Store,
  type Texture,
} from "../store";
import { bindDrawFramebuffer } from "../storage/surfaces";

/** `firstBuffer` is BACK for the canvas. */
export function createFramebufferRecord(store: Store, handle: object, firstBuffer: GLenum): Framebuffer {
  return {
    kind: "WebGLFramebuffer",
    owner: store.context.epoch,
    deleted: false,
    handle,
    target: 0,
    attachments: [],
    drawBuffers: [firstBuffer],
    readBuffer: firstBuffer,
    resolvedAt: -1,
    status: 0,
    samples: 0,
    slices: [],
    targets: [],
    syncedAt: -1,
    hostSlices: [],
    hostDrawBuffers: "" + firstBuffer,
    kinds: 0,
    kindsMask: 0,
    channelLimit: 4,
    suppressed: [],
    restrained: false,
  };
}

/** Undefined after an error. */
export function boundFramebuffer(store: Store, target: GLenum): Framebuffer | undefined {
  if (target == GL.FRAMEBUFFER || target == GL.DRAW_FRAMEBUFFER) return store.drawFramebuffer;
  return target == GL.READ_FRAMEBUFFER ? store.readFramebuffer : store.context.error(GL.INVALID_ENUM);
}

/** WebGL2 promises four, so an app may use one that the host lacks without having asked. */
export function hasDrawBuffer(store: Store, index: number): boolean {
  const present = index < store.maxDrawBuffers;
  if (!present && index < 4)
    degrade(store, "more draw buffers than MAX_DRAW_BUFFERS need WEBGL_draw_buffers");
  return present;
}

/** The points of a framebuffer object that an attachment's name stands for; none if it is no such name. */
export function pointsOf(store: Store, name: GLenum): Point[] {
  if (name == GL.DEPTH_ATTACHMENT) return [Point.Depth];
  if (name == GL.STENCIL_ATTACHMENT) return [Point.Stencil];
  if (name == GL.DEPTH_STENCIL_ATTACHMENT) return [Point.Depth, Point.Stencil];
  const index = (name - GL.COLOR_ATTACHMENT0) >>> 0;
  return hasDrawBuffer(store, index) ? [Point.Color + index] : [];
}

function namesPoint(store: Store, name: GLenum): boolean {
  return (
    name == GL.DEPTH_ATTACHMENT ||
    name == GL.STENCIL_ATTACHMENT ||
    name == GL.DEPTH_STENCIL_ATTACHMENT ||
    hasDrawBuffer(store, (name - GL.COLOR_ATTACHMENT0) >>> 0)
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

function setAttachment(store: Store, framebuffer: Framebuffer, point: Point, attachment?: Attachment): void {
  const old = framebuffer.attachments[point];
  repairChannels(store);
  framebuffer.attachments[point] = attachment;
  if (attachment) attachment.texture.attachments++;
  if (old) {
    old.texture.attachments--;
    releaseIfUnused(store, old.texture);
  }
  markRedefined(store);
}

/** Follows the deletion of a texture or renderbuffer. Framebuffers that are not bound keep it. */
export function detachFromBound(store: Store, texture: Texture): void {
  releaseIfUnused(store, texture);
  for (const framebuffer of [store.drawFramebuffer, store.readFramebuffer]) {
    framebuffer.attachments.forEach((attachment, point) => {
      if (attachment?.texture == texture) setAttachment(store, framebuffer, point);
    });
  }
  markDirty(store);
}

/** `check` gives the error for attaching that texture or renderbuffer, if there is one. */
export function attachImage(
  store: Store,
  target: GLenum,
  name: GLenum,
  handle: object | null,
  kind: "WebGLTexture" | "WebGLRenderbuffer",
  [level, face, layer]: number[],
  check: (texture: Texture) => GLenum | false,
): void {
  const framebuffer = boundFramebuffer(store, target);
  const points = pointsOf(store, name);
  if (!framebuffer || rejected(store, !points.length && GL.INVALID_ENUM)) return;
  const texture = handle == null ? null : usable<Texture>(store.context, handle, kind);
  if (texture === undefined) return;
  if (rejected(store, framebuffer == store.canvas ? GL.INVALID_OPERATION : !!texture && check(texture)))
    return;
  for (const point of points) {
    setAttachment(store, framebuffer, point, texture ? { texture, level, face, layer } : undefined);
  }
}

export function defineFramebuffers(store: Store): void {
  const { context, host } = store;

  function bind(target: GLenum, framebuffer: Framebuffer): void {
    framebuffer.target = GL.FRAMEBUFFER;
    if (target != GL.DRAW_FRAMEBUFFER) store.readFramebuffer = framebuffer;
    if (target == GL.READ_FRAMEBUFFER) return;
    repairChannels(store);
    store.drawFramebuffer = framebuffer;
    bindDrawFramebuffer(store);
    markDirty(store);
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
    const framebuffer = boundFramebuffer(store, target);
    if (!framebuffer || rejected(store, (width | height) < 0 && GL.INVALID_VALUE)) return;
    const canvas = framebuffer == store.canvas;
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      if (canvas ? name < GL.COLOR || name > GL.STENCIL : !namesPoint(store, name)) {
        return context.error(!canvas && namesColorAttachment(name) ? GL.INVALID_OPERATION : GL.INVALID_ENUM);
      }
    }
  }

  function chooseDrawBuffers(list: ArrayLike<GLenum>): void {
    const names = Array.from(list, (name) => name >>> 0);
    const framebuffer = store.drawFramebuffer;
    const canvas = framebuffer == store.canvas;
    if (!canvas && !hasDrawBuffer(store, names.length - 1)) return context.error(GL.INVALID_VALUE);
    const misplaced = names.some(
      (name, index) => name && name != (canvas ? GL.BACK : GL.COLOR_ATTACHMENT0 + index),
    );
    if (misplaced || (canvas && names.length != 1)) return context.error(GL.INVALID_OPERATION);
    framebuffer.drawBuffers = names;
    markRedefined(store);
  }

  context.define({
    createFramebuffer() {
      const handle = host.createFramebuffer();
      return handle && attach(handle, createFramebufferRecord(store, handle, GL.COLOR_ATTACHMENT0));
    },
    isFramebuffer: (handle: object | null) => isBound(store, handle, "WebGLFramebuffer"),
    deleteFramebuffer(handle: object | null) {
      const framebuffer = markDeleted<Framebuffer>(context, handle, "WebGLFramebuffer");
      if (!framebuffer) return;
      if (store.drawFramebuffer == framebuffer) bind(GL.DRAW_FRAMEBUFFER, store.canvas);
      if (store.readFramebuffer == framebuffer) bind(GL.READ_FRAMEBUFFER, store.canvas);
      framebuffer.attachments.forEach((_, point) => setAttachment(store, framebuffer, point));
      host.deleteFramebuffer(handle);
    },
    bindFramebuffer(target: GLenum, handle: object | null) {
      const framebuffer =
        handle == null ? store.canvas : usable<Framebuffer>(context, handle, "WebGLFramebuffer");
      if (framebuffer && boundFramebuffer(store, target)) bind(target, framebuffer);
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
        store,
        target,
        name,
        handle,
        "WebGLTexture",
        [(level |= 0), faceOf(imageTarget), 0],
        (texture) => {
          if (!wanted) return GL.INVALID_ENUM;
          if (texture.target != wanted) return GL.INVALID_OPERATION;
          return !isLevel(store, wanted, level) && GL.INVALID_VALUE;
        },
      );
    },
    framebufferRenderbuffer(target: GLenum, name: GLenum, imageTarget: GLenum, handle: object | null) {
      if (imageTarget != GL.RENDERBUFFER) return context.error(GL.INVALID_ENUM);
      attachImage(
        store,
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
      if (!isSameList(names, store.drawFramebuffer.drawBuffers)) chooseDrawBuffers(names);
    },
    readBuffer(name: GLenum) {
      const framebuffer = store.readFramebuffer;
      const color = namesColorAttachment(name);
      if (name && name != GL.BACK && !color) return context.error(GL.INVALID_ENUM);
      if (name && (framebuffer == store.canvas ? color : !namesPoint(store, name))) {
        return context.error(GL.INVALID_OPERATION);
      }
      framebuffer.readBuffer = name >>> 0;
    },
    invalidateFramebuffer: (target: GLenum, names: Iterable<GLenum>) => invalidate(target, names),
    invalidateSubFramebuffer: invalidate,
  });
}
