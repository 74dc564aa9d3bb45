// Without OES_element_index_uint, a mesh of many vertices is drawn in batches. Each has 16-bit indices that
// count from a base vertex, at which the attribute pointers then start.

import { GL } from "../../generated/gl";
import { vertexBytes } from "../buffers/vertex-array";
import type { ViewContext } from "../context/context";
import { Service } from "../context/service";
import { restoreBufferBinding } from "./internal-draw";

export interface IndexBatch {
  /** In bytes. */
  readonly first: number;
  count: number;
  baseVertex: number;
}

export interface NarrowedIndices {
  readonly indices: Uint16Array;
  readonly batches: IndexBatch[];
  /** Whether primitives are left out, whose own indices lie too far apart. */
  readonly isPartial: boolean;
}

/** Some hosts restart at 65535 in WebGL1 too, so it never goes into 16 bits. */
export const LAST_SHORT_INDEX = 0xfffe;

/** Has the hidden attribute that counts vertices, if the draw has one, start from a base vertex. */
export const shiftVertexCounter = /* @__PURE__ */ new Service<(baseVertex: number) => void>();

/** Keeps the order of the primitives, which have `size` indices each. There is always a batch. */
export function narrowIndices(list: ArrayLike<number>, size: number): NarrowedIndices {
  const kept = new Uint32Array(list.length);
  const batches: IndexBatch[] = [{ first: 0, count: 0, baseVertex: 0 }];
  let length = 0;
  let highestInBatch = 0;
  for (let start = 0; start < list.length; start += size) {
    let lowest = list[start];
    let highest = lowest;
    for (let i = 0; i < size; i++) {
      lowest = Math.min(lowest, (kept[length + i] = list[start + i]));
      highest = Math.max(highest, list[start + i]);
    }
    if (highest - lowest > LAST_SHORT_INDEX) continue;
    let batch = batches[batches.length - 1];
    if (Math.max(highestInBatch, highest) - Math.min(batch.baseVertex, lowest) > LAST_SHORT_INDEX) {
      batches.push((batch = { first: 2 * length, count: 0, baseVertex: lowest }));
      highestInBatch = highest;
    }
    batch.baseVertex = Math.min(batch.baseVertex, lowest);
    batch.count += size;
    highestInBatch = Math.max(highestInBatch, highest);
    length += size;
  }
  const indices = new Uint16Array(length);
  for (const { first, count, baseVertex } of batches) {
    for (let i = first / 2; i < first / 2 + count; i++) indices[i] = kept[i] - baseVertex;
  }
  return { indices, batches, isPartial: length < list.length };
}

/** Starts the arrays that advance with each vertex at `baseVertex`; 0 puts them back. */
export function shiftPointers(context: ViewContext, baseVertex: number): void {
  const { host, vertexArray } = context;
  const { attributes, enabledMask, divisorMask } = vertexArray;
  const mask = context.program!.attributeMask & enabledMask & ~divisorMask;
  for (let index = 0; index < attributes.length; index++) {
    const attribute = attributes[index];
    const { buffer, converted, size, type, normalized, stride, offset } = attribute;
    if (!((mask >> index) & 1) || !buffer) continue;
    const step = stride || vertexBytes(attribute);
    host.bindBuffer(GL.ARRAY_BUFFER, converted || buffer.handle);
    if (converted)
      host.vertexAttribPointer(
        index,
        size,
        GL.FLOAT,
        false,
        0,
        4 * size * (((offset / step) | 0) + baseVertex),
      );
    else host.vertexAttribPointer(index, size, type, normalized, stride, offset + step * baseVertex);
  }
  shiftVertexCounter.of(context)?.(baseVertex);
  restoreBufferBinding(context, GL.ARRAY_BUFFER);
}
