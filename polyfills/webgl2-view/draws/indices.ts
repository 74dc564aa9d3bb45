// Index data that WebGL1 cannot draw as it is: primitive restart, and 32-bit indices on some hosts.

import { GL } from "../../generated/gl";
import { type Buffer, type DerivedBuffer, indexSize } from "../buffers/buffer";
import type { ViewContext, Draw } from "../context/context";
import { type IndexBatch, LAST_SHORT_INDEX, narrowIndices } from "./index-batches";

/** What is known of the indices that one draw call reads. */
export interface IndexRange extends DerivedBuffer {
  mode: GLenum;
  type: GLenum;
  count: number;
  /** Leaving out the restart index. */
  highest: number;
  restarts: boolean;
  /** The draws of the rewritten indices in `handle`; null until those are made. */
  batches: IndexBatch[] | null;
}

/** Bounds what a buffer keeps for an app that draws ever new ranges of it. */
const MAX_RANGES = 4096;

function indicesOf(buffer: Buffer, draw: Draw): Uint8Array | Uint16Array | Uint32Array {
  const Indices =
    draw.type == GL.UNSIGNED_BYTE ? Uint8Array : draw.type == GL.UNSIGNED_SHORT ? Uint16Array : Uint32Array;
  return new Indices(buffer.read().buffer as ArrayBuffer, draw.first, draw.count);
}

function restartIndex(type: GLenum): number {
  return 256 ** indexSize(type) - 1;
}

/** The draw's range must lie within the buffer. The answer is kept until the buffer changes. */
export function indexRange(buffer: Buffer, draw: Draw): IndexRange {
  // Draws that share a key take turns in its entry.
  const key = (draw.first ^ (draw.count << 12) ^ (draw.mode << 27)) & 0x3fffffff;
  let range = buffer.derivedBuffers?.get(key) as (IndexRange & { first: number }) | undefined;
  if (
    range?.version === buffer.version &&
    range.first == draw.first &&
    range.count == draw.count &&
    range.type == draw.type &&
    range.mode == draw.mode
  ) {
    return range;
  }
  if (!range && buffer.derivedBuffers?.size === MAX_RANGES) buffer.dropDerivedBuffers();

  const indices = indicesOf(buffer, draw);
  const restart = restartIndex(draw.type);
  let highest = -1;
  let restarts = false;
  for (let i = 0; i < indices.length; i++) {
    if (indices[i] == restart) restarts = true;
    else if (indices[i] > highest) highest = indices[i];
  }
  const { mode, type, first, count } = draw;
  const handle = range ? range.handle : null;
  range = {
    handle,
    version: buffer.version,
    mode,
    type,
    first,
    count,
    highest,
    restarts,
    batches: null,
  };
  (buffer.derivedBuffers ||= new Map()).set(key, range);
  return range;
}

/** POINTS, LINES or TRIANGLES. */
export function listMode(mode: GLenum): GLenum {
  return mode >= GL.TRIANGLES ? GL.TRIANGLES : mode && GL.LINES;
}

/** Spells out each primitive, keeping its winding and its last vertex. */
function toList(mode: GLenum, indices: ArrayLike<number>, restart: number): number[] {
  const list: number[] = [];
  for (let start = 0, i = 0; i <= indices.length; i++) {
    const position = i - start;
    if (i == indices.length || indices[i] == restart) {
      if (mode == GL.LINE_LOOP && position > 1) list.push(indices[i - 1], indices[start]);
      start = i + 1;
    } else if (mode == GL.POINTS) {
      list.push(indices[i]);
    } else if (mode < GL.TRIANGLES) {
      if (mode == GL.LINES ? position & 1 : position) list.push(indices[i - 1], indices[i]);
    } else if (mode == GL.TRIANGLES ? position % 3 == 2 : position > 1) {
      const swap = mode == GL.TRIANGLE_STRIP ? position & 1 : 0;
      list.push(indices[mode == GL.TRIANGLE_FAN ? start : i - 2 + swap], indices[i - 1 - swap], indices[i]);
    }
  }
  return list;
}

/** The vertices of each of the draw's primitives in turn. `elements` is null if it has no indices. */
export function listVertices(elements: Buffer | null, draw: Draw): number[] {
  if (elements) return toList(draw.mode, indicesOf(elements, draw), restartIndex(draw.type));
  return toList(
    draw.mode,
    new Uint32Array(draw.count).map((_, i) => draw.first + i),
    -1,
  );
}

/** Uploads the draw's indices in a form that the host can draw, to its bound element buffer. */
function rewrite(
  context: ViewContext,
  buffer: Buffer,
  draw: Draw,
  asList: boolean,
  wide: boolean,
): IndexBatch[] {
  const indices = indicesOf(buffer, draw);
  const list = asList ? toList(draw.mode, indices, restartIndex(draw.type)) : indices;
  if (wide) {
    context.host.bufferData(GL.ELEMENT_ARRAY_BUFFER, new Uint32Array(list), GL.STATIC_DRAW);
    return [{ first: 0, count: list.length, baseVertex: 0 }];
  }
  const mode = listMode(draw.mode);
  const narrowed = narrowIndices(list, !asList || mode == GL.POINTS ? 1 : mode == GL.LINES ? 2 : 3);
  context.host.bufferData(GL.ELEMENT_ARRAY_BUFFER, narrowed.indices, GL.STATIC_DRAW);
  if (narrowed.isPartial) {
    context.degrade(
      "webgl2-on-webgl1",
      "without OES_element_index_uint, a line or triangle whose indices are over 65534 apart is left out; split the mesh",
    );
  }
  return narrowed.batches;
}

/**
 * Null if the host can draw the indices as they are. Otherwise the host now has another element buffer
 * bound, the draw has its mode and type, and the result says what to draw of it.
 */
export function prepareIndices(context: ViewContext, buffer: Buffer, draw: Draw): IndexBatch[] | null {
  const host = context.host;
  const tooWide = draw.type == GL.UNSIGNED_INT && !context.hostExtension("OES_element_index_uint");
  if (!tooWide && buffer.scan(draw.type)) return null;
  const range = indexRange(buffer, draw);
  if (!tooWide && !range.restarts) return null;

  const exceedsShorts = range.highest > LAST_SHORT_INDEX;
  const wide = exceedsShorts && !tooWide;
  const asList = range.restarts || exceedsShorts;
  host.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, (range.handle ||= host.createBuffer()));
  range.batches ||= rewrite(context, buffer, draw, asList, wide);
  if (asList) draw.mode = listMode(draw.mode);
  draw.type = wide ? GL.UNSIGNED_INT : GL.UNSIGNED_SHORT;
  return range.batches;
}
