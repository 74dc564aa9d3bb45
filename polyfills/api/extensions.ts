import { type Context, isWebGL2 } from "../core/context";
import { linkOf } from "../core/view-link";
import { absorbed } from "../generated/absorbed";
import { plugins as polyfills } from "../generated/plugins/extensionPolyfills";
import { plugin as apply } from "../extensions/apply/index";
import { leftOut } from "./left-out";

export function getAndApplyExtension(gl: Context, name: string): object | null {
  return BUILD.extensions ? apply(gl, name) : leftOut("extensions");
}

export function applyExtensions(
  gl: Context,
  names: readonly string[] = Object.keys(absorbed),
): Record<string, object | null> {
  const extensions: Record<string, object | null> = {};
  for (const name of names) extensions[name] = getAndApplyExtension(gl, name);
  return extensions;
}

export function polyfillExtensions<T extends Context>(gl: T): T {
  // A WebGL1 view has both extensions, and a profiler should not see it asked for them.
  if (BUILD.extensionPolyfills && !isWebGL2(gl) && !linkOf(gl))
    for (const polyfill of polyfills as Array<(gl: Context) => void>) polyfill(gl);
  return gl;
}
