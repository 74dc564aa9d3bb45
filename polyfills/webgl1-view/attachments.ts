// WebGL1's rules for what a framebuffer may hold. It has three separate points for depth, stencil
// and both, where WebGL2 has two. A framebuffer that breaks a rule is made incomplete on the host
// too, so draws, clears and reads fail there with no check here.

import { GL } from "../generated/gl";
import { boundFramebuffer } from "./bindings";
import { setDepthFiltering } from "./depth-filtering";
import type { Format } from "./formats";
import { syncSampling } from "./sampling";
import {
  type Attachment,
  type Framebuffer,
  type Image,
  type ViewState,
  Work,
  imageIndex,
  setWork,
} from "./state";

/** The one format that a depth or stencil point takes; 0 for a colour point. */
export function formatForPoint(point: number): number {
  return point == GL.DEPTH_ATTACHMENT
    ? GL.DEPTH_COMPONENT
    : point == GL.STENCIL_ATTACHMENT
      ? GL.STENCIL_INDEX8
      : point == GL.DEPTH_STENCIL_ATTACHMENT
        ? GL.DEPTH_STENCIL
        : 0;
}

export function attachmentAt({ attachments }: Framebuffer, point: number): Attachment | undefined {
  for (let i = 0; i < attachments.length; i++) if (attachments[i].point == point) return attachments[i];
  return undefined;
}

/** Undefined if nothing is attached, it has no storage yet, or the owner gave it its storage. */
export function attachedFormat(attachment: Attachment | undefined): Format | undefined {
  return attachment?.image?.formats[imageIndex(attachment.target, attachment.level)];
}

export function hasDepthOrStencil({ attachments }: Framebuffer): boolean {
  for (let i = 0; i < attachments.length; i++) {
    if (attachments[i].image && formatForPoint(attachments[i].point)) return true;
  }
  return false;
}

/** Changes the record only. */
export function setAttachment(
  state: ViewState,
  framebuffer: Framebuffer,
  attachment: Attachment,
  image?: Image,
): void {
  const old = attachment.image;
  if (old == image) return;
  attachment.image = image;
  if (old) {
    const { attachedTo } = old;
    attachedTo[attachedTo.lastIndexOf(framebuffer)] = attachedTo[attachedTo.length - 1];
    attachedTo.pop();
    if (old.target) syncSampling(state, old, false);
  }
  if (image) {
    image.attachedTo.push(framebuffer);
    syncSampling(state, image, false);
  }
}

/** Judges the framebuffer anew. `rewrite` says that the host's depth and stencil points may be wrong. */
export function syncFramebuffer(
  state: ViewState,
  framebuffer: Framebuffer,
  bound: boolean,
  rewrite: boolean,
): void {
  const { tracked } = state;
  const { attachments } = framebuffer;
  let incompleteStatus = 0;
  let depthPoints = 0;
  let floatRGB = false;
  let texelSize: number | undefined;
  let mixed = false;
  for (let i = 0; i < attachments.length; i++) {
    const attachment = attachments[i];
    if (!attachment.image) continue;
    const format = attachedFormat(attachment);
    const required = formatForPoint(attachment.point);
    if (format && (required ? format.format != required : !format.colorRenderable)) {
      incompleteStatus = GL.FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
    }
    if (required) {
      depthPoints++;
    } else if (format) {
      floatRGB ||= format.storedAsRGBA;
      mixed ||= format.texelSize != (texelSize ??= format.texelSize);
    }
  }
  // Chrome's WebGL1 wants colour buffers of one size per pixel. One colour mask can then guard
  // the alpha of all that are float RGB.
  if (depthPoints > 1 || (mixed && !incompleteStatus)) incompleteStatus = GL.FRAMEBUFFER_UNSUPPORTED;

  tracked.floatRGBFramebuffers += +floatRGB - +framebuffer.floatRGB;
  setWork(tracked, Work.FloatRGBTarget, tracked.floatRGBFramebuffers);
  framebuffer.floatRGB = floatRGB;
  rewrite ||= !incompleteStatus != !framebuffer.incompleteStatus;
  framebuffer.incompleteStatus = incompleteStatus;
  if (rewrite) writeDepthAndStencil(state, framebuffer, bound);
}

function writeDepthAndStencil({ host, tracked }: ViewState, framebuffer: Framebuffer, bound: boolean): void {
  const previous = bound ? null : (host.getParameter(GL.FRAMEBUFFER_BINDING) as WebGLFramebuffer | null);
  if (!bound) host.bindFramebuffer(GL.DRAW_FRAMEBUFFER, framebuffer.handle);
  if (framebuffer.incompleteStatus && !tracked.emptyRenderbuffer) {
    // A renderbuffer can be attached only once it has been bound.
    const renderbuffer = host.getParameter(GL.RENDERBUFFER_BINDING) as WebGLRenderbuffer | null;
    host.bindRenderbuffer(GL.RENDERBUFFER, (tracked.emptyRenderbuffer = host.createRenderbuffer()));
    host.bindRenderbuffer(GL.RENDERBUFFER, renderbuffer);
  }
  const emptyRenderbuffer = framebuffer.incompleteStatus ? tracked.emptyRenderbuffer! : null;
  host.framebufferRenderbuffer(
    GL.DRAW_FRAMEBUFFER,
    GL.DEPTH_STENCIL_ATTACHMENT,
    GL.RENDERBUFFER,
    emptyRenderbuffer,
  );
  for (const { point, image, target, level } of framebuffer.attachments) {
    if (emptyRenderbuffer || !image?.target || !formatForPoint(point)) continue;
    if (target == GL.RENDERBUFFER)
      host.framebufferRenderbuffer(GL.DRAW_FRAMEBUFFER, point, target, image.handle);
    else host.framebufferTexture2D(GL.DRAW_FRAMEBUFFER, point, target, image.handle, level);
  }
  if (!bound) host.bindFramebuffer(GL.DRAW_FRAMEBUFFER, previous);
}

/** Records the storage that the bound texture or renderbuffer has just been given. */
export function defineImage(
  state: ViewState,
  image: Image,
  index: number,
  format: Format,
  width: number,
  height: number,
): void {
  const { attachedTo, formats } = image;
  const changed = formats[index] != format;
  formats[index] = format;
  if (index < 6) {
    image.width = width;
    image.height = height;
  }
  syncSampling(state, image, true);
  if (changed)
    for (let i = 0; i < attachedTo.length; i++) syncFramebuffer(state, attachedTo[i], false, false);
}

/** Follows the deletion of a texture or a renderbuffer, which leaves only the bound framebuffer. */
export function forgetImage(state: ViewState, handle: object | null): void {
  const { images, unfilterable, toMakeIncomplete } = state.tracked;
  const image = images.get(handle!);
  if (!image) return;
  images.delete(handle!);
  unfilterable.delete(image);
  toMakeIncomplete.delete(image);
  setDepthFiltering(state, image, false);
  image.target = 0;
  const framebuffer = image.attachedTo.length && boundFramebuffer(state);
  if (!framebuffer || image.attachedTo.indexOf(framebuffer) < 0) return;
  for (const attachment of framebuffer.attachments) {
    if (attachment.image == image) setAttachment(state, framebuffer, attachment);
  }
  syncFramebuffer(state, framebuffer, true, false);
}
