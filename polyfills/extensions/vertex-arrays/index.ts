// OES_vertex_array_object for a host that lacks it. The host's one set of vertex state is made to
// match the bound array. Two things wait until they matter: the pointers of disabled attributes,
// and putting back the app's ARRAY_BUFFER binding.
import { type Method, setMember } from "../../core/context";
import { hostOffers, interceptExtension, offerExtension } from "../offer-extension";
import { type Attribute, type VertexArray, attributeAt, handleOf, newAttribute } from "../vertex-array";
import { vertexStateOf } from "../vertex-state";
import { GL } from "../../generated/gl";

const NAME = "OES_vertex_array_object";
const INSTANCING = "ANGLE_instanced_arrays";

interface ArrayRecord extends VertexArray {
  /** What the app holds. */
  readonly object: VertexArrayObject;
  /** The default array of the context that made it, which a restored context no longer has. */
  readonly owner: VertexArray;
  everBound: boolean;
  deleted: boolean;
}

/** The record is the object's one member and is never replaced, so the app may freeze the object. */
const RECORD = /* @__PURE__ */ Symbol();

interface VertexArrayObject {
  readonly [RECORD]: ArrayRecord;
}

/** Stands for the attributes beyond the last that an array has used. */
const UNUSED = /* @__PURE__ */ newAttribute();

function samePointer(a: Attribute, b: Attribute): boolean {
  return (
    a.handle === b.handle &&
    a.offset == b.offset &&
    a.size == b.size &&
    a.type == b.type &&
    a.stride == b.stride &&
    a.normalized === b.normalized
  );
}

export function plugin(gl: WebGLRenderingContext): void {
  if (hostOffers(gl, NAME)) return;
  const state = vertexStateOf(gl);
  const { errors, bindOnHost, hostBindBuffer, hostPointer, hostEnable, hostDisable } = state;
  let hostDivisor: (index: number, divisor: number) => void = () => {};

  function loadPointer(index: number, { handle, size, type, normalized, stride, offset }: Attribute): void {
    bindOnHost(handle);
    hostPointer(index, size, type, normalized, stride, handle ? offset : 0);
  }

  /** Makes the calls by which the array differs from the bound one or, with `resend`, sets all its buffers. */
  function switchTo(array: VertexArray, resend: boolean): void {
    const from = state.current.attributes;
    const to = array.attributes;
    for (let index = 0; index < to.length || index < from.length; index++) {
      const last = index < from.length ? from[index] : UNUSED;
      const next = index < to.length ? to[index] : UNUSED;
      if (next.enabled && (resend || !last.enabled || !samePointer(last, next))) loadPointer(index, next);
      if (next.enabled !== last.enabled) (next.enabled ? hostEnable : hostDisable)(index);
      if (next.divisor != last.divisor) hostDivisor(index, next.divisor);
    }
    if (resend || array.handle !== state.current.handle)
      hostBindBuffer(GL.ELEMENT_ARRAY_BUFFER, array.handle);
    state.current = array;
    state.stalePointers = ~0;
  }

  state.resendArray = () => switchTo(state.current, true);

  /** Undefined if another context made it, or this one before it was lost. */
  function ownRecord(object: VertexArrayObject): ArrayRecord | undefined {
    const array = object[RECORD];
    if (!array) throw TypeError("not a vertex array");
    return array.owner === state.defaultArray ? array : undefined;
  }

  const isEnabled = offerExtension(gl, NAME, {
    VERTEX_ARRAY_BINDING_OES: GL.VERTEX_ARRAY_BINDING,
    createVertexArrayOES(): VertexArrayObject {
      const object = {} as VertexArrayObject;
      const array: ArrayRecord = {
        buffer: null,
        handle: null,
        attributes: [],
        object,
        owner: state.defaultArray,
        everBound: false,
        deleted: false,
      };
      return Object.defineProperty(object, RECORD, { value: array });
    },
    isVertexArrayOES(object: VertexArrayObject | null): boolean {
      const array = object && ownRecord(object);
      return !!array && array.everBound && !array.deleted && !gl.isContextLost();
    },
    bindVertexArrayOES(object: VertexArrayObject | null): void {
      if (!object) return switchTo(state.defaultArray, false);
      const array = ownRecord(object);
      if (!array || array.deleted) return errors.raise(GL.INVALID_OPERATION);
      array.everBound = true;
      switchTo(array, false);
    },
    deleteVertexArrayOES(object: VertexArrayObject | null): void {
      if (!object) return;
      const array = ownRecord(object);
      if (!array) return errors.raise(GL.INVALID_OPERATION);
      if (state.current == array) switchTo(state.defaultArray, false);
      array.deleted = true;
      state.detach(array);
    },
  });

  /** Has `prepare` bring the host up to date before each call of a method of up to three arguments. */
  function before(name: keyof WebGLRenderingContext, prepare: (first: number) => void): void {
    const method = (gl[name] as Method).bind(gl);
    setMember(gl, name, (first: number, second: unknown, third: unknown) => {
      prepare(first);
      return method(first, second, third);
    });
  }
  for (const name of ["bufferData", "bufferSubData", "getBufferParameter", "getParameter"] as const) {
    before(name, () => bindOnHost(handleOf(state.arrayBuffer)));
  }
  for (const name of ["enableVertexAttribArray", "getVertexAttrib"] as const) {
    before(name, (index) => {
      if ((index >>>= 0) < state.maxAttributes && state.stalePointers & (1 << index)) {
        state.stalePointers &= ~(1 << index);
        loadPointer(index, attributeAt(state.current, index));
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
  gl.getParameter = (name) => {
    if (name != GL.VERTEX_ARRAY_BINDING || !isEnabled()) return getParameter(name);
    return state.current == state.defaultArray ? null : (state.current as ArrayRecord).object;
  };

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
  interceptExtension(gl, NAME, (extension) => {
    gl.getExtension(INSTANCING);
    return extension;
  });
}
