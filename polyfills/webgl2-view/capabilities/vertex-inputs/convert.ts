// Attributes that the host cannot read as WebGL2 does are converted to floats, in a buffer that follows the user's.

import { fromHalf } from "../../../core/half-float";
import { GL } from "../../../generated/gl";
import type { DerivedBuffer } from "../../buffers/buffer";
import type { ViewContext } from "../../context/context";
import { restoreBufferBinding } from "../../draws/internal-draw";
import { type Attribute, isPacked, vertexBytes } from "../../buffers/vertex-array";

/** What an integer loses when it is rounded to a float. */
export function restOf(integer: number): number {
  return integer - Math.fround(integer);
}

/** Component `component` of the vertex at byte `at`. */
function decode(data: DataView, at: number, component: number, attribute: Attribute): number {
  const type = attribute.type;
  if (type == GL.HALF_FLOAT) return fromHalf(data.getUint16(at + 2 * component, true));
  if (type == GL.BYTE) return Math.max(data.getInt8(at + component) / 0x7f, -1);
  if (type == GL.SHORT) return Math.max(data.getInt16(at + 2 * component, true) / 0x7fff, -1);
  const packed = isPacked(type);
  const bits = packed ? (component < 3 ? 10 : 2) : 32;
  const word = data.getInt32(packed ? at : at + 4 * component, true);
  const topAligned = packed ? word << (32 - bits - 10 * component) : word;
  const signed = type == GL.INT || type == GL.INT_2_10_10_10_REV;
  const value = signed ? topAligned >> (32 - bits) : topAligned >>> (32 - bits);
  return attribute.normalized ? Math.max(value / (2 ** (signed ? bits - 1 : bits) - 1), -1) : value;
}

/**
 * Converts every vertex of the buffer that is in step with the pointer, or only those that have
 * changed.
 */
function convert(
  context: ViewContext,
  attribute: Attribute,
  stride: number,
  derived: DerivedBuffer,
  rests: boolean,
): void {
  const { host } = context;
  const { size } = attribute;
  const buffer = attribute.buffer!;
  const data = new DataView(buffer.read().buffer);
  const start = attribute.offset % stride;
  const vertexAfter = (byte: number): number =>
    Math.max(Math.floor((byte - start - vertexBytes(attribute)) / stride) + 1, 0);
  const partial = derived.version >= buffer.changedSince;
  const first = partial ? vertexAfter(buffer.changedFrom) : 0;
  const end = Math.min(
    vertexAfter(buffer.size),
    partial ? Math.ceil((buffer.changedTo - start) / stride) : Infinity,
  );

  const floats = new Float32Array(Math.max(end - first, 0) * size);
  let rounds = partial && !!derived.rounds;
  for (let vertex = first, at = 0; vertex < end; vertex++) {
    for (let component = 0; component < size; component++) {
      const value = decode(data, start + vertex * stride, component, attribute);
      floats[at] = rests ? restOf(value) : value;
      rounds = floats[at++] !== value || rounds;
    }
  }
  host.bindBuffer(GL.ARRAY_BUFFER, derived.handle);
  if (!partial) host.bufferData(GL.ARRAY_BUFFER, floats, buffer.usage & ~3);
  else if (floats.length) host.bufferSubData(GL.ARRAY_BUFFER, 4 * size * first, floats);
  derived.version = buffer.version;
  derived.rounds = rounds;
  buffer.changesSeen = true;
  restoreBufferBinding(context, GL.ARRAY_BUFFER);
}

function strideOf(attribute: Attribute): number {
  return attribute.stride || vertexBytes(attribute);
}

/** Pointers that differ only in their first vertex share a conversion. With `rests`, it holds each `restOf`. */
export function conversionOf(context: ViewContext, attribute: Attribute, rests: boolean): DerivedBuffer {
  const buffer = attribute.buffer!;
  const stride = strideOf(attribute);
  const format = ((attribute.type & 31) << 3) | ((attribute.size - 1) << 1) | +attribute.normalized;
  const key = (+rests << 24) | (format << 16) | (stride << 8) | (attribute.offset % stride);
  const derivedBuffers = (buffer.derivedBuffers ||= new Map<number, DerivedBuffer>());
  let derived = derivedBuffers.get(key);
  if (!derived) derivedBuffers.set(key, (derived = { handle: context.host.createBuffer(), version: -1 }));
  if (derived.version !== buffer.version) convert(context, attribute, stride, derived, rests);
  return derived;
}

/** Points a location of the host at a conversion of the attribute. It changes the host's ARRAY_BUFFER. */
export function pointAtConversion(
  { host }: ViewContext,
  location: number,
  attribute: Attribute,
  { handle }: DerivedBuffer,
  baseVertex = 0,
): void {
  const offset = (Math.floor(attribute.offset / strideOf(attribute)) + baseVertex) * attribute.size * 4;
  host.bindBuffer(GL.ARRAY_BUFFER, handle);
  host.vertexAttribPointer(location, attribute.size, GL.FLOAT, false, 0, offset);
}

/** Brings the bound vertex array's attributes in `mask` up to date on the host. Gives the mask of rounded integers. */
export function convertAttributes(context: ViewContext, mask: number): number {
  const attributes = context.vertexArray.attributes;
  let rebound = false;
  let rounded = 0;
  for (let index = 0; index < attributes.length; index++) {
    const attribute = attributes[index];
    if (!((mask >> index) & 1) || !attribute.buffer) continue;
    const derived = conversionOf(context, attribute, false);
    if (derived.rounds && attribute.integer) rounded |= 1 << index;
    if (attribute.converted === derived.handle) continue;
    attribute.converted = derived.handle;
    pointAtConversion(context, index, attribute, derived);
    rebound = true;
  }
  if (rebound) restoreBufferBinding(context, GL.ARRAY_BUFFER);
  return rounded;
}
