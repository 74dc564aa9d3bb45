// Records a page's console and contexts. It must start before the shim, to see the native contexts.

import type { AnyContext } from "./gl";

export interface Message {
  level: string;
  text: string;
}

export interface Watch {
  messages: Message[];
  contexts: Set<AnyContext>;
}

type GetExtension = (this: AnyContext, name: string) => WEBGL_lose_context | null;
type GetContext = (this: unknown, type: string, ...rest: unknown[]) => unknown;

const scope = self as unknown as { harnessWatch?: Watch; nativeGetExtension: (GetExtension | undefined)[] };

/** Starts watching, or returns the watch that an earlier script of the page started. */
export function watch(): Watch {
  if (!scope.harnessWatch) {
    const started: Watch = { messages: [], contexts: new Set() };
    Object.defineProperty(scope, "harnessWatch", { value: started });
    watchConsole(started.messages);
    if (typeof document === "object") watchContexts(started.contexts);
  }
  return scope.harnessWatch!;
}

/** Frees a native context. Browsers allow only a few at a time. */
export function release(gl: AnyContext): void {
  // Otherwise the libraries of a finished test would speak up during the next.
  gl.canvas.addEventListener("webglcontextlost", (event) => event.stopImmediatePropagation(), true);
  for (const getExtension of scope.nativeGetExtension) {
    try {
      getExtension?.call(gl, "WEBGL_lose_context")?.loseContext();
    } catch {
      // It is the other version's function.
    }
  }
}

/** Any value as text, with the stack of an error. */
export function show(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value);
  const { stack } = value as Error;
  if (typeof stack === "string") return stack.indexOf(String(value)) < 0 ? `${value}\n${stack}` : stack;
  try {
    return JSON.stringify(value, (_, member: unknown) =>
      ArrayBuffer.isView(member) ? Array.from(member as Uint8Array) : member,
    );
  } catch {
    return Object.prototype.toString.call(value);
  }
}

function watchConsole(messages: Message[]): void {
  for (const method of ["debug", "log", "info", "warn", "error"] as const) {
    const original = console[method];
    console[method] = (...parts: unknown[]): void => {
      messages.push({ level: method === "warn" ? "warning" : method, text: parts.map(show).join(" ") });
      original.apply(console, parts);
    };
  }
  const uncaught = (error: unknown): number => messages.push({ level: "exception", text: show(error) });
  self.addEventListener("error", (event) => uncaught(event.error ?? event.message));
  self.addEventListener("unhandledrejection", (event) => uncaught(event.reason));
}

function watchContexts(contexts: Set<AnyContext>): void {
  for (const Canvas of [HTMLCanvasElement, self.OffscreenCanvas]) {
    if (!Canvas) continue;
    const prototype = Canvas.prototype as { getContext: GetContext };
    const original = prototype.getContext;
    prototype.getContext = function getContext(type, ...rest) {
      const made = original.call(this, type, ...rest);
      if (made && /webgl/.test(type)) contexts.add(made as AnyContext);
      return made;
    };
  }
}
