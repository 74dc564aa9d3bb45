// Tracks the fixed-function state that internal draws must put back, and adds WebGL2's own.

import { GL } from "../../generated/gl";
import type { ViewContext } from "./context";
import type { ExtensionState } from "./extension-state";

/** As last accepted. The arrays are changed in place. */
export interface RenderState {
  viewport: Int32Array;
  scissor: Int32Array;
  scissorTest: boolean;
  rasterizerDiscard: boolean;
  colorMask: boolean[];
  depthMask: boolean;
  depthFunc: GLenum;
  depthRange: Float32Array;
  stencilMask: number;
  stencilBackMask: number;
  /** Their low 8 bits. A whole mask is too large for V8 to read without allocating. */
  stencilBits: number;
  stencilBackBits: number;
  /** Whether all three stencil operations are KEEP. */
  stencilKeeps: boolean;
  stencilBackKeeps: boolean;
  clearColor: Float32Array;
  clearDepth: number;
  clearStencil: number;
  /** What `enable` takes: WebGL1's own, and those of the extensions that the user has enabled. */
  switches: GLenum[];
  enabled: Record<GLenum, boolean>;
  extensions: ExtensionState[];
}

const SWITCHES: GLenum[] = [
  GL.BLEND,
  GL.CULL_FACE,
  GL.DEPTH_TEST,
  GL.DITHER,
  GL.POLYGON_OFFSET_FILL,
  GL.SAMPLE_ALPHA_TO_COVERAGE,
  GL.SAMPLE_COVERAGE,
  GL.SCISSOR_TEST,
  GL.STENCIL_TEST,
];

function readState(host: WebGLRenderingContext): RenderState {
  const enabled: Record<GLenum, boolean> = {};
  for (const name of SWITCHES) enabled[name] = host.isEnabled(name);
  // A lost context answers null.
  const four = (name: GLenum): number[] => host.getParameter(name) || [0, 0, 0, 0];
  const keeps = (...names: GLenum[]): boolean => names.every((name) => host.getParameter(name) == GL.KEEP);
  return {
    viewport: new Int32Array(four(GL.VIEWPORT)),
    scissor: new Int32Array(four(GL.SCISSOR_BOX)),
    scissorTest: enabled[GL.SCISSOR_TEST],
    rasterizerDiscard: false,
    colorMask: Array.from(four(GL.COLOR_WRITEMASK), Boolean),
    depthMask: host.getParameter(GL.DEPTH_WRITEMASK),
    depthFunc: host.getParameter(GL.DEPTH_FUNC),
    depthRange: new Float32Array(four(GL.DEPTH_RANGE)),
    stencilMask: host.getParameter(GL.STENCIL_WRITEMASK),
    stencilBackMask: host.getParameter(GL.STENCIL_BACK_WRITEMASK),
    stencilBits: host.getParameter(GL.STENCIL_WRITEMASK) & 0xff,
    stencilBackBits: host.getParameter(GL.STENCIL_BACK_WRITEMASK) & 0xff,
    stencilKeeps: keeps(GL.STENCIL_FAIL, GL.STENCIL_PASS_DEPTH_FAIL, GL.STENCIL_PASS_DEPTH_PASS),
    stencilBackKeeps: keeps(
      GL.STENCIL_BACK_FAIL,
      GL.STENCIL_BACK_PASS_DEPTH_FAIL,
      GL.STENCIL_BACK_PASS_DEPTH_PASS,
    ),
    clearColor: new Float32Array(four(GL.COLOR_CLEAR_VALUE)),
    clearDepth: host.getParameter(GL.DEPTH_CLEAR_VALUE),
    clearStencil: host.getParameter(GL.STENCIL_CLEAR_VALUE),
    switches: SWITCHES.slice(),
    enabled,
    extensions: [],
  };
}

const STENCIL_OPERATIONS = [
  GL.KEEP,
  GL.ZERO,
  GL.REPLACE,
  GL.INCR,
  GL.DECR,
  GL.INVERT,
  GL.INCR_WRAP,
  GL.DECR_WRAP,
];

function isStencilOperation(name: GLenum): boolean {
  return STENCIL_OPERATIONS.indexOf(name) >= 0;
}

function setFour<T>(target: Record<number, T>, a: T, b: T, c: T, d: T): void {
  target[0] = a;
  target[1] = b;
  target[2] = c;
  target[3] = d;
}

export function setStencilMask({ host, state }: ViewContext, face: GLenum, mask: number): void {
  host.stencilMaskSeparate(face, mask);
  if (face == GL.FRONT || face == GL.FRONT_AND_BACK) state.stencilBits = (state.stencilMask = mask) & 0xff;
  if (face == GL.BACK || face == GL.FRONT_AND_BACK)
    state.stencilBackBits = (state.stencilBackMask = mask) & 0xff;
}

export function trackRenderState(context: ViewContext): void {
  const host = context.host;
  let state: RenderState;
  let derivativeHint: GLenum;
  context.onReset(() => {
    state = context.state = readState(host);
    derivativeHint = GL.DONT_CARE;
  });

  // The host still validates a discarded draw.
  const discardStep = context.addDrawStep({
    before(_program, draw) {
      if (state.rasterizerDiscard) {
        draw.count = 0;
        context.dirty |= discardStep;
      }
      return true;
    },
  });

  function setSwitch(name: GLenum, on: boolean): void {
    if (name == GL.RASTERIZER_DISCARD) {
      state.rasterizerDiscard = on;
      context.dirty |= discardStep;
      return;
    }
    if (on) host.enable(name);
    else host.disable(name);
    if (state.enabled[name] !== undefined) state.enabled[name] = on;
    if (name == GL.SCISSOR_TEST) state.scissorTest = on;
  }

  function stencilOpSeparate(face: GLenum, fail: GLenum, depthFail: GLenum, pass: GLenum): void {
    host.stencilOpSeparate(face, fail, depthFail, pass);
    if (!isStencilOperation(fail) || !isStencilOperation(depthFail) || !isStencilOperation(pass)) return;
    const keeps = fail == GL.KEEP && depthFail == GL.KEEP && pass == GL.KEEP;
    if (face == GL.FRONT || face == GL.FRONT_AND_BACK) state.stencilKeeps = keeps;
    if (face == GL.BACK || face == GL.FRONT_AND_BACK) state.stencilBackKeeps = keeps;
  }

  function hasEquation(mode: GLenum): boolean | undefined {
    if ((mode != GL.MIN && mode != GL.MAX) || context.hostExtension("EXT_blend_minmax")) return true;
    return context.refuse("webgl2-on-webgl1", "MIN and MAX blending need EXT_blend_minmax", GL.INVALID_ENUM);
  }

  function hasFactor(destination: GLenum): boolean | undefined {
    if (destination != GL.SRC_ALPHA_SATURATE) return true;
    return context.refuse("webgl2-on-webgl1", "SRC_ALPHA_SATURATE is only a source factor", GL.INVALID_ENUM);
  }

  context.parameters
    .set(GL.RASTERIZER_DISCARD, () => state.rasterizerDiscard)
    .set(GL.FRAGMENT_SHADER_DERIVATIVE_HINT, () => derivativeHint);

  context.define({
    enable: (name: GLenum) => setSwitch(name, true),
    disable: (name: GLenum) => setSwitch(name, false),
    isEnabled: (name: GLenum) =>
      name == GL.RASTERIZER_DISCARD ? state.rasterizerDiscard && !host.isContextLost() : host.isEnabled(name),
    viewport(x: number, y: number, width: number, height: number) {
      host.viewport(x, y, width, height);
      if ((width | height) >= 0) setFour(state.viewport, x, y, width, height);
    },
    scissor(x: number, y: number, width: number, height: number) {
      host.scissor(x, y, width, height);
      if ((width | height) >= 0) setFour(state.scissor, x, y, width, height);
    },
    colorMask(red: boolean, green: boolean, blue: boolean, alpha: boolean) {
      host.colorMask(red, green, blue, alpha);
      setFour(state.colorMask, !!red, !!green, !!blue, !!alpha);
    },
    clearColor(red: number, green: number, blue: number, alpha: number) {
      host.clearColor(red, green, blue, alpha);
      setFour(state.clearColor, red, green, blue, alpha);
    },
    clearDepth: (depth: number) => host.clearDepth((state.clearDepth = depth)),
    clearStencil: (value: number) => host.clearStencil((state.clearStencil = value)),
    depthMask: (on: boolean) => host.depthMask((state.depthMask = !!on)),
    depthFunc(test: GLenum) {
      host.depthFunc(test);
      if (test >= GL.NEVER && test <= GL.ALWAYS) state.depthFunc = test;
    },
    depthRange(near: number, far: number) {
      host.depthRange(near, far);
      if (near > far) return;
      state.depthRange[0] = near;
      state.depthRange[1] = far;
    },
    stencilMask: (mask: number) => setStencilMask(context, GL.FRONT_AND_BACK, mask),
    stencilMaskSeparate: (face: GLenum, mask: number) => setStencilMask(context, face, mask),
    stencilOp: (fail: GLenum, depthFail: GLenum, pass: GLenum) =>
      stencilOpSeparate(GL.FRONT_AND_BACK, fail, depthFail, pass),
    stencilOpSeparate,
    blendEquation(mode: GLenum) {
      if (hasEquation(mode)) host.blendEquation(mode);
    },
    blendEquationSeparate(color: GLenum, alpha: GLenum) {
      if (hasEquation(color) && hasEquation(alpha)) host.blendEquationSeparate(color, alpha);
    },
    blendFunc(source: GLenum, destination: GLenum) {
      if (hasFactor(destination)) host.blendFunc(source, destination);
    },
    blendFuncSeparate(source: GLenum, destination: GLenum, sourceAlpha: GLenum, destinationAlpha: GLenum) {
      if (hasFactor(destination) && hasFactor(destinationAlpha)) {
        host.blendFuncSeparate(source, destination, sourceAlpha, destinationAlpha);
      }
    },
    hint(target: GLenum, mode: GLenum) {
      if (target == GL.FRAGMENT_SHADER_DERIVATIVE_HINT && mode >= GL.DONT_CARE && mode <= GL.NICEST) {
        derivativeHint = mode;
        if (!context.hostExtension("OES_standard_derivatives")) return;
      }
      host.hint(target, mode);
    },
    clear(mask: number) {
      const buffers = GL.COLOR_BUFFER_BIT | GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT;
      host.clear(state.rasterizerDiscard ? mask & ~buffers : mask);
    },
  });
}
