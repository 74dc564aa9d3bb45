import type { Context } from "./context";

/**
 * What `inspect` makes of a new context of that type, or null if the host gives none. A class that
 * exists proves nothing: a blocked GPU keeps it.
 */
export function withThrowawayContext<Result>(type: string, inspect: (gl: Context) => Result): Result | null {
  const canvas =
    typeof document == "object"
      ? document.createElement("canvas")
      : typeof OffscreenCanvas == "function" && new OffscreenCanvas(1, 1);
  const gl = canvas && ((canvas as HTMLCanvasElement).getContext(type) as Context | null);
  if (!gl) return null;
  const result = inspect(gl);
  // Browsers allow a page only a few live contexts.
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  return result;
}
