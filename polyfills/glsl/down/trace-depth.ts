// Without EXT_frag_depth, a depth that is linear in the varyings can still be had from the vertices. This pass
// changes nothing: it writes that depth out as one expression, for the view to add to the vertex shader.
//   float d = z * scale; gl_FragDepth = clamp(d, 0., 1.);   →   "clamp((z*scale),float(0e+0),float(1e+0))"

import { BaseType, basicType } from "../syntax/datatypes";
import {
  type Expression,
  ExpressionKind,
  rootOf,
  type Shader,
  type Statement,
  StatementKind,
  StorageQualifier,
  type Variable,
  writesArgument,
} from "../syntax/tree";
import { eachExpression, eachStatement } from "../syntax/walk";
import type { DepthFormula, Reflection } from "../types";
import { doesWithout } from "./host";

interface Formula extends DepthFormula {
  /** Whether it changes over a triangle. */
  varies: boolean;
}

/** What main()'s variables hold at one of its statements. */
type Known = Map<Variable, Formula | undefined>;

/** A variable that is used twice doubles the text. */
const LONGEST_TEXT = 2000;

/** Whether the result is linear if the arguments are. A clamp counts: it bends only the triangles that cross it. */
function staysLinear({ kind, op, type }: Expression, args: Formula[]): boolean {
  const varying = args.filter(({ varies }) => varies).length;
  if (!varying) return true;
  if (type.base !== BaseType.Float) return false;
  if (kind === ExpressionKind.Construct || kind === ExpressionKind.Swizzle || /^[-+]=?$/.test(op))
    return true;
  return varying === 1 && (/^(\*=?|dot|min|max)$/.test(op) || (/^(\/=?|clamp)$/.test(op) && args[0].varies));
}

function textOf({ kind, op, type }: Expression, args: string[]): string | undefined {
  if (kind === ExpressionKind.Binary) return `(${args.join(op)})`;
  if (kind === ExpressionKind.Assign) return `(${args.join(op.slice(0, -1))})`;
  if (kind === ExpressionKind.Swizzle) return `${args[0]}.${op}`;
  if (kind === ExpressionKind.Prefix) return op.length === 1 ? `(${op}${args[0]})` : undefined;
  if (kind === ExpressionKind.Construct) return `${type.name}(${args})`;
  return kind === ExpressionKind.Builtin && !/^(dFd|fwidth|modf)/.test(op) ? `${op}(${args})` : undefined;
}

function formulaOf(expression: Expression, known: Known): Formula | undefined {
  const { type, value, variable } = expression;
  if (basicType(type.name) !== type || type.sampler) return undefined;
  if (value)
    return {
      text: `${type.name}(${value.map((scalar) => scalar.toExponential())})`,
      names: [],
      varies: false,
    };
  if (variable) {
    const varies = variable.storage === StorageQualifier.Input;
    const isShared = (varies || variable.storage === StorageQualifier.Uniform) && !variable.builtin;
    return isShared ? { text: variable.name, names: [variable.name], varies } : known.get(variable);
  }
  const args = expression.args.map((argument) => formulaOf(argument, known)) as Formula[];
  if (!args.every(Boolean) || !staysLinear(expression, args)) return undefined;
  const text = textOf(
    expression,
    args.map((argument) => argument.text),
  );
  if (!text || text.length > LONGEST_TEXT) return undefined;
  return {
    text,
    names: Array.from(new Set(([] as string[]).concat(...args.map(({ names }) => names)))),
    varies: args.some(({ varies }) => varies),
  };
}

/** The variable that a statement gives a whole new value, and that value if it is known. */
function assignmentIn({ kind, variable, expression }: Statement, known: Known): [Variable?, Formula?] {
  if (kind === StatementKind.Declaration)
    return [variable, expression && !expression.effects ? formulaOf(expression, known) : undefined];
  if (kind !== StatementKind.Expression || expression?.kind !== ExpressionKind.Assign) return [];
  const [target, source] = expression.args;
  return [
    target.variable,
    source.effects ? undefined : formulaOf(expression.op === "=" ? source : expression, known),
  ];
}

function forgetWritten(statement: Statement, known: Known): void {
  eachExpression([statement], (expression) => {
    if (expression.callee) known.forEach((_, variable) => variable.global && known.delete(variable));
    expression.args.forEach(
      (argument, i) => writesArgument(expression, i) && known.delete(rootOf(argument).variable!),
    );
  });
}

export function traceDepth(shader: Shader, reflection: Reflection): void {
  const depth = shader.builtins.get("gl_FragDepth");
  if (depth?.writes !== 1 || !doesWithout(shader, "EXT_frag_depth")) return;
  const known: Known = new Map();
  for (const statement of shader.main.body) {
    const [variable, formula] = assignmentIn(statement, known);
    if (variable === depth) {
      if (formula?.varies) reflection.depthFormula = formula;
      return;
    }
    let returns = false;
    eachStatement([statement], ({ op }) => void (returns ||= op === "return"));
    if (returns) return;
    forgetWritten(statement, known);
    if (variable) known.set(variable, formula);
  }
}
