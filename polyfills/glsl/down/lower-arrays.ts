// In 100 an array, or a struct that holds one, can be indexed and passed, and no more (section 5.7).
//   a = b,  a == b       →   ws_copy(a, b),  ws_equal(a, b)
//   f(float[2](x, y))    →   (t[0] = x, t[1] = y, f(t))
//   return a;            →   ws_copy(ws_result1, a);  return;

import { callGenerated } from "../library/helpers";
import { saveArguments, saveInTemporary, temporary } from "../rewrite/temporaries";
import { makeUnique } from "../semantics/names";
import { assignment, index, select, sequence, unary } from "../semantics/operators";
import { BOOL, Contains, INT, type Type, VOID } from "../syntax/datatypes";
import {
  copyOf,
  evaluation,
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  isAccess,
  literal,
  reference,
  retype,
  rootOf,
  type Shader,
  type Statement,
  StatementKind,
  StorageQualifier,
} from "../syntax/tree";
import { contains, rewriteArguments, rewriteStatements } from "../syntax/walk";
import { addGlobal } from "./host";

function containsArray({ type }: { type: Type }): boolean {
  return !!(type.contains & Contains.Array);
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
      (callee.result ||= addGlobal(
        shader,
        `ws_result${++shader.serial}`,
        callee.type,
        StorageQualifier.Global,
      )),
    );
  }

  /** Appends steps that store `value` in `target`, which the value must not read unless `mayOverlap`. */
  function store(target: Expression, value: Expression, steps: Expression[], mayOverlap: boolean): void {
    const { type, args } = value;
    if (!containsArray(value)) {
      steps.push(assignment(target, lower(value)));
    } else if (value.kind === ExpressionKind.Construct && !mayOverlap) {
      const part = (i: number): Expression =>
        type.length ? index(copyOf(target), literal(INT, i)) : select(copyOf(target), type.fields[i].name);
      args.forEach((argument, i) => store(part(i), argument, steps, false));
    } else {
      const source = value.callee ? callInto(value, steps) : place(value, steps);
      steps.push(
        callGenerated(shader, "ws_copy", VOID, [copyOf(target), source], forParts(type, "a#=b#;"), "out"),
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
    if (kind === ExpressionKind.Variable) return value;
    if (isAccess(value)) {
      args[0] = place(args[0], steps);
      if (args[1])
        args[1] = args[1].effects ? saveInTemporary(shader, lower(args[1]), steps) : lower(args[1]);
      return value;
    }
    if (kind === ExpressionKind.Sequence) {
      for (const part of args.slice(0, -1)) discard(part, steps);
      return place(args[args.length - 1], steps);
    }
    const [target, source] = kind === ExpressionKind.Assign ? args : [temporary(shader, value.type), value];
    const written = rootOf(target).variable;
    const mayOverlap =
      source !== value && contains(source, (part) => part.callee || part.variable === written);
    store(target, source, steps, mayOverlap);
    return target;
  }

  function discard(value: Expression, steps: Expression[]): void {
    if (containsArray(value)) place(value, steps);
    else steps.push(lower(value));
  }

  function lowerArguments(whole: Expression, steps: Expression[]): Expression {
    const { args } = whole;
    let held = 0;
    args.forEach((argument, i) => {
      const own: Expression[] = [];
      args[i] = containsArray(argument) ? place(argument, own) : lower(argument);
      if (own.length && args.some((other) => other.effects || argument.effects)) {
        const saves: Expression[] = [];
        saveArguments(shader, whole, held, i, saves);
        held = i;
        for (const step of saves)
          if (containsArray(step)) discard(step, steps);
          else steps.push(step);
      }
      for (const step of own) steps.push(step);
    });
    return whole;
  }

  /** Lowers an expression whose own value holds no array. */
  function lower(expression: Expression): Expression {
    const { kind, op, args } = expression;
    if (!args.some(containsArray)) return rewriteArguments(expression, lower);
    const steps: Expression[] = [];
    if (kind === ExpressionKind.Sequence) {
      for (const part of args) discard(part, steps);
      return sequence(steps);
    }
    let result = lowerArguments(expression, steps);
    if (kind === ExpressionKind.Binary) {
      result = callGenerated(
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
    const { kind, expression, variable, at } = statement;
    if (!expression || !containsArray(expression)) {
      statement.expression &&= lower(expression!);
      return undefined;
    }
    const steps: Expression[] = [];
    statement.expression = undefined;
    if (kind === StatementKind.Expression) discard(expression, steps);
    else store(variable ? reference(variable, at) : resultOf(owner), expression, steps, false);
    // In `float a[2] = a;` the initializer means an outer `a`.
    const hidden = (part: Expression): unknown =>
      (part.kind === ExpressionKind.Builtin
        ? part.op
        : (part.variable || part.callee || part.type).outputName) === variable!.outputName &&
      part.variable !== variable;
    if (variable && steps.some((step) => contains(step, hidden))) makeUnique(shader, variable);
    const statements = steps.map(evaluation);
    return variable
      ? [statement, ...statements]
      : kind === StatementKind.Jump
        ? [...statements, statement]
        : statements;
  });
}
