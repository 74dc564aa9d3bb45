// The extensions that a translation may use.

import { EXTENSIONS } from "../../generated/glsl";
import type { ShaderOptions, Version } from "../types";

export function hasExtension(options: ShaderOptions, name: string): boolean {
  return !options.extensions || options.extensions.indexOf(name) >= 0;
}

/** The extensions that a source may enable: WebGL's name by GLSL's. */
export function extensionsOf(version: Version, options: ShaderOptions): Map<string, string> {
  const available = new Map<string, string>();
  for (const [name, glslName, in300] of EXTENSIONS) {
    if ((version === 100 || in300) && hasExtension(options, name)) available.set(glslName, name);
  }
  return available;
}
