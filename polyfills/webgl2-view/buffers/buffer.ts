// A buffer's storage: on the host once it feeds vertices or indices, in memory where it is read.

import { GL } from "../../generated/gl";
import type { ViewContext } from "../context/context";
import { restoreBufferBinding } from "../draws/internal-draw";
import { refuseLeftOut } from "../context/left-out";
import type { ObjectRecord } from "../context/objects";
import { Service } from "../context/service";

export interface Binding {
  buffer: Buffer | null;
}

export interface RangeBinding extends Binding {
  offset: number;
  /** 0 for the whole buffer. */
  size: number;
}

export interface BufferBindings {
  array: Binding;
  pixelPack: Binding;
  pixelUnpack: Binding;
  /** All targets but ELEMENT_ARRAY_BUFFER, which belongs to the vertex array. */
  byTarget: Map<GLenum, Binding>;
  /** The indexed bindings of each target whose feature is in the bundle. */
  ranges: Map<GLenum, RangeBinding[]>;
}

/** Data made from a buffer's contents, such as attributes converted to floats. */
export interface DerivedBuffer {
  handle: WebGLBuffer | null;
  /** The `version` of the contents that it was made from. */
  version: number;
  /** Whether a value in it is not quite the one that it was made from. */
  rounds?: boolean;
}

/** A copy in memory, seen three ways. The word views are padded to whole vectors. */
export interface Copy {
  bytes: Uint8Array;
  floats: Float32Array;
  ints: Int32Array;
}

/** Fetches the contents of a vertex buffer from the GPU. */
export const bufferReadback = /* @__PURE__ */ new Service<(buffer: Buffer, into: Uint8Array) => void>();

/** What transform feedback knows of the buffers that it has been given. */
export interface BufferFeedback {
  /** Whether the buffer is bound both to the current feedback object and for another use. */
  isBoundTwice(buffer: Buffer): boolean;
  /** Whether an active feedback object, bound or not, writes to it. */
  isWrittenTo(buffer: Buffer): boolean;
  /** Whether the captured bytes that it awaits replace all of its own. */
  replacesAll(buffer: Buffer): boolean;
  /** Reads all captured bytes back, into their buffers. */
  deliver(): void;
  /** Drops those that the buffer awaits. */
  forget(buffer: Buffer): void;
}

/** Up to this many bytes, a loop costs less than making a view to copy from. */
const SHORT_COPY = 256;

/** The bits of all three index types. */
export const ANY_TYPE = (1 << GL.UNSIGNED_BYTE) | (1 << GL.UNSIGNED_SHORT) | (1 << GL.UNSIGNED_INT);

const byteViews = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Uint8Array>();

function bytesOf(store: ArrayBufferLike): Uint8Array {
  let bytes = byteViews.get(store);
  if (bytes?.length !== store.byteLength) byteViews.set(store, (bytes = new Uint8Array(store)));
  return bytes;
}

export function arrayBufferOf(source: AllowSharedBufferSource): ArrayBufferLike {
  return ArrayBuffer.isView(source) ? source.buffer : source;
}

/** `length` bytes of `source`, from its byte `start`. */
export function sliceOf(source: AllowSharedBufferSource, start: number, length: number): Uint8Array {
  return new Uint8Array(arrayBufferOf(source), ((source as ArrayBufferView).byteOffset || 0) + start, length);
}

export class Buffer implements ObjectRecord {
  deleted = false;
  /** ELEMENT_ARRAY_BUFFER for indices, ARRAY_BUFFER for any other data, 0 until the first binding. */
  target: GLenum = 0;
  /** Whether the host has the contents. Otherwise `copy` has. */
  onHost = false;
  /** How many bindings in vertex arrays keep it alive after deletion. */
  arrayBindings = 0;
  readonly kind = "WebGLBuffer";
  size = 0;
  usage: GLenum = GL.STATIC_DRAW;
  copy: Copy | null = null;
  /** Once read, a buffer is likely to be read again, so it keeps its copy. */
  wasRead = false;
  /** Counts changes of the contents. */
  version = 0;
  /** All changes after version `changedSince` lie between these bytes. */
  changedSince = 0;
  changedFrom = 0;
  changedTo = 0;
  /** Set by whoever has taken up those changes, so that the next starts a new span. */
  changesSeen = false;
  /** Has bit `1 << type` for each index type in which the host can draw any part of it as it is. */
  plainTypes = 0;
  /** Until it is set, `plainTypes` is 0. */
  scanned = false;
  derivedBuffers: Map<number, DerivedBuffer> | null = null;
  /** Set when it is first bound to a feedback object. */
  feedback: BufferFeedback | null = null;
  /** Whether bytes that were captured for it are still on the GPU. */
  awaitsCapture = false;

  constructor(
    private readonly context: ViewContext,
    readonly handle: WebGLBuffer,
    readonly owner = context.epoch,
  ) {}

  /** The live copy of the contents. */
  read(): Uint8Array {
    return this.contents().bytes;
  }

  contents(): Copy {
    this.wasRead = true;
    if (!this.copy) {
      const { context } = this;
      const copy = (this.copy = createCopy(this.size));
      if (this.size && !this.feedback?.replacesAll(this) && !refuseLeftOut(context, "getBufferSubData"))
        bufferReadback.of(context)!(this, copy.bytes);
    }
    if (this.awaitsCapture) this.feedback!.deliver();
    return this.copy;
  }

  /** If so, it must not be used (WebGL 2.0, "Preventing undefined behavior with Transform Feedback"). */
  isBoundTwice(): boolean {
    return this.feedback !== null && this.feedback.isBoundTwice(this);
  }

  write(offset: number, bytes: Uint8Array): void {
    this.update(0, offset, bytes, 0, bytes.length);
  }

  /** Replaces the storage. `boundTo` is a target that the user has it bound to, or 0. */
  allocate(
    boundTo: GLenum,
    size: number,
    usage: GLenum,
    source: AllowSharedBufferSource | null,
    start: number,
  ): void {
    if (this.awaitsCapture) this.feedback!.forget(this);
    // WebGL1 cannot read 32-bit integers as attributes, so these are sure to be converted.
    const needsCopy =
      !this.onHost ||
      this.wasRead ||
      this.target == GL.ELEMENT_ARRAY_BUFFER ||
      source instanceof Int32Array ||
      source instanceof Uint32Array;
    if (!needsCopy) this.copy = null;
    else if (this.copy?.bytes.length !== size) this.copy = createCopy(size);
    else if (!source) this.copy.bytes.fill(0);
    if (this.copy && source) copyIn(this.copy, 0, source, start, size);

    this.size = size;
    this.usage = usage;
    this.version++;
    this.changedSince = this.version;
    this.scanned = false;
    this.plainTypes = 0;
    if (source) this.noteIndices(0, size);
    if (!this.onHost) return;
    this.bindOnHost(boundTo);
    const data = source && (size == source.byteLength ? source : sliceOf(source, start, size));
    this.upload(data || size);
    if (boundTo != this.target) restoreBufferBinding(this.context, this.target);
  }

  /** Writes `length` bytes of `source`, from its byte `start`. The caller has checked both ranges. */
  update(
    boundTo: GLenum,
    offset: number,
    source: AllowSharedBufferSource,
    start: number,
    length: number,
  ): void {
    if (this.awaitsCapture) this.feedback!.deliver();
    this.version++;
    if (this.onHost) {
      this.bindOnHost(boundTo);
      const data = length == source.byteLength ? source : sliceOf(source, start, length);
      this.context.host.bufferSubData(this.target, offset, data);
      if (boundTo != this.target) restoreBufferBinding(this.context, this.target);
    }
    if (!this.copy) return;
    copyIn(this.copy, offset, source, start, length);
    if (this.changesSeen) this.changedSince = this.version - 1;
    this.changedFrom = this.changesSeen ? offset : Math.min(this.changedFrom, offset);
    this.changedTo = Math.max(this.changesSeen ? 0 : this.changedTo, offset + length);
    this.changesSeen = false;
    this.noteIndices(offset, offset + length);
  }

  /** Hands the contents to the host, on which the buffer has just been bound for the first time. */
  moveToHost(): void {
    this.onHost = true;
    if (this.copy) this.upload(this.copy.bytes);
    if (!this.wasRead && this.target == GL.ARRAY_BUFFER) this.copy = null;
  }

  /** Whether no index of this type restarts a primitive. */
  scan(type: GLenum): boolean {
    if (this.context.plainTypes & (1 << type)) return true;
    if (!this.scanned) this.plainTypes = ANY_TYPE & ~restartingTypes(this.contents().ints, 0, this.size);
    this.scanned = true;
    return !!(this.plainTypes & (1 << type));
  }

  /** Frees the storage if the user has deleted the buffer and no vertex array needs it. */
  releaseIfUnused(): void {
    if (!this.deleted || this.arrayBindings) return;
    if (this.awaitsCapture) this.feedback!.forget(this);
    this.context.host.deleteBuffer(this.handle);
    this.dropDerivedBuffers();
    this.copy = null;
  }

  dropDerivedBuffers(): void {
    this.derivedBuffers?.forEach((derived) => this.context.host.deleteBuffer(derived.handle));
    this.derivedBuffers = null;
  }

  /** Withdraws the types for which these new bytes hold a restart index, from the buffer and the context. */
  private noteIndices(start: number, end: number): void {
    const { context } = this;
    if (this.target != GL.ELEMENT_ARRAY_BUFFER || !(this.plainTypes | context.plainTypes)) return;
    const types = restartingTypes(this.copy!.ints, start, end);
    this.plainTypes &= ~types;
    context.plainTypes &= ~types;
  }

  private bindOnHost(boundTo: GLenum): void {
    if (boundTo != this.target) this.context.host.bindBuffer(this.target, this.handle);
  }

  private upload(data: AllowSharedBufferSource | number): void {
    // Each …_READ and …_COPY usage follows its …_DRAW.
    this.context.host.bufferData(this.target, data as number, this.usage & ~3);
  }
}

/** In bytes; for UNSIGNED_BYTE, UNSIGNED_SHORT and UNSIGNED_INT. */
export function indexSize(type: GLenum): number {
  return 1 << ((type - GL.UNSIGNED_BYTE) >> 1);
}

/** The bit of each type of which an index of all ones lies in the words that hold these bytes. */
function restartingTypes(words: Int32Array, start: number, end: number): number {
  let types = 0;
  for (let at = start >>> 2; at * 4 < end; at++) {
    const word = ~words[at];
    if (!(word & 0xff && word & 0xff00 && word & 0xff0000 && word >>> 24)) {
      types |= 1 << GL.UNSIGNED_BYTE;
      if (!(word & 0xffff && word >>> 16)) types |= 1 << GL.UNSIGNED_SHORT;
      if (!word) return ANY_TYPE;
    }
  }
  return types;
}

function createCopy(size: number): Copy {
  const store = new ArrayBuffer(Math.ceil(size / 16) * 16);
  return {
    bytes: new Uint8Array(store, 0, size),
    floats: new Float32Array(store),
    ints: new Int32Array(store),
  };
}

function copyIn(
  copy: Copy,
  offset: number,
  source: AllowSharedBufferSource,
  start: number,
  length: number,
): void {
  if (source instanceof Float32Array && length == source.length * 4 && !(offset & 3)) {
    return copy.floats.set(source, offset / 4);
  }
  const to = copy.bytes;
  if (source instanceof Uint8Array && length == source.length) return to.set(source, offset);
  if (length > SHORT_COPY) return to.set(sliceOf(source, start, length), offset);
  const from = bytesOf(arrayBufferOf(source));
  start += (source as ArrayBufferView).byteOffset || 0;
  for (let i = 0; i < length; i++) to[offset + i] = from[start + i];
}
