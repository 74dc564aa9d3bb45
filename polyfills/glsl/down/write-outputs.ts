// 100 has only built-in colour outputs, of type vec4.
//   out vec3 color;   →   vec3 color;  …  gl_FragColor = vec4(color, 1.0);
//   out uint id;      →   …  gl_FragColor = ws_encodeIntegers(uvec4(id, 0, 0, 1), ws_encoding0, false);

import { callHelper } from "../library/helpers";
import { integerTexelLibrary } from "../library/integer-texels";
import { assignment, construct, elementsOf } from "../semantics/operators";
import { BaseType, BOOL, FLOAT, isInteger, shapedType, type Type, VEC4 } from "../syntax/datatypes";
import {
  type Expression,
  literal,
  makeVariable,
  reference,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../syntax/tree";
import { hiddenInput, requireExtension } from "./host";

export function padded(type: Type, value: Expression): Expression {
  const padding = [0, 0, 0, 1].slice(value.type.size).map((scalar) => literal(FLOAT, scalar));
  return value.type === type ? value : construct(type, [value, ...padding]);
}

/** The hidden uniform that holds the TexelEncoding of a draw buffer. */
export function outputEncoding(shader: Shader, location: number): Expression {
  const encoding = hiddenInput(shader, `encoding${location}`, FLOAT);
  Object.assign(shader.hidden[shader.hidden.length - 1], { purpose: "encoding", location });
  return encoding;
}

function colorOf(shader: Shader, value: Expression, location: number): Expression {
  if (!isInteger(value.type) || !shader.options.encodesIntegerOutputs) return padded(VEC4, value);
  const encoding = outputEncoding(shader, location);
  const isSigned = literal(BOOL, +(value.type.base === BaseType.Int));
  const args = [padded(shapedType(BaseType.Uint, 4), value), encoding, isSigned];
  return callHelper(shader, "ws_encodeIntegers", args, integerTexelLibrary(shader));
}

/** Appends the copies of an output to `steps`. `several` tells whether the shader writes beyond location 0. */
export function writeOutput(shader: Shader, variable: Variable, several: boolean, steps: Expression[]): void {
  const { at, secondary, location = 0 } = variable;
  if (several) requireExtension(shader, "WEBGL_draw_buffers", at, "more than one output");
  elementsOf(reference(variable, at)).forEach((value, i) => {
    const stem = `Frag${several ? "Data" : "Color"}`;
    const name = (secondary ? `gl_Secondary${stem}EXT` : `gl_${stem}`) + (several ? `[${location + i}]` : "");
    const builtin = makeVariable(name, VEC4, StorageQualifier.Output, undefined);
    steps.push(assignment(reference(builtin, at), colorOf(shader, value, location + i)));
  });
}
