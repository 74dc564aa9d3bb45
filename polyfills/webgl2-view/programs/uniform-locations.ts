// Finding uniforms by the user's names, and reading them back in the user's types.

import { GL } from "../../generated/gl";
import { valueTypes } from "../../generated/variable-types";
import { classNamed } from "../context/classes";
import type { ViewContext } from "../context/context";
import type { ActiveUniform, Executable, UniformLocation } from "./program-types";
import { isValidName, linkedProgramOf } from "./programs";
import { hostNameOf } from "./reflect";

function isUnsigned(type: GLenum): boolean {
  return valueTypes[type]?.componentType == GL.UNSIGNED_INT;
}

function isNonSquare(type: GLenum): boolean {
  const shape = valueTypes[type];
  return shape?.columns > 1 && shape.columns != shape.rows;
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

export function defineUniformLocations(context: ViewContext): void {
  const host = context.host;

  // A constructor gives all locations one shape, with the fields in the object itself.
  function Location(
    this: Record<keyof UniformLocation, unknown>,
    program: Executable,
    uniform: ActiveUniform,
    element: number,
  ) {
    const found = program.hostUniform(hostNameOf(uniform, element));
    this.direct =
      uniform.firstSampler >= 0 || isUnsigned(uniform.type) || isNonSquare(uniform.type) ? null : found;
    this.host = found;
    this.program = program;
    this.uniform = uniform;
    this.element = element;
  }
  Location.prototype = classNamed("WebGLUniformLocation").prototype;

  function find(program: Executable, name: string): UniformLocation | null {
    const [, array, element = 0] = /^(.*)\[(\d+)]$/.exec(name) || [];
    const uniform = uniformNamed(program, array ? `${array}[0]` : name);
    if (!uniform || uniform.member || +element >= uniform.size) return null;
    const location = Reflect.construct(Location, [program, uniform, +element]) as UniformLocation;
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
      const { uniform, element } = location;
      const program = linkedProgramOf(context, handle);
      if (!program) return null;
      if (program != location.program) return context.nullAfter(GL.INVALID_OPERATION);
      if (uniform.firstSampler >= 0) return program.samplers[uniform.firstSampler + element].unit;

      const value = host.getUniform(program.host, location.host!) as number & Float32Array;
      if (isUnsigned(uniform.type))
        return uniform.type == GL.UNSIGNED_INT ? value >>> 0 : Uint32Array.from(value);
      if (!isNonSquare(uniform.type)) return value;
      const { columns, rows } = valueTypes[uniform.type];
      const side = Math.max(columns, rows);
      return value.filter((_, index) => index % side < rows && index < columns * side);
    },
  });
}
