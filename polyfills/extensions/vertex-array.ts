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

export interface Attribute {
  enabled: boolean;
  buffer: TrackedBuffer | null;
  /** Size, type, normalisation and stride in one number, so that one comparison covers them. */
  format: number;
  offset: number;
  divisor: number;
}

/** The state that a vertex array object holds. */
export interface VertexArray {
  /** Only as long as the highest index that was used. */
  attributes: Attribute[];
  /** The element buffer. */
  buffer: TrackedBuffer | null;
}

export function packFormat(size: number, type: number, normalized: boolean, stride: number): number {
  return size | (normalized ? 8 : 0) | (stride << 4) | (type << 12);
}

export const sizeOf = (format: number): number => format & 7;
export const isNormalized = (format: number): boolean => (format & 8) > 0;
export const strideOf = (format: number): number => (format >> 4) & 255;
export const typeOf = (format: number): number => format >> 12;

/** Zero for a type that WebGL1 rejects. */
export function bytesPerComponent(type: number): number {
  return type == GL.FLOAT ? 4 : type >> 2 == GL.BYTE >> 2 ? (type < GL.SHORT ? 1 : 2) : 0;
}

export function handleOf(buffer: TrackedBuffer | null): WebGLBuffer | null {
  return buffer && buffer.handle;
}

function newAttribute(): Attribute {
  return { enabled: false, buffer: null, format: packFormat(4, GL.FLOAT, false, 0), offset: 0, divisor: 0 };
}

export function attributeAt({ attributes }: VertexArray, index: number): Attribute {
  while (attributes.length <= index) attributes.push(newAttribute());
  return attributes[index];
}
