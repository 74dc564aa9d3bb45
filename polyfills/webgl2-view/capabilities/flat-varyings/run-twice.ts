// A pass of the translator, for an input that reaches flat outputs and others too. The vertex shader runs for
// the primitive's last vertex first, and keeps its flat outputs. Compilers drop the rest of that run.
//   in vec3 p;  flat out vec3 corner;   →   in vec3 p, ws_last0;  void main() {
//     ws_now_p = ws_last0;  ws_once();  ws_kept1 = corner;  ws_now_p = p;  ws_once();  corner = ws_kept1; }

import { addGlobal } from "../../../glsl/down/host";
import { derivedName } from "../../../glsl/semantics/names";
import { assignment, construct, partsOf } from "../../../glsl/semantics/operators";
import { FLOAT, INT } from "../../../glsl/syntax/datatypes";
import {
  call,
  copyOf,
  evaluation,
  type Expression,
  reference,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../../../glsl/syntax/tree";
import { rewriteExpressions } from "../../../glsl/syntax/walk";

export const VERTEX_ID = "gl_VertexID";

/** An attribute that only the variant has. */
export interface AddedInput {
  readonly name: string;
  /** The user's attribute whose values it has, or VERTEX_ID. */
  readonly source: string;
  /** Of a matrix; else 0. */
  readonly column: number;
  /** Whether it has the last vertex's value. Only gl_VertexID needs one for its own, as vertices are renumbered. */
  readonly isLast: boolean;
}

function addTwin(shader: Shader, name: string, { type, precision }: Variable): Variable {
  const twin = addGlobal(shader, name, type, StorageQualifier.Global);
  twin.precision = precision;
  return twin;
}

/** Has the functions read a global in place of `input`, and adds what fills that before each run. */
function redirectInput(
  shader: Shader,
  input: Variable,
  added: AddedInput[],
  [forLast, forOwn]: Expression[][],
): void {
  const now = addTwin(shader, derivedName("ws_now_", input.name), input);
  for (const owner of shader.functions)
    rewriteExpressions(owner, (part) => (part.variable === input ? reference(now, part.at) : part));
  const fillOwn = (value: Expression): void => {
    forLast.unshift(assignment(reference(now), value));
    forOwn.push(assignment(reference(now), copyOf(value)));
  };
  if (input.builtin) input.used = false;
  else fillOwn(reference(input));
  for (const { name, column, isLast } of added) {
    const target = input.type.columns > 1 ? partsOf(reference(now))[column] : reference(now);
    const attribute = reference(
      addGlobal(shader, name, input.builtin ? FLOAT : target.type, StorageQualifier.Input),
    );
    const value = input.builtin ? construct(INT, [attribute]) : attribute;
    if (isLast) forLast.push(assignment(target, value));
    else fillOwn(value);
  }
}

export function runTwice(shader: Shader, added: AddedInput[]): void {
  if (shader.fragment) return;
  const { main } = shader;
  const globals = shader.globals.map(({ variable }) => variable!);
  const forLast: Expression[] = [];
  const forOwn: Expression[] = [];
  const keeps: Expression[] = [];
  const ends: Expression[] = [];
  for (const input of globals.concat(shader.builtins.get(VERTEX_ID) || [])) {
    const own = added.filter(({ source }) => source == input.name);
    if (own.length) redirectInput(shader, input, own, [forLast, forOwn]);
  }
  globals.forEach((variable, i) => {
    if (!variable.writes) return;
    // The second run starts as the first did.
    const initial = addTwin(shader, `ws_initial${i}`, variable);
    forLast.push(assignment(reference(initial), reference(variable)));
    forOwn.push(assignment(reference(variable), reference(initial)));
    if (!variable.flat) return;
    const kept = addTwin(shader, `ws_kept${i}`, variable);
    keeps.push(assignment(reference(kept), reference(variable)));
    ends.push(assignment(reference(variable), reference(kept)));
  });
  const steps = [...forLast, call(main, []), ...keeps, ...forOwn, call(main, []), ...ends];
  shader.functions.push((shader.main = { ...main, calls: undefined, body: steps.map(evaluation) }));
  main.outputName = "ws_once";
}
