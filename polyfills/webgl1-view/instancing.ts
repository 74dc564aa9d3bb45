// ANGLE_instanced_arrays. Unlike WebGL2, it needs an active attribute whose divisor is zero.

import { GL } from "../generated/gl";
import { type NumericDraw, drawWithWork, indexType } from "./draws";
import { fail } from "./errors";
import type { State } from "./state";

function activeLocations(host: WebGL2RenderingContext, program: WebGLProgram): number {
  let locations = 0;
  for (let index = host.getProgramParameter(program, GL.ACTIVE_ATTRIBUTES) as number; index--;) {
    const { name, type } = host.getActiveAttrib(program, index)!;
    const location = host.getAttribLocation(program, name);
    const columns = type >= GL.FLOAT_MAT2 && type <= GL.FLOAT_MAT4 ? type - GL.FLOAT_MAT2 + 2 : 1;
    if (location >= 0) locations |= ((1 << columns) - 1) << location;
  }
  return locations;
}

/** The records let the usual draw through at once. A draw is refused only on the host's word. */
function checkDivisors(state: State): boolean {
  const { host, session } = state;
  const attributes = (session.attributes ||= session.programs.get(session.program!)?.attributes || 0);
  if (attributes & ~(session.divisors.get(session.vertexArray || host) || 0)) return true;

  const program = (session.program = host.getParameter(GL.CURRENT_PROGRAM) as WebGLProgram | null);
  const record = session.programs.get(program!);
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
function mayDraw(state: State, mode: number, numbers: number): boolean {
  const { attributes, anyDivisors } = state.session;
  return !!(attributes & ~anyDivisors) || numbers < 0 || mode > GL.TRIANGLE_FAN || checkDivisors(state);
}

const hostDrawArrays: NumericDraw = (host, _type, _scale, mode, first, count, instances) =>
  host.drawArraysInstanced(mode, first, count, instances);

const hostDrawElements: NumericDraw = (host, type, scale, mode, count, offset, instances) =>
  host.drawElementsInstanced(mode, count, type, offset * scale, instances);

export function instancingFunctions(state: State): Partial<ANGLE_instanced_arrays> {
  const { host } = state;
  return {
    drawArraysInstancedANGLE(mode, first, count, instances) {
      if (!mayDraw(state, mode, first | count | instances)) return;
      if (state.session.work) drawWithWork(state, hostDrawArrays, 0, mode, first, count, instances);
      else host.drawArraysInstanced(mode, first, count, instances);
    },
    drawElementsInstancedANGLE(mode, count, type, offset, instances) {
      type = indexType(state, type);
      if (type <= GL.UNSIGNED_INT && !mayDraw(state, mode, offset | count | instances)) return;
      if (state.session.work) drawWithWork(state, hostDrawElements, type, mode, count, offset, instances);
      else host.drawElementsInstanced(mode, count, type, offset, instances);
    },
    vertexAttribDivisorANGLE(index, divisor) {
      host.vertexAttribDivisor(index, divisor);
      const { divisors, vertexArray } = state.session;
      if (divisor) state.session.anyDivisors |= 1 << index;
      const others = (divisors.get(vertexArray || host) || 0) & ~(1 << index);
      if (index >>> 0 < 32) divisors.set(vertexArray || host, divisor ? others | (1 << index) : others);
    },
  };
}
