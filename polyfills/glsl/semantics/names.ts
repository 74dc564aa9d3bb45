// Which words a version reserves, and what a user's name becomes in the output.

import { RESERVED } from "../../generated/glsl";
import { basicTypeIn } from "../syntax/datatypes";
import type { Shader, Variable } from "../syntax/tree";
import type { Version } from "../types";
import { isBuiltinName } from "./builtins";

const RESERVED_IN = /* @__PURE__ */ (() => {
  const versions = new Map<string, number>();
  for (const [version, words] of RESERVED) for (const word of words.split(" ")) versions.set(word, version);
  return versions;
})();

/** Whether a word is one of a version's keywords, types or reserved words. */
export function isReserved(word: string, version: Version): boolean {
  const only = RESERVED_IN.get(word);
  if (only !== undefined) return !only || only === version;
  return !!basicTypeIn(word, version);
}

/** WebGL1 allows a name 256 characters, which a path through a struct has to share. */
export const LONGEST_KEPT = 128;

/** `prefix` and `name` joined into a legal name, at most about 128 characters long. */
export function derivedName(prefix: string, name: string): string {
  if (name.length <= LONGEST_KEPT && !/^_|__|\W/.test(name)) return prefix + name;
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = (Math.imul(hash, 16777619) ^ name.charCodeAt(i)) >>> 0;
  return `${prefix}${name.slice(0, 48)}_${hash.toString(36)}`.replace(/[\W_]+/g, "_");
}

/** What a name is given to. */
export const enum NameScope {
  Global,
  Local,
  Field,
}

/** The output's name for one of the user's. It depends on nothing else, so that separately translated stages link. */
export function outputName(name: string, to: Version, use = NameScope.Global): string {
  // The only built-ins that passes bring into the user's functions are lookups.
  const mayHide = use === NameScope.Global || (use === NameScope.Local && name.startsWith("texture"));
  // Going down, helper functions may call any built-in; going up, only the new ones can clash.
  const hidesBuiltin =
    mayHide && isBuiltinName(name, to, true) && (to === 100 || !isBuiltinName(name, 100, false));
  const unfit = to === 100 && name.length > LONGEST_KEPT;
  return hidesBuiltin || unfit || isReserved(name, to) || name.startsWith("ws_")
    ? derivedName("ws_u_", name)
    : name;
}

/** The variable that a reflected name, such as `lights[1].color`, is part of. */
export function declaredName(path: string): string {
  return path.split(/[.[]/)[0];
}

/** Gives a variable a name that nothing hides, before its declaration moves. */
export function makeUnique(shader: Shader, variable: Variable): void {
  variable.outputName = `ws_v${++shader.serial}_${variable.name.slice(0, 64)}`.replace(/_+/g, "_");
}
