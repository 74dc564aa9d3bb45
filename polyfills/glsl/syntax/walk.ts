// Visits and rewrites the tree.

import { checkNesting, spend } from "./diagnostics";
import type { Expression, FunctionDefinition, Statement } from "./tree";

/** Whether `test` holds for the expression or anything in it. */
export function contains(expression: Expression, test: (part: Expression) => unknown): boolean {
  spend(1, expression.at);
  if (test(expression)) return true;
  for (let i = 0; i < expression.args.length; i++) if (contains(expression.args[i], test)) return true;
  return false;
}

/** Visits statements, outer ones first. */
export function eachStatement(statements: Statement[], visit: (statement: Statement) => void): void {
  for (let i = 0; i < statements.length; i++) {
    const statement = statements[i];
    visit(statement);
    if (statement.other.length) eachStatement(statement.other, visit);
    if (statement.body.length) eachStatement(statement.body, visit);
  }
}

/** Replaces each statement, inner ones first, by the list that `change` gives, if it gives one. */
export function rewriteStatements(
  statements: Statement[],
  change: (statement: Statement) => Statement[] | undefined,
): Statement[] {
  const result: Statement[] = [];
  for (const statement of statements) {
    if (statement.other.length) statement.other = rewriteStatements(statement.other, change);
    if (statement.body.length) statement.body = rewriteStatements(statement.body, change);
    const changed = change(statement);
    if (changed) for (const part of changed) result.push(part);
    else result.push(statement);
  }
  return result;
}

export type Change = (expression: Expression) => Expression;

/** Replaces each outermost expression of the statements. */
export function rewriteRoots(statements: Statement[], change: Change): void {
  eachStatement(statements, (statement) => {
    statement.expression &&= change(statement.expression);
    statement.step &&= change(statement.step);
  });
}

/** Replaces the arguments of an expression, in place. */
export function rewriteArguments(expression: Expression, change: Change): Expression {
  const { args } = expression;
  spend(1, expression.at);
  for (let i = 0; i < args.length; i++) args[i] = change(args[i]);
  return expression;
}

/** Replaces every expression of a function, inner ones first. */
export function rewriteExpressions(owner: { body: Statement[] }, change: Change): void {
  const visit: Change = (expression) => change(rewriteArguments(expression, visit));
  rewriteRoots(owner.body, visit);
}

/** Visits every expression of the statements, outer ones first. */
export function eachExpression(statements: Statement[], visit: (expression: Expression) => void): void {
  rewriteRoots(statements, (root) => {
    contains(root, visit);
    return root;
  });
}

function callsOf(caller: FunctionDefinition): Expression[] {
  const calls = caller.calls || [];
  if (!caller.calls)
    eachExpression(caller.body, (expression) => void (expression.callee && calls.push(expression)));
  return calls;
}

/** The functions that `roots` reach, each after those it calls. `onCall` sees each call of an unfinished function. */
export function callOrder(
  roots: FunctionDefinition[],
  onCall?: (call: Expression, recursive: boolean) => void,
): FunctionDefinition[] {
  const started = new Set<FunctionDefinition>();
  const finished = new Set<FunctionDefinition>();
  function visit(caller: FunctionDefinition): void {
    if (started.has(caller)) return;
    started.add(caller);
    checkNesting(started.size - finished.size, caller.at);
    for (const call of callsOf(caller)) {
      if (!finished.has(call.callee!)) onCall?.(call, started.has(call.callee!));
      visit(call.callee!);
    }
    finished.add(caller);
  }
  roots.forEach(visit);
  return Array.from(finished);
}
