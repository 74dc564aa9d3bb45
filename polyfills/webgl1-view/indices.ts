// In WebGL2 the largest index of a type restarts the primitive; in WebGL1 it is a vertex. Uploads are
// searched for such indices, and a buffer that has one is drawn from a 32-bit copy on the GPU.

import { GL } from "../generated/gl";
import { type Methods, type RestartingBuffer, type ViewState, Work, webgl1Enum, setWork } from "./state";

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

function setRestarts({ tracked }: ViewState, record: RestartingBuffer, restarts: number): void {
  if (record.restarts & Work.ByteRestart) tracked.byteRestarts--;
  if (record.restarts & Work.ShortRestart) tracked.shortRestarts--;
  if (restarts & Work.ByteRestart) tracked.byteRestarts++;
  if (restarts & Work.ShortRestart) tracked.shortRestarts++;
  record.restarts = restarts;
  setWork(tracked, Work.ByteRestart, tracked.byteRestarts);
  setWork(tracked, Work.ShortRestart, tracked.shortRestarts);
  tracked.indicesMayRestart = true;
}

function dropWideCopy({ host }: ViewState, record: RestartingBuffer): void {
  if (record.wide) host.deleteBuffer(record.wide);
  record.wide = null;
}

function forgetBuffer(state: ViewState, buffer: WebGLBuffer): void {
  const record = state.tracked.restartingBuffers.get(buffer);
  if (!record) return;
  dropWideCopy(state, record);
  setRestarts(state, record, 0);
  state.tracked.restartingBuffers.delete(buffer);
}

function boundIndexBuffer({ host }: ViewState): WebGLBuffer | null {
  return host.getParameter(GL.ELEMENT_ARRAY_BUFFER_BINDING) as WebGLBuffer | null;
}

/** Binds the 32-bit copy if the draw needs it, and returns the buffer to bind again afterwards. */
export function bindWideIndices(state: ViewState, type: number): WebGLBuffer | null {
  const { host, tracked } = state;
  const restart =
    type == GL.UNSIGNED_SHORT ? Work.ShortRestart : type == GL.UNSIGNED_BYTE ? Work.ByteRestart : 0;
  if (!(tracked.work & restart) || !(tracked.indicesMayRestart || state.shared)) return null;
  const buffer = boundIndexBuffer(state);
  const record = tracked.restartingBuffers.get(buffer!);
  tracked.indicesMayRestart = !!record;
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

export function bufferMethods(state: ViewState): Methods {
  const { host } = state;
  let scratch = new Uint32Array(0);

  /** `usage` is given if the upload replaced the whole buffer. */
  function noteIndices(data: AllowSharedBufferSource | number, offset: number, usage: number): void {
    const { tracked } = state;
    const restarts = typeof data == "object" && "byteLength" in data ? findRestarts(data, offset) : 0;
    const buffer = (restarts || tracked.work & RESTARTS) && boundIndexBuffer(state);
    if (!buffer) return;
    if (usage && !restarts) return forgetBuffer(state, buffer);
    let record = tracked.restartingBuffers.get(buffer);
    if (!record) {
      if (!restarts) return;
      tracked.restartingBuffers.set(buffer, (record = { restarts: 0, wide: null, indexSize: 0 }));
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
      host.bufferData(webgl1Enum(state, target), data as AllowSharedBufferSource, webgl1Enum(state, usage));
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
      host.bufferSubData(webgl1Enum(state, target), offset, data);
      if (target == GL.ELEMENT_ARRAY_BUFFER) noteIndices(data, offset, 0);
    },
    deleteBuffer(buffer) {
      host.deleteBuffer(buffer);
      forgetBuffer(state, buffer!);
      if (!(state.tracked.work & RESTARTS) && scratch.length) scratch = new Uint32Array(0);
    },
    getBufferParameter(target, name) {
      return host.getBufferParameter(webgl1Enum(state, target), name) as unknown;
    },
  };
}
