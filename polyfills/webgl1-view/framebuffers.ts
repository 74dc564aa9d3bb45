import { GL } from "../generated/gl";
import {
  attachmentAt,
  defineImage,
  forgetImage,
  formatForPoint,
  hasDepthOrStencil,
  setAttachment,
  syncFramebuffer,
} from "./attachments";
import { askTexture, boundFramebuffer, boundFramebufferHandle } from "./bindings";
import { fail } from "./errors";
import {
  type Framebuffer,
  type Methods,
  NO_ENUM,
  type ViewState,
  addImage,
  isCubeFace,
  isEnabled,
  webgl1Enum,
} from "./state";

export function framebufferMethods(state: ViewState): Methods {
  const { host, limits } = state;

  /** For a texture that was bound but never set up. If it is no longer bound, this waits for the GPU. */
  function hasTarget(texture: WebGLTexture, target: number): boolean {
    const bound = askTexture(host, target);
    if (bound == texture) return true;
    const error = state.errors.probe(() => host.bindTexture(target, texture));
    host.bindTexture(target, bound);
    return !error;
  }

  /** Records an attachment that the host was just asked to make, if it did. */
  function noteAttachment(
    framebuffer: Framebuffer,
    point: number,
    handle: object | null,
    target: number,
    level: number,
  ): void {
    const depthOrStencil = !!formatForPoint(point);
    let image = state.tracked.images.get(handle!);
    const bindTarget = isCubeFace(target) ? GL.TEXTURE_CUBE_MAP : target;
    if (image?.target) {
      if (image.target != bindTarget) return;
    } else if (handle) {
      // It may be the owner's, deleted, never bound, or from another context.
      if (!(target == GL.RENDERBUFFER ? host.isRenderbuffer(handle) : host.isTexture(handle))) return;
      if (image?.sampling && !hasTarget(handle, bindTarget)) return;
      image ||= addImage(state, handle, 0);
      image.target = bindTarget;
    }
    let attachment = attachmentAt(framebuffer, point);
    if (!attachment) framebuffer.attachments.push((attachment = { point, image: undefined, target, level }));
    attachment.target = target;
    attachment.level = level;
    setAttachment(state, framebuffer, attachment, image);
    // On the host, that call may have displaced what another point holds.
    const rewrite =
      depthOrStencil && (!!framebuffer.incompleteStatus || (!image && hasDepthOrStencil(framebuffer)));
    syncFramebuffer(state, framebuffer, true, rewrite);
  }

  /** Whether WebGL1 has such a point by now. Raises the error if not. */
  function checkPoint(target: number, point: number): boolean {
    const buffer = point - GL.COLOR_ATTACHMENT0;
    const valid =
      target == GL.FRAMEBUFFER &&
      (!!formatForPoint(point) || (buffer >= 0 && buffer < state.tracked.drawBuffers));
    if (!valid) fail(state, GL.INVALID_ENUM, "invalid framebuffer target or attachment point");
    return valid;
  }

  return {
    createFramebuffer() {
      const handle = host.createFramebuffer();
      if (handle) {
        state.tracked.framebuffers.set(handle, {
          handle,
          attachments: [],
          incompleteStatus: 0,
          floatRGB: false,
        });
      }
      return handle;
    },
    deleteFramebuffer(handle) {
      host.deleteFramebuffer(handle);
      const { framebuffers } = state.tracked;
      const framebuffer = framebuffers.get(handle!);
      if (!framebuffer) return;
      framebuffers.delete(handle!);
      for (const attachment of framebuffer.attachments) setAttachment(state, framebuffer, attachment);
      framebuffer.incompleteStatus = 0;
      syncFramebuffer(state, framebuffer, true, false);
    },
    framebufferTexture2D(target, point, textureTarget, texture, level) {
      if (!checkPoint(target, point)) return;
      level |= 0;
      const framebuffer = boundFramebuffer(state);
      // The host's errors for a missing framebuffer or texture come first. As in Chrome, detaching
      // depth or stencil ignores the level.
      const isColor = (point - GL.COLOR_ATTACHMENT0) >>> 0 < 16;
      const hostAccepts = framebuffer && (texture ? state.tracked.images.has(texture) : isColor);
      if (level && hostAccepts && !isEnabled(state, "OES_fbo_render_mipmap")) {
        return fail(state, GL.INVALID_VALUE, "attaching a mip level needs OES_fbo_render_mipmap");
      }
      host.framebufferTexture2D(target, point, textureTarget, texture, level);
      const face = isCubeFace(textureTarget);
      const levelExists = level >= 0 && (face ? limits.cubeMapSize : limits.textureSize) >= 2 ** level;
      if (framebuffer && (!texture || (levelExists && (face || textureTarget == GL.TEXTURE_2D)))) {
        noteAttachment(framebuffer, +point, texture, +textureTarget, level);
      }
    },
    framebufferRenderbuffer(target, point, renderbufferTarget, renderbuffer) {
      if (!checkPoint(target, point)) return;
      host.framebufferRenderbuffer(target, point, renderbufferTarget, renderbuffer);
      const framebuffer = boundFramebuffer(state);
      if (framebuffer && renderbufferTarget == GL.RENDERBUFFER) {
        noteAttachment(framebuffer, +point, renderbuffer, GL.RENDERBUFFER, 0);
      }
    },
    checkFramebufferStatus(target) {
      const status = host.checkFramebufferStatus(webgl1Enum(state, target));
      return (status && !host.isContextLost() && boundFramebuffer(state)?.incompleteStatus) || status;
    },
    getFramebufferAttachmentParameter(target, point, name) {
      if (host.isContextLost() || !checkPoint(target, point)) return null;
      const reject = (code: number): null => fail(state, code, "nothing is attached there") ?? null;
      if (!boundFramebufferHandle(state, GL.FRAMEBUFFER_BINDING)) return reject(GL.INVALID_OPERATION);
      const ask = (asked: number): unknown => host.getFramebufferAttachmentParameter(target, point, asked);

      const framebuffer = boundFramebuffer(state);
      if (
        framebuffer &&
        formatForPoint(point) &&
        (framebuffer.incompleteStatus || hasDepthOrStencil(framebuffer))
      ) {
        const attachment = attachmentAt(framebuffer, point);
        if (!attachment?.image) {
          return name == GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE ? GL.NONE : reject(GL.INVALID_ENUM);
        }
        const texture = attachment.target != GL.RENDERBUFFER;
        if (name == GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) return texture ? GL.TEXTURE : GL.RENDERBUFFER;
        if (name == GL.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) return attachment.image.handle;
        if (texture && name == GL.FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL) return attachment.level;
        if (texture && name == GL.FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) {
          return isCubeFace(attachment.target) ? attachment.target : GL.NONE;
        }
      }
      if (name != GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE && !ask(GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE)) {
        return reject(GL.INVALID_ENUM);
      }
      return ask(webgl1Enum(state, name));
    },

    createRenderbuffer() {
      const handle = host.createRenderbuffer();
      if (handle) addImage(state, handle, 0);
      return handle;
    },
    deleteRenderbuffer(handle) {
      host.deleteRenderbuffer(handle);
      forgetImage(state, handle);
    },
    renderbufferStorage(target, internalFormat, width, height) {
      const { renderbufferFormats, images } = state.tracked;
      const format = renderbufferFormats.get(internalFormat >>> 0);
      host.renderbufferStorage(target, format ? internalFormat : NO_ENUM, (width |= 0), (height |= 0));
      const handle = host.getParameter(GL.RENDERBUFFER_BINDING) as WebGLRenderbuffer | null;
      const fits = Math.min(width, height) >= 0 && Math.max(width, height) <= limits.renderbufferSize;
      if (handle && format && fits && target == GL.RENDERBUFFER) {
        const image = images.get(handle) || addImage(state, handle, 0);
        image.target = GL.RENDERBUFFER;
        defineImage(state, image, 0, format, width, height);
      }
    },
    getRenderbufferParameter(target, name) {
      return host.getRenderbufferParameter(target, webgl1Enum(state, name)) as unknown;
    },
  };
}
