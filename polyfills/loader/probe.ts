import { withThrowawayContext } from "../core/throwaway-context";
import { polyfilledExtensions } from "../generated/loader";

/** A host that needs the shim. The generator lists the shim's parts in this order. */
export const enum HostKind {
  WebGL1,
  WebGL2Only,
}

/** Which of the extensions a context of that type lacks, or null if the host has no such context. */
function probe(type: string, extensions: string[]): string[] | null {
  return withThrowawayContext(type, (gl) => extensions.filter((name) => !gl.getExtension(name)));
}

/** The kind of host, or null if this bundle could give it nothing. A host without any WebGL is beyond help. */
export function hostInNeed(): HostKind | null {
  const hasWebGL2 = (BUILD.webgl1View || BUILD.webgl2View) && probe("webgl2", []);
  // Such a bundle serves a WebGL2 app, whose visitors should not pay for a second context.
  if (hasWebGL2 && !BUILD.webgl1View) return null;
  const missing = probe("webgl", polyfilledExtensions);
  if (missing) return missing.length || (BUILD.webgl2View && !hasWebGL2) ? HostKind.WebGL1 : null;
  if (hasWebGL2) return HostKind.WebGL2Only;
  // Browsers old enough to know only the prefixed name lack WebGL2, and workers throw on that name.
  return typeof document == "object" && probe("experimental-webgl", []) ? HostKind.WebGL1 : null;
}
