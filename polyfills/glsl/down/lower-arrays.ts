// In 100 an array, or a struct that holds one, can be indexed and passed, and no more (section 5.7).
//   a = b,  a == b       →   ws_copy(a, b),  ws_equal(a, b)
//   f(float[2](x, y))    →   (t[0] = x, t[1] = y, f(t))
//   return a;            →   ws_copy(ws_result1, a);  return;

import { BOOL, Holds, INT, type Type, VOID } from "../semantics/datatypes";
import { hold, holdArguments, makeUnique, temporary } from "../rewrite/effects";
import { callMade } from "../library/helpers";
import { addGlobal } from "./host";
import { assignment, index, select, sequence, unary } from "../semantics/operators";
import {
  Does,
  evaluation,
  type Expression,
  type FunctionDefinition,
  isAccess,
  Kind,
  literal,
  reference,
  retype,
  rootOf,
  type Shader,
  type Statement,
  Storage,
} from "../syntax/tree";
import { contains, rewriteArguments, rewriteStatements } from "../syntax/walk";
import { copyOf } from "./writes";

function holdsArray({ type }: { type: Type }): boolean {
  return !!(type.holds & Holds.Array);
}

/** Text that runs `statement` on each pair of parts of `a` and `b`, which it calls `a#` and `b#`. */
function forParts(type: Type, statement: string): string {
  if (type.length) return `for(int i=0;i<${type.length};i++)${statement.replace(/#/g, "[i]")}`;
  return type.fields.map(({ name }) => statement.replace(/#/g, `.${name}`)).join("");
}

/** The steps as a balanced tree of commas: hosts limit an expression's depth. */
function shallow(steps: Expression[]): Expression[] {
  const half = steps.length >> 1;
  return half < 8 ? steps : [steps.slice(0, half), steps.slice(half)].map((part) => sequence(shallow(part)));
}

export function lowerArrays(shader: Shader, owner: FunctionDefinition): void {
  function resultOf(callee: FunctionDefinition): Expression {
    return reference(
      (callee.result ||= addGlobal(shader, `ws_result${++shader.serial}`, callee.type, Storage.Global)),
    );
  }

  /** Appends steps that store `value` in `target`, which the value must not read unless `mayOverlap`. */
  function store(target: Expression, value: Expression, steps: Expression[], mayOverlap: boolean): void {
    const { type, args } = value;
    if (!holdsArray(value)) {
      steps.push(assignment(target, lower(value)));
    } else if (value.kind === Kind.Construct && !mayOverlap) {
      const part = (i: number): Expression =>
        type.length ? index(copyOf(target), literal(INT, i)) : select(copyOf(target), type.fields[i].name);
      args.forEach((argument, i) => store(part(i), argument, steps, false));
    } else {
      const source = value.callee ? callInto(value, steps) : place(value, steps);
      steps.push(
        callMade(shader, "ws_copy", VOID, [copyOf(target), source], forParts(type, "a#=b#;"), "out"),
      );
    }
  }

  /** The result stays valid only until the function's next call. */
  function callInto(call: Expression, steps: Expression[]): Expression {
    steps.push(retype(lowerArguments(call, steps), VOID));
    return resultOf(call.callee!);
  }

  /** Appends the steps that compute an array's value, and gives the variable, or part of one, that then holds it. */
  function place(value: Expression, steps: Expression[]): Expression {
    const { kind, args } = value;
    if (kind === Kind.Variable) return value;
    if (isAccess(value)) {
      args[0] = place(args[0], steps);
      if (args[1]) args[1] = args[1].effects ? hold(shader, lower(args[1]), steps) : lower(args[1]);
      return value;
    }
    if (kind === Kind.Sequence) {
      for (const part of args.slice(0, -1)) discard(part, steps);
      return place(args[args.length - 1], steps);
    }
    const [target, source] = kind === Kind.Assign ? args : [temporary(shader, value.type), value];
    const written = rootOf(target).variable;
    const mayOverlap =
      source !== value && contains(source, (part) => part.callee || part.variable === written);
    store(target, source, steps, mayOverlap);
    return target;
  }

  function discard(value: Expression, steps: Expression[]): void {
    if (holdsArray(value)) place(value, steps);
    else steps.push(lower(value));
  }

  function lowerArguments(whole: Expression, steps: Expression[]): Expression {
    const { args } = whole;
    let held = 0;
    args.forEach((argument, i) => {
      const own: Expression[] = [];
      args[i] = holdsArray(argument) ? place(argument, own) : lower(argument);
      if (own.length && args.some((other) => other.effects || argument.effects)) {
        const holds: Expression[] = [];
        holdArguments(shader, whole, held, i, holds);
        held = i;
        for (const step of holds)
          if (holdsArray(step)) discard(step, steps);
          else steps.push(step);
      }
      for (const step of own) steps.push(step);
    });
    return whole;
  }

  /** Lowers an expression whose own value holds no array. */
  function lower(expression: Expression): Expression {
    const { kind, op, args } = expression;
    if (!args.some(holdsArray)) return rewriteArguments(expression, lower);
    const steps: Expression[] = [];
    if (kind === Kind.Sequence) {
      for (const part of args) discard(part, steps);
      return sequence(steps);
    }
    let result = lowerArguments(expression, steps);
    if (kind === Kind.Binary) {
      result = callMade(
        shader,
        "ws_equal",
        BOOL,
        args,
        `${forParts(args[0].type, "if(a#!=b#)return false;")}return true;`,
      );
      if (op === "!=") result = unary("!", result);
    }
    return sequence([...shallow(steps), result]);
  }

  owner.body = rewriteStatements(owner.body, (statement): Statement[] | undefined => {
    const { does, expression, variable, at } = statement;
    if (!expression || !holdsArray(expression)) {
      statement.expression &&= lower(expression!);
      return undefined;
    }
    const steps: Expression[] = [];
    statement.expression = undefined;
    if (does === Does.Evaluate) discard(expression, steps);
    else store(variable ? reference(variable, at) : resultOf(owner), expression, steps, false);
    // In `float a[2] = a;` the initializer means an outer `a`.
    const hidden = (part: Expression): unknown =>
      (part.kind === Kind.Builtin ? part.op : (part.variable || part.callee || part.type).outputName) ===
        variable!.outputName && part.variable !== variable;
    if (variable && steps.some((step) => contains(step, hidden))) makeUnique(shader, variable);
    const statements = steps.map(evaluation);
    return variable
      ? [statement, ...statements]
      : does === Does.Jump
        ? [...statements, statement]
        : statements;
  });
}
