// Finds the objects that a call acts on. Browsers answer a query for a binding without the GPU, so
// the host is asked whenever its owner could have changed one, or it could have refused one.

import { GL } from "../generated/gl";
import { fail } from "./errors";
import {
  type Framebuffer,
  type Image,
  type Methods,
  NO_ENUM,
  type State,
  Work,
  addImage,
  isCubeFace,
  known,
} from "./state";

export function bindingMethods(state: State): Methods {
  const { host, limits } = state;
  return {
    activeTexture(texture) {
      host.activeTexture(texture);
      const unit = (texture - GL.TEXTURE0) >>> 0;
      if (unit < limits.textureUnits) {
        const { session } = state;
        session.textureUnit = unit;
        if (unit > session.highestTextureUnit) session.highestTextureUnit = unit;
      }
    },
    bindTexture(target, texture) {
      const flat = target == GL.TEXTURE_2D;
      if (!flat && target != GL.TEXTURE_CUBE_MAP) return host.bindTexture(NO_ENUM, texture);
      host.bindTexture(target, texture);
      const { textures, textureUnit } = state.session;
      textures[2 * textureUnit + (flat ? 0 : 1)] = texture;
    },
    bindFramebuffer(target, framebuffer) {
      host.bindFramebuffer(known(state, target), framebuffer);
      if (target == GL.FRAMEBUFFER) state.session.framebuffer = framebuffer;
      if (state.shared) state.session.colorMask = undefined;
    },
    bindBuffer(target, buffer) {
      if (target == GL.ARRAY_BUFFER) return host.bindBuffer(GL.ARRAY_BUFFER, buffer);
      const { session } = state;
      host.bindBuffer(known(state, target), buffer);
      if (session.work & (Work.ByteRestart | Work.ShortRestart) && session.restartingBuffers.has(buffer!)) {
        session.indicesSuspect = true;
      }
    },
    useProgram(program) {
      host.useProgram(program);
      state.session.program = program;
      state.session.attributes = 0;
    },
  };
}

export function askTexture(host: WebGL2RenderingContext, target: number): WebGLTexture | null {
  const name = target == GL.TEXTURE_2D ? GL.TEXTURE_BINDING_2D : GL.TEXTURE_BINDING_CUBE_MAP;
  return host.getParameter(name) as WebGLTexture | null;
}

/** The texture bound to TEXTURE_2D or TEXTURE_CUBE_MAP. Raises the error if there is none. */
export function boundTexture(state: State, target: number): Image | undefined {
  const { session } = state;
  if (target != GL.TEXTURE_2D && target != GL.TEXTURE_CUBE_MAP)
    return fail(state, GL.INVALID_ENUM, "invalid texture target");
  const slot = 2 * session.textureUnit + +(target != GL.TEXTURE_2D);
  let image = session.images.get(session.textures[slot]!);
  if (state.shared || image?.target != target) {
    const texture = (session.textures[slot] = askTexture(state.host, target));
    if (!texture) return fail(state, GL.INVALID_OPERATION, "no texture is bound");
    image = session.images.get(texture) || addImage(state, texture, 0);
    image.target = +target;
  }
  return image;
}

/** The same for a target that names one image: TEXTURE_2D or a face. */
export function textureOfImage(state: State, target: number): Image | undefined {
  return boundTexture(state, target == GL.TEXTURE_2D ? target : isCubeFace(target) ? GL.TEXTURE_CUBE_MAP : 0);
}

/** `binding` is FRAMEBUFFER_BINDING or READ_FRAMEBUFFER_BINDING, which only the owner can set apart. */
export function boundFramebufferHandle(state: State, binding: number): WebGLFramebuffer | null {
  const { session } = state;
  if (state.shared || (session.framebuffer && !session.framebuffers.has(session.framebuffer))) {
    session.framebuffer = state.host.getParameter(binding) as WebGLFramebuffer | null;
  }
  return session.framebuffer;
}

/** Undefined for the default framebuffer and for the owner's. */
export function boundFramebuffer(state: State): Framebuffer | undefined {
  return state.session.framebuffers.get(boundFramebufferHandle(state, GL.FRAMEBUFFER_BINDING)!);
}
