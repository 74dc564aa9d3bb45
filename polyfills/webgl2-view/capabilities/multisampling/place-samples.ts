// A pass of the translator, for a program that draws into one plane of samples at a time. While its hidden
// uniforms are 0, the program does what it did without them.
//
// The vertex shader moves the picture, so that the host's pixel centres fall on the sample:
//   gl_Position.xy += ws_sampleShift * gl_Position.w;
// The fragment shader takes its inputs back to the pixel's centre, so that all samples get one colour:
//   in vec2 uv;   →   ws_center_uv = uv;  ws_center_uv -= dFdx(uv) * ws_sample.z + dFdy(uv) * ws_sample.w;
// A centroid varying stays at the sample, which is inside both the pixel and the primitive.

import { globalsIn } from "../../../glsl/down/fit/measure-usage";
import { findReadScalars, scalarAt } from "../../../glsl/down/fit/pack-varyings";
import { addGlobal, hiddenInput } from "../../../glsl/down/host";
import { runFirst, runLast } from "../../../glsl/rewrite/entry-point";
import { derivedName } from "../../../glsl/semantics/names";
import { assignment, binary, elementsOf, partsOf, select } from "../../../glsl/semantics/operators";
import { BaseType, Contains, FLOAT, type Type, VEC2, VEC4 } from "../../../glsl/syntax/datatypes";
import { hasExtension } from "../../../glsl/syntax/extensions";
import {
  copyOf,
  evaluation,
  type Expression,
  ExpressionKind,
  literal,
  makeExpression,
  makeStatement,
  reference,
  type Shader,
  StatementKind,
  StorageQualifier,
  type Variable,
} from "../../../glsl/syntax/tree";
import { rewriteExpressions } from "../../../glsl/syntax/walk";
import type { ShaderOptions } from "../../../glsl/types";

/** The purposes of the hidden uniforms. */
export const enum SampleUniform {
  /** In clip space. */
  Shift = "sampleShift",
  /** The plane's corner, and the sample's place relative to the pixel's centre. */
  Sample = "sample",
  /** The alpha from which a fragment covers the sample, or 0 if alpha does not matter. */
  LeastAlpha = "leastAlpha",
}

/** Without highp, arithmetic on a varying would cost a texture lookup its finer coordinates. */
export function shadesAtCenter(options: Partial<ShaderOptions>): boolean {
  return (
    options.fragmentHighp !== false && hasExtension(options as ShaderOptions, "OES_standard_derivatives")
  );
}

function uniform(shader: Shader, purpose: SampleUniform, type: Type): Expression {
  const input = hiddenInput(shader, purpose, type);
  input.variable!.neverPacked = true;
  return input;
}

function usedBuiltin(shader: Shader, name: string): Variable | undefined {
  const variable = shader.builtins.get(name);
  return variable?.used ? variable : undefined;
}

function shiftPosition(shader: Shader): void {
  const shift = uniform(shader, SampleUniform.Shift, VEC2);
  const position = usedBuiltin(shader, "gl_Position");
  if (!position) return;
  const part = (swizzle: string): Expression => select(reference(position), swizzle);
  runLast(shader, [assignment(part("xy"), binary("*", shift, part("w")), "+=")]);
}

/** The scalars and vectors that a value is made of. */
function vectorsIn(value: Expression): Expression[] {
  const { base, length, columns } = value.type;
  if (base === BaseType.Float && !length && columns === 1) return [value];
  return ([] as Expression[]).concat(...partsOf(value).map(vectorsIn));
}

function moveInputsToCenter(shader: Shader): void {
  const { options, main } = shader;
  const sample = uniform(shader, SampleUniform.Sample, VEC4);
  const ofSample = (swizzle: string): Expression => select(copyOf(sample), swizzle);
  const centers = shadesAtCenter(options);
  const fragCoord = usedBuiltin(shader, "gl_FragCoord");
  const varyings = globalsIn(shader, StorageQualifier.Input).filter(
    ({ flat, centroid }) => !flat && !centroid,
  );
  const inputs = centers ? [fragCoord, usedBuiltin(shader, "gl_PointCoord"), ...varyings] : [fragCoord];
  // Where varyings are packed, reading more of one than the shader does would take room.
  const packable = options.fit?.packVaryings ? varyings : [];
  const read = findReadScalars(
    shader,
    packable.filter(({ type }) => !(type.contains & Contains.Struct)),
  );

  const standIns = new Map<Variable | undefined, Variable>();
  const copies: Expression[] = [];
  const moves: Expression[] = [];
  for (const input of inputs) {
    if (!input) continue;
    const name = derivedName("ws_center_", input.name);
    const standIn = addGlobal(shader, name, input.type, StorageQualifier.Global);
    if (!input.builtin) standIn.precision = input.precision;
    standIns.set(input, standIn);
    const scalars = read.find(({ outputName }) => outputName === input.outputName)?.scalars;
    const [sources, targets] = [input, standIn].map((variable) =>
      scalars ? scalars.map((at) => scalarAt(reference(variable), at)) : vectorsIn(reference(variable)),
    );
    targets.forEach((target, i) => {
      copies.push(assignment(copyOf(target), sources[i]));
      if (input === fragCoord) {
        copies.push(assignment(select(copyOf(target), "xy"), ofSample("xy"), "-="));
        target = select(target, "zw");
      }
      const along = (derivative: string, swizzle: string): Expression =>
        binary(
          "*",
          makeExpression(ExpressionKind.Builtin, derivative, target.type, [copyOf(target)], main.at),
          ofSample(swizzle),
        );
      if (centers) moves.push(assignment(target, binary("+", along("dFdx", "z"), along("dFdy", "w")), "-="));
    });
  }

  for (const owner of shader.functions) {
    rewriteExpressions(owner, (part) =>
      standIns.has(part.variable) ? reference(standIns.get(part.variable)!, part.at) : part,
    );
  }
  const isOffCenter = binary("!=", ofSample("z"), literal(FLOAT, 0));
  if (moves.length)
    main.body.unshift(makeStatement(StatementKind.If, main.at, isOffCenter, moves.map(evaluation)));
  runFirst(shader, copies);
}

/** Only the first draw buffer's alpha counts (OpenGL ES 3.0.6, section 4.1.3). */
function discardByAlpha(shader: Shader): void {
  const least = uniform(shader, SampleUniform.LeastAlpha, FLOAT);
  const output =
    usedBuiltin(shader, "gl_FragColor") ||
    usedBuiltin(shader, "gl_FragData") ||
    globalsIn(shader, StorageQualifier.Output).find(({ location, secondary }) => !location && !secondary);
  const color = output && elementsOf(reference(output))[0];
  if (color?.type !== VEC4) return;
  const matters = binary(">", copyOf(least), literal(FLOAT, 0));
  const misses = binary("&&", matters, binary("<", select(color, "a"), least));
  // That finds the one way out of main(). The test then takes the place of the bare condition.
  runLast(shader, [misses]);
  const { body, at } = shader.main;
  const discard = makeStatement(StatementKind.Jump, at, undefined, [], "discard");
  body[body.length - 1] = makeStatement(StatementKind.If, at, misses, [discard]);
}

export function placeSamples(shader: Shader): void {
  (shader.fragment ? moveInputsToCenter : shiftPosition)(shader);
}

/** For alpha to coverage. It is apart, since a shader that can discard loses the GPU's early depth test. */
export function placeSamplesByAlpha(shader: Shader): void {
  placeSamples(shader);
  if (shader.fragment) discardByAlpha(shader);
}
