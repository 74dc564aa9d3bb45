import type { Context } from "../core/context";
import { pageWide } from "../core/page-wide";
import type { ViewOptions } from "../core/view";
import { polyfillExtensions } from "./extensions";
import { leftOut } from "./left-out";
import { asWebGL2, asWebGL1 } from "./views";

export interface Canvas extends Partial<EventTarget> {
  getContext(type: string, attributes?: unknown): unknown;
  convertToBlob?: unknown;
}

/** The context handed out for each canvas, with whether it was asked for as WebGL2. */
const handedOut = new WeakMap<Canvas, [boolean, Context]>();

export function getContext(
  canvas: Canvas,
  type: string,
  attributes?: unknown,
  options?: ViewOptions,
): unknown {
  if (BUILD.extensionPolyfills || BUILD.webgl1View || BUILD.webgl2View) {
    return obtainContext(canvas, canvas.getContext, type, attributes, options);
  }
  return (
    canvas.getContext(type, attributes) || leftOut(type == "webgl2" ? "webgl2-on-webgl1" : "webgl1-on-webgl2")
  );
}

export function obtainContext(
  canvas: Canvas,
  hostGetContext: Canvas["getContext"],
  type: string,
  attributes: unknown,
  options?: ViewOptions,
): unknown {
  const create = (name: string) => hostGetContext.call(canvas, name, attributes) as Context | null;
  if (!/^(webgl2?|experimental-webgl)$/.test(type)) return create(type);
  // An OffscreenCanvas throws on the old name.
  const createVersion = (webgl2: boolean): Context | null =>
    webgl2
      ? create("webgl2")
      : create("webgl") || (canvas.convertToBlob ? null : create("experimental-webgl"));
  const wantsWebGL2 = type == "webgl2";
  const hasView = wantsWebGL2 ? BUILD.webgl2View : BUILD.webgl1View;
  let gl: Context | null;

  if (BUILD.webgl1View || BUILD.webgl2View) {
    // A canvas keeps its first kind of context, as it does natively.
    const earlier = handedOut.get(canvas);
    if (earlier) return earlier[0] == wantsWebGL2 ? earlier[1] : null;
    // Under nested installs the earliest makes the view, with the options of the latest that has some.
    const chosen = pageWide<ViewOptions | undefined>("options");
    chosen.set(canvas, (options = chosen.get(canvas) || options));
    gl = hasView ? quietly(canvas, () => createVersion(wantsWebGL2)) : createVersion(wantsWebGL2);
    if (!gl && hasView) {
      const host = createVersion(!wantsWebGL2);
      // Once the canvas's own method is replaced, nobody else can get the host from it.
      const exclusive = hostGetContext != canvas.getContext;
      gl = host && (wantsWebGL2 ? asWebGL2(host, options) : asWebGL1(host, { exclusive }));
    }
    if (gl) handedOut.set(canvas, [wantsWebGL2, gl]);
  } else {
    gl = createVersion(wantsWebGL2);
  }
  if (gl) return BUILD.extensionPolyfills ? polyfillExtensions(gl) : gl;
  if ((BUILD.webgl1View || BUILD.webgl2View) && hasView) return null;
  return leftOut(wantsWebGL2 ? "webgl2-on-webgl1" : "webgl1-on-webgl2");
}

/** Keeps the app from hearing of a failure that the other version is about to make good. */
function quietly(canvas: Canvas, create: () => Context | null): Context | null {
  const silence = (event: Event): void => event.stopImmediatePropagation();
  canvas.addEventListener?.("webglcontextcreationerror", silence, true);
  try {
    return create();
  } finally {
    canvas.removeEventListener?.("webglcontextcreationerror", silence, true);
  }
}
