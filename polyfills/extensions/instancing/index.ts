// ANGLE_instanced_arrays for a host that lacks it. Each instance is a draw of its own, in which
// the arrays with a divisor are switched off and their values are set as constant attributes.
import { hostOffers, offerExtension } from "../offer-extension";
import { attributeAt } from "../vertex-array";
import { vertexStateOf } from "../vertex-state";
import { GL } from "../../generated/gl";
import { copyVertexBuffers } from "./buffer-copies";
import { createInstancedDraw } from "./draw";
import { followHostVertexArrays } from "./host-vertex-arrays";

const NAME = "ANGLE_instanced_arrays";

export function plugin(gl: WebGLRenderingContext): void {
  if (hostOffers(gl, NAME)) return;
  const state = vertexStateOf(gl);
  copyVertexBuffers(gl, state);
  const findHostVertexArrays = state.resendArray ? undefined : followHostVertexArrays(gl, state);

  const drawArrays = gl.drawArrays.bind(gl);
  const drawElements = gl.drawElements.bind(gl);
  const draw = createInstancedDraw(gl, state);
  const arrays = (mode: number, count: number, first: number): void => drawArrays(mode, first, count);
  let anyDivisor = false;

  const extension: ANGLE_instanced_arrays = {
    VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE: GL.VERTEX_ATTRIB_ARRAY_DIVISOR,
    vertexAttribDivisorANGLE(index, divisor) {
      if ((index >>>= 0) >= state.maxAttributes) return state.errors.raise(GL.INVALID_VALUE);
      if (!anyDivisor && findHostVertexArrays) findHostVertexArrays();
      anyDivisor = true;
      attributeAt(state.current, index).divisor = divisor >>> 0;
    },
    drawArraysInstancedANGLE: (mode, first, count, instances) =>
      draw(arrays, mode, count, first, 0, instances | 0, true),
    drawElementsInstancedANGLE: (mode, count, type, offset, instances) =>
      instances | 0
        ? draw(drawElements, mode, count, type, offset, instances | 0, true)
        : drawElements(mode, Math.min(count | 0, 0), type, offset),
  };
  const isEnabled = offerExtension(gl, NAME, extension);

  // A plain draw is the first instance.
  gl.drawArrays = (mode, first, count) =>
    anyDivisor ? draw(arrays, mode, count, first, 0, 1, false) : drawArrays(mode, first, count);
  gl.drawElements = (mode, count, type, offset) =>
    anyDivisor
      ? draw(drawElements, mode, count, type, offset, 1, false)
      : drawElements(mode, count, type, offset);

  const getVertexAttrib = gl.getVertexAttrib.bind(gl);
  gl.getVertexAttrib = (index, name) =>
    name == GL.VERTEX_ATTRIB_ARRAY_DIVISOR && isEnabled() && index >>> 0 < state.maxAttributes
      ? attributeAt(state.current, index >>> 0).divisor
      : getVertexAttrib(index, name);
}
