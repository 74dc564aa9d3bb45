// 300 es has no built-in colour outputs, and wants constant indices into declared ones.
//   gl_FragColor = c;     →   layout(location = 0) out vec4 ws_FragColor;  …  ws_FragColor = c;
//   gl_FragData[i] = c;   →   a global array, copied to the outputs at the end of main()

import { outputCount } from "../reflect/reflect";
import { runLast } from "../rewrite/entry-point";
import { assignment, index } from "../semantics/operators";
import { arrayType, INT, VEC4 } from "../syntax/datatypes";
import {
  declaration,
  type Expression,
  ExpressionKind,
  literal,
  makeVariable,
  reference,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../syntax/tree";
import { eachExpression } from "../syntax/walk";
import { tabulate } from "../tabulate";

function hasOnlyConstantIndices(shader: Shader, array: Variable): boolean {
  let otherUses = 0;
  for (const { body } of shader.functions) {
    eachExpression(body, ({ kind, variable, args }) => {
      if (variable === array) otherUses++;
      if (kind === ExpressionKind.Index && args[0].variable === array && args[1].value) otherUses--;
    });
  }
  return !otherUses;
}

function declareOutput(shader: Shader, builtin: Variable): void {
  const { name, type } = builtin;
  const count = outputCount(shader, builtin);
  const direct = type.length ? hasOnlyConstantIndices(shader, builtin) : count === 1;
  builtin.outputName = name.replace("gl_", "ws_");
  builtin.precision = "highp";
  builtin.invariant = false;
  const output = direct
    ? builtin
    : makeVariable(`${builtin.outputName}Out`, type, StorageQualifier.Output, "highp");
  if (type.length || !direct) output.type = arrayType(VEC4, count);
  output.location = 0;
  output.secondary = /Secondary/.test(name);
  shader.globals.push(declaration(output));
  if (direct) return;

  builtin.storage = StorageQualifier.Global;
  shader.globals.push(declaration(builtin));
  const element = (array: Variable, i: number): Expression =>
    array.type.length ? index(reference(array), literal(INT, i)) : reference(array);
  runLast(
    shader,
    tabulate(count, (i) => assignment(element(output, i), element(builtin, i))),
  );
}

export function declareOutputs(shader: Shader): void {
  shader.builtins.forEach((variable, name) => {
    if (name === "gl_FragDepthEXT") variable.outputName = "gl_FragDepth";
    else if (variable.used && /Frag(Color|Data)/.test(name)) declareOutput(shader, variable);
  });
}
