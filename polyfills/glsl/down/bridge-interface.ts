// An input or output that 100 cannot declare becomes a plain global, copied at the start or end of main().
//   in ivec2 cell;    →   attribute vec2 cell;  ivec2 ws_v1_cell;  …  ws_v1_cell = ivec2(cell);
//   gl_FragCoord       →   highp vec4 ws_FragCoord;  …  ws_FragCoord = gl_FragCoord;

import { MEDIUMP_IN_100 } from "../../generated/glsl";
import { runFirst, runLast } from "../rewrite/entry-point";
import { declaredName, derivedName, makeUnique } from "../semantics/names";
import { assignment, construct, elementsOf } from "../semantics/operators";
import {
  arrayType,
  BaseType,
  Contains,
  FLOAT,
  INT,
  isInteger,
  partType,
  shapedType,
  withoutArray,
} from "../syntax/datatypes";
import {
  type Expression,
  lacksHighp,
  reference,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../syntax/tree";
import { rewriteExpressions } from "../syntax/walk";
import { tabulate } from "../tabulate";
import type { Reflection } from "../types";
import { addGlobal, approximate, doesWithout, hiddenInput, requireExtension } from "./host";
import { lowerVarying } from "./lower-varyings";
import { writeOutput } from "./write-outputs";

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

/** The shader goes on to use a highp global in place of the built-in variable. */
export function replaceByGlobal(shader: Shader, builtin: Variable): Expression {
  const standIn = addGlobal(
    shader,
    builtin.name.replace("gl_", "ws_"),
    builtin.type,
    StorageQualifier.Global,
  );
  for (const owner of shader.functions)
    rewriteExpressions(owner, (part) => (part.variable === builtin ? reference(standIn, part.at) : part));
  return reference(standIn);
}

function bridgeBuiltin(
  shader: Shader,
  variable: Variable,
  reflection: Reflection,
  first: Expression[],
  last: Expression[],
): void {
  const { name, at, storage } = variable;
  if (name === "gl_FragDepth" && doesWithout(shader, "EXT_frag_depth")) {
    replaceByGlobal(shader, variable);
    const message = reflection.depthFormula
      ? "gl_FragDepth is ignored under perspective without EXT_frag_depth, and otherwise worked out at the vertices; " +
        "if shadows or overlaps look wrong, turn off depth clamping, and other effects that write depth"
      : "gl_FragDepth is ignored without EXT_frag_depth, and the triangle's own depth is used; " +
        "turn off logarithmic depth, and other effects that write depth";
    approximate(shader, "frag-depth", at, message, true);
  } else if (name === "gl_FragDepth") {
    requireExtension(shader, "EXT_frag_depth", at);
    variable.outputName = "gl_FragDepthEXT";
  } else if (name === "gl_VertexID" || name === "gl_InstanceID") {
    const input = hiddenInput(shader, name, FLOAT, StorageQualifier.Input);
    first.push(assignment(replaceByGlobal(shader, variable), construct(INT, [input])));
  } else if (name === "gl_DrawID" && shader.options.forView) {
    const input = hiddenInput(shader, name, FLOAT);
    // No fragment shader has it, so it need not match one's precision.
    input.variable!.precision = "highp";
    first.push(assignment(replaceByGlobal(shader, variable), construct(INT, [input])));
  } else if (shader.version === 300 && MEDIUMP_IN_100.indexOf(name) >= 0 && !lacksHighp(shader)) {
    const standIn = replaceByGlobal(shader, variable);
    if (storage === StorageQualifier.Input) first.push(assignment(standIn, reference(variable)));
    else last.push(assignment(reference(variable), standIn));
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

  for (const variable of variables) {
    const { storage, type } = variable;
    const element = withoutArray(type);
    if (storage === StorageQualifier.Uniform && narrowed.has(variable.name)) lowerPrecision(variable);
    if (storage < StorageQualifier.Uniform || shader.version === 100) continue;
    // 100 wants invariance declared in both stages, and a 300 es fragment shader cannot say it.
    variable.invariant = false;
    if (storage === StorageQualifier.Uniform) {
      if (!shader.halves || element.base !== BaseType.Uint) continue;
      convertInput(shader, variable, BaseType.Int, first);
    } else if ((storage === StorageQualifier.Input) === fragment) {
      if (!lowerVarying(shader, variable, fragment ? first : last)) continue;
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
  shader.builtins.forEach(
    (variable) => variable.used && bridgeBuiltin(shader, variable, reflection, first, last),
  );
  // The view supplies gl_DrawID itself.
  if (options.forView) shader.hostExtensions.delete("WEBGL_multi_draw");
  if (shader.invariantAll && shader.version === 300) {
    shader.invariantAll = false;
    shader.builtins.forEach(
      (variable) => (variable.invariant = variable.storage === StorageQualifier.Output),
    );
  }
  runFirst(shader, first);
  runLast(shader, last);
}
