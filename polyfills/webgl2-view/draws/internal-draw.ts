// Draws that the shim makes for itself, unseen by the user.

import { GL } from "../../generated/gl";
import type { ViewContext } from "../context/context";

interface Resources {
  triangle: WebGLVertexArrayObjectOES | null;
  programs: Map<string, WebGLProgram>;
  /** How many calls of `withNeutralState` are running. */
  depth: number;
}

const resourcesByEpoch = /* @__PURE__ */ new WeakMap<object, Resources>();

function resourcesOf(context: ViewContext): Resources {
  let resources = resourcesByEpoch.get(context.epoch);
  if (!resources) {
    resources = { triangle: null, programs: new Map(), depth: 0 };
    resourcesByEpoch.set(context.epoch, resources);
  }
  return resources;
}

/**
 * Runs `work` with neutral fixed-function state, and with a triangle that covers clip space in
 * attribute 0. Afterwards the tracked state, program, vertex array and ARRAY_BUFFER are put back;
 * framebuffers, textures and the pixel store are the caller's to restore. After a nested call the
 * state is neutral again.
 */
export function withNeutralState(context: ViewContext, keepScissor: boolean, work: () => void): void {
  const resources = resourcesOf(context);
  neutralize(context, resources, keepScissor);
  resources.depth++;
  try {
    work();
  } finally {
    if (--resources.depth) neutralize(context, resources, false);
    else restoreState(context);
  }
}

/** Sets only the fixed-function state. `restoreState` puts it back. */
export function neutralizeState({ host, state }: ViewContext, keepScissor: boolean): void {
  for (let i = 0; i < state.switches.length; i++) {
    const name = state.switches[i];
    if (keepScissor && name == GL.SCISSOR_TEST && state.scissorTest) host.enable(name);
    else host.disable(name);
  }
  for (let i = 0; i < state.extensions.length; i++) state.extensions[i].apply(true);
  host.colorMask(true, true, true, true);
  host.depthRange(0, 1);
}

function neutralize(context: ViewContext, resources: Resources, keepScissor: boolean): void {
  const { host, hostArrays } = context;
  neutralizeState(context, keepScissor);
  if (resources.triangle) return hostArrays.bindVertexArrayOES(resources.triangle);
  hostArrays.bindVertexArrayOES((resources.triangle = hostArrays.createVertexArrayOES()));
  host.bindBuffer(GL.ARRAY_BUFFER, host.createBuffer());
  host.bufferData(GL.ARRAY_BUFFER, new Float32Array([-1, -1, 3, -1, -1, 3]), GL.STATIC_DRAW);
  host.vertexAttribPointer(0, 2, GL.FLOAT, false, 0, 0);
  host.enableVertexAttribArray(0);
}

export function restoreState(context: ViewContext): void {
  const { host, state } = context;
  const { viewport, scissor, colorMask, clearColor } = state;
  for (let i = 0; i < state.switches.length; i++) {
    const name = state.switches[i];
    if (state.enabled[name]) host.enable(name);
    else host.disable(name);
  }
  for (let i = 0; i < state.extensions.length; i++) state.extensions[i].apply(false);
  host.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
  host.scissor(scissor[0], scissor[1], scissor[2], scissor[3]);
  host.colorMask(colorMask[0], colorMask[1], colorMask[2], colorMask[3]);
  host.clearColor(clearColor[0], clearColor[1], clearColor[2], clearColor[3]);
  host.clearDepth(state.clearDepth);
  host.clearStencil(state.clearStencil);
  host.depthMask(state.depthMask);
  host.depthFunc(state.depthFunc);
  host.depthRange(state.depthRange[0], state.depthRange[1]);
  host.stencilMaskSeparate(GL.FRONT, state.stencilMask);
  host.stencilMaskSeparate(GL.BACK, state.stencilBackMask);
  host.useProgram(context.program && context.program.host);
  context.hostArrays.bindVertexArrayOES(context.vertexArray.host);
  restoreBufferBinding(context, GL.ARRAY_BUFFER);
}

/** Puts the user's buffer back on one of the host's two targets. */
export function restoreBufferBinding(context: ViewContext, target: GLenum): void {
  const { buffer } = target == GL.ARRAY_BUFFER ? context.buffers.array : context.vertexArray.elements;
  context.host.bindBuffer(target, buffer && buffer.handle);
}

/** Links GLSL ES 100 sources. The shaders go when the program does. */
export function linkSources(
  host: WebGLRenderingContext,
  vertex: string,
  fragment: string,
  locations: Map<string, number>,
): WebGLProgram {
  const program = host.createProgram();
  if (host.isContextLost()) return program;
  [vertex, fragment].forEach((source, isFragment) => {
    const shader = host.createShader(isFragment ? GL.FRAGMENT_SHADER : GL.VERTEX_SHADER)!;
    host.shaderSource(shader, source);
    host.compileShader(shader);
    host.attachShader(program, shader);
    host.deleteShader(shader);
  });
  locations.forEach((location, name) => host.bindAttribLocation(program, location, name));
  host.linkProgram(program);
  return program;
}

/** A program whose attribute `position` is 0. It is kept until the context is lost. */
export function internalProgram(context: ViewContext, vertex: string, fragment: string): WebGLProgram {
  const programs = resourcesOf(context).programs;
  const key = vertex + fragment;
  if (!programs.has(key)) {
    programs.set(key, linkSources(context.host, vertex, fragment, new Map([["position", 0]])));
  }
  return programs.get(key)!;
}
