// OES_vertex_array_object for a host that lacks it. The host's one set of vertex state is made to
// match the bound array. Two things wait until they matter: the pointers of disabled attributes,
// and putting back the app's ARRAY_BUFFER binding.
import { type Method, setMember } from "../../core/context";
import { hostOffers, interceptExtension, offerExtension } from "../offer-extension";
import {
  type VertexArray,
  attributeAt,
  handleOf,
  isNormalized,
  sizeOf,
  strideOf,
  typeOf,
} from "../vertex-array";
import { vertexStateOf } from "../vertex-state";
import { GL } from "../../generated/gl";

const NAME = "OES_vertex_array_object";
const INSTANCING = "ANGLE_instanced_arrays";

interface PlannedArray extends VertexArray {
  /**
   * What a bind needs, side by side in the object itself, as each step through cold memory costs as
   * much as a call. First the element buffer; then each attribute's buffer, format (0 if disabled),
   * offset and divisor. Buffers are only compared and passed on, so they are typed as numbers too.
   */
  [at: number]: number;
  planLength: number;
}

interface ArrayObject extends PlannedArray {
  /** The default array of the context that made it, which a restored context no longer has. */
  owner: VertexArray;
  everBound: boolean;
  deleted: boolean;
}

export function plugin(gl: WebGLRenderingContext): void {
  if (hostOffers(gl, NAME)) return;
  const state = vertexStateOf(gl);
  const { errors, bindOnHost, hostBindBuffer, hostPointer, hostEnable, hostDisable } = state;
  let hostDivisor: (index: number, divisor: number) => void = () => {};

  function loadPointer(index: number, handle: WebGLBuffer | null, format: number, offset: number): void {
    bindOnHost(handle);
    hostPointer(
      index,
      sizeOf(format),
      typeOf(format),
      isNormalized(format),
      strideOf(format),
      handle ? offset : 0,
    );
  }

  function writePlan(array: PlannedArray): void {
    let at = 0;
    array[at++] = handleOf(array.buffer) as number;
    while (at >> 2 < array.attributes.length) {
      const { buffer, enabled, format, offset, divisor } = array.attributes[at >> 2];
      array[at++] = handleOf(buffer) as number;
      array[at++] = enabled ? format : 0;
      array[at++] = offset;
      array[at++] = divisor;
    }
    array.planLength = at;
    state.changed = false;
  }

  function switchTo(array: VertexArray, reload?: boolean): void {
    const from = state.current as PlannedArray;
    const to = array as PlannedArray;
    if (state.changed) writePlan(from);
    for (let at = 1; at < to.planLength || at < from.planLength; at += 4) {
      const format = to[at + 1] | 0;
      const divisor = to[at + 3] | 0;
      const oldFormat = from[at + 1] | 0;
      if (format && (to[at] !== from[at] || format != oldFormat || to[at + 2] != from[at + 2] || reload)) {
        loadPointer(at >> 2, to[at], format, to[at + 2]);
      }
      if (!format != !oldFormat) (format ? hostEnable : hostDisable)(at >> 2);
      if (divisor != (from[at + 3] | 0)) hostDivisor(at >> 2, divisor);
    }
    if (to[0] !== from[0] || reload) hostBindBuffer(GL.ELEMENT_ARRAY_BUFFER, to[0]);
    state.current = array;
    state.unloaded = -1;
  }

  state.reload = () => switchTo(state.current, true);

  function isOwn(array: ArrayObject): boolean {
    if (!array.owner) throw TypeError("not a vertex array");
    return array.owner === state.defaultArray;
  }

  const isEnabled = offerExtension(gl, NAME, {
    VERTEX_ARRAY_BINDING_OES: GL.VERTEX_ARRAY_BINDING,
    createVertexArrayOES: (): ArrayObject => ({
      attributes: [],
      buffer: null,
      0: null as never,
      planLength: 1,
      owner: state.defaultArray,
      everBound: false,
      deleted: false,
    }),
    isVertexArrayOES: (array: ArrayObject | null): boolean =>
      !!array && isOwn(array) && array.everBound && !array.deleted && !gl.isContextLost(),
    bindVertexArrayOES(array: ArrayObject | null): void {
      if (array) {
        if (!isOwn(array) || array.deleted) return errors.raise(GL.INVALID_OPERATION);
        array.everBound = true;
      }
      switchTo(array || state.defaultArray);
    },
    deleteVertexArrayOES(array: ArrayObject | null): void {
      if (!array) return;
      if (!isOwn(array)) return errors.raise(GL.INVALID_OPERATION);
      if (state.current == array) switchTo(state.defaultArray);
      array.deleted = true;
      state.detach(array);
    },
  });

  /** Has `prepare` bring the host up to date before each call of the method. */
  function before(name: keyof WebGLRenderingContext, prepare: (first: number) => void): void {
    const method = (gl[name] as Method).bind(gl);
    setMember(
      gl,
      name,
      (first: number, second: unknown, third: unknown) => (prepare(first), method(first, second, third)),
    );
  }
  for (const name of ["bufferData", "bufferSubData", "getBufferParameter", "getParameter"] as const) {
    before(name, () => bindOnHost(handleOf(state.arrayBuffer)));
  }
  for (const name of ["enableVertexAttribArray", "getVertexAttrib"] as const) {
    before(name, (index) => {
      if ((index >>>= 0) < state.maxAttributes && state.unloaded & (1 << index)) {
        state.unloaded ^= 1 << index;
        const { buffer, format, offset } = attributeAt(state.current, index);
        loadPointer(index, handleOf(buffer), format, offset);
      }
    });
  }

  // The host cannot hold an offset without a buffer, which is what deleting the buffer leaves.
  const getOffset = gl.getVertexAttribOffset.bind(gl);
  gl.getVertexAttribOffset = (index, name) =>
    name == GL.VERTEX_ATTRIB_ARRAY_POINTER && (index >>>= 0) < state.maxAttributes
      ? attributeAt(state.current, index).offset
      : getOffset(index, name);

  const getParameter = gl.getParameter;
  gl.getParameter = (name) =>
    name == GL.VERTEX_ARRAY_BINDING && isEnabled()
      ? state.current == state.defaultArray
        ? null
        : state.current
      : getParameter(name);

  // Divisors belong to the vertex array, so the host's own instancing has to tell us of them.
  let watched: unknown;
  interceptExtension(gl, INSTANCING, (found) => {
    const instancing = found as ANGLE_instanced_arrays | null;
    if (instancing && instancing != watched) {
      watched = instancing;
      hostDivisor = instancing.vertexAttribDivisorANGLE.bind(instancing);
      const setDivisor = (instancing.vertexAttribDivisorANGLE = (index, divisor) => {
        hostDivisor(index, divisor);
        state.changed = true;
        if ((index >>>= 0) < state.maxAttributes) attributeAt(state.current, index).divisor = divisor >>> 0;
      });
      for (let index = 0; index < state.maxAttributes; index++) {
        const divisor = gl.getVertexAttrib(index, GL.VERTEX_ATTRIB_ARRAY_DIVISOR) as number;
        if (divisor) setDivisor(index, divisor);
      }
      if ("vertexAttribDivisor" in gl) gl.vertexAttribDivisor = setDivisor;
    }
    return instancing;
  });
  // The app may have asked for it before this polyfill came.
  interceptExtension(gl, NAME, (extension) => (gl.getExtension(INSTANCING), extension));
}
