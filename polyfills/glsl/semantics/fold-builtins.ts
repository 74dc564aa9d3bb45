// Built-in functions on constants (GLSL ES 3.00, section 8).

import { fromHalf, toHalf } from "../../core/half-float";
import { BaseType, type Type } from "../syntax/datatypes";
import { applyOperator } from "../syntax/scalar-operators";
import { tabulate } from "../tabulate";

/** The operator that each comparing function applies to components. */
export const COMPARISONS = /* @__PURE__ */ new Map([
  ["lessThan", "<"],
  ["greaterThan", ">"],
  ["lessThanEqual", "<="],
  ["greaterThanEqual", ">="],
  ["equal", "=="],
  ["notEqual", "!="],
]);

function clamp(x: number, low: number, high: number): number {
  return Math.min(Math.max(x, low), high);
}

function roundEven(x: number): number {
  return Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}

function dot(a: number[], b: number[]): number {
  return a.reduce((sum, x, i) => sum + x * b[i], 0);
}

function cofactor(matrix: number[], column: number, row: number): number {
  const side = Math.sqrt(matrix.length);
  const minor = matrix.filter((_, i) => i % side !== row && Math.floor(i / side) !== column);
  return ((column + row) % 2 ? -1 : 1) * determinant(minor);
}

function determinant(matrix: number[]): number {
  return matrix.length
    ? dot(
        tabulate(Math.sqrt(matrix.length), (row) => cofactor(matrix, 0, row)),
        matrix,
      )
    : 1;
}

/** A function that works on each component alone. NaN stands for any undefined result. */
function foldComponent(name: string, x: number, y: number | undefined, z: number): number {
  const comparison = COMPARISONS.get(name);
  if (comparison) return applyOperator(comparison, BaseType.Float, x, y!);
  switch (name) {
    case "radians":
      return (x * Math.PI) / 180;
    case "degrees":
      return (x * 180) / Math.PI;
    case "atan":
      return Math.atan2(x, y ?? 1);
    case "exp2":
      return 2 ** x;
    case "inversesqrt":
      return 1 / Math.sqrt(x);
    case "round":
    case "roundEven":
      return roundEven(x);
    case "fract":
      return x - Math.floor(x);
    case "mod":
      return x - y! * Math.floor(x / y!);
    case "clamp":
      return clamp(x, y!, z);
    case "mix":
      return z === 0 ? x : z === 1 ? y! : x * (1 - z) + y! * z;
    case "step":
      return +(y! >= x);
    case "smoothstep": {
      const t = clamp((z - x) / (y! - x), 0, 1);
      return t * t * (3 - 2 * t);
    }
    case "isnan":
      return +isNaN(x);
    case "isinf":
      return +(Math.abs(x) === Infinity);
    case "floatBitsToInt":
    case "floatBitsToUint":
      return new Int32Array(Float32Array.of(x).buffer)[0];
    case "intBitsToFloat":
    case "uintBitsToFloat":
      return new Float32Array(Int32Array.of(x).buffer)[0];
    case "matrixCompMult":
      return x * y!;
    case "not":
      return +!x;
  }
  // The rest mean the same in JavaScript: sin, pow, min, trunc and their like.
  return (Math[name as "pow"] as (a: number, b: number) => number)(x, y!);
}

export function foldBuiltin(name: string, type: Type, values: number[][]): number[] {
  const [a, b, c] = values;
  const { rows, columns } = type;
  const each = (component: (i: number) => number): number[] => tabulate(type.size, component);
  const pack = (half: (x: number) => number): number[] => [(half(a[0]) & 0xffff) | (half(a[1]) << 16)];
  const unpack = (half: (bits: number) => number): number[] => [half(a[0] & 0xffff), half(a[0] >>> 16)];
  switch (name) {
    case "length":
      return [Math.hypot(...a)];
    case "distance":
      return [Math.hypot(...a.map((x, i) => x - b[i]))];
    case "dot":
      return [dot(a, b)];
    case "cross":
      return each((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
    case "normalize":
      return each((i) => a[i] / Math.hypot(...a));
    case "faceforward":
      return each((i) => (dot(c, b) < 0 ? a[i] : -a[i]));
    case "reflect":
      return each((i) => a[i] - 2 * dot(a, b) * b[i]);
    case "refract": {
      const k = 1 - c[0] * c[0] * (1 - dot(a, b) ** 2);
      return each((i) => (k < 0 ? 0 : c[0] * a[i] - (c[0] * dot(a, b) + Math.sqrt(k)) * b[i]));
    }
    case "outerProduct":
      return each((i) => a[i % rows] * b[Math.floor(i / rows)]);
    case "transpose":
      return each((i) => a[(i % rows) * columns + Math.floor(i / rows)]);
    case "determinant":
      return [determinant(a)];
    case "inverse":
      return each((i) => cofactor(a, i % rows, Math.floor(i / rows)) / determinant(a));
    case "any":
      return [Math.max(...a)];
    case "all":
      return [Math.min(...a)];
    case "packSnorm2x16":
      return pack((x) => roundEven(clamp(x, -1, 1) * 32767));
    case "packUnorm2x16":
      return pack((x) => roundEven(clamp(x, 0, 1) * 65535));
    case "packHalf2x16":
      return pack(toHalf);
    case "unpackSnorm2x16":
      return unpack((bits) => Math.max(((bits << 16) >> 16) / 32767, -1));
    case "unpackUnorm2x16":
      return unpack((bits) => bits / 65535);
    case "unpackHalf2x16":
      return unpack(fromHalf);
  }
  return each((i) => foldComponent(name, a[i % a.length], b?.[i % b.length], c?.[i % c.length]));
}
