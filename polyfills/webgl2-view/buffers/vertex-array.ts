// Vertex arrays and their attribute pointers, tracked so that draws and queries need not ask the host.

import { GL } from "../../generated/gl";
import type { Binding, Buffer } from "./buffer";
import type { ViewContext } from "../context/context";
import { refuseLeftOut } from "../context/left-out";
import { Service } from "../context/service";
import { restoreBufferBinding } from "../draws/internal-draw";
import {
  type Handle,
  type ObjectRecord,
  RECORD,
  adoptHandle,
  attach,
  living,
  markDeleted,
  usable,
} from "../context/objects";

export interface Attribute extends Binding {
  size: number;
  type: GLenum;
  normalized: boolean;
  /** Set by `vertexAttribIPointer`. */
  integer: boolean;
  stride: number;
  offset: number;
  divisor: number;
  /** The converted data that the host's pointer reads, if any. */
  converted: WebGLBuffer | null;
}

/** The masks have a bit for each attribute. */
export class VertexArray implements ObjectRecord {
  deleted = false;
  wasBound = false;
  /** The draw steps to raise when it is bound. */
  steps = 0;
  readonly kind = "WebGLVertexArrayObject";
  readonly elements: Binding = { buffer: null };
  /** Up to the highest that was ever touched. */
  readonly attributes: Attribute[] = [];
  enabledMask = 0;
  divisorMask = 0;
  signedMask = 0;
  unsignedMask = 0;
  /** The pointers that the host cannot read as they are. */
  convertedMask = 0;

  constructor(
    readonly owner: object,
    readonly handle: object | null,
    readonly host: WebGLVertexArrayObjectOES | null,
  ) {}

  attribute(index: number): Attribute {
    const attributes = this.attributes;
    while (attributes.length <= index) {
      attributes.push({
        buffer: null,
        size: 4,
        type: GL.FLOAT,
        normalized: false,
        integer: false,
        stride: 0,
        offset: 0,
        divisor: 0,
        converted: null,
      });
    }
    return attributes[index];
  }
}

/** Whether the host normalizes signed bytes and shorts otherwise than WebGL2, so that they are converted. */
export const convertsSigned = /* @__PURE__ */ new Service<() => boolean>();

/** The masks are 32 bits wide. */
const MAX_ATTRIBUTES = 32;

export function withBit(mask: number, index: number, on: boolean): number {
  return on ? mask | (1 << index) : mask & ~(1 << index);
}

export function isPacked(type: GLenum): boolean {
  return type === GL.INT_2_10_10_10_REV || type === GL.UNSIGNED_INT_2_10_10_10_REV;
}

/** In bytes, or 0 if attributes cannot have this type. */
export function componentSize(type: GLenum): number {
  if (type === GL.FLOAT || isPacked(type)) return 4;
  if (type === GL.HALF_FLOAT) return 2;
  return type >= GL.BYTE && type <= GL.UNSIGNED_INT ? 1 << ((type - GL.BYTE) >> 1) : 0;
}

export function vertexBytes({ type, size }: Attribute): number {
  return isPacked(type) ? 4 : size * componentSize(type);
}

/** Changes a binding that keeps its buffer alive. */
function rebind(binding: Binding, buffer: Buffer | null): void {
  const previous = binding.buffer;
  if (previous === buffer) return;
  binding.buffer = buffer;
  if (buffer) buffer.arrayBindings++;
  if (previous && !--previous.arrayBindings) previous.releaseIfUnused();
}

export function setElements(array: VertexArray, buffer: Buffer | null): void {
  rebind(array.elements, buffer);
}

function unmarkPlain(context: ViewContext, { handle }: VertexArray): void {
  // A handle that the app has frozen keeps its mark, so a new mark takes that one's place.
  if (handle && !Reflect.deleteProperty(handle, context.plainArrayMark)) context.plainArrayMark = Symbol();
}

/** Takes a deleted buffer off the bound vertex array. Other arrays keep it. */
export function detachBuffer(context: ViewContext, buffer: Buffer): void {
  const { host, vertexArray } = context;
  if (vertexArray.elements.buffer == buffer) {
    host.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, null);
    setElements(vertexArray, null);
  }
  vertexArray.attributes.forEach((attribute, index) => {
    if (attribute.buffer != buffer) return;
    rebind(attribute, null);
    restorePointer(context, index);
    restoreBufferBinding(context, GL.ARRAY_BUFFER);
  });
}

/** Sets the host's pointer from the tracked one. It changes the host's ARRAY_BUFFER. */
export function restorePointer(context: ViewContext, index: number): void {
  const attribute = context.vertexArray.attribute(index);
  context.host.bindBuffer(GL.ARRAY_BUFFER, attribute.buffer && attribute.buffer.handle);
  sendPointer(context, index, attribute);
}

/** A type that needs converting gets a placeholder until the next draw. */
function sendPointer(context: ViewContext, index: number, attribute: Attribute): void {
  const type = (context.vertexArray.convertedMask >> index) & 1 ? GL.UNSIGNED_BYTE : attribute.type;
  const offset = attribute.buffer ? attribute.offset : 0;
  attribute.converted = null;
  context.host.vertexAttribPointer(
    index,
    attribute.size,
    type,
    attribute.normalized,
    attribute.stride,
    offset,
  );
}

/** `vertexAttribPointer` and `vertexAttribIPointer`. */
export function setPointer(
  context: ViewContext,
  index: number,
  size: number,
  type: GLenum,
  normalized: boolean,
  stride: number,
  offset: number,
  integer: boolean,
): void {
  const array = context.vertexArray;
  const buffer = context.buffers.array.buffer;
  const bytes = integer && type > GL.UNSIGNED_INT ? 0 : componentSize(type);
  if (index >= context.maxAttributes || offset < 0 || offset > 0x7fffffff)
    return context.error(GL.INVALID_VALUE);
  if (!buffer && offset) return context.error(GL.INVALID_OPERATION);
  if (size < 1 || size > 4) return context.error(GL.INVALID_VALUE);
  if (!bytes) return context.error(GL.INVALID_ENUM);
  if (isPacked(type) && size != 4) return context.error(GL.INVALID_OPERATION);
  if (stride < 0 || stride > 255) return context.error(GL.INVALID_VALUE);
  if ((offset | stride) & (bytes - 1)) return context.error(GL.INVALID_OPERATION);

  const converted =
    type > GL.UNSIGNED_SHORT
      ? type !== GL.FLOAT
      : normalized && (type === GL.BYTE || type === GL.SHORT) && !!convertsSigned.of(context)?.();
  if (converted || integer || array.steps) {
    if (refuseLeftOut(context, "vertexAttribIPointer")) return;
    array.convertedMask = withBit(array.convertedMask, index, converted);
    // Each unsigned type follows its signed one.
    array.signedMask = withBit(array.signedMask, index, integer && !(type & 1));
    array.unsignedMask = withBit(array.unsignedMask, index, integer && !!(type & 1));
    array.steps = array.convertedMask | array.signedMask | array.unsignedMask ? context.attributeSteps : 0;
    context.dirty |= array.steps;
    if (array.steps) unmarkPlain(context, array);
  }
  const attribute = array.attribute(index);
  attribute.size = size;
  attribute.type = type;
  attribute.normalized = normalized;
  attribute.integer = integer;
  attribute.stride = stride;
  attribute.offset = offset | 0;
  rebind(attribute, buffer);
  sendPointer(context, index, attribute);
}

export function defineVertexArrays(context: ViewContext): void {
  const host = context.host;
  const KIND = "WebGLVertexArrayObject";
  let defaultHandle: Handle<VertexArray>;
  context.onReset(() => {
    context.hostArrays = context.hostExtension("OES_vertex_array_object")!;
    context.hostInstancing = context.hostExtension("ANGLE_instanced_arrays")!;
    context.maxAttributes = Math.min(host.getParameter(GL.MAX_VERTEX_ATTRIBS), MAX_ATTRIBUTES);
    context.plainArrayMark = Symbol();
    defaultHandle = context.arrayHandle = attach({}, new VertexArray(context.epoch, null, null));
  });
  context.parameters
    .set(GL.VERTEX_ARRAY_BINDING, () => context.vertexArray.handle)
    .set(GL.MAX_VERTEX_ATTRIBS, () => context.maxAttributes);

  const inRange = (index: number): boolean | undefined =>
    index >>> 0 < context.maxAttributes || context.error(GL.INVALID_VALUE);

  function examineAndBind(handle: Handle<VertexArray> | null): void {
    let array = (handle ?? defaultHandle)[RECORD];
    if (!(array instanceof VertexArray) || array.owner !== context.epoch || array.deleted) {
      array = usable<VertexArray>(context, handle!, KIND);
      if (!array) return;
    }
    // A view made while the context was lost has no extensions until it is restored.
    context.hostArrays?.bindVertexArrayOES(array.host);
    // By its second bind an array is set up, so the mark is seldom taken off again.
    if (handle && handle === array.host && array.wasBound && !array.steps) {
      Reflect.set(handle, context.plainArrayMark, true);
    }
    array.wasBound = true;
    context.arrayHandle = array.handle || defaultHandle;
    context.dirty |= array.steps;
  }

  context.define({
    // Engines answer `in` from an object's shape. So this reads no memory that the host does not,
    // whereas the record of one array among a thousand is out of the cache.
    bindVertexArray(handle: Handle<VertexArray> | null) {
      if (!handle || !(context.plainArrayMark in handle)) return examineAndBind(handle);
      context.hostArrays.bindVertexArrayOES((context.arrayHandle = handle));
    },
    createVertexArray() {
      const hostArray = context.hostArrays?.createVertexArrayOES();
      const handle = adoptHandle(hostArray, "WebGLVertexArrayObjectOES", KIND);
      return attach(handle, new VertexArray(context.epoch, handle, hostArray));
    },
    isVertexArray: (handle: object | null) =>
      !!living<VertexArray>(context, handle, KIND)?.wasBound && !host.isContextLost(),
    deleteVertexArray(handle: object | null) {
      const array = markDeleted<VertexArray>(context, handle, KIND);
      if (!array) return;
      unmarkPlain(context, array);
      if (array == context.vertexArray) examineAndBind(null);
      context.hostArrays?.deleteVertexArrayOES(array.host);
      rebind(array.elements, null);
      for (const attribute of array.attributes) rebind(attribute, null);
    },
    vertexAttribPointer(
      index: number,
      size: number,
      type: GLenum,
      normalized: boolean,
      stride: number,
      offset: number,
    ) {
      setPointer(context, index >>> 0, size | 0, type >>> 0, !!normalized, stride | 0, +offset, false);
    },
    enableVertexAttribArray(index: number) {
      if (!inRange(index)) return;
      host.enableVertexAttribArray(index);
      context.vertexArray.enabledMask |= 1 << index;
    },
    disableVertexAttribArray(index: number) {
      if (!inRange(index)) return;
      host.disableVertexAttribArray(index);
      context.vertexArray.enabledMask &= ~(1 << index);
    },
    vertexAttribDivisor(index: number, divisor: number) {
      if (!inRange(index)) return;
      const array = context.vertexArray;
      context.hostInstancing.vertexAttribDivisorANGLE(index, divisor);
      array.attribute(index >>> 0).divisor = divisor >>>= 0;
      array.divisorMask = withBit(array.divisorMask, index, divisor > 0);
    },
    getVertexAttrib(index: number, name: GLenum) {
      if (!inRange(index) || host.isContextLost()) return null;
      const attribute = context.vertexArray.attribute(index >>> 0);
      switch (name) {
        case GL.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING:
          return attribute.buffer && attribute.buffer.handle;
        case GL.VERTEX_ATTRIB_ARRAY_TYPE:
          return attribute.type;
        case GL.VERTEX_ATTRIB_ARRAY_SIZE:
          return attribute.size;
        case GL.VERTEX_ATTRIB_ARRAY_STRIDE:
          return attribute.stride;
        case GL.VERTEX_ATTRIB_ARRAY_NORMALIZED:
          return attribute.normalized;
        case GL.VERTEX_ATTRIB_ARRAY_INTEGER:
          return attribute.integer;
      }
      return host.getVertexAttrib(index, name) as unknown;
    },
    getVertexAttribOffset(index: number, name: GLenum) {
      if (name != GL.VERTEX_ATTRIB_ARRAY_POINTER || host.isContextLost()) {
        return host.getVertexAttribOffset(index, name);
      }
      return inRange(index) ? context.vertexArray.attribute(index >>> 0).offset : 0;
    },
  });
}
