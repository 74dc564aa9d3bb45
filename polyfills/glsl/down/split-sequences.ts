// Comma operators that other passes left at the top of a statement become statements, which read better.
//   return (t = i++, f(t));   →   t = i++;  return f(t);

import {
  Does,
  evaluation,
  type Expression,
  type FunctionDefinition,
  Kind,
  type Statement,
} from "../syntax/tree";
import { rewriteStatements } from "../syntax/walk";

function addSteps(expression: Expression, statements: Statement[]): void {
  if (expression.kind === Kind.Sequence) for (const part of expression.args) addSteps(part, statements);
  else if (expression.kind > Kind.Variable) statements.push(evaluation(expression));
}

export function splitSequences(owner: FunctionDefinition): void {
  owner.body = rewriteStatements(owner.body, (statement) => {
    const { does, expression } = statement;
    if (expression?.kind !== Kind.Sequence) return undefined;
    const statements: Statement[] = [];
    if (does !== Does.Evaluate) statement.expression = expression.args.pop();
    addSteps(expression, statements);
    return does === Does.Evaluate ? statements : statements.concat(statement);
  });
}
