// An attribute's values for a draw in which no two primitives share a vertex. They are kept with the user's
// buffer, until it or the indices change.

import { GL } from "../../../generated/gl";
import { Buffer, type DerivedBuffer } from "../../buffers/buffer";
import { type Attribute, vertexBytes } from "../../buffers/vertex-array";
import type { Draw, ViewContext } from "../../context/context";
import { listMode, listVertices } from "../../draws/indices";

/** A buffer drops its streams when they are this many and this many times its size: an app may draw ever new ranges. */
const MOST_STREAMS = 64;
const MOST_GROWTH = 32;

/** A prime, so that evenly spaced ranges spread over all. */
const HASHES = 8191;

/** The draw and the indices that something was made for. */
class DrawKey {
  private mode = 0;
  private first = 0;
  private count = -1;
  private type = 0;
  private elements: Buffer | null = null;
  private version = 0;

  /** False if it was for another. */
  take({ mode, first, count, type }: Draw, elements: Buffer | null): boolean {
    const version = elements ? elements.version : 0;
    const isSame =
      mode === this.mode &&
      first === this.first &&
      count === this.count &&
      type === this.type &&
      elements === this.elements &&
      version === this.version;
    this.mode = mode;
    this.first = first;
    this.count = count;
    this.type = type;
    this.elements = elements;
    this.version = version;
    return isSame;
  }
}

export class Stream implements DerivedBuffer {
  handle: WebGLBuffer | null = null;
  version = -1;
  readonly key = new DrawKey();
  offset = 0;
  stride = 0;
  valueBytes = 0;
  /** How many vertices the primitives have together. */
  count = 0;
  /** For the last vertices' values: whether the others' differ from them. */
  differs = false;
  /** Has the values, each padded to whole words, if `isGathered`. */
  gathered: Buffer | null = null;
  isGathered = false;
}

export function paddedBytes(bytes: number): number {
  return (bytes + 3) & ~3;
}

export class Streams {
  private readonly listKey = new DrawKey();
  private list: number[] = [];
  /** By the user's buffer: the bytes of its streams. */
  private readonly sizes = new WeakMap<Buffer, number>();

  constructor(private readonly context: ViewContext) {}

  /** The draw must lie within the buffer. `location`, below 64, and `isLast` tell the draw's streams apart. */
  find(draw: Draw, attribute: Attribute, location: number, isLast: boolean): Stream {
    const buffer = attribute.buffer!;
    const { offset } = attribute;
    const elements = this.elementsOf(draw);
    const valueBytes = vertexBytes(attribute);
    const stride = attribute.stride || valueBytes;
    // Draws that share a hash take turns in its streams. Other derived buffers have keys from 0 up.
    const hash = (draw.first + 7 * (offset + draw.mode) + (elements ? elements.size : 0)) % HASHES;
    const key = ~((hash << 7) | (location << 1) | +isLast);
    const derived = (buffer.derivedBuffers ||= new Map<number, DerivedBuffer>());
    if (!derived.has(key)) derived.set(key, new Stream());
    const stream = derived.get(key) as Stream;
    const isCurrent =
      stream.key.take(draw, elements) &&
      stream.version === buffer.version &&
      stream.offset === offset &&
      stream.stride === stride &&
      stream.valueBytes === valueBytes;
    if (isCurrent) return stream;
    stream.offset = offset;
    stream.stride = stride;
    stream.valueBytes = valueBytes;
    this.survey(draw, stream, buffer, isLast);
    return stream;
  }

  /** Gives the buffer with the stream's values. */
  gather(draw: Draw, stream: Stream, { buffer, type }: Attribute, isLast: boolean): Buffer {
    if (stream.isGathered) return stream.gathered!;
    const { offset, stride, valueBytes } = stream;
    const list = this.verticesOf(draw);
    const corners = cornersOf(draw);
    const from = buffer!.read();
    const step = paddedBytes(valueBytes);
    const values = new Uint8Array(step * list.length);
    for (let i = 0; i < list.length; i++) {
      const start = offset + stride * list[isLast ? lastCorner(i, corners) : i];
      for (let byte = 0; byte < valueBytes; byte++) values[i * step + byte] = from[start + byte];
    }
    const gathered = (stream.gathered ||= this.createBuffer());
    this.sizes.set(buffer!, (this.sizes.get(buffer!) || 0) + values.length - gathered.size);
    // What may have to be converted keeps its copy in memory.
    gathered.wasRead = type != GL.FLOAT;
    gathered.allocate(0, values.length, buffer!.usage, values, 0);
    stream.handle = gathered.handle;
    stream.isGathered = true;
    return gathered;
  }

  /** For after a draw, when the host reads none of the buffer's streams. */
  trim(buffer: Buffer): void {
    if (!buffer.derivedBuffers || buffer.derivedBuffers.size < MOST_STREAMS) return;
    if (!(this.sizes.get(buffer)! > MOST_GROWTH * buffer.size)) return;
    buffer.dropDerivedBuffers();
    this.sizes.delete(buffer);
  }

  private createBuffer(): Buffer {
    const buffer = new Buffer(this.context, this.context.host.createBuffer());
    buffer.target = GL.ARRAY_BUFFER;
    buffer.onHost = true;
    return buffer;
  }

  private elementsOf({ type }: Draw): Buffer | null {
    return type ? this.context.vertexArray.elements.buffer : null;
  }

  private verticesOf(draw: Draw): number[] {
    const elements = this.elementsOf(draw);
    if (!this.listKey.take(draw, elements)) this.list = listVertices(elements, draw);
    return this.list;
  }

  private survey(draw: Draw, stream: Stream, buffer: Buffer, isLast: boolean): void {
    const { offset, stride, valueBytes } = stream;
    const list = this.verticesOf(draw);
    const corners = cornersOf(draw);
    const bytes = buffer.read();
    let differs = false;
    for (let i = 0; isLast && !differs && i < list.length; i++) {
      const own = offset + stride * list[i];
      const last = offset + stride * list[lastCorner(i, corners)];
      for (let byte = 0; byte < valueBytes; byte++) differs ||= bytes[own + byte] !== bytes[last + byte];
    }
    stream.version = buffer.version;
    stream.count = list.length;
    stream.differs = differs;
    stream.isGathered = false;
  }
}

function cornersOf({ mode }: Draw): number {
  return listMode(mode) == GL.LINES ? 2 : 3;
}

/** The place in a list of the last vertex of the primitive that has the one at `position`. */
function lastCorner(position: number, corners: number): number {
  return position - (position % corners) + corners - 1;
}
