// Finds the objects that a call acts on. Browsers answer a query for a binding without the GPU, so
// the host is asked whenever its owner could have changed one, or it could have refused one.

import { GL } from "../generated/gl";
import { fail } from "./errors";
import {
  type Framebuffer,
  type Image,
  type Methods,
  NO_ENUM,
  type TrackedState,
  type ViewState,
  Work,
  addImage,
  isCubeFace,
  webgl1Enum,
} from "./state";

/** A pass may be the first of the view's turn. */
function forgetWhatTheOwnerCanChange(tracked: TrackedState): void {
  tracked.colorMask = undefined;
  for (let i = 0; i < tracked.depthCopies.length; i++) tracked.depthCopies[i].stale = true;
}

export function bindingMethods(state: ViewState): Methods {
  const { host, limits } = state;
  return {
    activeTexture(texture) {
      host.activeTexture(texture);
      const unit = (texture - GL.TEXTURE0) >>> 0;
      if (unit < limits.textureUnits) {
        const { tracked } = state;
        tracked.textureUnit = unit;
        if (unit > tracked.highestTextureUnit) tracked.highestTextureUnit = unit;
      }
    },
    bindTexture(target, texture) {
      const flat = target == GL.TEXTURE_2D;
      if (!flat && target != GL.TEXTURE_CUBE_MAP) return host.bindTexture(NO_ENUM, texture);
      host.bindTexture(target, texture);
      const { textures, textureUnit } = state.tracked;
      textures[2 * textureUnit + (flat ? 0 : 1)] = texture;
    },
    bindFramebuffer(target, framebuffer) {
      host.bindFramebuffer(webgl1Enum(state, target), framebuffer);
      if (target == GL.FRAMEBUFFER) state.tracked.framebuffer = framebuffer;
      if (state.shared) forgetWhatTheOwnerCanChange(state.tracked);
    },
    bindBuffer(target, buffer) {
      if (target == GL.ARRAY_BUFFER) return host.bindBuffer(GL.ARRAY_BUFFER, buffer);
      const { tracked } = state;
      host.bindBuffer(webgl1Enum(state, target), buffer);
      if (tracked.work & (Work.ByteRestart | Work.ShortRestart) && tracked.restartingBuffers.has(buffer!)) {
        tracked.indicesMayRestart = true;
      }
    },
    useProgram(program) {
      host.useProgram(program);
      state.tracked.program = program;
      state.tracked.attributes = 0;
    },
  };
}

export function askTexture(host: WebGL2RenderingContext, target: number): WebGLTexture | null {
  const name = target == GL.TEXTURE_2D ? GL.TEXTURE_BINDING_2D : GL.TEXTURE_BINDING_CUBE_MAP;
  return host.getParameter(name) as WebGLTexture | null;
}

/** The texture bound to TEXTURE_2D or TEXTURE_CUBE_MAP. Raises the error if there is none. */
export function boundTexture(state: ViewState, target: number): Image | undefined {
  const { tracked } = state;
  if (target != GL.TEXTURE_2D && target != GL.TEXTURE_CUBE_MAP)
    return fail(state, GL.INVALID_ENUM, "invalid texture target");
  const slot = 2 * tracked.textureUnit + +(target != GL.TEXTURE_2D);
  let image = tracked.images.get(tracked.textures[slot]!);
  if (state.shared || image?.target != target) {
    const texture = (tracked.textures[slot] = askTexture(state.host, target));
    if (!texture) return fail(state, GL.INVALID_OPERATION, "no texture is bound");
    image = tracked.images.get(texture) || addImage(state, texture, 0);
    image.target = +target;
  }
  return image;
}

/** The same for a target that names one image: TEXTURE_2D or a face. */
export function textureOfImage(state: ViewState, target: number): Image | undefined {
  return boundTexture(state, target == GL.TEXTURE_2D ? target : isCubeFace(target) ? GL.TEXTURE_CUBE_MAP : 0);
}

/** `binding` is FRAMEBUFFER_BINDING or READ_FRAMEBUFFER_BINDING, which only the owner can set apart. */
export function boundFramebufferHandle(state: ViewState, binding: number): WebGLFramebuffer | null {
  const { tracked } = state;
  if (state.shared || (tracked.framebuffer && !tracked.framebuffers.has(tracked.framebuffer))) {
    tracked.framebuffer = state.host.getParameter(binding) as WebGLFramebuffer | null;
  }
  return tracked.framebuffer;
}

/** Undefined for the default framebuffer and for the owner's. */
export function boundFramebuffer(state: ViewState): Framebuffer | undefined {
  return state.tracked.framebuffers.get(boundFramebufferHandle(state, GL.FRAMEBUFFER_BINDING)!);
}
