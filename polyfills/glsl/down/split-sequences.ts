// Comma operators that other passes left at the top of a statement become statements, which read better.
// One whose result is swizzled or indexed takes that inside, since Chromium's compiler can crash on it.
//   return (t = i++, f(t));   →   t = i++;  return f(t);
//   (t = i++, a[t].xyz).y     →   (t = i++, a[t].xyz.y)

import {
  evaluation,
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  isAccess,
  type Shader,
  type Statement,
  StatementKind,
} from "../syntax/tree";
import { rewriteExpressions, rewriteStatements } from "../syntax/walk";

function addSteps(expression: Expression, statements: Statement[]): void {
  if (expression.kind === ExpressionKind.Sequence)
    for (const part of expression.args) addSteps(part, statements);
  else if (expression.kind > ExpressionKind.Variable) statements.push(evaluation(expression));
}

function moveAccessInside(access: Expression): Expression {
  if (!isAccess(access) || access.args[0].kind !== ExpressionKind.Sequence) return access;
  const [base, ...rest] = access.args;
  const last = moveAccessInside({ ...access, args: [base.args[base.args.length - 1], ...rest] });
  return { ...base, type: access.type, effects: access.effects, args: base.args.slice(0, -1).concat(last) };
}

export function splitSequences(_: Shader, owner: FunctionDefinition): void {
  rewriteExpressions(owner, moveAccessInside);
  owner.body = rewriteStatements(owner.body, (statement) => {
    const { kind, expression } = statement;
    if (expression?.kind !== ExpressionKind.Sequence) return undefined;
    const statements: Statement[] = [];
    if (kind !== StatementKind.Expression) statement.expression = expression.args.pop();
    addSteps(expression, statements);
    return kind === StatementKind.Expression ? statements : statements.concat(statement);
  });
}
