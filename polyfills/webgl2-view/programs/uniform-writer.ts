// Sets a uniform that the host cannot take as the user gives it, or whose value must be kept.

import { GL } from "../../generated/gl";
import { valueTypes } from "../../generated/variable-types";
import type { ViewContext } from "../context/context";
import { type ActiveUniform, type Executable, Signature } from "./program-types";
import { refreshLocation, targetOf, type UniformLocation } from "./uniform-locations";
import { sendWords } from "./uniform-value";

export type List = Float32Array | Int32Array | number[];

/** Gives an array of that length, whose contents last until the next call. */
type Scratch<T> = (length: number) => T;

/** `type` is that of the setter. */
export interface UniformWriter {
  writeScalars: (
    at: UniformLocation | null,
    type: GLenum,
    x: number,
    y?: number,
    z?: number,
    w?: number,
  ) => void;
  writeList: (
    at: UniformLocation | null,
    type: GLenum,
    transpose: boolean,
    values: List,
    offset?: number,
    length?: number,
  ) => void;
}

/** Arrays up to this length, that of 256 matrices, are kept for reuse. */
const MAX_SCRATCH = 4096;

export function scratchArrays<T>(Values: new (length: number) => T): Scratch<T> {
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

/** OpenGL ES 3.0.6, section 2.12.6: any setter of its size sets a boolean, and `uniform1i` a sampler. */
function isSetBy({ type, firstSampler }: ActiveUniform, setterType: GLenum): boolean {
  if (firstSampler >= 0) return setterType === GL.INT;
  const { componentType, rows } = valueTypes[type];
  const setter = valueTypes[setterType];
  return type === setterType || (componentType === GL.BOOL && setter.columns === 1 && setter.rows === rows);
}

/** Samplers of different types must not share a unit. Returns the step that checks this. */
function checkSamplerUnits(context: ViewContext): number {
  const step = context.addDrawStep({
    before(program) {
      const samplers = program.samplers;
      for (let i = 1; i < samplers.length; i++) {
        for (let j = 0; j < i; j++) {
          if (samplers[i].unit != samplers[j].unit || samplers[i].type == samplers[j].type) continue;
          context.error(GL.INVALID_OPERATION);
          return false;
        }
      }
      program.steps &= ~step;
      return true;
    },
  });
  context.linkHooks.push((program) => (program.steps |= step));
  return step;
}

export function createUniformWriter(
  context: ViewContext,
  floats: Scratch<Float32Array>,
  ints: Scratch<Int32Array>,
): UniformWriter {
  const { host } = context;
  const unitsStep = checkSamplerUnits(context);
  const floatScalars = new Float32Array(4);
  const intScalars = new Int32Array(4);
  let unitCount: number;
  context.onReset(() => (unitCount = host.getParameter(GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS)));

  /** Whether the units are valid, and differ from those so far. */
  function moveSamplers(program: Executable, first: number, units: ArrayLike<number>): boolean {
    for (let i = 0; i < units.length; i++) {
      if (context.rejects(units[i] >>> 0 >= unitCount && GL.INVALID_VALUE)) return false;
    }
    let moved = false;
    for (let i = 0; i < units.length; i++) {
      moved ||= program.samplers[first + i].unit !== units[i];
      program.samplers[first + i].unit = units[i];
    }
    if (!moved) return false;
    if (program.signature > 0) program.signature = Signature.Unique;
    context.dirty |= program.steps |= unitsStep;
    return true;
  }

  /** Lays `count` elements out as the host takes them: matrices by columns and padded to squares. */
  function convert(
    uniform: ActiveUniform,
    type: GLenum,
    transpose: boolean,
    values: List,
    offset: number,
    count: number,
  ): Float32Array | Int32Array {
    const { isFloat, isMatrix, words } = uniform.value!.shape;
    const { componentType, columns, rows } = valueTypes[type];
    const converted = isFloat ? floats(count * words) : ints(count * words);
    if (isMatrix && (transpose || columns !== rows)) {
      const side = Math.max(columns, rows);
      converted.fill(0);
      for (let start = 0; start < converted.length; start += words, offset += columns * rows) {
        for (let column = 0; column < columns; column++) {
          for (let row = 0; row < rows; row++) {
            converted[start + column * side + row] =
              values[offset + (transpose ? row * columns + column : column * rows + row)];
          }
        }
      }
    } else if (!isFloat && componentType === GL.FLOAT) {
      for (let i = 0; i < converted.length; i++) converted[i] = +values[offset + i] === 0 ? 0 : 1;
    } else {
      for (let i = 0; i < converted.length; i++) converted[i] = values[offset + i];
    }
    return converted;
  }

  function writeList(
    at: UniformLocation | null,
    type: GLenum,
    transpose: boolean,
    values: List,
    offset = 0,
    length = 0,
  ): void {
    const available = values.length - (offset >>>= 0);
    if (at === null || at === undefined) return;
    const target = targetOf(at);
    if (!target || target.program !== context.program) return context.error(GL.INVALID_OPERATION);
    const { program, uniform, element } = target;
    const size = valueTypes[type].columns * valueTypes[type].rows;
    length = length >>> 0 || available;
    if (!(length > 0 && length <= available) || length % size) return context.error(GL.INVALID_VALUE);
    if (!isSetBy(uniform, type) || (length > size && !uniform.isArray))
      return context.error(GL.INVALID_OPERATION);

    const words = convert(
      uniform,
      type,
      transpose,
      values,
      offset,
      Math.min(length / size, uniform.size - element),
    );
    if (uniform.firstSampler >= 0 && !moveSamplers(program, uniform.firstSampler + element, words)) return;
    const { variant } = program;
    const value = uniform.value!;
    value.words.set(words, element * value.shape.words);
    variant.sentVersions[uniform.index] = ++value.version;
    const location = variant.locationOf(uniform, element);
    if (location) sendWords(host, location, value.shape, words);
    refreshLocation(at);
  }

  function writeScalars(at: UniformLocation | null, type: GLenum, x: number, y = 0, z = 0, w = 0): void {
    const scalars = valueTypes[type].componentType === GL.FLOAT ? floatScalars : intScalars;
    scalars[0] = x;
    scalars[1] = y;
    scalars[2] = z;
    scalars[3] = w;
    writeList(at, type, false, scalars, 0, valueTypes[type].rows);
  }

  return { writeScalars, writeList };
}
