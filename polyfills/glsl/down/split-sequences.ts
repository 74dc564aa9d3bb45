// Comma operators that other passes left at the top of a statement become statements, which read better.
//   return (t = i++, f(t));   →   t = i++;  return f(t);

import {
  evaluation,
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  type Shader,
  type Statement,
  StatementKind,
} from "../syntax/tree";
import { rewriteStatements } from "../syntax/walk";

function addSteps(expression: Expression, statements: Statement[]): void {
  if (expression.kind === ExpressionKind.Sequence)
    for (const part of expression.args) addSteps(part, statements);
  else if (expression.kind > ExpressionKind.Variable) statements.push(evaluation(expression));
}

export function splitSequences(_: Shader, owner: FunctionDefinition): void {
  owner.body = rewriteStatements(owner.body, (statement) => {
    const { kind, expression } = statement;
    if (expression?.kind !== ExpressionKind.Sequence) return undefined;
    const statements: Statement[] = [];
    if (kind !== StatementKind.Expression) statement.expression = expression.args.pop();
    addSteps(expression, statements);
    return kind === StatementKind.Expression ? statements : statements.concat(statement);
  });
}
