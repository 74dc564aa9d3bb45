// In WebGL2 the largest index of a type restarts the primitive; in WebGL1 it is a vertex. Uploads are
// searched for such indices, and a buffer that has one is drawn from a 32-bit copy on the GPU.

import { GL } from "../generated/gl";
import { type Methods, type RestartingBuffer, type State, Work, known, setWork } from "./state";

const RESTARTS = Work.ByteRestart | Work.ShortRestart;

/** Up to this many indices, the room for widening them is kept, so that a frame's updates allocate nothing. */
const MAX_KEPT_SCRATCH = 1 << 18;

type Indices = Uint8Array | Uint16Array;

function bytesOf(data: AllowSharedBufferSource): Uint8Array {
  if (!ArrayBuffer.isView(data)) return new Uint8Array(data);
  return data instanceof Uint8Array ? data : new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
}

/** An array of 16 or 32 bits is taken to hold indices of that size. Plain bytes may hold any. */
function findRestarts(data: AllowSharedBufferSource, offset: number): number {
  const indices = data as Indices;
  if (indices.BYTES_PER_ELEMENT == 4) return 0;
  if (indices.BYTES_PER_ELEMENT == 2 && !(offset & 1)) {
    return indices.indexOf(0xffff) < 0 && indices.indexOf(-1) < 0 ? 0 : Work.ShortRestart;
  }
  const bytes = bytesOf(data);
  let restarts = 0;
  for (let at = bytes.indexOf(0xff); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    // An index's other byte may lie outside this upload.
    if ((bytes[(offset + at) & 1 ? at - 1 : at + 1] ?? 0xff) == 0xff) return RESTARTS;
    restarts = Work.ByteRestart;
  }
  return restarts;
}

function setRestarts({ session }: State, record: RestartingBuffer, restarts: number): void {
  session.byteRestarts +=
    ((restarts & Work.ByteRestart) - (record.restarts & Work.ByteRestart)) / Work.ByteRestart;
  session.shortRestarts +=
    ((restarts & Work.ShortRestart) - (record.restarts & Work.ShortRestart)) / Work.ShortRestart;
  record.restarts = restarts;
  setWork(session, Work.ByteRestart, session.byteRestarts);
  setWork(session, Work.ShortRestart, session.shortRestarts);
  session.indicesSuspect = true;
}

function dropWideCopy({ host }: State, record: RestartingBuffer): void {
  if (record.wide) host.deleteBuffer(record.wide);
  record.wide = null;
}

function forgetBuffer(state: State, buffer: WebGLBuffer): void {
  const record = state.session.restartingBuffers.get(buffer);
  if (!record) return;
  dropWideCopy(state, record);
  setRestarts(state, record, 0);
  state.session.restartingBuffers.delete(buffer);
}

function boundIndexBuffer({ host }: State): WebGLBuffer | null {
  return host.getParameter(GL.ELEMENT_ARRAY_BUFFER_BINDING) as WebGLBuffer | null;
}

/** Binds the 32-bit copy if the draw needs it, and returns the buffer to bind again afterwards. */
export function bindWideIndices(state: State, type: number): WebGLBuffer | null {
  const { host, session } = state;
  const restart =
    type == GL.UNSIGNED_SHORT ? Work.ShortRestart : type == GL.UNSIGNED_BYTE ? Work.ByteRestart : 0;
  if (!(session.work & restart) || !(session.indicesSuspect || state.shared)) return null;
  const buffer = boundIndexBuffer(state);
  const record = session.restartingBuffers.get(buffer!);
  session.indicesSuspect = !!record;
  if (!record || !(record.restarts & restart)) return null;

  const indexSize = type == GL.UNSIGNED_BYTE ? 1 : 2;
  if (record.wide && record.indexSize == indexSize) {
    host.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, record.wide);
  } else {
    // Reading back, once, spares a copy in memory of every buffer that might come to this.
    const size = host.getBufferParameter(GL.ELEMENT_ARRAY_BUFFER, GL.BUFFER_SIZE) as number;
    const indices = new (indexSize == 1 ? Uint8Array : Uint16Array)(Math.floor(size / indexSize));
    host.getBufferSubData(GL.ELEMENT_ARRAY_BUFFER, 0, indices);
    host.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, (record.wide ||= host.createBuffer()));
    host.bufferData(GL.ELEMENT_ARRAY_BUFFER, new Uint32Array(indices), GL.STATIC_DRAW);
    record.indexSize = indexSize;
  }
  return buffer;
}

export function bufferMethods(state: State): Methods {
  const { host } = state;
  let scratch = new Uint32Array(0);

  /** `usage` is given if the upload replaced the whole buffer. */
  function noteIndices(data: AllowSharedBufferSource | number, offset: number, usage: number): void {
    const { session } = state;
    const restarts = typeof data == "object" && "byteLength" in data ? findRestarts(data, offset) : 0;
    const buffer = (restarts || session.work & RESTARTS) && boundIndexBuffer(state);
    if (!buffer) return;
    if (usage && !restarts) return forgetBuffer(state, buffer);
    let record = session.restartingBuffers.get(buffer);
    if (!record) {
      if (!restarts) return;
      session.restartingBuffers.set(buffer, (record = { restarts: 0, wide: null, indexSize: 0 }));
    }
    setRestarts(state, record, usage ? restarts : restarts | record.restarts);
    if (!record.wide) return;

    const { indexSize } = record;
    const { byteLength } = data as AllowSharedBufferSource;
    if ((offset | byteLength) % indexSize) return dropWideCopy(state, record);
    let indices: Indices = data as Indices;
    if (indexSize == 1 || !(indices instanceof Uint16Array)) {
      const bytes = bytesOf(indices);
      indices = indexSize == 1 ? bytes : new Uint16Array(bytes.slice().buffer);
    }
    if (scratch.length < indices.length) scratch = new Uint32Array(indices.length);
    scratch.set(indices);
    host.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, record.wide);
    if (usage) host.bufferData(GL.ELEMENT_ARRAY_BUFFER, scratch, usage, 0, indices.length);
    else if (byteLength)
      host.bufferSubData(GL.ELEMENT_ARRAY_BUFFER, (4 * offset) / indexSize, scratch, 0, indices.length);
    host.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, buffer);
    if (scratch.length > MAX_KEPT_SCRATCH) scratch = new Uint32Array(0);
  }

  return {
    bufferData(target: number, data: AllowSharedBufferSource | number | null, usage: number) {
      host.bufferData(known(state, target), data as AllowSharedBufferSource, known(state, usage));
      const accepted = usage == GL.STATIC_DRAW || usage == GL.DYNAMIC_DRAW || usage == GL.STREAM_DRAW;
      if (
        target == GL.ELEMENT_ARRAY_BUFFER &&
        accepted &&
        data != null &&
        !(typeof data == "number" && data < 0)
      ) {
        noteIndices(data, 0, usage);
      }
    },
    bufferSubData(target, offset, data) {
      host.bufferSubData(known(state, target), offset, data);
      if (target == GL.ELEMENT_ARRAY_BUFFER) noteIndices(data, offset, 0);
    },
    deleteBuffer(buffer) {
      host.deleteBuffer(buffer);
      forgetBuffer(state, buffer!);
      if (!(state.session.work & RESTARTS) && scratch.length) scratch = new Uint32Array(0);
    },
    getBufferParameter(target, name) {
      return host.getBufferParameter(known(state, target), name) as unknown;
    },
  };
}
