// OES_vertex_array_object for a host that lacks it. The host's one set of vertex state is made to
// match the bound array. Two things wait until they matter: the pointers of disabled attributes,
// and putting back the app's ARRAY_BUFFER binding.
import { type Method, membersOf } from "../core/context";
import { hostOffers, interceptExtension, offerExtension } from "../core/offer-extension";
import {
  type Attribute,
  type VertexArray,
  attributeAt,
  isNormalized,
  newAttribute,
  sizeOf,
  strideOf,
  typeOf,
} from "../core/vertex-array";
import { vertexStateOf } from "../core/vertex-state";
import { GL } from "../generated/gl";

const NAME = "OES_vertex_array_object";
const INSTANCING = "ANGLE_instanced_arrays";

interface ArrayObject extends VertexArray {
  /** The default array of the context that made it, which a restored context no longer has. */
  owner: VertexArray;
  everBound: boolean;
  deleted: boolean;
}

export function plugin(gl: WebGLRenderingContext): void {
  if (hostOffers(gl, NAME)) return;
  const state = vertexStateOf(gl);
  const { errors, bindOnHost, hostBindBuffer, hostPointer, hostEnable, hostDisable } = state;
  const untouched = newAttribute();
  let hostDivisor: (index: number, divisor: number) => void = () => {};

  function loadPointer(index: number, wanted: Attribute): void {
    const held = state.loaded[index];
    const { buffer, format, offset } = wanted;
    state.loaded[index] = wanted;
    if (!held || held.buffer !== buffer || held.format !== format || held.offset !== offset) {
      bindOnHost(buffer);
      hostPointer(
        index,
        sizeOf(format),
        typeOf(format),
        isNormalized(format),
        strideOf(format),
        buffer ? offset : 0,
      );
    }
  }

  function switchTo(array: VertexArray): void {
    const from = state.current.attributes;
    const to = array.attributes;
    for (let index = 0; index < to.length || index < from.length; index++) {
      const before = index < from.length ? from[index] : untouched;
      const after = index < to.length ? to[index] : untouched;
      if (after.enabled) loadPointer(index, after);
      if (after.enabled !== before.enabled) (after.enabled ? hostEnable : hostDisable)(index);
      if (after.divisor !== before.divisor) hostDivisor(index, after.divisor);
    }
    if (array.buffer !== state.current.buffer)
      hostBindBuffer(GL.ELEMENT_ARRAY_BUFFER, array.buffer && array.buffer.handle);
    state.current = array;
  }

  state.onDetach = () => {
    state.loaded = [];
    if (!state.current.buffer) hostBindBuffer(GL.ELEMENT_ARRAY_BUFFER, null);
    switchTo(state.current);
  };

  function isOwn(array: ArrayObject): boolean {
    if (!array.owner) throw TypeError("not a vertex array");
    return array.owner === state.defaultArray;
  }

  const isEnabled = offerExtension(gl, NAME, {
    VERTEX_ARRAY_BINDING_OES: GL.VERTEX_ARRAY_BINDING,
    createVertexArrayOES: (): ArrayObject => ({
      attributes: [],
      buffer: null,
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
    membersOf(gl)[name] = (first: number, second: unknown, third: unknown) => (
      prepare(first),
      method(first, second, third)
    );
  }
  for (const name of ["bufferData", "bufferSubData", "getBufferParameter", "getParameter"] as const) {
    before(name, () => bindOnHost(state.arrayBuffer));
  }
  for (const name of ["enableVertexAttribArray", "getVertexAttrib", "getVertexAttribOffset"] as const) {
    before(name, (index) => {
      if ((index >>>= 0) < state.maxAttributes)
        loadPointer(index, state.current.attributes[index] || untouched);
    });
  }

  // The host cannot hold an offset without a buffer, which is what deleting the buffer leaves.
  const getOffset = gl.getVertexAttribOffset;
  gl.getVertexAttribOffset = (index, name) =>
    getOffset(index, name) ||
    (name == GL.VERTEX_ATTRIB_ARRAY_POINTER ? (state.current.attributes[index] || untouched).offset : 0);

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
