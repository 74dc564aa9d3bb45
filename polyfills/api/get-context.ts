import type { Context } from "../core/context";
import { type InstallOptions, withInstalledOptions } from "../core/options";
import { pageWide } from "../core/page-wide";
import { keepReportOptions } from "../core/report";
import { polyfillExtensions } from "./extensions";
import { leftOut } from "./left-out";
import { fallbackView, noteContext } from "./views";

export interface Canvas extends Partial<EventTarget> {
  getContext(type: string, attributes?: unknown): unknown;
  convertToBlob?: unknown;
}

/** Asks the canvas for a context of one version or the other. */
type CreateContext = (webgl2: boolean) => Context | null;

/** The context handed out for each canvas, with whether it was asked for as WebGL2. */
const handedOut = new WeakMap<Canvas, [boolean, Context]>();

function viewFeature(webgl2: boolean): string {
  return webgl2 ? "webgl2-on-webgl1" : "webgl1-on-webgl2";
}

export function getContext(
  canvas: Canvas,
  type: string,
  attributes?: unknown,
  options?: InstallOptions,
): unknown {
  if (BUILD.extensionPolyfills || BUILD.webgl1View || BUILD.webgl2View) {
    // A caller that names its canvas is not subject to the test given to `install`.
    const own = Object.assign({ allowView: undefined }, options);
    return obtainContext(canvas, canvas.getContext, type, attributes, own);
  }
  return canvas.getContext(type, attributes) || leftOut(viewFeature(type == "webgl2"));
}

export function obtainContext(
  canvas: Canvas,
  hostGetContext: Canvas["getContext"],
  type: string,
  attributes: unknown,
  options?: InstallOptions,
): unknown {
  const createType = (name: string) => hostGetContext.call(canvas, name, attributes) as Context | null;
  if (!/^(webgl2?|experimental-webgl)$/.test(type)) return createType(type);
  // An OffscreenCanvas throws on the old name.
  const create: CreateContext = (webgl2) =>
    webgl2
      ? createType("webgl2")
      : createType("webgl") || (canvas.convertToBlob ? null : createType("experimental-webgl"));
  const wantsWebGL2 = type == "webgl2";
  // Once the canvas's own method is replaced, nobody else can get the host from it.
  const exclusive = hostGetContext != canvas.getContext;

  const gl =
    BUILD.webgl1View || BUILD.webgl2View
      ? nativeOrView(canvas, create, wantsWebGL2, exclusive, options)
      : create(wantsWebGL2) || leftOut(viewFeature(wantsWebGL2));
  if (!gl) return null;
  keepReportOptions(gl, withInstalledOptions(options));
  return polyfillExtensions(gl);
}

function nativeOrView(
  canvas: Canvas,
  create: CreateContext,
  wantsWebGL2: boolean,
  exclusive: boolean,
  ownOptions?: InstallOptions,
): Context | null {
  // A canvas keeps its first kind of context, as it does natively.
  const earlier = handedOut.get(canvas);
  if (earlier) return earlier[0] == wantsWebGL2 ? earlier[1] : null;

  // Under nested installs the earliest makes the view, with the options that the later ones leave here.
  const passedDown = pageWide<InstallOptions | undefined>("options");
  const fromLater = passedDown.get(canvas);
  const options = withInstalledOptions(fromLater || ownOptions);
  let gl: Context | null;
  passedDown.set(canvas, fromLater || ownOptions);
  try {
    if (options.allowView && !options.allowView(canvas, wantsWebGL2 ? "webgl2" : "webgl")) {
      gl = create(wantsWebGL2);
    } else if (wantsWebGL2 ? BUILD.webgl2View : BUILD.webgl1View) {
      gl = quietly(canvas, () => create(wantsWebGL2));
      const host = gl ? null : create(!wantsWebGL2);
      options.exclusive = exclusive;
      if (host) gl = fallbackView(host, options);
    } else {
      gl = create(wantsWebGL2) || leftOut(viewFeature(wantsWebGL2));
    }
  } finally {
    passedDown.set(canvas, fromLater);
  }
  if (!gl) return null;
  noteContext(gl);
  handedOut.set(canvas, [wantsWebGL2, gl]);
  return gl;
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
