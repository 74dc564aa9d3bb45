// Attributes that the host cannot read as WebGL2 does are converted to floats, in a buffer that follows the user's.

import { fromHalf } from "../../../core/half-float";
import { GL } from "../../../generated/gl";
import type { Buffer, DerivedBuffer } from "../../buffers/buffer";
import type { ViewContext } from "../../context/context";
import { restoreBufferBinding } from "../../draws/internal-draw";
import { type Attribute, isPacked, vertexBytes } from "../../buffers/vertex-array";

export function noteRounding(context: ViewContext, integer: number): void {
  if (Math.fround(integer) != integer) {
    context.degrade(
      "vertex-inputs",
      "an integer attribute beyond 2^24 is rounded to a float; split it into two of 16 bits",
    );
  }
}

/** Component `component` of the vertex at byte `at`. */
function decode(
  context: ViewContext,
  data: DataView,
  at: number,
  component: number,
  attribute: Attribute,
): number {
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
  if (attribute.integer) noteRounding(context, value);
  return attribute.normalized ? Math.max(value / (2 ** (signed ? bits - 1 : bits) - 1), -1) : value;
}

/**
 * Converts every vertex of the buffer that is in step with the pointer, or only those that have
 * changed.
 */
function convert(context: ViewContext, attribute: Attribute, stride: number, derived: DerivedBuffer): void {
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
  for (let vertex = first, at = 0; vertex < end; vertex++) {
    for (let component = 0; component < size; component++) {
      floats[at++] = decode(context, data, start + vertex * stride, component, attribute);
    }
  }
  host.bindBuffer(GL.ARRAY_BUFFER, derived.handle);
  if (!partial) host.bufferData(GL.ARRAY_BUFFER, floats, buffer.usage & ~3);
  else if (floats.length) host.bufferSubData(GL.ARRAY_BUFFER, 4 * size * first, floats);
  derived.version = buffer.version;
  buffer.changesSeen = true;
}

/** Pointers that differ only in their first vertex share a conversion. */
function conversionOf(
  context: ViewContext,
  buffer: Buffer,
  attribute: Attribute,
  stride: number,
): DerivedBuffer {
  const format = ((attribute.type & 31) << 3) | ((attribute.size - 1) << 1) | +attribute.normalized;
  const key = (format << 16) | (stride << 8) | (attribute.offset % stride);
  const derivedBuffers = (buffer.derivedBuffers ||= new Map<number, DerivedBuffer>());
  let derived = derivedBuffers.get(key);
  if (!derived) derivedBuffers.set(key, (derived = { handle: context.host.createBuffer(), version: -1 }));
  return derived;
}

/** Brings the bound vertex array's attributes in `mask` up to date on the host. */
export function convertAttributes(context: ViewContext, mask: number): void {
  const host = context.host;
  const attributes = context.vertexArray.attributes;
  let rebound = false;
  for (let index = 0; index < attributes.length; index++) {
    const attribute = attributes[index];
    const buffer = attribute.buffer;
    if (!((mask >> index) & 1) || !buffer) continue;
    const stride = attribute.stride || vertexBytes(attribute);
    const derived = conversionOf(context, buffer, attribute, stride);
    if (derived.version === buffer.version && attribute.converted === derived.handle) continue;

    if (derived.version !== buffer.version) convert(context, attribute, stride, derived);
    host.bindBuffer(GL.ARRAY_BUFFER, (attribute.converted = derived.handle));
    const offset = Math.floor(attribute.offset / stride) * attribute.size * 4;
    host.vertexAttribPointer(index, attribute.size, GL.FLOAT, false, 0, offset);
    rebound = true;
  }
  if (rebound) restoreBufferBinding(context, GL.ARRAY_BUFFER);
}
