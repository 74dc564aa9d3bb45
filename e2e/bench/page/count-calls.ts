// Counts the calls that reach the browser's contexts and extensions. It runs before the shim, in
// an iframe of its own, so that the timed sides never pay for it.
import type { SideWindow } from "./types";

const page = window as unknown as SideWindow;
const counted = new WeakSet<object>();
page.nativeCalls = 0;

function countCallsOf(prototype: object): void {
  if (counted.has(prototype)) return;
  counted.add(prototype);
  for (const key of Object.keys(prototype)) {
    const method: unknown = Object.getOwnPropertyDescriptor(prototype, key)!.value;
    if (typeof method != "function") continue;
    (prototype as Record<string, unknown>)[key] = function (this: unknown, ...args: unknown[]): unknown {
      page.nativeCalls!++;
      const result: unknown = method.apply(this, args);
      if (key == "getExtension" && result) countCallsOf(Object.getPrototypeOf(result) as object);
      return result;
    };
  }
}

countCallsOf(WebGLRenderingContext.prototype);
if (typeof WebGL2RenderingContext == "function") countCallsOf(WebGL2RenderingContext.prototype);
