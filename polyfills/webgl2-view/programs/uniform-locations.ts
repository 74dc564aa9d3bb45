// Finding uniforms by the user's names, and reading them back in the user's types.

import { GL } from "../../generated/gl";
import { valueTypes } from "../../generated/variable-types";
import { classNamed } from "../context/classes";
import type { ViewContext } from "../context/context";
import type { ActiveUniform, Executable } from "./program-types";
import { isValidName, linkedProgramOf } from "./programs";

// A location's members are symbols, which neither an app nor a deep freeze comes upon.
export const DIRECT = /* @__PURE__ */ Symbol();
export const DIRECT_IN = /* @__PURE__ */ Symbol();
const TARGET = /* @__PURE__ */ Symbol();

interface Target {
  readonly program: Executable;
  readonly uniform: ActiveUniform;
  readonly element: number;
}

/**
 * What the user holds as a WebGLUniformLocation. It outlives the host's, of which it keeps one so that a
 * setter need read nothing else. A location that is frozen keeps a stale one, and takes the long way.
 */
export interface UniformLocation {
  [DIRECT]: WebGLUniformLocation | null;
  /** The host's program of DIRECT; false if the host has no location that takes the user's calls as they are. */
  [DIRECT_IN]: WebGLProgram | false;
  [TARGET]: Target;
}

/** Undefined for a location of the host's own. Throws as Web IDL does on another type. */
export function targetOf(location: UniformLocation): Target | undefined {
  if (!location[TARGET] && !(location instanceof classNamed("WebGLUniformLocation"))) {
    throw new TypeError("parameter is not of type 'WebGLUniformLocation'");
  }
  return location[TARGET];
}

/** Gives the location the host's of the present variant, if that can be set directly. */
export function refreshLocation(location: UniformLocation): void {
  const { program, uniform, element } = location[TARGET];
  if (program.recordsUniforms || location[DIRECT_IN] === program.host || !hasHostType(uniform)) return;
  const found = program.variant.locationOf(uniform, element);
  if (found && Reflect.set(location, DIRECT, found)) location[DIRECT_IN] = program.host;
}

function hasHostType({ type, firstSampler }: ActiveUniform): boolean {
  if (firstSampler >= 0) return false;
  const { componentType, columns, rows } = valueTypes[type];
  return componentType != GL.UNSIGNED_INT && (columns == 1 || columns == rows);
}

const indexes = /* @__PURE__ */ new WeakMap<Executable, Map<string, ActiveUniform>>();

/** An array is found with or without its `[0]`. */
export function uniformNamed(program: Executable, name: string): ActiveUniform | undefined {
  let index = indexes.get(program);
  if (!index) {
    index = new Map(program.uniforms.map((uniform) => [uniform.name, uniform]));
    indexes.set(program, index);
  }
  return index.get(name) || index.get(`${name}[0]`);
}

/** One element of a value that is up to date, as `getUniform` gives it. */
function inUserType({ type, value }: ActiveUniform, element: number): unknown {
  const { componentType, columns, rows } = valueTypes[type] || valueTypes[GL.INT];
  const { words } = value!.shape;
  const side = Math.max(columns, rows);
  const stored = Array.from(value!.words.subarray(element * words, (element + 1) * words));
  const numbers = stored.filter((_, index) => index % side < rows && index < columns * side);
  const Values =
    componentType == GL.FLOAT ? Float32Array : componentType == GL.INT ? Int32Array : Uint32Array;
  const typed = componentType == GL.BOOL ? numbers.map(Boolean) : new Values(numbers);
  return words > 1 ? typed : typed[0];
}

export function defineUniformLocations(context: ViewContext): void {
  const host = context.host;

  // A constructor gives all locations one shape, with the fields in the object itself.
  function Location(this: UniformLocation, target: Target): void {
    this[DIRECT_IN] = false;
    this[DIRECT] = null;
    this[TARGET] = target;
  }
  Location.prototype = classNamed("WebGLUniformLocation").prototype;

  function find(program: Executable, name: string): UniformLocation | null {
    const [, array, element = 0] = /^(.*)\[(\d+)]$/.exec(name) || [];
    const uniform = uniformNamed(program, array ? `${array}[0]` : name);
    if (!uniform || uniform.member || +element >= uniform.size) return null;
    const location = Reflect.construct(Location, [
      { program, uniform, element: +element },
    ]) as UniformLocation;
    refreshLocation(location);
    program.locations.set(name, location);
    return location;
  }

  context.define({
    getUniformLocation(handle: object, name: string) {
      const program = linkedProgramOf(context, handle);
      if (!program || !isValidName(context, (name = `${name}`))) return null;
      return program.locations.get(name) || find(program, name);
    },
    getUniform(handle: object, location: UniformLocation) {
      const target = targetOf(location);
      const program = linkedProgramOf(context, handle);
      if (!program) return null;
      if (program != target?.program) return context.nullAfter(GL.INVALID_OPERATION);
      const { uniform, element } = target;
      const onHost =
        !program.recordsUniforms && hasHostType(uniform) && program.variant.locationOf(uniform, element);
      return onHost ? (host.getUniform(program.host, onHost) as unknown) : inUserType(uniform, element);
    },
  });
}
