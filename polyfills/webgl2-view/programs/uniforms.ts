// Setting uniforms. The common calls have a function each, so that each call site sees one host method.

import { type Method, membersOf } from "../../core/context";
import { GL } from "../../generated/gl";
import { valueTypes } from "../../generated/variable-types";
import type { ViewContext, Methods } from "../context/context";
import { Signature, type UniformLocation } from "./program-types";

type Location = UniformLocation | null;
type List = Float32Array | Int32Array | number[];

/** Arrays up to this length are kept for reuse. */
const MAX_SCRATCH = 1024;

function scratchArrays<T>(Values: new (length: number) => T): (length: number) => T {
  const byLength = new Map<number, T>();
  return (length) => {
    let array = byLength.get(length);
    if (!array) {
      array = new Values(length);
      if (length <= MAX_SCRATCH) byLength.set(length, array);
    }
    return array;
  };
}

export function defineUniforms(context: ViewContext): void {
  const host = context.host;
  const hostMethods = membersOf(host) as Record<string, Method>;
  const floats = scratchArrays(Float32Array);
  const ints = scratchArrays(Int32Array);
  let unitCount: number;
  context.onReset(() => (unitCount = host.getParameter(GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS)));

  /** The host's location for a setter that WebGL1 has. The host judges what is not one of ours. */
  function direct(location: Location): WebGLUniformLocation | null {
    return location && (location.direct || reject(location));
  }

  function reject(location: UniformLocation): WebGLUniformLocation | null {
    if (!location.program) return location;
    // One whose uniform went when the program was translated again has no effect.
    return location.host || isSampler(location) ? context.nullAfter(GL.INVALID_OPERATION) : null;
  }

  function isSampler(location: Location): location is UniformLocation {
    return !!location && location.direct === null && location.uniform.firstSampler >= 0;
  }

  /** An empty result makes the host raise INVALID_VALUE, unless the location is null. */
  function select<T extends List>(scratch: (length: number) => T, values: List, offset = 0, length = 0): T {
    offset >>>= 0;
    length = length >>> 0 || values.length - offset;
    const selected = scratch(length > 0 && offset + length <= values.length ? length : 0);
    for (let i = 0; i < selected.length; i++) selected[i] = values[offset + i];
    return selected;
  }

  /** Lays matrices out by columns, padded to squares. An empty result makes the host raise INVALID_VALUE. */
  function selectMatrices(
    type: GLenum,
    transpose: boolean,
    values: List,
    offset = 0,
    length = 0,
  ): Float32Array {
    const { columns, rows } = valueTypes[type];
    const side = Math.max(columns, rows);
    offset >>>= 0;
    length = length >>> 0 || values.length - offset;
    const count = length > 0 && offset + length <= values.length ? length / (columns * rows) : 0;
    const squares = floats(count % 1 ? 0 : count * side * side).fill(0);
    for (let start = 0; start < squares.length; start += side * side, offset += columns * rows) {
      for (let column = 0; column < columns; column++) {
        for (let row = 0; row < rows; row++) {
          squares[start + column * side + row] =
            values[offset + (transpose ? row * columns + column : column * rows + row)];
        }
      }
    }
    return squares;
  }

  const unitsStep = context.addDrawStep({
    before(program) {
      const samplers = program.samplers;
      for (let i = 1; i < samplers.length; i++) {
        for (let j = 0; j < i; j++) {
          if (samplers[i].unit != samplers[j].unit || samplers[i].type == samplers[j].type) continue;
          context.error(GL.INVALID_OPERATION);
          return false;
        }
      }
      program.steps &= ~unitsStep;
      return true;
    },
  });
  context.linkHooks.push((program) => (program.steps |= unitsStep));

  function setUnits(location: UniformLocation, units: Int32Array): void {
    const { program, uniform, element } = location;
    const isArray = uniform.name.endsWith("]");
    if (program !== context.program || (units.length > 1 && !isArray))
      return context.error(GL.INVALID_OPERATION);
    const count = Math.min(units.length, uniform.size - element);
    if (!count) return context.error(GL.INVALID_VALUE);
    for (let i = 0; i < count; i++) if (units[i] >>> 0 >= unitCount) return context.error(GL.INVALID_VALUE);

    let changed = false;
    for (let i = 0; i < count; i++) {
      const sampler = program.samplers[uniform.firstSampler + element + i];
      changed ||= sampler.unit !== units[i];
      sampler.unit = units[i];
    }
    if (!changed) return;
    host.uniform1iv(location.host, units);
    if (program.signature > 0) program.signature = Signature.Unique;
    context.dirty |= program.steps |= unitsStep;
  }

  const oneUnit = new Int32Array(1);

  context.define({
    uniform1f(at: Location, x: number) {
      host.uniform1f(direct(at), x);
    },
    uniform2f(at: Location, x: number, y: number) {
      host.uniform2f(direct(at), x, y);
    },
    uniform3f(at: Location, x: number, y: number, z: number) {
      host.uniform3f(direct(at), x, y, z);
    },
    uniform4f(at: Location, x: number, y: number, z: number, w: number) {
      host.uniform4f(direct(at), x, y, z, w);
    },
    uniform1i(at: Location, x: number) {
      if (!isSampler(at)) return host.uniform1i(direct(at), x);
      oneUnit[0] = x;
      setUnits(at, oneUnit);
    },
    uniform2i(at: Location, x: number, y: number) {
      host.uniform2i(direct(at), x, y);
    },
    uniform3i(at: Location, x: number, y: number, z: number) {
      host.uniform3i(direct(at), x, y, z);
    },
    uniform4i(at: Location, x: number, y: number, z: number, w: number) {
      host.uniform4i(direct(at), x, y, z, w);
    },
    uniform1fv(at: Location, values: Float32Array, offset?: number, length?: number) {
      host.uniform1fv(direct(at), offset || length ? select(floats, values, offset, length) : values);
    },
    uniform2fv(at: Location, values: Float32Array, offset?: number, length?: number) {
      host.uniform2fv(direct(at), offset || length ? select(floats, values, offset, length) : values);
    },
    uniform3fv(at: Location, values: Float32Array, offset?: number, length?: number) {
      host.uniform3fv(direct(at), offset || length ? select(floats, values, offset, length) : values);
    },
    uniform4fv(at: Location, values: Float32Array, offset?: number, length?: number) {
      host.uniform4fv(direct(at), offset || length ? select(floats, values, offset, length) : values);
    },
    uniform1iv(at: Location, values: Int32Array, offset?: number, length?: number) {
      if (isSampler(at)) setUnits(at, select(ints, values, offset, length));
      else host.uniform1iv(direct(at), offset || length ? select(ints, values, offset, length) : values);
    },
    uniform2iv(at: Location, values: Int32Array, offset?: number, length?: number) {
      host.uniform2iv(direct(at), offset || length ? select(ints, values, offset, length) : values);
    },
    uniform3iv(at: Location, values: Int32Array, offset?: number, length?: number) {
      host.uniform3iv(direct(at), offset || length ? select(ints, values, offset, length) : values);
    },
    uniform4iv(at: Location, values: Int32Array, offset?: number, length?: number) {
      host.uniform4iv(direct(at), offset || length ? select(ints, values, offset, length) : values);
    },
    uniformMatrix2fv(
      at: Location,
      transpose: boolean,
      values: Float32Array,
      offset?: number,
      length?: number,
    ) {
      if (transpose || offset || length)
        values = selectMatrices(GL.FLOAT_MAT2, transpose, values, offset, length);
      host.uniformMatrix2fv(direct(at), false, values);
    },
    uniformMatrix3fv(
      at: Location,
      transpose: boolean,
      values: Float32Array,
      offset?: number,
      length?: number,
    ) {
      if (transpose || offset || length)
        values = selectMatrices(GL.FLOAT_MAT3, transpose, values, offset, length);
      host.uniformMatrix3fv(direct(at), false, values);
    },
    uniformMatrix4fv(
      at: Location,
      transpose: boolean,
      values: Float32Array,
      offset?: number,
      length?: number,
    ) {
      if (transpose || offset || length)
        values = selectMatrices(GL.FLOAT_MAT4, transpose, values, offset, length);
      host.uniformMatrix4fv(direct(at), false, values);
    },
  });

  /** The host's location for a setter that only WebGL2 has. */
  function typed(location: Location, type: GLenum, otherType: GLenum): WebGLUniformLocation | null {
    if (!location) return null;
    const actual = location.uniform.type;
    return actual == type || actual == otherType ? location.host : context.nullAfter(GL.INVALID_OPERATION);
  }

  const added: Methods = {};
  for (let size = 1; size <= 4; size++) {
    const type = size > 1 ? GL.UNSIGNED_INT_VEC2 + size - 2 : GL.UNSIGNED_INT;
    const boolType = GL.BOOL + size - 1;
    const scalars = `uniform${size}i`;
    const vectors = `${scalars}v`;
    added[`uniform${size}ui`] = (at: Location, x: number, y: number, z: number, w: number) =>
      hostMethods[scalars](typed(at, type, boolType), x | 0, y | 0, z | 0, w | 0);
    added[`uniform${size}uiv`] = (at: Location, values: List, offset?: number, length?: number) =>
      hostMethods[vectors](typed(at, type, boolType), select(ints, values, offset, length));
  }
  for (let type = GL.FLOAT_MAT2x3; type <= GL.FLOAT_MAT4x3; type++) {
    const { columns, rows } = valueTypes[type];
    const square = `uniformMatrix${Math.max(columns, rows)}fv`;
    added[`uniformMatrix${columns}x${rows}fv`] = (
      at: Location,
      transpose: boolean,
      values: List,
      offset?: number,
      length?: number,
    ) =>
      hostMethods[square](
        typed(at, type, type),
        false,
        selectMatrices(type, transpose, values, offset, length),
      );
  }
  context.define(added);
}
