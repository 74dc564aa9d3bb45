import type { VertexState } from "../vertex-state";
import { GL } from "../../generated/gl";

function bytesOf(data: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  return data && (data as ArrayBuffer).byteLength >= 0 ? new Uint8Array(data as ArrayBuffer) : undefined;
}

/** WebGL1 cannot read a buffer back, and any vertex buffer may get a divisor later, so each is copied. */
export function copyVertexBuffers(gl: WebGLRenderingContext, state: VertexState): void {
  const bufferData = gl.bufferData.bind(gl);
  const bufferSubData = gl.bufferSubData.bind(gl);

  gl.bufferData = (target: number, data: unknown, usage: number) => {
    bufferData(target, data as number, usage);
    const buffer = state.arrayBuffer;
    const validUsage = usage == GL.STATIC_DRAW || usage == GL.DYNAMIC_DRAW || usage == GL.STREAM_DRAW;
    if (target != GL.ARRAY_BUFFER || !buffer || !validUsage || data == null) return;
    const source = bytesOf(data);
    const size = source ? source.length : Math.trunc(data as number) || 0;
    if (size < 0 || size > 0x7fffffff) return;
    if (!buffer.bytes || buffer.bytes.byteLength != size || !source)
      buffer.bytes = new DataView(new ArrayBuffer(size));
    if (source) bytesOf(buffer.bytes)!.set(source);
  };

  gl.bufferSubData = (target, offset, data) => {
    bufferSubData(target, offset, data);
    const copy = target == GL.ARRAY_BUFFER && state.arrayBuffer && state.arrayBuffer.bytes;
    const start = Math.trunc(offset) || 0;
    if (copy && start >= 0 && start + data.byteLength <= copy.byteLength)
      bytesOf(copy)!.set(bytesOf(data)!, start);
  };
}
