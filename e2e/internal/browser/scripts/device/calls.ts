// Steps into the calls of WebGL1 contexts, and fails them as a browser would.

import { wrap } from "../wrap";

export type GL = WebGLRenderingContext;
// oxlint-disable-next-line no-explicit-any -- They come from the page, and differ with each method.
export type Arguments = any[];

export const GL = self.WebGLRenderingContext;

/** The browser's own methods, which a page or a profiler cannot see being called. */
export const native = {} as GL;
for (const name of GL ? Object.getOwnPropertyNames(GL.prototype) : []) {
  Object.defineProperty(native, name, Object.getOwnPropertyDescriptor(GL.prototype, name)!);
}

/** Why the device fails a call. */
export interface Refusal {
  error: "INVALID_ENUM" | "INVALID_VALUE" | "INVALID_OPERATION" | "INVALID_FRAMEBUFFER_OPERATION";
  reason: string;
}

export type Check = (gl: GL, args: Arguments) => Refusal | false | undefined;

/** Puts `replacement` in place of a method. It may `proceed` with the call, with other arguments too. */
export function intercept(
  method: string,
  replacement: (gl: GL, args: Arguments, proceed: (args: Arguments) => unknown) => unknown,
): void {
  wrap(
    "WebGLRenderingContext",
    method,
    (original) =>
      function (...args) {
        const isUsable = this instanceof GL && !native.isContextLost.call(this);
        if (!isUsable || args.length < original.length) return original.apply(this, args);
        return replacement(this as GL, args, (passed) => original.apply(this, passed));
      },
  );
}

/** Fails the calls that `check` refuses, which then return `result`. */
export function guard(methods: string[], check: Check, result?: unknown): void {
  for (const method of methods) {
    intercept(method, (gl, args, proceed) => (refuse(gl, method, check(gl, args)) ? result : proceed(args)));
  }
}

const extensionGuards = new Map<string, Check>();

/** Like `guard`, for the methods of extension objects. */
export function guardExtensions(methods: string[], check: Check): void {
  for (const method of methods) extensionGuards.set(method, check);
}

/** Puts the guards on an extension object that a context gave out. */
export function adoptExtension(gl: GL, extension: Record<string, (...args: Arguments) => unknown>): void {
  extensionGuards.forEach((check, method) => {
    if (!(method in extension) || Object.prototype.hasOwnProperty.call(extension, method)) return;
    const original = extension[method];
    const guarded = (...args: Arguments): unknown =>
      refuse(gl, method, !native.isContextLost.call(gl) && check(gl, args))
        ? undefined
        : original.apply(extension, args);
    Object.defineProperty(guarded, "length", { value: original.length });
    Object.defineProperty(extension, method, {
      value: guarded,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  });
}

/** What the stand-in keeps for a context, until it is lost. */
interface Kept {
  errors: Set<number>;
  /** The extensions that the page has turned on, as the registry spells them. */
  enabled: Set<string>;
  warnings: number;
}

const keptFor = new WeakMap<GL, Kept>();

export function kept(gl: GL): Kept {
  if (!keptFor.has(gl)) {
    keptFor.set(gl, { errors: new Set(), enabled: new Set(), warnings: 0 });
    gl.canvas.addEventListener("webglcontextlost", () => keptFor.delete(gl), { capture: true, once: true });
  }
  return keptFor.get(gl)!;
}

const MOST_WARNINGS = 32;
// Taken before the page can watch it: a browser's warnings do not pass through the page's console object.
const warn = console.warn.bind(console);

function refuse(gl: GL, method: string, refusal: ReturnType<Check>): boolean {
  if (!refusal) return false;
  kept(gl).errors.add(GL[refusal.error]);
  if (kept(gl).warnings++ < MOST_WARNINGS)
    warn(`WebGL on this device: ${refusal.error}: ${method}: ${refusal.reason}`);
  return true;
}

/** Runs a call, and tells whether the browser took it. All errors stay pending for the page. */
export function succeeds(gl: GL, call: () => void): boolean {
  keepErrors(gl);
  call();
  return !keepErrors(gl);
}

function keepErrors(gl: GL): boolean {
  let found = false;
  for (let error; (error = native.getError.call(gl)); found = true) kept(gl).errors.add(error);
  return found;
}

export function reportErrors(): void {
  intercept("getError", (gl, args, proceed) => {
    const { errors } = kept(gl);
    if (errors.size === 0) return proceed(args);
    keepErrors(gl); // An error that both have raised is given once.
    const [first] = errors;
    errors.delete(first);
    return first;
  });
}
