// A uniform's value in memory, for programs whose values must reach several variants or packed uniforms.

import { type Method, membersOf } from "../../core/context";
import { GL } from "../../generated/gl";
import { valueTypes } from "../../generated/variable-types";

/** How the host takes a type: `uint`, `bool` and samplers as `int`, and a matrix as the square of its larger side. */
export interface HostShape {
  readonly isFloat: boolean;
  readonly isMatrix: boolean;
  /** In one element. */
  readonly words: number;
  readonly setter: string;
}

const shapes = /* @__PURE__ */ new Map<GLenum, HostShape>();

export function hostShapeOf(type: GLenum): HostShape {
  let shape = shapes.get(type);
  if (!shape) {
    const { componentType, columns, rows } = valueTypes[type] || valueTypes[GL.INT];
    const isFloat = componentType == GL.FLOAT;
    const isMatrix = columns > 1;
    const side = Math.max(columns, rows);
    const setter = `uniform${isMatrix ? "Matrix" : ""}${side}${isFloat ? "f" : "i"}v`;
    shapes.set(type, (shape = { isFloat, isMatrix, words: isMatrix ? side * side : side, setter }));
  }
  return shape;
}

export function sendWords(
  host: WebGLRenderingContext,
  location: WebGLUniformLocation | null,
  { isMatrix, setter }: HostShape,
  words: Float32Array | Int32Array,
): void {
  const set = membersOf(host)[setter] as Method;
  if (isMatrix) set.call(host, location, false, words);
  else set.call(host, location, words);
}

export class UniformValue {
  readonly shape: HostShape;
  /** Laid out as the host takes them. */
  readonly words: Float32Array | Int32Array;
  /** Counts changes. Whoever holds a copy keeps the version that it has. */
  version = 0;

  constructor(type: GLenum, size: number) {
    this.shape = hostShapeOf(type);
    this.words = new (this.shape.isFloat ? Float32Array : Int32Array)(size * this.shape.words);
  }

  /** Takes one element from the host. It waits for the GPU. */
  readBack(
    host: WebGLRenderingContext,
    program: WebGLProgram,
    location: WebGLUniformLocation,
    element: number,
  ): void {
    const answer = host.getUniform(program, location) as number | ArrayLike<number> | null;
    if (answer === null) return;
    this.words.set(typeof answer == "object" ? answer : [answer], element * this.shape.words);
    this.version++;
  }
}
