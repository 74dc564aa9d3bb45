import { withThrowawayContext } from "../core/throwaway-context";
import { polyfilledExtensions } from "../generated/loader";

/** Which of the extensions a context of that type lacks, or null if the host has no such context. */
function probe(type: string, extensions: string[]): string[] | null {
  return withThrowawayContext(type, (gl) => extensions.filter((name) => !gl.getExtension(name)));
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
