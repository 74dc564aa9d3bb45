// What a scenario is made of. Each runs in an iframe of its own, and answers to frames.ts.

import { capture } from "../../internal/pagescript/kit/capture";
import { context, errors, type AnyContext } from "../../internal/pagescript/kit/gl";
import { release, watch } from "../../internal/pagescript/kit/watch";
import { findShim, observe, type Observation, type Shim } from "./observation";

export { attribute, buffer, program, quad, quadProgram } from "../../internal/pagescript/kit/gl";

/** The width and height of every scenario's picture. */
export const SIZE = 96;

export function webgl1(attributes?: WebGLContextAttributes): WebGLRenderingContext {
  return context("webgl", { width: SIZE, alpha: false, ...attributes });
}

export function webgl2(attributes?: WebGLContextAttributes): WebGL2RenderingContext {
  return context("webgl2", { width: SIZE, alpha: false, ...attributes });
}

let lacks: string | undefined;

/** An extension that a host is free to lack. A well-made app would take another way; the scenario stops. */
export function optional<T = object>(gl: AnyContext, name: string): T {
  const extension: unknown = gl.getExtension(name);
  if (!extension) throw new Error(`${(lacks = name)} is not offered`);
  return extension as T;
}

/** Likewise for highp in fragment shaders. */
export function needsHighp(gl: AnyContext): void {
  if (gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.HIGH_FLOAT)!.precision > 0) return;
  throw new Error(`${(lacks = "highp")} is not offered in fragment shaders`);
}

/** An extension that the shim promises on every host. */
export function promised<T>(gl: AnyContext, name: string): T {
  const extension: unknown = gl.getExtension(name);
  if (!extension) throw new Error(`${name} is not offered`);
  return extension as T;
}

/** Waits for something that WebGL reveals only in a later task. */
export async function until(isReady: () => boolean): Promise<void> {
  do await new Promise((resolve) => setTimeout(resolve, 5));
  while (!isReady());
}

/** Runs `draw`, which gets the shim where one is loaded. A GL error that is left pending fails it. */
export async function scenario(draw: (shim?: Shim) => AnyContext | Promise<AnyContext>): Promise<void> {
  const shim = findShim(document.documentElement.getAttribute("data-shim"));
  const drawn: Observation = {};
  try {
    const gl = await draw(shim);
    drawn.picture = capture(gl);
    const pending = errors(gl);
    if (pending.length > 0) drawn.error = `GL error ${pending.join(" and ")}`;
  } catch (error) {
    drawn.error = error instanceof Error && error.name === "Error" ? error.message : String(error);
  }
  const observation = { ...observe(shim), ...drawn, lacks };
  watch().contexts.forEach(release);
  parent.postMessage(observation, location.origin);
}
