// An input or output that 100 cannot declare becomes a plain global, copied at the start or end of main().
//   in ivec2 cell;    →   attribute vec2 cell;  ivec2 ws_v1_cell;  …  ws_v1_cell = ivec2(cell);
//   flat out int id;  →   a varying vec2 that holds its two 16-bit halves
//   out vec3 color;   →   vec3 color;  …  gl_FragColor = vec4(color, 1.0);

import { runFirst, runLast } from "../rewrite/entry-point";
import { declaredName, derivedName, makeUnique } from "../semantics/names";
import { assignment, construct, index, select } from "../semantics/operators";
import {
  arrayType,
  BaseType,
  Contains,
  FLOAT,
  INT,
  isInteger,
  partCount,
  partType,
  shapedType,
  type Type,
  VEC2,
  VEC4,
  withoutArray,
} from "../syntax/datatypes";
import { spend } from "../syntax/diagnostics";
import {
  declaration,
  type Expression,
  ExpressionKind,
  literal,
  makeExpression,
  makeVariable,
  reference,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../syntax/tree";
import { tabulate } from "../tabulate";
import type { Reflection } from "../types";
import { addGlobal, approximate, hiddenInput, requireExtension } from "./host";

function partsOf(whole: Expression): Expression[] {
  const { type } = whole;
  spend(10 * type.size, whole.at);
  if (type.base === BaseType.Struct) return type.fields.map(({ name }) => select(whole, name));
  return tabulate(partCount(type), (i) => index(whole, literal(INT, i)));
}

function elementsOf(whole: Expression): Expression[] {
  return whole.type.length ? partsOf(whole) : [whole];
}

/** Gives the variable's name to a new one of another type, from which it is filled. */
function convertInput(shader: Shader, variable: Variable, base: BaseType, steps: Expression[]): void {
  const { type, outputName, storage } = variable;
  const stored = shapedType(base, withoutArray(type).rows);
  const input = addGlobal(shader, outputName, type.length ? arrayType(stored, type.length) : stored, storage);
  if (storage === StorageQualifier.Uniform) input.precision = variable.precision;
  const sources = elementsOf(reference(input));
  elementsOf(reference(variable)).forEach((target, i) =>
    steps.push(assignment(target, construct(target.type, [sources[i]]))),
  );
  makeUnique(shader, variable);
}

function splitColumns(shader: Shader, variable: Variable, reflection: Reflection, steps: Expression[]): void {
  const { name, type } = variable;
  const columns = tabulate(type.columns, (i) => derivedName(`ws_c${i}_`, name));
  reflection.attributes.find((attribute) => attribute.name === name)!.columns = columns;
  const values = columns.map((column) =>
    reference(addGlobal(shader, column, partType(type), StorageQualifier.Input)),
  );
  steps.push(assignment(reference(variable), construct(type, values)));
}

function splitVarying(shader: Shader, variable: Variable, steps: Expression[]): void {
  let count = 0;
  function carry(part: Expression): void {
    const { type, at } = part;
    const integer = isInteger(type);
    if (type.base > BaseType.Bool || (integer && type.size > 1)) return partsOf(part).forEach(carry);
    const name = derivedName(`ws_p${count++}_`, variable.name);
    const varying = reference(addGlobal(shader, name, integer ? VEC2 : type, variable.storage), at);
    const convert = (op: string, to: Type, value: Expression): Expression =>
      integer ? makeExpression(ExpressionKind.Builtin, op, to, [value], at) : value;
    steps.push(
      shader.fragment
        ? assignment(part, convert("ws_join", type, varying))
        : assignment(varying, convert("ws_split", VEC2, part)),
    );
  }
  carry(reference(variable, variable.at));
}

function writeOutput(shader: Shader, variable: Variable, several: boolean, steps: Expression[]): void {
  if (several) requireExtension(shader, "WEBGL_draw_buffers", variable.at, "more than one output");
  elementsOf(reference(variable, variable.at)).forEach((value, i) => {
    const stem = `Frag${several ? "Data" : "Color"}`;
    const name =
      (variable.secondary ? `gl_Secondary${stem}EXT` : `gl_${stem}`) +
      (several ? `[${(variable.location || 0) + i}]` : "");
    const padding = [0, 0, 0, 1].slice(value.type.size).map((scalar) => literal(FLOAT, scalar));
    const color = value.type === VEC4 ? value : construct(VEC4, [value, ...padding]);
    steps.push(
      assignment(reference(makeVariable(name, VEC4, StorageQualifier.Output, undefined), variable.at), color),
    );
  });
}

function bridgeBuiltin(shader: Shader, variable: Variable, steps: Expression[]): void {
  const { name, at } = variable;
  if (name === "gl_FragDepth") {
    requireExtension(shader, "EXT_frag_depth", at);
    variable.outputName = "gl_FragDepthEXT";
  } else if (name === "gl_VertexID" || name === "gl_InstanceID") {
    variable.outputName = name.replace("gl_", "ws_");
    variable.storage = StorageQualifier.Global;
    shader.globals.push(declaration(variable));
    steps.push(
      assignment(
        reference(variable),
        construct(INT, [hiddenInput(shader, name, FLOAT, StorageQualifier.Input)]),
      ),
    );
  }
}

function lowerPrecision(owner: Pick<Variable, "type" | "precision">): void {
  if (owner.precision === "highp") owner.precision = "mediump";
  withoutArray(owner.type).fields.forEach(lowerPrecision);
}

export function bridgeInterface(shader: Shader, reflection: Reflection): void {
  const { fragment, options } = shader;
  const first: Expression[] = [];
  const last: Expression[] = [];
  const variables = shader.globals.map((statement) => statement.variable!);
  const several = variables.some(
    ({ storage, location, type }) => storage === StorageQualifier.Output && (location || type.length > 1),
  );
  const narrowed = new Set(options.mediumpUniforms?.map(declaredName));
  if (fragment && options.fragmentHighp === false)
    approximate(shader, "highp", shader.main.at, "mediump stands in for highp, which bit operators need");

  for (const variable of variables) {
    const { storage, type, at } = variable;
    const element = withoutArray(type);
    if (storage === StorageQualifier.Uniform && narrowed.has(variable.name)) lowerPrecision(variable);
    if (storage < StorageQualifier.Uniform || shader.version === 100) continue;
    if (variable.flat)
      approximate(
        shader,
        "flat",
        at,
        "a flat varying is interpolated, so a primitive's vertices must agree on it",
      );
    if (variable.centroid)
      approximate(shader, "centroid", at, "a centroid varying is sampled at the pixel's centre");
    // 100 wants invariance declared in both stages, and a 300 es fragment shader cannot say it.
    variable.invariant = false;
    if (storage === StorageQualifier.Uniform) {
      if (!shader.halves || element.base !== BaseType.Uint) continue;
      convertInput(shader, variable, BaseType.Int, first);
    } else if ((storage === StorageQualifier.Input) === fragment) {
      if (!(type.contains & (Contains.Int | Contains.Uint | Contains.Struct))) continue;
      splitVarying(shader, variable, fragment ? first : last);
    } else if (fragment) {
      writeOutput(shader, variable, several, last);
    } else if (isInteger(type)) {
      convertInput(shader, variable, BaseType.Float, first);
    } else if (type.contains & Contains.NonSquare) {
      splitColumns(shader, variable, reflection, first);
    } else {
      continue;
    }
    variable.storage = StorageQualifier.Global;
  }
  shader.builtins.forEach((variable) => variable.used && bridgeBuiltin(shader, variable, first));
  if (shader.invariantAll && shader.version === 300) {
    shader.invariantAll = false;
    shader.builtins.forEach(
      (variable) => (variable.invariant = variable.storage === StorageQualifier.Output),
    );
  }
  runFirst(shader, first);
  runLast(shader, last);
}
