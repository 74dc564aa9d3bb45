// ANGLE_instanced_arrays. Unlike WebGL2, it needs an active attribute whose divisor is zero.

import { activeAttributeLocations } from "../core/attribute-locations";
import { GL } from "../generated/gl";
import { type NumericDraw, drawWithWork, indexType } from "./draws";
import { fail } from "./errors";
import type { ViewState } from "./state";

/** A bit for each location. */
function activeLocations(host: WebGL2RenderingContext, program: WebGLProgram): number {
  return activeAttributeLocations(host, program).reduce((bits, _, location) => bits | (1 << location), 0);
}

/** The records let the usual draw through at once. A draw is refused only on the host's word. */
function checkDivisors(state: ViewState): boolean {
  const { host, tracked } = state;
  const attributes = (tracked.attributes ||= tracked.programs.get(tracked.program!)?.attributes || 0);
  if (attributes & ~(tracked.divisors.get(tracked.vertexArray || host) || 0)) return true;

  const program = (tracked.program = host.getParameter(GL.CURRENT_PROGRAM) as WebGLProgram | null);
  const record = tracked.programs.get(program!);
  // Without a program the host raises the error. The owner's programs keep WebGL2's rules.
  if (!record || !host.getProgramParameter(program!, GL.LINK_STATUS)) return true;
  const locations = (record.attributes ||= activeLocations(host, program!));
  for (let location = 0; location < 32; location++) {
    if ((locations >> location) & 1 && !host.getVertexAttrib(location, GL.VERTEX_ATTRIB_ARRAY_DIVISOR))
      return true;
  }
  fail(state, GL.INVALID_OPERATION, "an instanced draw needs an attribute whose divisor is 0");
  return false;
}

/** `numbers` is negative if any of the draw's numbers is. The host's errors for bad arguments come first. */
function mayDraw(state: ViewState, mode: number, numbers: number): boolean {
  const { attributes, anyDivisors } = state.tracked;
  return !!(attributes & ~anyDivisors) || numbers < 0 || mode > GL.TRIANGLE_FAN || checkDivisors(state);
}

const hostDrawArrays: NumericDraw = (host, _type, _scale, mode, first, count, instances) =>
  host.drawArraysInstanced(mode, first, count, instances);

const hostDrawElements: NumericDraw = (host, type, scale, mode, count, offset, instances) =>
  host.drawElementsInstanced(mode, count, type, offset * scale, instances);

export function instancingFunctions(state: ViewState): Partial<ANGLE_instanced_arrays> {
  const { host } = state;
  return {
    drawArraysInstancedANGLE(mode, first, count, instances) {
      if (!mayDraw(state, mode, first | count | instances)) return;
      if (state.tracked.work) drawWithWork(state, hostDrawArrays, 0, mode, first, count, instances);
      else host.drawArraysInstanced(mode, first, count, instances);
    },
    drawElementsInstancedANGLE(mode, count, type, offset, instances) {
      type = indexType(state, type);
      if (type <= GL.UNSIGNED_INT && !mayDraw(state, mode, offset | count | instances)) return;
      if (state.tracked.work) drawWithWork(state, hostDrawElements, type, mode, count, offset, instances);
      else host.drawElementsInstanced(mode, count, type, offset, instances);
    },
    vertexAttribDivisorANGLE(index, divisor) {
      host.vertexAttribDivisor(index, divisor);
      const { divisors, vertexArray } = state.tracked;
      if (divisor) state.tracked.anyDivisors |= 1 << index;
      const others = (divisors.get(vertexArray || host) || 0) & ~(1 << index);
      if (index >>> 0 < 32) divisors.set(vertexArray || host, divisor ? others | (1 << index) : others);
    },
  };
}
