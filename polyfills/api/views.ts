import { type Context, isWebGL2 } from "../core/context";
import { pageWide } from "../core/page-wide";
import { type ViewOptions, withInstalledOptions } from "../core/options";
import { keepReportOptions } from "../core/report";
import type { ViewPlugin } from "../core/view";
import { plugins as webgl1Views } from "../generated/plugins/webgl1View";
import { plugins as webgl2Views } from "../generated/plugins/webgl2View";
import { leftOut } from "./left-out";

function viewOf<Host extends Context, View extends Context>(
  host: Host,
  plugin: ViewPlugin<Host, View>,
  ownOptions?: ViewOptions,
): View {
  const options = withInstalledOptions(ownOptions);
  keepReportOptions(host, options);
  // Two views of one host would each take its state for their own.
  const views = pageWide<Context>("views");
  if (!views.has(host)) views.set(host, plugin.create(host, options));
  return views.get(host) as View;
}

export function asWebGL1(gl: Context, options?: ViewOptions): WebGLRenderingContext | null {
  if (!isWebGL2(gl)) return gl;
  return BUILD.webgl1View
    ? viewOf<WebGL2RenderingContext, WebGLRenderingContext>(gl, webgl1Views[0], options)
    : leftOut("webgl1-on-webgl2");
}

export function asWebGL2(gl: Context, options?: ViewOptions): WebGL2RenderingContext | null {
  if (isWebGL2(gl)) return gl;
  return BUILD.webgl2View
    ? viewOf<WebGLRenderingContext, WebGL2RenderingContext>(gl, webgl2Views[0], options)
    : leftOut("webgl2-on-webgl1");
}
