// A draw that needs nothing is one test and the host's call.

import { GL } from "../generated/gl";
import { boundFramebuffer } from "./bindings";
import { bindDepthCopies, unbindDepthCopies } from "./depth-filtering";
import { bindWideIndices } from "./indices";
import { rebindSamplers, unbindSamplers } from "./owner-state";
import { makeTexturesIncomplete } from "./sampling";
import { type Methods, NO_ENUM, type ViewState, Work } from "./state";

/**
 * One of the host's draw calls. `scale` is by how much the offsets into the index buffer have grown,
 * and `type` is then UNSIGNED_INT. The other arguments are passed through, so no closure is needed.
 */
export type HostDraw<A, B, C, D> = (
  host: WebGL2RenderingContext,
  type: number,
  scale: number,
  a: A,
  b: B,
  c: C,
  d: D,
) => void;

/** Makes a draw or a clear with all that `tracked.work` calls for. `type` is 0 if there are no indices. */
export function drawWithWork<A, B, C, D>(
  state: ViewState,
  draw: HostDraw<A, B, C, D>,
  type: number,
  a: A,
  b: B,
  c: C,
  d: D,
): void {
  const { host, tracked } = state;
  const samples = draw != (hostClear as unknown);
  if (samples && tracked.work & Work.MakeIncomplete) makeTexturesIncomplete(state);
  const samplers = samples && tracked.work & Work.OwnerSamplers ? unbindSamplers(state) : undefined;
  const filtersDepth = tracked.work & Work.FilteredDepth;
  if (filtersDepth) bindDepthCopies(state, samples);
  // Alpha must stay at one in a float RGB buffer, which the host stores as RGBA.
  const floatRGB = tracked.work & Work.FloatRGBTarget && boundFramebuffer(state)?.floatRGB;
  const mask = floatRGB && (tracked.colorMask ||= host.getParameter(GL.COLOR_WRITEMASK) as boolean[]);
  if (mask) host.colorMask(mask[0], mask[1], mask[2], false);
  const indices = bindWideIndices(state, type);
  try {
    if (indices) draw(host, GL.UNSIGNED_INT, type == GL.UNSIGNED_BYTE ? 4 : 2, a, b, c, d);
    else draw(host, type, 1, a, b, c, d);
  } finally {
    if (indices) host.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, indices);
    if (mask) host.colorMask(mask[0], mask[1], mask[2], mask[3]);
    if (filtersDepth) unbindDepthCopies(state);
    rebindSamplers(state, samplers);
  }
}

export function indexType({ tracked }: ViewState, type: number): number {
  return type == GL.UNSIGNED_INT && !tracked.wideIndices ? NO_ENUM : type;
}

export type NumericDraw = HostDraw<number, number, number, number>;

const hostClear: NumericDraw = (host, _type, _scale, mask) => host.clear(mask);

const hostDrawArrays: NumericDraw = (host, _type, _scale, mode, first, count) =>
  host.drawArrays(mode, first, count);

const hostDrawElements: NumericDraw = (host, type, scale, mode, count, offset) =>
  host.drawElements(mode, count, type, offset * scale);

export function drawMethods(state: ViewState): Methods {
  const { host } = state;
  return {
    drawArrays(mode, first, count) {
      if (state.tracked.work) drawWithWork(state, hostDrawArrays, 0, mode, first, count, 0);
      else host.drawArrays(mode, first, count);
    },
    drawElements(mode, count, type, offset) {
      type = indexType(state, type);
      if (state.tracked.work) drawWithWork(state, hostDrawElements, type, mode, count, offset, 0);
      else host.drawElements(mode, count, type, offset);
    },
    clear(mask) {
      if (state.tracked.work) drawWithWork(state, hostClear, 0, mask, 0, 0, 0);
      else host.clear(mask);
    },
    colorMask(red, green, blue, alpha) {
      host.colorMask(red, green, blue, alpha);
      const mask = state.tracked.colorMask;
      if (mask) {
        mask[0] = red;
        mask[1] = green;
        mask[2] = blue;
        mask[3] = alpha;
      }
    },
  };
}
