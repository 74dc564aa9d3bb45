// Carries only what the fragment shader reads, and can fill the gaps that the host's packing leaves.
//   out vec3 normal;  out vec2 uv;   →   vec3 normal;  vec2 uv;  varying vec4 ws_varying0;  varying float ws_varying1;
//                                        …  ws_varying0.x = normal.x;  …  ws_varying1 = uv.y;

import type { HostUsage, HostVarying } from "../../fit";
import { runFirst, runLast } from "../../rewrite/entry-point";
import { swizzleIndices } from "../../semantics/fold";
import { assignment, index } from "../../semantics/operators";
import { BaseType, INT, partCount, partType, shapedType } from "../../syntax/datatypes";
import { spend } from "../../syntax/diagnostics";
import {
  type Expression,
  ExpressionKind,
  isAccess,
  literal,
  reference,
  rootOf,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../../syntax/tree";
import { type Change, rewriteArguments, rewriteRoots } from "../../syntax/walk";
import { tabulate } from "../../tabulate";
import { addGlobal } from "../host";
import { varyingsOf } from "./measure-usage";

/** The scalars of its variable that a chain of indices and swizzles gives: a list for each value of its indices. */
function reachedScalars({ kind, op, type, args: [base, position], at }: Expression): number[][] {
  if (kind === ExpressionKind.Variable) return [tabulate(type.size, (i) => i)];
  const reached: number[][] = [];
  spend(base.type.size, at);
  for (const whole of reachedScalars(base)) {
    if (kind === ExpressionKind.Swizzle) reached.push(swizzleIndices(op).map((i) => whole[i]));
    else
      for (const i of position.value || tabulate(partCount(base.type), (part) => part))
        reached.push(whole.slice(i * type.size, (i + 1) * type.size));
  }
  return reached;
}

export function findReadScalars(shader: Shader, varyings: Variable[]): HostVarying[] {
  const read = new Map(varyings.map((varying) => [varying, new Set<number>()]));
  const visit: Change = (expression) => {
    const scalars = read.get(rootOf(expression).variable!);
    if (!scalars) return rewriteArguments(expression, visit);
    for (const reached of reachedScalars(expression)) for (const scalar of reached) scalars.add(scalar);
    for (let step = expression; isAccess(step); step = step.args[0]) step.args.slice(1).forEach(visit);
    return expression;
  };
  for (const { body } of shader.functions) rewriteRoots(body, visit);
  // The largest go first, so that most vectors stay whole.
  return varyings
    .map((varying) => ({
      outputName: varying.outputName,
      scalars: Array.from(read.get(varying)!).sort((a, b) => a - b),
    }))
    .sort((a, b) => b.scalars.length - a.scalars.length || (a.outputName < b.outputName ? -1 : 1));
}

export function scalarAt(whole: Expression, position: number): Expression {
  if (whole.type.size === 1 && !whole.type.length) return whole;
  const { size } = partType(whole.type);
  return scalarAt(index(whole, literal(INT, Math.floor(position / size))), position % size);
}

function carryInVectors(shader: Shader, varyings: Variable[], read: readonly HostVarying[]): void {
  const scalars: Expression[] = [];
  for (const { outputName, scalars: positions } of read) {
    const varying = varyings.find((candidate) => candidate.outputName === outputName)!;
    for (const position of positions!) scalars.push(scalarAt(reference(varying, varying.at), position));
  }
  const storage = shader.fragment ? StorageQualifier.Input : StorageQualifier.Output;
  const vectors = tabulate(Math.ceil(scalars.length / 4), (i) =>
    addGlobal(
      shader,
      `ws_varying${i}`,
      shapedType(BaseType.Float, Math.min(scalars.length - 4 * i, 4)),
      storage,
    ),
  );
  const steps = scalars.map((scalar, i) => {
    const carrier = scalarAt(reference(vectors[i >> 2]), i & 3);
    return shader.fragment ? assignment(scalar, carrier) : assignment(carrier, scalar);
  });
  (shader.fragment ? runFirst : runLast)(shader, steps);
}

/** Runs once all varyings are of float types. */
export function packVaryings(shader: Shader, usage: HostUsage): void {
  const fit = shader.options.fit!;
  const varyings = varyingsOf(shader);
  if (fit.packVaryings) usage.varyings = findReadScalars(shader, varyings);
  const read = fit.packVaryings ? usage.varyings : fit.readVaryings;
  if (!read) return;
  const packed = read.some(({ scalars }) => scalars);
  for (const varying of varyings) {
    if (packed || !read.some(({ outputName }) => outputName === varying.outputName)) {
      varying.storage = StorageQualifier.Global;
    }
  }
  if (packed) carryInVectors(shader, varyings, read);
}
