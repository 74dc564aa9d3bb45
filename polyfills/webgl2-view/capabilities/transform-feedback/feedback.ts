// The record of a transform feedback object, and the rules for its buffers.

import { GL } from "../../../generated/gl";
import type { Buffer, RangeBinding } from "../../buffers/buffer";
import type { ViewContext } from "../../context/context";
import type { ObjectRecord } from "../../context/objects";
import type { Destination } from "./capturer";

export interface Feedback extends ObjectRecord, Destination {
  readonly handle: object | null;
  wasBound: boolean;
  /** The program that it captures, from its begin to its end. */
  program: WebGLProgram | null;
  paused: boolean;
  primitiveMode: GLenum;
}

/** The targets, other than ELEMENT_ARRAY_BUFFER, on which a buffer cannot be while it is used for feedback. */
const OTHER_TARGETS = [
  GL.ARRAY_BUFFER,
  GL.COPY_READ_BUFFER,
  GL.COPY_WRITE_BUFFER,
  GL.PIXEL_PACK_BUFFER,
  GL.PIXEL_UNPACK_BUFFER,
  GL.UNIFORM_BUFFER,
];

export function countBindings(bindings: Array<{ buffer: Buffer | null }>, buffer: Buffer | null): number {
  let count = 0;
  for (let i = 0; i < bindings.length; i++) if (bindings[i].buffer === buffer) count++;
  return count;
}

export function isBoundForOtherUse({ buffers, vertexArray }: ViewContext, buffer: Buffer): boolean {
  for (let i = 0; i < OTHER_TARGETS.length; i++) {
    if (buffers.byTarget.get(OTHER_TARGETS[i])!.buffer === buffer) return true;
  }
  const blocks = buffers.ranges.get(GL.UNIFORM_BUFFER);
  return countBindings(vertexArray.attributes, buffer) > 0 || (!!blocks && countBindings(blocks, buffer) > 0);
}

/** Whether there is a buffer for each stride, and none is bound at two indices. */
export function canBegin(ranges: RangeBinding[], strides: number[]): boolean {
  for (let i = 0; i < ranges.length; i++) {
    const { buffer } = ranges[i];
    if (buffer ? countBindings(ranges, buffer) > 1 : i < strides.length) return false;
  }
  return true;
}

/** Whether its buffers are free for a draw to write to, and have room for that many more vertices. */
export function canWrite(
  context: ViewContext,
  { ranges, tiling, written }: Feedback,
  vertices: number,
): boolean {
  const { strides } = tiling!.outputs;
  for (let i = 0; i < strides.length; i++) {
    const { buffer, offset, size } = ranges[i];
    if (!buffer || isBoundForOtherUse(context, buffer)) return false;
    const needed = 4 * strides[i] * (written + vertices);
    if (vertices && (needed > buffer.size - offset || (size && needed > size))) return false;
  }
  return true;
}
