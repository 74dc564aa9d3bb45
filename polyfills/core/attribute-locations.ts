import { GL } from "../generated/gl";
import { valueTypes } from "../generated/variable-types";
import type { Context } from "./context";

/** Which locations a linked program reads, by index. A matrix takes one for each column. */
export function activeAttributeLocations(gl: Context, program: WebGLProgram): boolean[] {
  const active: boolean[] = [];
  const count = gl.getProgramParameter(program, GL.ACTIVE_ATTRIBUTES) as number;
  for (let index = 0; index < count; index++) {
    const { name, type } = gl.getActiveAttrib(program, index)!;
    const location = gl.getAttribLocation(program, name);
    // A built-in input has none.
    if (location < 0) continue;
    for (let column = 0; column < valueTypes[type].columns; column++) active[location + column] = true;
  }
  return active;
}
