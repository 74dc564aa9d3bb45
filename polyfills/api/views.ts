import { type Context, isWebGL2 } from "../core/context";
import { type ViewOptions, withInstalledOptions } from "../core/options";
import { pageWide } from "../core/page-wide";
import { keepReportOptions } from "../core/report";
import { routeToViews, routingOf, stopForNativeContexts } from "../core/routing";
import { browserClass, contextClassName } from "../core/stand-in-class";
import { withThrowawayContext } from "../core/throwaway-context";
import type { ViewPlugin } from "../core/view";
import { plugins as webgl1Views } from "../generated/plugins/webgl1View";
import { plugins as webgl2Views } from "../generated/plugins/webgl2View";
import { leftOut } from "./left-out";

/** Call it with each context that the browser gives, before anything holds on to its methods. */
export function noteContext(gl: Context): void {
  const prototype = Object.getPrototypeOf(gl) as object | null;
  if (prototype && prototype == browserClass(contextClassName(isWebGL2(gl)))?.prototype) {
    stopForNativeContexts(prototype);
  }
}

/** Where no `install` has done so, routes the browser's class to views if it has no contexts of its own. */
function routeClass(webgl2: boolean, knownToBeLacking: boolean): void {
  const prototype = browserClass(contextClassName(webgl2))?.prototype;
  const routing = prototype && routingOf(prototype);
  if (!prototype || routing?.active || routing?.hasNativeContexts) return;
  if (!knownToBeLacking) withThrowawayContext(webgl2 ? "webgl2" : "webgl", noteContext);
  routeToViews(prototype);
}

/** Takes the plug-in, so that an app's bundler can drop the view that the app does not import. */
function viewOf(
  plugin: ViewPlugin<Context, Context>,
  host: Context,
  ownOptions: ViewOptions | undefined,
  knownToBeLacking: boolean,
): Context {
  const options = withInstalledOptions(ownOptions);
  keepReportOptions(host, options);
  // Two views of one host would each take its state for their own.
  const views = pageWide<Context>("views");
  if (!views.has(host)) {
    noteContext(host);
    routeClass(!isWebGL2(host), knownToBeLacking);
    views.set(host, plugin.create(host, options));
  }
  return views.get(host)!;
}

/** The view of the version that the host is not, which the browser has just refused. */
export function fallbackView(host: Context, options: ViewOptions): Context {
  return viewOf((isWebGL2(host) ? webgl1Views : webgl2Views)[0], host, options, true);
}

export function asWebGL1(gl: Context, options?: ViewOptions): WebGLRenderingContext | null {
  if (!isWebGL2(gl)) return gl;
  return BUILD.webgl1View ? viewOf(webgl1Views[0], gl, options, false) : leftOut("webgl1-on-webgl2");
}

export function asWebGL2(gl: Context, options?: ViewOptions): WebGL2RenderingContext | null {
  if (isWebGL2(gl)) return gl;
  return BUILD.webgl2View
    ? (viewOf(webgl2Views[0], gl, options, false) as WebGL2RenderingContext)
    : leftOut("webgl2-on-webgl1");
}
