// The user holds a handle: the host's object where WebGL1 has the class. Our record hangs on it.

import { GL } from "../../generated/gl";
import { type ClassName, classNamed } from "./classes";
import type { ViewContext } from "./context";

export interface ObjectRecord {
  /** The `epoch` of the context when it made the object. */
  readonly owner: object;
  deleted: boolean;
  /** The handle's class. */
  readonly kind?: ClassName;
}

/**
 * A per-draw method reads `handle[RECORD]` itself and calls `usable` only to reject: a look-up
 * that is shared by all classes of handle is several times slower.
 */
export const RECORD = /* @__PURE__ */ Symbol();

export interface Handle<R> {
  [RECORD]?: R;
}

export function attach<T extends object>(handle: T, record: ObjectRecord): T {
  (handle as Handle<ObjectRecord>)[RECORD] = record;
  return handle;
}

export function recordOf<R extends ObjectRecord>(handle: object): R | undefined {
  return (handle as Handle<R>)[RECORD];
}

/** The record, if this context made the object in its present life. Throws as Web IDL does on another type. */
export function owned<R extends ObjectRecord>(
  context: ViewContext,
  handle: object,
  kind?: ClassName,
): R | undefined {
  const record = recordOf<R>(handle);
  if (
    typeof handle != "object" ||
    (kind && (record ? record.kind != kind : !(handle instanceof classNamed(kind))))
  ) {
    throw new TypeError(`parameter is not of type '${kind || "WebGLObject"}'`);
  }
  return record?.owner === context.epoch ? record : undefined;
}

/** For `bind…` and its like: raises INVALID_OPERATION on a deleted or foreign object. */
export function usable<R extends ObjectRecord>(
  context: ViewContext,
  handle: object,
  kind?: ClassName,
): R | undefined {
  return living<R>(context, handle, kind) || context.error(GL.INVALID_OPERATION);
}

/** For `is…`: raises nothing. */
export function living<R extends ObjectRecord>(
  context: ViewContext,
  handle: object | null,
  kind?: ClassName,
): R | undefined {
  const record = handle == null ? undefined : owned<R>(context, handle, kind);
  return record && !record.deleted ? record : undefined;
}

/** For `delete…`: marks and returns the record the first time. A foreign object is an error. */
export function markDeleted<R extends ObjectRecord>(
  context: ViewContext,
  handle: object | null,
  kind?: ClassName,
): R | undefined {
  if (handle == null) return undefined;
  const record = owned<R>(context, handle, kind);
  if (!record) return context.error(GL.INVALID_OPERATION);
  if (record.deleted) return undefined;
  record.deleted = true;
  return record;
}

/** An object of a class that WebGL1 lacks. */
export function createHandle(kind: ClassName): object {
  return Object.create(classNamed(kind).prototype) as object;
}

/**
 * Moves a browser's object of an extension to the class that WebGL2 has for it, which spares each bind
 * a step through cold memory. Browsers know their objects whatever the prototype; other hosts may not.
 */
export function adoptHandle(hostObject: object | null, hostClass: string, kind: ClassName): object {
  return Object.prototype.toString.call(hostObject) == `[object ${hostClass}]`
    ? (Object.setPrototypeOf(hostObject, classNamed(kind).prototype) as object)
    : createHandle(kind);
}
