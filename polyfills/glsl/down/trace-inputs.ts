// Finds which inputs a vertex shader's variables may depend on, by value or through a condition.

import {
  type Expression,
  type FunctionDefinition,
  rootOf,
  type Shader,
  type Statement,
  StatementKind,
  StorageQualifier,
  type Variable,
  writesArgument,
} from "../syntax/tree";

/** After this many rounds without a fixed point, everything counts as depending on everything. */
const MOST_ROUNDS = 8;

/** The names of the attributes, and of gl_VertexID, that may make one of `outputs` differ between vertices. */
export function perVertexSources(shader: Shader, outputs: Variable[]): string[] {
  const inputs = shader.globals
    .map(({ variable }) => variable!)
    .filter(({ storage }) => storage === StorageQualifier.Input)
    .concat(shader.builtins.get("gl_VertexID") || []);
  // A bit for each input. Of a function: what decides whether its statements run, and what it returns.
  const sources = new Map<object, number>(inputs.map((input, i) => [input, 1 << i]));
  const results = new Map<object, number>();
  let changed = true;

  function add(map: Map<object, number>, key: object, bits: number): void {
    const old = map.get(key) || 0;
    changed ||= (old | bits) !== old;
    map.set(key, old | bits);
  }

  /** Whatever the expression writes is taken to depend on all that it reads. */
  function traceExpression(root: Expression | undefined, control: number): number {
    let bits = control;
    const written: object[] = [];
    function visit(part: Expression, isOverwritten: boolean): void {
      const { op, variable, callee, args } = part;
      if (variable && !isOverwritten) bits |= sources.get(variable) || 0;
      if (callee) {
        bits |= results.get(callee) || 0;
        written.push(callee, ...callee.parameters);
      }
      args.forEach((argument, i) => {
        const target = writesArgument(part, i) && rootOf(argument).variable;
        if (target) written.push(target);
        if (target && callee) bits |= sources.get(callee.parameters[i]) || 0;
        visit(argument, op === "=" && !i);
      });
    }
    if (root) visit(root, false);
    for (const target of written) add(sources, target, bits);
    return bits;
  }

  function traceStatements(owner: FunctionDefinition, statements: Statement[], outer: number): void {
    for (const { kind, op, expression, step, variable, body, other } of statements) {
      const bits = traceExpression(expression, outer | (sources.get(owner) || 0));
      traceExpression(step, bits);
      if (variable) add(sources, variable, bits);
      if (op === "return") add(results, owner, bits);
      if (kind === StatementKind.Jump) add(sources, owner, outer);
      traceStatements(owner, other.concat(body), bits);
    }
  }

  for (let round = 0; changed && round < MOST_ROUNDS; round++) {
    changed = false;
    for (const owner of shader.functions) traceStatements(owner, owner.body, 0);
  }
  const reached = changed ? -1 : outputs.reduce((bits, output) => bits | (sources.get(output) || 0), 0);
  return inputs.filter((_, i) => reached & (1 << i)).map(({ name }) => name);
}
