// A sampler's state has 16 elements, of which most lookups read four or fewer. Only those become a uniform.
//   uniform mat4 ws_state_map;   →   uniform vec4 ws_fs_map[1];  mat4 ws_state_map;  …  ws_state_map = mat4(…);

import { runFirst } from "../rewrite/entry-point";
import { swizzleIndices } from "../semantics/fold";
import { derivedName } from "../semantics/names";
import { assignment, construct, index, select } from "../semantics/operators";
import { arrayType, BaseType, FLOAT, INT, shapedType, VEC4 } from "../syntax/datatypes";
import {
  type Expression,
  ExpressionKind,
  literal,
  reference,
  rootOf,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../syntax/tree";
import { callOrder, rewriteRoots } from "../syntax/walk";
import { tabulate } from "../tabulate";
import { addGlobal } from "./host";

const MAT4 = /* @__PURE__ */ shapedType(BaseType.Float, 4, 4);

/** The elements of a mat4 variable that an expression names, if it is one, a constant column, or a swizzle of that. */
function elementsNamed({ kind, op, type, args: [base, position] }: Expression): number[] | undefined {
  if (kind === ExpressionKind.Variable) return type === MAT4 ? tabulate(16, (i) => i) : undefined;
  if (kind === ExpressionKind.Index && position.value && base.type === MAT4)
    return elementsNamed(base)?.slice(4 * position.value[0], 4 * position.value[0] + 4);
  const whole = kind === ExpressionKind.Swizzle ? elementsNamed(base) : undefined;
  return whole && swizzleIndices(op).map((i) => whole[i]);
}

/** For each mat4 variable: the elements that are read, as bits, also by the functions that it is passed to. */
function findReadElements(shader: Shader): Map<Variable, number> {
  const read = new Map<Variable, number>();
  function note(variable: Variable, bits: number): void {
    read.set(variable, (read.get(variable) || 0) | bits);
  }
  function visit(expression: Expression): Expression {
    const elements = elementsNamed(expression);
    for (const element of elements || []) note(rootOf(expression).variable!, 1 << element);
    if (elements) return expression;
    expression.args.forEach((argument, i) => {
      const parameter = expression.callee?.parameters[i];
      if (parameter && argument.variable?.type === MAT4) note(argument.variable, read.get(parameter) || 0);
      else visit(argument);
    });
    return expression;
  }
  for (const { body } of callOrder([shader.main])) rewriteRoots(body, visit);
  return read;
}

export function packSamplerState(shader: Shader): void {
  const states = shader.hidden.filter(({ purpose }) => purpose === "state");
  if (!shader.options.packsSamplerState || !states.length) return;
  const read = findReadElements(shader);
  const steps = states.map((input) => {
    const state = shader.helpers.get(input.outputName)!.variable!;
    const elements = tabulate(16, (i) => i).filter((i) => read.get(state)! & (1 << i));
    const type = arrayType(VEC4, Math.ceil(elements.length / 4));
    input.outputName = derivedName(`ws_${shader.options.stage[0]}s_`, input.sampler!);
    input.type = type.name;
    input.elements = elements;
    const packed = addGlobal(shader, input.outputName, type, StorageQualifier.Uniform);
    // Each stage has its own, so neither need match the other's precision.
    packed.precision = state.precision = "highp";
    state.storage = StorageQualifier.Global;
    const scalars = tabulate(16, (element) => {
      const slot = elements.indexOf(element);
      return slot < 0
        ? literal(FLOAT, 0)
        : select(index(reference(packed), literal(INT, slot >> 2)), "xyzw"[slot & 3]);
    });
    return assignment(reference(state), construct(MAT4, scalars));
  });
  runFirst(shader, steps);
}
