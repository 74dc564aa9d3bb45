// Which outputs a program captures, and where they go (OpenGL ES 3.0.6, section 2.12.8).

import { GL } from "../../../generated/gl";
import { valueTypes } from "../../../generated/variable-types";
import type { ReflectedVariable } from "../../../glsl/types";
import type { ActiveVariable } from "../../programs/program-types";

export const MAX_BUFFERS = 4;
/** WebGL2 promises 64 and 4. More components only take more passes. */
export const MAX_INTERLEAVED_COMPONENTS = 128;
export const MAX_SEPARATE_COMPONENTS = 64;

/** What `transformFeedbackVaryings` was given. */
export interface OutputRequest {
  readonly names: string[];
  readonly mode: GLenum;
}

export interface Outputs extends OutputRequest {
  readonly varyings: ActiveVariable[];
  /** The 32-bit words of one vertex in each buffer. */
  readonly strides: number[];
}

type Declared = Pick<ReflectedVariable, "name" | "glType" | "arrayLength">;

const BUILTINS: Declared[] = [
  { name: "gl_Position", glType: GL.FLOAT_VEC4, arrayLength: 0 },
  { name: "gl_PointSize", glType: GL.FLOAT, arrayLength: 0 },
];

export function sumOf(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}

/** A name is that of an output, of a member of one, or of an element. */
function findVarying(name: string, declared: Declared[]): ActiveVariable | undefined {
  const [, base, element] = /^([^]*?)(?:\[(0|[1-9]\d*)])?$/.exec(name)!;
  const found = declared.concat(BUILTINS).find((candidate) => candidate.name == base);
  if (!found || +element >= found.arrayLength) return undefined;
  return { name, type: found.glType, size: (!element && found.arrayLength) || 1 };
}

/** Gives the reason if the link must fail. */
export function resolveOutputs({ names, mode }: OutputRequest, declared: Declared[]): Outputs | string {
  const varyings: ActiveVariable[] = [];
  for (const name of names) {
    const varying = findVarying(name, declared);
    if (!varying) return `The transform feedback varying '${name}' is no output of the vertex shader.`;
    if (names.filter((other) => other == name || other.startsWith(`${name}[`)).length > 1)
      return `The transform feedback varying '${name}' is captured twice.`;
    varyings.push(varying);
  }
  const words = varyings.map(({ type, size }) => size * valueTypes[type].columns * valueTypes[type].rows);
  const isSeparate = mode == GL.SEPARATE_ATTRIBS;
  const strides = isSeparate ? words : [sumOf(words)];
  const limit = isSeparate ? MAX_SEPARATE_COMPONENTS : MAX_INTERLEAVED_COMPONENTS;
  if (strides.some((stride) => stride > limit))
    return `Transform feedback can write at most ${limit} components of a vertex to one buffer.`;
  return { names, mode, varyings, strides };
}
