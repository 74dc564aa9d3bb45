// WebGL1's rules for what a framebuffer may hold. It has three separate points for depth, stencil
// and both, where WebGL2 has two. A framebuffer that breaks a rule is made incomplete on the host
// too, so draws, clears and reads fail there with no check here.

import { GL } from "../generated/gl";
import { boundFramebuffer } from "./bindings";
import type { Format } from "./formats";
import { syncSampling } from "./sampling";
import {
  type Attachment,
  type Framebuffer,
  type Image,
  type State,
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
  state: State,
  framebuffer: Framebuffer,
  attachment: Attachment,
  image?: Image,
): void {
  const old = attachment.image;
  if (old == image) return;
  attachment.image = image;
  if (old) {
    const { holders } = old;
    holders[holders.lastIndexOf(framebuffer)] = holders[holders.length - 1];
    holders.pop();
    if (old.target) syncSampling(state, old, false);
  }
  if (image) {
    image.holders.push(framebuffer);
    syncSampling(state, image, false);
  }
}

/** Judges the framebuffer anew. `rewrite` says that the host's depth and stencil points may be wrong. */
export function syncFramebuffer(
  state: State,
  framebuffer: Framebuffer,
  bound: boolean,
  rewrite: boolean,
): void {
  const { session } = state;
  const { attachments } = framebuffer;
  let fault = 0;
  let depthPoints = 0;
  let padded = false;
  let texelSize: number | undefined;
  let mixed = false;
  for (let i = 0; i < attachments.length; i++) {
    const attachment = attachments[i];
    if (!attachment.image) continue;
    const format = attachedFormat(attachment);
    const required = formatForPoint(attachment.point);
    if (format && (required ? format.format != required : !format.colorRenderable)) {
      fault = GL.FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
    }
    if (required) {
      depthPoints++;
    } else if (format) {
      padded ||= format.padded;
      mixed ||= format.texelSize != (texelSize ??= format.texelSize);
    }
  }
  // Chrome's WebGL1 wants colour buffers of one size per pixel. One colour mask can then guard
  // the alpha of all that are float RGB.
  if (depthPoints > 1 || (mixed && !fault)) fault = GL.FRAMEBUFFER_UNSUPPORTED;

  session.paddedFramebuffers += +padded - +framebuffer.padded;
  setWork(session, Work.PaddedTarget, session.paddedFramebuffers);
  framebuffer.padded = padded;
  rewrite ||= !fault != !framebuffer.fault;
  framebuffer.fault = fault;
  if (rewrite) writeDepthAndStencil(state, framebuffer, bound);
}

function writeDepthAndStencil({ host, session }: State, framebuffer: Framebuffer, bound: boolean): void {
  const previous = bound ? null : (host.getParameter(GL.FRAMEBUFFER_BINDING) as WebGLFramebuffer | null);
  if (!bound) host.bindFramebuffer(GL.DRAW_FRAMEBUFFER, framebuffer.handle);
  if (framebuffer.fault && !session.spoiler) {
    // A renderbuffer can be attached only once it has been bound.
    const renderbuffer = host.getParameter(GL.RENDERBUFFER_BINDING) as WebGLRenderbuffer | null;
    host.bindRenderbuffer(GL.RENDERBUFFER, (session.spoiler = host.createRenderbuffer()));
    host.bindRenderbuffer(GL.RENDERBUFFER, renderbuffer);
  }
  const spoiler = framebuffer.fault ? session.spoiler! : null;
  host.framebufferRenderbuffer(GL.DRAW_FRAMEBUFFER, GL.DEPTH_STENCIL_ATTACHMENT, GL.RENDERBUFFER, spoiler);
  for (const { point, image, target, level } of framebuffer.attachments) {
    if (spoiler || !image?.target || !formatForPoint(point)) continue;
    if (target == GL.RENDERBUFFER)
      host.framebufferRenderbuffer(GL.DRAW_FRAMEBUFFER, point, target, image.handle);
    else host.framebufferTexture2D(GL.DRAW_FRAMEBUFFER, point, target, image.handle, level);
  }
  if (!bound) host.bindFramebuffer(GL.DRAW_FRAMEBUFFER, previous);
}

/** Records the storage that the bound texture or renderbuffer has just been given. */
export function defineImage(
  state: State,
  image: Image,
  index: number,
  format: Format,
  width: number,
  height: number,
): void {
  const { holders, formats } = image;
  const changed = formats[index] != format;
  formats[index] = format;
  if (index < 6) {
    image.width = width;
    image.height = height;
  }
  syncSampling(state, image, true);
  if (changed) for (let i = 0; i < holders.length; i++) syncFramebuffer(state, holders[i], false, false);
}

/** Follows the deletion of a texture or a renderbuffer, which leaves only the bound framebuffer. */
export function forgetImage(state: State, handle: object | null): void {
  const { images, unfilterable, toBlacken } = state.session;
  const image = images.get(handle!);
  if (!image) return;
  images.delete(handle!);
  unfilterable.delete(image);
  toBlacken.delete(image);
  image.target = 0;
  const framebuffer = image.holders.length && boundFramebuffer(state);
  if (!framebuffer || image.holders.indexOf(framebuffer) < 0) return;
  for (const attachment of framebuffer.attachments) {
    if (attachment.image == image) setAttachment(state, framebuffer, attachment);
  }
  syncFramebuffer(state, framebuffer, true, false);
}
