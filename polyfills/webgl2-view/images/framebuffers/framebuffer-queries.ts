// What the user can ask about framebuffers.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import { formatAt, makeAttachable, resolve, syncHost } from "../sampling/completeness";
import { Channel } from "../storage/formats";
import { boundFramebuffer, pointsOf } from "./framebuffers";

import { type Framebuffer, Point, type Store } from "../store";
import { bindDrawFramebuffer } from "../storage/surfaces";

function checkStatus(store: Store, target: GLenum): GLenum {
  const { host } = store;
  if (host.isContextLost()) return GL.FRAMEBUFFER_UNSUPPORTED;
  const framebuffer = boundFramebuffer(store, target);
  const status = framebuffer ? resolve(store, framebuffer) : 0;
  if (!framebuffer || framebuffer == store.canvas || status != GL.FRAMEBUFFER_COMPLETE) return status;
  makeAttachable(store, framebuffer);
  host.bindFramebuffer(GL.FRAMEBUFFER, framebuffer.handle);
  syncHost(store, framebuffer);
  const accepted = host.checkFramebufferStatus(GL.FRAMEBUFFER) == status;
  bindDrawFramebuffer(store);
  return accepted ? status : GL.FRAMEBUFFER_UNSUPPORTED;
}

function attachmentParameter(store: Store, target: GLenum, attachmentName: GLenum, name: GLenum): unknown {
  const { context } = store;
  const framebuffer = boundFramebuffer(store, target);
  if (!framebuffer || store.host.isContextLost()) return null;
  const canvas = framebuffer == store.canvas;
  const [point, secondPoint = point] = canvas
    ? [[GL.DEPTH, GL.STENCIL, GL.BACK].indexOf(attachmentName)]
    : pointsOf(store, attachmentName);
  if (!(point >= 0)) return context.nullAfter(GL.INVALID_ENUM);
  const attachment = framebuffer.attachments[point];
  const texture = attachment?.texture;
  const format = formatAt(store, framebuffer, point);
  const ambiguous = point != secondPoint && name == GL.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE;
  if (ambiguous || texture != framebuffer.attachments[secondPoint]?.texture)
    return context.nullAfter(GL.INVALID_OPERATION);

  const present = canvas ? format : texture;
  const type = canvas
    ? GL.FRAMEBUFFER_DEFAULT
    : texture?.target == GL.RENDERBUFFER
      ? GL.RENDERBUFFER
      : GL.TEXTURE;
  if (name == GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) return present ? type : GL.NONE;
  if (name == GL.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME && !canvas) return texture ? texture.handle : null;
  if (!present) return context.nullAfter(GL.INVALID_OPERATION);
  if (name == GL.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) return format ? format.componentType : GL.NONE;
  if (name == GL.FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING)
    return format && format.traits & Trait.SRGB ? GL.SRGB : GL.LINEAR;
  const channel = (name - GL.FRAMEBUFFER_ATTACHMENT_RED_SIZE) >>> 0;
  if (channel < 6) {
    // The canvas's depth and stencil buffers count as two.
    const foreign = canvas && point < Point.Color && channel != Channel.Depth + point;
    return format && !foreign ? format.bits[channel] : 0;
  }
  if (attachment && type == GL.TEXTURE) {
    if (name == GL.FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL) return attachment.level;
    if (name == GL.FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER) return attachment.layer;
    if (name == GL.FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) {
      return texture!.target == GL.TEXTURE_CUBE_MAP ? GL.TEXTURE_CUBE_MAP_POSITIVE_X + attachment.face : 0;
    }
  }
  return context.nullAfter(GL.INVALID_ENUM);
}

export function defineFramebufferQueries(store: Store): void {
  const { context, host } = store;
  const { parameters } = context;
  context.define({
    checkFramebufferStatus: (target: GLenum) => checkStatus(store, target),
    getFramebufferAttachmentParameter: (target: GLenum, attachmentName: GLenum, name: GLenum) =>
      attachmentParameter(store, target, attachmentName, name),
  });

  const handleOf = (framebuffer: Framebuffer): object | null =>
    framebuffer == store.canvas ? null : framebuffer.handle;
  parameters.set(GL.DRAW_FRAMEBUFFER_BINDING, () => handleOf(store.drawFramebuffer));
  parameters.set(GL.READ_FRAMEBUFFER_BINDING, () => handleOf(store.readFramebuffer));
  parameters.set(GL.READ_BUFFER, () => store.readFramebuffer.readBuffer);
  parameters.set(GL.MAX_DRAW_BUFFERS, () => store.maxDrawBuffers);
  parameters.set(GL.MAX_COLOR_ATTACHMENTS, () => store.maxDrawBuffers);
  for (let index = 0; index < Math.max(store.maxDrawBuffers, 4); index++) {
    parameters.set(GL.DRAW_BUFFER0 + index, () => store.drawFramebuffer.drawBuffers[index] || GL.NONE);
  }

  /** The host knows the canvas best. */
  const ofDrawFramebuffer = (name: GLenum, answer: (framebuffer: Framebuffer) => number): void => {
    parameters.set(name, () =>
      store.drawFramebuffer == store.canvas ? host.getParameter(name) : answer(store.drawFramebuffer),
    );
  };
  const samples = (framebuffer: Framebuffer): number =>
    resolve(store, framebuffer) == GL.FRAMEBUFFER_COMPLETE ? framebuffer.samples : 0;
  ofDrawFramebuffer(GL.SAMPLES, samples);
  ofDrawFramebuffer(GL.SAMPLE_BUFFERS, (framebuffer) => +(samples(framebuffer) > 0));
  for (let channel = Channel.Red; channel <= Channel.Stencil; channel++) {
    const point = channel < Channel.Depth ? Point.Color : channel - Channel.Depth;
    ofDrawFramebuffer(
      GL.RED_BITS + channel,
      (framebuffer) => formatAt(store, framebuffer, point)?.bits[channel] || 0,
    );
  }
}
