// What the user can ask about framebuffers.
import { GL } from "../../../generated/gl";
import { Trait } from "../../../generated/texture-formats";
import type { Images } from "../state";
import { Channel } from "../storage/formats";
import { formatAt, statusOf } from "./completeness";
import { AttachmentPoint, type Framebuffer } from "./framebuffer";
import { boundFramebuffer, pointsOf } from "./framebuffers";
import { attachOnHost, withHostBinding } from "./host-framebuffer";
import { attachPassTargets, isDrawnApart } from "./pass-targets";

function checkStatus(images: Images, target: GLenum): GLenum {
  const { host } = images.context;
  if (host.isContextLost()) return GL.FRAMEBUFFER_UNSUPPORTED;
  const framebuffer = boundFramebuffer(images, target);
  const status = framebuffer ? statusOf(images, framebuffer) : 0;
  if (!framebuffer || framebuffer == images.framebuffers.canvas || status != GL.FRAMEBUFFER_COMPLETE)
    return status;
  const apart = isDrawnApart(images, framebuffer);
  if (apart) attachPassTargets(images, framebuffer);
  const onHost = apart ? framebuffer.passTargets.map((target) => target.framebuffer) : [framebuffer];
  let accepted = true;
  for (const checked of onHost) {
    withHostBinding(images, checked, () => {
      attachOnHost(images, checked);
      accepted &&= host.checkFramebufferStatus(GL.FRAMEBUFFER) == status;
    });
  }
  return accepted ? status : GL.FRAMEBUFFER_UNSUPPORTED;
}

function attachmentParameter(images: Images, target: GLenum, attachmentName: GLenum, name: GLenum): unknown {
  const { context } = images;
  const framebuffer = boundFramebuffer(images, target);
  if (!framebuffer || context.host.isContextLost()) return null;
  if (framebuffer.opaque) return context.nullAfter(GL.INVALID_OPERATION);
  const canvas = framebuffer == images.framebuffers.canvas;
  const [point, secondPoint = point] = canvas
    ? [[GL.DEPTH, GL.STENCIL, GL.BACK].indexOf(attachmentName)]
    : pointsOf(images, attachmentName);
  if (!(point >= 0)) return context.nullAfter(GL.INVALID_ENUM);
  const attachment = framebuffer.attachments[point];
  const texture = attachment?.texture;
  const format = formatAt(images, framebuffer, point);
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
    const foreign = canvas && point < AttachmentPoint.Color && channel != Channel.Depth + point;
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

export function defineFramebufferQueries(images: Images): void {
  const { context } = images;
  const { host } = context;
  const { parameters } = context;
  context.define({
    checkFramebufferStatus: (target: GLenum) => checkStatus(images, target),
    getFramebufferAttachmentParameter: (target: GLenum, attachmentName: GLenum, name: GLenum) =>
      attachmentParameter(images, target, attachmentName, name),
  });

  const handleOf = (framebuffer: Framebuffer): object | null =>
    framebuffer == images.framebuffers.canvas ? null : framebuffer.handle;
  parameters.set(GL.DRAW_FRAMEBUFFER_BINDING, () => handleOf(images.framebuffers.draw));
  parameters.set(GL.READ_FRAMEBUFFER_BINDING, () => handleOf(images.framebuffers.read));
  parameters.set(GL.READ_BUFFER, () => images.framebuffers.read.readBuffer);
  parameters.set(GL.MAX_DRAW_BUFFERS, () => images.framebuffers.maxDrawBuffers);
  parameters.set(GL.MAX_COLOR_ATTACHMENTS, () => images.framebuffers.maxDrawBuffers);
  for (let index = 0; index < images.framebuffers.maxDrawBuffers; index++) {
    parameters.set(GL.DRAW_BUFFER0 + index, () => images.framebuffers.draw.drawBuffers[index] || GL.NONE);
  }

  /** The host knows the canvas best. */
  const ofDrawFramebuffer = (name: GLenum, answer: (framebuffer: Framebuffer) => number): void => {
    parameters.set(name, () =>
      images.framebuffers.draw == images.framebuffers.canvas || images.framebuffers.draw.opaque
        ? host.getParameter(name)
        : answer(images.framebuffers.draw),
    );
  };
  const samples = (framebuffer: Framebuffer): number =>
    statusOf(images, framebuffer) == GL.FRAMEBUFFER_COMPLETE ? framebuffer.samples : 0;
  ofDrawFramebuffer(GL.SAMPLES, samples);
  ofDrawFramebuffer(GL.SAMPLE_BUFFERS, (framebuffer) => +(samples(framebuffer) > 0));
  for (let channel = Channel.Red; channel <= Channel.Stencil; channel++) {
    const point = channel < Channel.Depth ? AttachmentPoint.Color : channel - Channel.Depth;
    ofDrawFramebuffer(
      GL.RED_BITS + channel,
      (framebuffer) => formatAt(images, framebuffer, point)?.bits[channel] || 0,
    );
  }
}
