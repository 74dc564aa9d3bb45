import { GL } from "../generated/gl";

export interface TrackedBuffer {
  handle: WebGLBuffer;
  target: number;
  deleted: boolean;
  /** How many attributes and element bindings refer to it. */
  uses: number;
  /** Its contents, where instancing is emulated. */
  bytes: DataView | null;
}

/** An attribute's buffer binding, or a vertex array's element buffer binding. */
export interface BufferBinding {
  buffer: TrackedBuffer | null;
  /** `buffer.handle` again, so that binding an array need not load each buffer's record from cold memory. */
  handle: WebGLBuffer | null;
}

export interface Attribute extends BufferBinding {
  enabled: boolean;
  size: number;
  type: number;
  normalized: boolean;
  stride: number;
  offset: number;
  divisor: number;
}

/** The state that a vertex array object holds. Its own binding is that of the element buffer. */
export interface VertexArray extends BufferBinding {
  /** Only as long as the highest index that was used. */
  attributes: Attribute[];
}

/** Zero for a type that WebGL1 rejects. */
export function bytesPerComponent(type: number): number {
  if (type == GL.FLOAT) return 4;
  if (type == GL.SHORT || type == GL.UNSIGNED_SHORT) return 2;
  return type == GL.BYTE || type == GL.UNSIGNED_BYTE ? 1 : 0;
}

export function handleOf(buffer: TrackedBuffer | null): WebGLBuffer | null {
  return buffer && buffer.handle;
}

export function newAttribute(): Attribute {
  return {
    buffer: null,
    handle: null,
    enabled: false,
    size: 4,
    type: GL.FLOAT,
    normalized: false,
    stride: 0,
    offset: 0,
    divisor: 0,
  };
}

export function attributeAt({ attributes }: VertexArray, index: number): Attribute {
  while (attributes.length <= index) attributes.push(newAttribute());
  return attributes[index];
}
