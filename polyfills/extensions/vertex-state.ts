import { GL } from "../generated/gl";
import { type Errors, trackErrors } from "../core/errors";
import { onRestore } from "../core/restore";
import {
  type BufferBinding,
  type TrackedBuffer,
  type VertexArray,
  attributeAt,
  bytesPerComponent,
  handleOf,
} from "./vertex-array";

type GLContext = WebGLRenderingContext;

/** A copy of a WebGL1 context's vertex input, which the two extension polyfills share. */
export interface VertexState {
  errors: Errors;
  maxAttributes: number;
  /** A new object after each restoration of the context. */
  defaultArray: VertexArray;
  current: VertexArray;
  /** The app's ARRAY_BUFFER binding. */
  arrayBuffer: TrackedBuffer | null;
  /** A bit for each index at which the host may hold another pointer than the bound array. */
  stalePointers: number;
  /** Gives the host the bound array again. It exists only where vertex arrays are emulated. */
  resendArray?: () => void;

  /** Changes the host's ARRAY_BUFFER binding, not the app's. */
  bindOnHost(handle: WebGLBuffer | null): void;
  hostBindBuffer: GLContext["bindBuffer"];
  hostPointer: GLContext["vertexAttribPointer"];
  hostEnable: GLContext["enableVertexAttribArray"];
  hostDisable: GLContext["disableVertexAttribArray"];
  /** Asks the host about the vertex array that it has bound. */
  readArray(): VertexArray;
  /** Drops the bound array's references to a deleted buffer, or a deleted array's to all. */
  detach(array: VertexArray, buffer?: TrackedBuffer): void;
}

const MAX_STRIDE = 255;
const MAX_OFFSET = 0x7fffffff;

function isValidLayout(size: number, type: number, stride: number, offset: number): boolean {
  const bytes = bytesPerComponent(type);
  const aligned = bytes > 0 && stride % bytes == 0 && offset % bytes == 0;
  return aligned && size >= 1 && size <= 4 && stride >= 0 && stride <= MAX_STRIDE;
}

const states = new WeakMap<GLContext, VertexState>();

export function vertexStateOf(gl: GLContext): VertexState {
  if (!states.has(gl)) states.set(gl, trackVertexState(gl));
  return states.get(gl)!;
}

/** Each call goes to the host, which raises any error, and is recorded only if GL accepts it. */
function trackVertexState(gl: GLContext): VertexState {
  const bindBuffer = gl.bindBuffer.bind(gl);
  const hostPointer = gl.vertexAttribPointer.bind(gl);
  const deleteBuffer = gl.deleteBuffer.bind(gl);
  const isBuffer = gl.isBuffer.bind(gl);
  const getParameter = gl.getParameter.bind(gl);
  const getVertexAttrib = gl.getVertexAttrib.bind(gl);
  const getVertexAttribOffset = gl.getVertexAttribOffset.bind(gl);
  const errors = trackErrors(gl);
  let buffers: WeakMap<WebGLBuffer, TrackedBuffer>;
  let hostArrayBuffer: WebGLBuffer | null;

  function track(handle: WebGLBuffer | null, target: number): TrackedBuffer | null {
    if (handle && !buffers.has(handle))
      buffers.set(handle, { handle, target, deleted: false, uses: 0, bytes: null });
    return handle && buffers.get(handle)!;
  }

  function boundOnHost(target: number): TrackedBuffer | null {
    const name = target == GL.ARRAY_BUFFER ? GL.ARRAY_BUFFER_BINDING : GL.ELEMENT_ARRAY_BUFFER_BINDING;
    return track(getParameter(name) as WebGLBuffer | null, target);
  }

  function freeIfUnused(buffer: TrackedBuffer): void {
    if (!buffer.deleted || buffer.uses) return;
    buffer.bytes = null;
    deleteBuffer(buffer.handle);
    if (hostArrayBuffer == buffer.handle) hostArrayBuffer = null;
  }

  function attach(binding: BufferBinding, buffer: TrackedBuffer | null): void {
    const earlier = binding.buffer;
    binding.buffer = buffer;
    binding.handle = handleOf(buffer);
    if (buffer) buffer.uses++;
    if (earlier) {
      earlier.uses--;
      freeIfUnused(earlier);
    }
  }

  function reset(): void {
    buffers = new WeakMap();
    state.maxAttributes = getParameter(GL.MAX_VERTEX_ATTRIBS) as number;
    state.current = state.defaultArray = state.readArray();
    state.stalePointers = 0;
    hostArrayBuffer = handleOf((state.arrayBuffer = boundOnHost(GL.ARRAY_BUFFER)));
  }

  const state = {
    errors,
    hostBindBuffer: bindBuffer,
    hostPointer,
    hostEnable: gl.enableVertexAttribArray.bind(gl),
    hostDisable: gl.disableVertexAttribArray.bind(gl),
    bindOnHost(handle) {
      if (hostArrayBuffer !== handle) bindBuffer(GL.ARRAY_BUFFER, (hostArrayBuffer = handle));
    },
    readArray() {
      const array: VertexArray = { buffer: null, handle: null, attributes: [] };
      attach(array, boundOnHost(GL.ELEMENT_ARRAY_BUFFER));
      for (let index = 0; index < state.maxAttributes; index++) {
        const query = <T>(name: number): T => getVertexAttrib(index, name) as T;
        const buffer = track(query(GL.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING), GL.ARRAY_BUFFER);
        const enabled = query<boolean>(GL.VERTEX_ATTRIB_ARRAY_ENABLED);
        if (buffer || enabled) {
          const attribute = attributeAt(array, index);
          attach(attribute, buffer);
          attribute.enabled = enabled;
          attribute.size = query(GL.VERTEX_ATTRIB_ARRAY_SIZE);
          attribute.type = query(GL.VERTEX_ATTRIB_ARRAY_TYPE);
          attribute.normalized = query(GL.VERTEX_ATTRIB_ARRAY_NORMALIZED);
          attribute.stride = query(GL.VERTEX_ATTRIB_ARRAY_STRIDE);
          attribute.offset = getVertexAttribOffset(index, GL.VERTEX_ATTRIB_ARRAY_POINTER);
        }
      }
      return array;
    },
    detach(array, buffer) {
      for (const binding of [array, ...array.attributes]) {
        if (!buffer || binding.buffer == buffer) {
          attach(binding, null);
          // The host has not been told of the deletion, so it still points at the buffer.
          if (buffer && state.resendArray) state.resendArray();
        }
      }
    },
  } as VertexState;
  reset();
  onRestore(gl, reset);

  gl.getError = errors.next;

  gl.bindBuffer = (target, handle) => {
    let buffer = handle ? buffers.get(handle) : null;
    const validTarget = target == GL.ARRAY_BUFFER || target == GL.ELEMENT_ARRAY_BUFFER;
    if (buffer && buffer.deleted && validTarget) return errors.raise(GL.INVALID_OPERATION);
    bindBuffer(target, handle);
    if (!validTarget) return;
    if (handle) {
      // On first sight, only the host knows whether the buffer is one of its own.
      buffer ||= boundOnHost(+target);
      if (!buffer || buffer.handle !== handle || buffer.target != target) return;
    }
    if (target == GL.ARRAY_BUFFER) hostArrayBuffer = handleOf((state.arrayBuffer = buffer!));
    else attach(state.current, buffer!);
  };

  gl.deleteBuffer = (handle) => {
    const buffer = buffers.get(handle!);
    if (!buffer || !state.resendArray) deleteBuffer(handle);
    if (!buffer || buffer.deleted) return;
    if (state.arrayBuffer == buffer) state.arrayBuffer = null;
    state.detach(state.current, buffer);
    // Other vertex arrays keep the buffer alive.
    buffer.deleted = true;
    freeIfUnused(buffer);
  };

  gl.isBuffer = (handle) => isBuffer(handle) && !(buffers.has(handle!) && buffers.get(handle!)!.deleted);

  gl.vertexAttribPointer = (index, size, type, normalized, stride, offset) => {
    state.bindOnHost(handleOf(state.arrayBuffer));
    hostPointer(index, size, type, normalized, stride, offset);
    if (offset < 0 || offset > MAX_OFFSET) return;
    // The conversions that the host made.
    index >>>= 0;
    size |= 0;
    type >>>= 0;
    stride |= 0;
    offset |= 0;
    if (index >= state.maxAttributes || !isValidLayout(size, type, stride, offset)) return;
    if (offset && !state.arrayBuffer) return;
    const attribute = attributeAt(state.current, index);
    attribute.size = size;
    attribute.type = type;
    attribute.normalized = !!normalized;
    attribute.stride = stride;
    attribute.offset = offset;
    attach(attribute, state.arrayBuffer);
    state.stalePointers &= ~(1 << index);
  };

  const switchArray = (hostSwitch: (index: number) => void, enabled: boolean) => (index: number) => {
    hostSwitch(index);
    if ((index >>>= 0) < state.maxAttributes) attributeAt(state.current, index).enabled = enabled;
  };
  gl.enableVertexAttribArray = switchArray(state.hostEnable, true);
  gl.disableVertexAttribArray = switchArray(state.hostDisable, false);

  return state;
}
