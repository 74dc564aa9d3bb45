import { GL } from "../generated/gl";
import { type Errors, trackErrors } from "../core/errors";
import { onRestore } from "../core/restore";
import {
  type Attribute,
  type TrackedBuffer,
  type VertexArray,
  attributeAt,
  bytesPerComponent,
  handleOf,
  packFormat,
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
  /** Set when the bound array may have changed. */
  changed: boolean;
  /** A bit for each index at which the host may hold another pointer than the bound array. */
  unloaded: number;
  /** Gives the host the bound array again. It exists only where vertex arrays are emulated. */
  reload?: () => void;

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

  // The names of both binding queries lie two above their targets'.
  const boundOnHost = (target: number): TrackedBuffer | null =>
    track(getParameter(target + 2) as WebGLBuffer | null, target);

  function attach(holder: Attribute | VertexArray, buffer: TrackedBuffer | null): void {
    const earlier = holder.buffer;
    holder.buffer = buffer;
    state.changed = true;
    if (buffer) buffer.uses++;
    if (earlier && !--earlier.uses && earlier.deleted) {
      earlier.bytes = null;
      deleteBuffer(earlier.handle);
      if (hostArrayBuffer == earlier.handle) hostArrayBuffer = null;
    }
  }

  function reset(): void {
    buffers = new WeakMap();
    state.maxAttributes = getParameter(GL.MAX_VERTEX_ATTRIBS) as number;
    state.current = state.defaultArray = state.readArray();
    state.unloaded = 0;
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
      const array: VertexArray = { attributes: [], buffer: null };
      attach(array, boundOnHost(GL.ELEMENT_ARRAY_BUFFER));
      for (let index = 0; index < state.maxAttributes; index++) {
        const query = <T>(name: number): T => getVertexAttrib(index, name) as T;
        const buffer = track(query(GL.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING), GL.ARRAY_BUFFER);
        const enabled = query<boolean>(GL.VERTEX_ATTRIB_ARRAY_ENABLED);
        if (buffer || enabled) {
          const attribute = attributeAt(array, index);
          attach(attribute, buffer);
          attribute.enabled = enabled;
          attribute.format = packFormat(
            query(GL.VERTEX_ATTRIB_ARRAY_SIZE),
            query(GL.VERTEX_ATTRIB_ARRAY_TYPE),
            query(GL.VERTEX_ATTRIB_ARRAY_NORMALIZED),
            query(GL.VERTEX_ATTRIB_ARRAY_STRIDE),
          );
          attribute.offset = getVertexAttribOffset(index, GL.VERTEX_ATTRIB_ARRAY_POINTER);
        }
      }
      return array;
    },
    detach(array, buffer) {
      for (const holder of [array, ...array.attributes]) {
        if (!buffer || holder.buffer == buffer) {
          attach(holder, null);
          // The host has not been told of the deletion, so it still points at the buffer.
          if (buffer && state.reload) state.reload();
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
    if (!buffer || !state.reload) deleteBuffer(handle);
    if (!buffer || buffer.deleted) return;
    // Other vertex arrays keep the buffer alive. This reference makes the last one to go delete it.
    const lastUse: VertexArray = { attributes: [], buffer };
    buffer.uses++;
    buffer.deleted = true;
    if (state.arrayBuffer == buffer) state.arrayBuffer = null;
    state.detach(state.current, buffer);
    attach(lastUse, null);
  };

  gl.isBuffer = (handle) => isBuffer(handle) && !(buffers.has(handle!) && buffers.get(handle!)!.deleted);

  gl.vertexAttribPointer = (index, size, type, normalized, stride, offset) => {
    state.bindOnHost(handleOf(state.arrayBuffer));
    hostPointer(index, size, type, normalized, stride, offset);
    const bytes = bytesPerComponent(type);
    if (
      (index >>>= 0) < state.maxAttributes &&
      (size - 1) >>> 0 < 4 &&
      stride >>> 0 < 256 &&
      !(offset < 0 || offset > 0x7fffffff) &&
      (stride | offset) % bytes == 0 &&
      (state.arrayBuffer || !(offset | 0))
    ) {
      const attribute = attributeAt(state.current, index);
      state.unloaded &= ~(1 << index);
      attribute.format = packFormat(size, type, normalized, stride);
      attribute.offset = offset | 0;
      attach(attribute, state.arrayBuffer);
    }
  };

  const switchArray = (hostSwitch: (index: number) => void, enabled: boolean) => (index: number) => {
    hostSwitch(index);
    state.changed = true;
    if ((index >>>= 0) < state.maxAttributes) attributeAt(state.current, index).enabled = enabled;
  };
  gl.enableVertexAttribArray = switchArray(state.hostEnable, true);
  gl.disableVertexAttribArray = switchArray(state.hostDisable, false);

  return state;
}
