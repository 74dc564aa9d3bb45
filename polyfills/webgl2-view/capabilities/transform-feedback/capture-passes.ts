// The variants of a program that draw its captured outputs. Each vertex becomes one square point, a tile, whose
// RGBA8 pixels hold a word each. So the vertex shader runs once for as many words as the varyings can carry.
//   out vec2 next;   →   vec2 next;  varying vec4 ws_words0;
//                        …  ws_words0 = vec4(ws_floatWord(next.x), ws_floatWord(next.y));
//                        gl_Position = ws_tilePosition(…);  gl_PointSize = 2.0;

import { GL } from "../../../generated/gl";
import { varyingsOf } from "../../../glsl/down/fit/measure-usage";
import { addGlobal, hiddenInput } from "../../../glsl/down/host";
import { libraryOf } from "../../../glsl/library/glsl-file";
import { callHelper } from "../../../glsl/library/helpers";
import { runFirst, runLast } from "../../../glsl/rewrite/entry-point";
import { builtinVariable } from "../../../glsl/semantics/builtins";
import { outputName } from "../../../glsl/semantics/names";
import { assignment, construct, index, partsOf, select } from "../../../glsl/semantics/operators";
import { FLOAT, INT, VEC2, VEC4 } from "../../../glsl/syntax/datatypes";
import {
  type Expression,
  ExpressionKind,
  literal,
  makeExpression,
  reference,
  type Shader,
  StorageQualifier,
} from "../../../glsl/syntax/tree";
import { tabulate } from "../../../glsl/tabulate";
import type { ViewContext } from "../../context/context";
import { describeHost, hostLimitsOf } from "../../programs/host-limits";
import type { Pass } from "../../programs/program-types";
import FRAGMENT from "./capture.frag.glsl";
import HELPERS from "./capture.vert.glsl";
import { type Outputs, sumOf } from "./outputs";

/** The hidden attributes by which a vertex finds its tile. Each takes a location, which a program may not have. */
export const enum Counters {
  None,
  Vertex,
  VertexAndInstance,
}

/** How the words of a vertex are spread over passes, on this host. */
export interface Tiling {
  readonly outputs: Outputs;
  /** Of a tile, in pixels. */
  readonly side: number;
  readonly wordsPerPass: number;
  /** By `Counters`. */
  readonly passes: Pass[][];
}

/** The purposes of the hidden uniforms that `ws_tilePosition` reads. */
export const WINDOW = "captureWindow";
export const GRID = "captureGrid";

const library = /* @__PURE__ */ libraryOf(HELPERS);

function varyingName(position: number): string {
  return `ws_words${position}`;
}

function builtinOutput(shader: Shader, name: string): Expression {
  const variable = builtinVariable(shader, name);
  variable.used = true;
  return reference(variable);
}

function outputNamed(shader: Shader, path: string): Expression {
  const [name, ...steps] = path.match(/\w+/g)!;
  const variable = varyingsOf(shader).find((varying) => varying.name == name);
  return steps.reduce(
    (whole, step) => (+step >= 0 ? index(whole, literal(INT, +step)) : select(whole, step)),
    variable ? reference(variable) : builtinOutput(shader, name),
  );
}

/** In the order of the buffers. Each call makes new nodes. */
function capturedScalars(shader: Shader, { names }: Outputs): Expression[] {
  const scalars: Expression[] = [];
  function add(part: Expression): void {
    if (part.type.size > 1 || part.type.length) partsOf(part).forEach(add);
    else scalars.push(part);
  }
  for (const name of names) add(outputNamed(shader, name));
  return scalars;
}

/** Has the picture's variants read the captured outputs, so that what only those need is active in the host's eyes. */
export function keepOutputsActive(shader: Shader, outputs: Outputs): void {
  if (shader.fragment) return;
  const kept = (): Expression => select(builtinOutput(shader, "gl_Position"), "x");
  const steps = capturedScalars(shader, outputs).map((scalar) => {
    const args = [kept(), construct(FLOAT, [scalar]), hiddenInput(shader, "never", FLOAT)];
    return assignment(kept(), callHelper(shader, "ws_keepActive", args, library));
  });
  runLast(shader, steps);
}

function wordOf(shader: Shader, scalar: Expression): Expression {
  return scalar.type === FLOAT
    ? callHelper(shader, "ws_floatWord", [scalar], library)
    : makeExpression(ExpressionKind.Builtin, "ws_split", VEC2, [scalar], scalar.at);
}

function tilePosition(shader: Shader, counters: Counters): Expression {
  const counter = (name: string, needed: Counters): Expression =>
    counters < needed ? literal(FLOAT, 0) : hiddenInput(shader, name, FLOAT, StorageQualifier.Input);
  const args = [
    counter("gl_VertexID", Counters.Vertex),
    counter("gl_InstanceID", Counters.VertexAndInstance),
    hiddenInput(shader, WINDOW, VEC4),
    hiddenInput(shader, GRID, VEC2),
  ];
  return callHelper(shader, "ws_tilePosition", args, library);
}

/** Rewrites the vertex shader for the pass that draws the words from `firstWord` on. */
function drawAsTile(shader: Shader, tiling: Tiling, firstWord: number, counters: Counters): void {
  if (shader.fragment) return;
  const { outputs, side, wordsPerPass } = tiling;
  const scalars = (): Expression[] =>
    capturedScalars(shader, outputs).slice(firstWord, firstWord + wordsPerPass);
  // WebGL2 captures 0 for an output that is not written.
  runFirst(
    shader,
    scalars().map((scalar) => assignment(scalar, literal(scalar.type, 0))),
  );
  const words = scalars().map((scalar) => wordOf(shader, scalar));
  const wordAt = (position: number): Expression => words[position] || construct(VEC2, [literal(FLOAT, 0)]);
  const vectors = shader.options.fragmentHighp
    ? tabulate(Math.ceil(wordsPerPass / 2), (i) => construct(VEC4, [wordAt(2 * i), wordAt(2 * i + 1)]))
    : tabulate(wordsPerPass, (i) => callHelper(shader, "ws_wordAsColor", [wordAt(i)], library));

  for (const varying of varyingsOf(shader)) varying.storage = StorageQualifier.Global;
  shader.invariantAll = false;
  const steps = vectors.map((vector, i) => {
    const varying = addGlobal(shader, outputName(varyingName(i), 100), VEC4, StorageQualifier.Output);
    return assignment(reference(varying), vector);
  });
  steps.push(
    assignment(builtinOutput(shader, "gl_Position"), tilePosition(shader, counters)),
    assignment(builtinOutput(shader, "gl_PointSize"), literal(FLOAT, side)),
  );
  runLast(shader, steps);
}

function fragmentSource(side: number, wordsPerPass: number, wordsPerVarying: number): string {
  const names = tabulate(Math.ceil(wordsPerPass / wordsPerVarying), varyingName);
  return `#define SIDE ${side}.
#define HALVES ${wordsPerVarying - 1}
#define VARYINGS ${names}
#define VARYING_AT(index) (${names.map((name, i) => `${name}*float(index==${i}.)`).join("+")})
${FRAGMENT}`;
}

/** Takes as few passes as the host's varyings and its largest point allow. None is linked until it is drawn. */
export function planTiling(context: ViewContext, outputs: Outputs): Tiling {
  const words = sumOf(outputs.strides);
  const wordsPerVarying = describeHost(context).fragmentHighp ? 2 : 1;
  const largestSide = Math.floor(context.host.getParameter(GL.ALIASED_POINT_SIZE_RANGE)?.[1] || 1);
  // gl_PointCoord counts as a varying.
  const mostWords = Math.min((hostLimitsOf(context).varyingVectors - 1) * wordsPerVarying, largestSide ** 2);
  const passCount = Math.ceil(words / mostWords);
  const wordsPerPass = Math.ceil(words / passCount);
  const side = Math.ceil(Math.sqrt(wordsPerPass));
  const source = fragmentSource(side, wordsPerPass, wordsPerVarying);
  const passFor = (position: number, counters: Counters): Pass => ({
    capture: {
      fragment: { stage: "fragment", source, result: null, onHost: false },
      options: { extendMain: (shader) => drawAsTile(shader, tiling, position * wordsPerPass, counters) },
    },
  });
  const passes = tabulate(Counters.VertexAndInstance + 1, (counters) =>
    tabulate(passCount, (position) => passFor(position, counters)),
  );
  const tiling: Tiling = { outputs, side, wordsPerPass, passes };
  return tiling;
}
