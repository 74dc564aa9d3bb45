import type { Context } from "../core/context";
import { polyfilledExtensions } from "../generated/loader";

/**
 * Which of the extensions a throwaway context lacks, or null if the host has no such context.
 * A class that exists proves nothing: a blocked GPU keeps it.
 */
function probe(type: string, extensions: string[]): string[] | null {
  const canvas =
    typeof document == "object"
      ? document.createElement("canvas")
      : typeof OffscreenCanvas == "function" && new OffscreenCanvas(1, 1);
  const gl = canvas && ((canvas as HTMLCanvasElement).getContext(type) as Context | null);
  if (!gl) return null;
  const missing = extensions.filter((name) => !gl.getExtension(name));
  // Browsers allow a page only a few live contexts.
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  return missing;
}

/** Whether this bundle could give the host something. A host without any WebGL is beyond help. */
export function hostNeedsShim(): boolean {
  const hasWebGL2 = (BUILD.webgl1View || BUILD.webgl2View) && !!probe("webgl2", []);
  // Such a bundle serves a WebGL2 app, whose visitors should not pay for a second context.
  if (hasWebGL2 && !BUILD.webgl1View) return false;
  const missing = probe("webgl", polyfilledExtensions);
  if (missing) return missing.length > 0 || (BUILD.webgl2View && !hasWebGL2);
  // Browsers old enough to know only the prefixed name lack WebGL2, and workers throw on that name.
  return hasWebGL2 || (typeof document == "object" && !!probe("experimental-webgl", []));
}
