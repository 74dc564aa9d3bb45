// A host with one draw buffer draws once for each of the user's, with a shader that has that output alone.
//   layout(location = 1) out vec3 normal;   →   vec3 normal;  out vec3 ws_output;  …  ws_output = normal;

import { SUM_OF_OUTPUTS } from "../../fit";
import { runLast } from "../../rewrite/entry-point";
import { assignment, binary, construct, index } from "../../semantics/operators";
import { FLOAT, INT, VEC4 } from "../../syntax/datatypes";
import {
  type Expression,
  literal,
  reference,
  rootOf,
  type Shader,
  StorageQualifier,
} from "../../syntax/tree";
import { addGlobal } from "../host";
import { globalsIn } from "./measure-usage";

function sumOf(outputs: Expression[]): Expression {
  const widened = (output: Expression): Expression =>
    construct(VEC4, [output, ...[0, 0, 0, 0].slice(output.type.size).map((zero) => literal(FLOAT, zero))]);
  return outputs
    .filter(Boolean)
    .reduce((sum, output) => binary("+", sum, widened(output)), construct(VEC4, [literal(FLOAT, 0)]));
}

export function selectOutput(shader: Shader): void {
  const drawBuffer = shader.options.fit?.drawBuffer;
  const outputs = drawBuffer === undefined ? [] : globalsIn(shader, StorageQualifier.Output);
  if (drawBuffer === SUM_OF_OUTPUTS && !outputs.some(({ location, type }) => location || type.length > 1))
    return;
  const byLocation: Expression[] = [];
  for (const variable of outputs) {
    const { type, location = 0, at } = variable;
    variable.storage = StorageQualifier.Global;
    if (!type.length) byLocation[location] = reference(variable, at);
    for (let i = 0; i < type.length; i++)
      byLocation[location + i] = index(reference(variable, at), literal(INT, i));
  }
  const value = drawBuffer === SUM_OF_OUTPUTS ? sumOf(byLocation) : byLocation[drawBuffer!];
  if (!value) return;
  const output = addGlobal(shader, "ws_output", value.type, StorageQualifier.Output);
  output.precision = rootOf(value).variable?.precision;
  runLast(shader, [assignment(reference(output), value)]);
}
