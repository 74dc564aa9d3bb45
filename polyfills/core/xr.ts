// WebXR's constructors take only a native context. Given a view, they get its host.

import { isWebGL2 } from "./context";
import { globalScope } from "./global-scope";
import { pageWide } from "./page-wide";
import { refused } from "./report";
import { type ViewLink, linkOf } from "./view-link";

interface Layer {
  /** Null in an inline session, which draws to the canvas. */
  framebuffer: WebGLFramebuffer | null;
  framebufferWidth: number;
  framebufferHeight: number;
}

/** Makes the object with the host in place of the view, by calling `construct`. Undefined if that is no use. */
type WithHost = (construct: () => object, link: ViewLink, args: unknown[]) => object | undefined;

function acceptViews(className: string, withHost: WithHost): void {
  const scope = globalScope();
  const original = scope[className];
  const wrappers = pageWide<true>("xrWrappers");
  if (typeof original != "function" || wrappers.has(original)) return;

  function wrapper(this: object, ...args: unknown[]): object {
    const Class = original as new (...args: unknown[]) => object;
    const target = this.constructor;
    try {
      // A polyfill of WebXR draws with the context, and so has to keep the view.
      return Reflect.construct(Class, args, target);
    } catch (error) {
      const link = linkOf(args[1]);
      if (!link || (error as Error).name != "TypeError") throw error;
      const hostArgs = args.map((value, index) => (index == 1 ? link.host : value));
      const made = withHost(() => Reflect.construct(Class, hostArgs, target), link, args);
      if (!made) throw error;
      return made;
    }
  }
  wrapper.prototype = original.prototype as object;
  Object.defineProperty(wrapper.prototype, "constructor", {
    value: wrapper,
    configurable: true,
    writable: true,
  });
  Object.defineProperties(wrapper, { name: { value: className }, length: { value: original.length } });
  wrappers.set(Object.setPrototypeOf(wrapper, original) as object, true);
  scope[className] = wrapper;
}

/** Called when a view is made, so that a page without one keeps the browser's classes. */
export function letWebXRTakeViews(): void {
  acceptViews("XRWebGLLayer", (construct, link, args) => {
    const layer = construct() as Layer;
    const { framebuffer: handle, framebufferWidth: width, framebufferHeight: height } = layer;
    const { alpha = true, depth = true, stencil = false } = (args[2] || {}) as WebGLContextAttributes;
    if (handle) link.adoptOpaqueFramebuffer?.({ handle, width, height, alpha, depth, stencil });
    return layer;
  });
  acceptViews("XRWebGLBinding", (construct, link) => {
    if (isWebGL2(link.host)) return construct();
    refused(
      link.host,
      "webgl2-on-webgl1",
      "the view cannot use the textures of an XRWebGLBinding; render to an XRWebGLLayer",
    );
    return undefined;
  });
}
