// The methods that create, bind and fill buffers, for all of WebGL2's targets.

import { GL } from "../../generated/gl";
import { type Binding, Buffer, type BufferBindings, type RangeBinding } from "./buffer";
import type { ViewContext } from "../context/context";
import { refuseLeftOut } from "../context/left-out";
import { type Handle, RECORD, attach, living, markDeleted, usable } from "../context/objects";
import { Service } from "../context/service";
import { detachBuffer, setElements } from "./vertex-array";

/** Each target, and the name under which `getParameter` gives its buffer. */
const TARGETS: Array<[GLenum, GLenum]> = [
  [GL.ARRAY_BUFFER, GL.ARRAY_BUFFER_BINDING],
  [GL.COPY_READ_BUFFER, GL.COPY_READ_BUFFER_BINDING],
  [GL.COPY_WRITE_BUFFER, GL.COPY_WRITE_BUFFER_BINDING],
  [GL.PIXEL_PACK_BUFFER, GL.PIXEL_PACK_BUFFER_BINDING],
  [GL.PIXEL_UNPACK_BUFFER, GL.PIXEL_UNPACK_BUFFER_BINDING],
  [GL.TRANSFORM_FEEDBACK_BUFFER, GL.TRANSFORM_FEEDBACK_BUFFER_BINDING],
  [GL.UNIFORM_BUFFER, GL.UNIFORM_BUFFER_BINDING],
];

/** The most common native value, so that apps lay their buffers out as they do elsewhere. */
export const UNIFORM_BUFFER_ALIGNMENT = 256;

/** Hears of a buffer that is about to be bound to the current feedback object. False after an error. */
export const feedbackBinding = /* @__PURE__ */ new Service<(buffer: Buffer | null) => boolean>();

const MAX_BUFFER_SIZE = 0x7fffffff;

export function createRanges(count: number): RangeBinding[] {
  return Array.from({ length: count }, () => ({ buffer: null, offset: 0, size: 0 }));
}

function bindingOf(context: ViewContext, target: GLenum): Binding | undefined {
  if (target === GL.ARRAY_BUFFER) return context.buffers.array;
  if (target === GL.ELEMENT_ARRAY_BUFFER) return context.vertexArray.elements;
  return context.buffers.byTarget.get(target) || context.error(GL.INVALID_ENUM);
}

/** The buffer on a target, or undefined after the proper error. */
function boundBuffer(context: ViewContext, target: GLenum): Buffer | undefined {
  const binding = bindingOf(context, target);
  return binding && (binding.buffer || context.error(GL.INVALID_OPERATION));
}

/** The same, for a call that reads or writes its contents. */
export function accessibleBuffer(context: ViewContext, target: GLenum): Buffer | undefined {
  const buffer = boundBuffer(context, target);
  return buffer?.isBoundTwice() ? context.error(GL.INVALID_OPERATION) : buffer;
}

/** Converts as Web IDL's `long long` does. */
export function toInteger(value: unknown): number {
  const number = +(value as number);
  return number === (number | 0) ? number | 0 : isFinite(number) ? Math.trunc(number) : 0;
}

export function elementSize(source: AllowSharedBufferSource): number {
  return (source as Uint8Array).BYTES_PER_ELEMENT || 1;
}

/** The bytes that an offset and a length in elements select, or -1 if they overrun. No length means the rest. */
export function selectedLength(source: AllowSharedBufferSource, offset: unknown, length: unknown): number {
  const total = source.byteLength;
  if (typeof total != "number") throw new TypeError("parameter is not of type 'ArrayBufferView'");
  if (!offset && !length) return total;
  const start = toInteger(offset) * elementSize(source);
  const bytes = ((length as number) >>> 0) * elementSize(source) || total - start;
  return start < 0 || start + bytes > total ? -1 : bytes;
}

export function defineBuffers(context: ViewContext): void {
  const host = context.host;
  let bindings: BufferBindings;
  context.onReset(() => {
    const byTarget = new Map<GLenum, Binding>();
    for (const [target] of TARGETS) byTarget.set(target, { buffer: null });
    bindings = context.buffers = {
      array: byTarget.get(GL.ARRAY_BUFFER)!,
      pixelPack: byTarget.get(GL.PIXEL_PACK_BUFFER)!,
      pixelUnpack: byTarget.get(GL.PIXEL_UNPACK_BUFFER)!,
      byTarget,
      ranges: new Map(),
    };
  });
  const handleOn = (binding: Binding): WebGLBuffer | null => binding.buffer && binding.buffer.handle;
  for (const [target, name] of TARGETS)
    context.parameters.set(name, () => handleOn(bindingOf(context, target)!));
  context.parameters.set(GL.ELEMENT_ARRAY_BUFFER_BINDING, () => handleOn(context.vertexArray.elements));

  /** The record of a buffer that may go on this target, or undefined after the proper error. */
  function bindable(target: GLenum, handle: Handle<Buffer> | null): Buffer | null | undefined {
    if (handle === null || handle === undefined) return null;
    let buffer = handle[RECORD];
    if (!(buffer instanceof Buffer) || buffer.owner !== context.epoch || buffer.deleted) {
      buffer = usable<Buffer>(context, handle, "WebGLBuffer");
      if (!buffer) return undefined;
    }
    const kind = target === GL.ELEMENT_ARRAY_BUFFER ? target : GL.ARRAY_BUFFER;
    if (buffer.target === 0) buffer.target = kind;
    if (buffer.target === kind || target === GL.COPY_READ_BUFFER || target === GL.COPY_WRITE_BUFFER)
      return buffer;
    return context.error(GL.INVALID_OPERATION);
  }

  function rangeOf(target: GLenum, index: number): RangeBinding | undefined {
    const ranges = bindings.ranges.get(target);
    if (ranges) return ranges[index >>> 0] || context.error(GL.INVALID_VALUE);
    if (target == GL.UNIFORM_BUFFER) refuseLeftOut(context, "UNIFORM_BUFFER");
    else if (target == GL.TRANSFORM_FEEDBACK_BUFFER) refuseLeftOut(context, "TRANSFORM_FEEDBACK_BUFFER");
    else context.error(GL.INVALID_ENUM);
    return undefined;
  }

  function bindRange(
    target: GLenum,
    range: RangeBinding,
    handle: object | null,
    offset: number,
    size: number,
  ): void {
    const buffer = bindable(target, handle);
    if (buffer === undefined) return;
    if (target == GL.TRANSFORM_FEEDBACK_BUFFER && !feedbackBinding.of(context)!(buffer)) return;
    bindings.byTarget.get(target)!.buffer = range.buffer = buffer;
    range.offset = buffer ? offset : 0;
    range.size = buffer ? size : 0;
  }

  context.define({
    createBuffer() {
      const handle = host.createBuffer();
      return handle && attach(handle, new Buffer(context, handle));
    },
    isBuffer: (handle: object | null) =>
      !!living<Buffer>(context, handle, "WebGLBuffer")?.target && !host.isContextLost(),
    deleteBuffer(handle: object | null) {
      const buffer = markDeleted<Buffer>(context, handle, "WebGLBuffer");
      if (!buffer) return;
      if (bindings.array.buffer == buffer) host.bindBuffer(GL.ARRAY_BUFFER, null);
      bindings.byTarget.forEach((binding) => {
        if (binding.buffer == buffer) binding.buffer = null;
      });
      bindings.ranges.forEach((ranges) => {
        for (const range of ranges) {
          if (range.buffer != buffer) continue;
          range.buffer = null;
          range.offset = range.size = 0;
        }
      });
      if (buffer.arrayBindings) detachBuffer(context, buffer);
      else buffer.releaseIfUnused();
    },
    bindBuffer(target: GLenum, handle: object | null) {
      const binding = bindingOf(context, target);
      const buffer = binding && bindable(target, handle);
      if (buffer === undefined) return;
      if (target !== GL.ARRAY_BUFFER && target !== GL.ELEMENT_ARRAY_BUFFER) {
        binding!.buffer = buffer;
        return;
      }
      host.bindBuffer(target, handle);
      if (target === GL.ARRAY_BUFFER) binding!.buffer = buffer;
      else setElements(context.vertexArray, buffer);
      if (buffer && !buffer.onHost) buffer.moveToHost();
    },
    bindBufferBase(target: GLenum, index: number, handle: object | null) {
      const range = rangeOf(target, index);
      if (range) bindRange(target, range, handle, 0, 0);
    },
    bindBufferRange(target: GLenum, index: number, handle: object | null, offset: number, size: number) {
      const range = rangeOf(target, index);
      if (!range) return;
      offset = toInteger(offset);
      size = toInteger(size);
      const misaligned =
        target == GL.UNIFORM_BUFFER ? offset % UNIFORM_BUFFER_ALIGNMENT : (offset | size) & 3;
      if (offset < 0 || size < 0 || (handle && (!size || misaligned))) context.error(GL.INVALID_VALUE);
      else bindRange(target, range, handle, offset, size);
    },
    getIndexedParameter(name: GLenum, index: number) {
      const uniform = name >= GL.UNIFORM_BUFFER_BINDING && name <= GL.UNIFORM_BUFFER_SIZE;
      const isStart = name == GL.UNIFORM_BUFFER_START || name == GL.TRANSFORM_FEEDBACK_BUFFER_START;
      const isSize = name == GL.UNIFORM_BUFFER_SIZE || name == GL.TRANSFORM_FEEDBACK_BUFFER_SIZE;
      const feedback = isStart || isSize || name == GL.TRANSFORM_FEEDBACK_BUFFER_BINDING;
      const range = rangeOf(uniform ? GL.UNIFORM_BUFFER : feedback ? GL.TRANSFORM_FEEDBACK_BUFFER : 0, index);
      if (!range || host.isContextLost()) return null;
      return isStart ? range.offset : isSize ? range.size : handleOn(range);
    },
    bufferData(target: GLenum, data: unknown, usage: GLenum, sourceOffset?: number, length?: number) {
      const source = typeof (data as ArrayBuffer)?.byteLength == "number" ? (data as ArrayBuffer) : null;
      const size = source
        ? selectedLength(source, sourceOffset, length)
        : data == null
          ? -1
          : toInteger(data);
      const buffer = accessibleBuffer(context, target);
      if (!buffer) return;
      if (buffer.feedback?.isWrittenTo(buffer)) return context.error(GL.INVALID_OPERATION);
      if (!(usage >= GL.STREAM_DRAW && usage <= GL.DYNAMIC_COPY) || (usage & 3) == 3) {
        return context.error(GL.INVALID_ENUM);
      }
      if (size < 0 || size > MAX_BUFFER_SIZE) return context.error(GL.INVALID_VALUE);
      try {
        const start = source && sourceOffset ? toInteger(sourceOffset) * elementSize(source) : 0;
        buffer.allocate(target, size, usage, source, start);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        context.error(GL.OUT_OF_MEMORY);
      }
    },
    bufferSubData(
      target: GLenum,
      offset: number,
      source: ArrayBufferView,
      sourceOffset?: number,
      length?: number,
    ) {
      const size = selectedLength(source, sourceOffset, length);
      const buffer = accessibleBuffer(context, target);
      if (!buffer) return;
      offset = toInteger(offset);
      if (size < 0 || offset < 0 || offset + size > buffer.size) return context.error(GL.INVALID_VALUE);
      const start = sourceOffset ? toInteger(sourceOffset) * elementSize(source) : 0;
      if (size) buffer.update(target, offset, source, start, size);
    },
    getBufferParameter(target: GLenum, name: GLenum) {
      const buffer = boundBuffer(context, target);
      if (!buffer || host.isContextLost()) return null;
      if (name == GL.BUFFER_SIZE) return buffer.size;
      return name == GL.BUFFER_USAGE ? buffer.usage : context.nullAfter(GL.INVALID_ENUM);
    },
  });
}
