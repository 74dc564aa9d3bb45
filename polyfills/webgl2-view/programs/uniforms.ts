// Setting uniforms. The common calls have a function each, so that each call site sees one host method.

import { GL } from "../../generated/gl";
import { valueTypes } from "../../generated/variable-types";
import type { Methods, ViewContext } from "../context/context";
import { DIRECT, DIRECT_IN, type UniformLocation } from "./uniform-locations";
import { createUniformWriter, type List, scratchArrays } from "./uniform-writer";

type Location = UniformLocation | null;

export function defineUniforms(context: ViewContext): void {
  const host = context.host;
  const floats = scratchArrays(Float32Array);
  const ints = scratchArrays(Int32Array);
  const { writeScalars, writeList } = createUniformWriter(context, floats, ints);

  /** Whether the host can take the call as it is, and judge it. */
  function isDirect(location: Location): location is UniformLocation {
    return !!location && location[DIRECT_IN] === context.directProgram;
  }

  /** An empty result makes the host raise INVALID_VALUE. */
  function select<T extends List>(scratch: (length: number) => T, values: List, offset = 0, length = 0): T {
    offset >>>= 0;
    length = length >>> 0 || values.length - offset;
    const selected = scratch(length > 0 && offset + length <= values.length ? length : 0);
    for (let i = 0; i < selected.length; i++) selected[i] = values[offset + i];
    return selected;
  }

  context.define({
    uniform1f(at: Location, x: number) {
      if (isDirect(at)) host.uniform1f(at[DIRECT], x);
      else writeScalars(at, GL.FLOAT, x);
    },
    uniform2f(at: Location, x: number, y: number) {
      if (isDirect(at)) host.uniform2f(at[DIRECT], x, y);
      else writeScalars(at, GL.FLOAT_VEC2, x, y);
    },
    uniform3f(at: Location, x: number, y: number, z: number) {
      if (isDirect(at)) host.uniform3f(at[DIRECT], x, y, z);
      else writeScalars(at, GL.FLOAT_VEC3, x, y, z);
    },
    uniform4f(at: Location, x: number, y: number, z: number, w: number) {
      if (isDirect(at)) host.uniform4f(at[DIRECT], x, y, z, w);
      else writeScalars(at, GL.FLOAT_VEC4, x, y, z, w);
    },
    uniform1i(at: Location, x: number) {
      if (isDirect(at)) host.uniform1i(at[DIRECT], x);
      else writeScalars(at, GL.INT, x);
    },
    uniform2i(at: Location, x: number, y: number) {
      if (isDirect(at)) host.uniform2i(at[DIRECT], x, y);
      else writeScalars(at, GL.INT_VEC2, x, y);
    },
    uniform3i(at: Location, x: number, y: number, z: number) {
      if (isDirect(at)) host.uniform3i(at[DIRECT], x, y, z);
      else writeScalars(at, GL.INT_VEC3, x, y, z);
    },
    uniform4i(at: Location, x: number, y: number, z: number, w: number) {
      if (isDirect(at)) host.uniform4i(at[DIRECT], x, y, z, w);
      else writeScalars(at, GL.INT_VEC4, x, y, z, w);
    },
    uniform1fv(at: Location, values: Float32Array, offset?: number, length?: number) {
      if (!isDirect(at)) writeList(at, GL.FLOAT, false, values, offset, length);
      else host.uniform1fv(at[DIRECT], offset || length ? select(floats, values, offset, length) : values);
    },
    uniform2fv(at: Location, values: Float32Array, offset?: number, length?: number) {
      if (!isDirect(at)) writeList(at, GL.FLOAT_VEC2, false, values, offset, length);
      else host.uniform2fv(at[DIRECT], offset || length ? select(floats, values, offset, length) : values);
    },
    uniform3fv(at: Location, values: Float32Array, offset?: number, length?: number) {
      if (!isDirect(at)) writeList(at, GL.FLOAT_VEC3, false, values, offset, length);
      else host.uniform3fv(at[DIRECT], offset || length ? select(floats, values, offset, length) : values);
    },
    uniform4fv(at: Location, values: Float32Array, offset?: number, length?: number) {
      if (!isDirect(at)) writeList(at, GL.FLOAT_VEC4, false, values, offset, length);
      else host.uniform4fv(at[DIRECT], offset || length ? select(floats, values, offset, length) : values);
    },
    uniform1iv(at: Location, values: Int32Array, offset?: number, length?: number) {
      if (!isDirect(at)) writeList(at, GL.INT, false, values, offset, length);
      else host.uniform1iv(at[DIRECT], offset || length ? select(ints, values, offset, length) : values);
    },
    uniform2iv(at: Location, values: Int32Array, offset?: number, length?: number) {
      if (!isDirect(at)) writeList(at, GL.INT_VEC2, false, values, offset, length);
      else host.uniform2iv(at[DIRECT], offset || length ? select(ints, values, offset, length) : values);
    },
    uniform3iv(at: Location, values: Int32Array, offset?: number, length?: number) {
      if (!isDirect(at)) writeList(at, GL.INT_VEC3, false, values, offset, length);
      else host.uniform3iv(at[DIRECT], offset || length ? select(ints, values, offset, length) : values);
    },
    uniform4iv(at: Location, values: Int32Array, offset?: number, length?: number) {
      if (!isDirect(at)) writeList(at, GL.INT_VEC4, false, values, offset, length);
      else host.uniform4iv(at[DIRECT], offset || length ? select(ints, values, offset, length) : values);
    },
    uniformMatrix2fv(
      at: Location,
      transpose: boolean,
      values: Float32Array,
      offset?: number,
      length?: number,
    ) {
      if (transpose || !isDirect(at)) writeList(at, GL.FLOAT_MAT2, transpose, values, offset, length);
      else
        host.uniformMatrix2fv(
          at[DIRECT],
          false,
          offset || length ? select(floats, values, offset, length) : values,
        );
    },
    uniformMatrix3fv(
      at: Location,
      transpose: boolean,
      values: Float32Array,
      offset?: number,
      length?: number,
    ) {
      if (transpose || !isDirect(at)) writeList(at, GL.FLOAT_MAT3, transpose, values, offset, length);
      else
        host.uniformMatrix3fv(
          at[DIRECT],
          false,
          offset || length ? select(floats, values, offset, length) : values,
        );
    },
    uniformMatrix4fv(
      at: Location,
      transpose: boolean,
      values: Float32Array,
      offset?: number,
      length?: number,
    ) {
      if (transpose || !isDirect(at)) writeList(at, GL.FLOAT_MAT4, transpose, values, offset, length);
      else
        host.uniformMatrix4fv(
          at[DIRECT],
          false,
          offset || length ? select(floats, values, offset, length) : values,
        );
    },
  });

  // The setters that only WebGL2 has.
  const added: Methods = {};
  for (const type of Object.keys(valueTypes).map(Number)) {
    const { componentType, columns, rows } = valueTypes[type];
    if (componentType == GL.UNSIGNED_INT) {
      added[`uniform${rows}ui`] = (at: Location, x: number, y: number, z: number, w: number) =>
        writeScalars(at, type, x, y, z, w);
      added[`uniform${rows}uiv`] = (at: Location, values: List, offset?: number, length?: number) =>
        writeList(at, type, false, values, offset, length);
    } else if (columns > 1 && columns != rows) {
      added[`uniformMatrix${columns}x${rows}fv`] = (
        at: Location,
        transpose: boolean,
        values: List,
        offset?: number,
        length?: number,
      ) => writeList(at, type, transpose, values, offset, length);
    }
  }
  context.define(added);
}
