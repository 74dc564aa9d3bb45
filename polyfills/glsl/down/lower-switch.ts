// 100 has no switch. A case falls through by choosing the next one, and a loop of one round
// serves any break that does not end its case.
//   switch (x) { case 1: a(); case 2: b(); break; }   →   t = x;  if (t == 1) { a(); t = 2; }  if (t == 2) { b(); }

import { BOOL } from "../semantics/datatypes";
import { makeUnique, temporary } from "../rewrite/effects";
import { assignment, binary, unary } from "../semantics/operators";
import {
  Does,
  evaluation,
  type Expression,
  type FunctionDefinition,
  literal,
  makeStatement,
  reference,
  type Shader,
  type Statement,
  Storage,
} from "../syntax/tree";
import { rewriteStatements } from "../syntax/walk";
import { countedLoop } from "./lower-loops";

interface Group {
  /** Undefined stands for `default`. */
  labels: (Expression | undefined)[];
  body: Statement[];
}

/** Joins with ||, as a balanced tree: hosts limit an expression's depth. */
function anyOf(conditions: Expression[]): Expression {
  const half = conditions.length >> 1;
  return half
    ? binary("||", anyOf(conditions.slice(0, half)), anyOf(conditions.slice(half)))
    : conditions[0] || literal(BOOL, 0);
}

/** Removes a final break, and tells whether control never reaches the end. */
function endsCase(body: Statement[]): boolean {
  const last = body[body.length - 1];
  if (last?.does === Does.Block) return endsCase(last.body);
  if (last?.op === "break") body.pop();
  return last?.does === Does.Jump;
}

/** The jumps of one kind that are not inside a loop. */
function findJumps(statements: Statement[], op: string, found: Statement[]): Statement[] {
  for (const statement of statements) {
    if (statement.op === op) found.push(statement);
    if (statement.does !== Does.Loop) findJumps(statement.other, op, findJumps(statement.body, op, found));
  }
  return found;
}

/** Sorts statements under their labels. Declarations reach across labels, so they move to `before`. */
function groupCases(shader: Shader, statements: Statement[], before: Statement[]): Group[] {
  const groups: Group[] = [];
  for (const statement of statements) {
    const { does, variable, expression } = statement;
    if (does === Does.Case && (!groups.length || groups[groups.length - 1].body.length))
      groups.push({ labels: [], body: [] });
    const { labels, body } = groups[groups.length - 1];
    if (does === Does.Case) {
      labels.push(expression);
    } else if (does === Does.Declare) {
      makeUnique(shader, variable!);
      before.push(statement);
      if (!expression || variable!.storage === Storage.Const || variable!.readonly) continue;
      body.push(evaluation(assignment(reference(variable!, statement.at), expression)));
      statement.expression = undefined;
    } else {
      body.push(statement);
    }
  }
  return groups;
}

function lower(shader: Shader, { at, expression, body }: Statement): Statement[] {
  const selector = temporary(shader, expression!.type);
  const result = [evaluation(assignment(selector, expression!, "=", at))];
  const groups = groupCases(shader, body, result);
  const labels = body
    .filter((part) => part.does === Does.Case && part.expression)
    .map((part) => part.expression!);
  const values = new Set(labels.map((label) => label.value![0]));
  let unlabelled = 0;
  while (values.has(unlabelled)) unlabelled++;

  const matches = (label: Expression | undefined): Expression =>
    label ? binary("==", selector, label) : unary("!", anyOf(labels.map(matches)));
  const branches = groups.map((group, i) => {
    const next = groups[i + 1];
    if (!endsCase(group.body) && next)
      group.body.push(evaluation(assignment(selector, next.labels[0] || literal(selector.type, unlabelled))));
    return makeStatement(Does.If, at, anyOf(group.labels.map(matches)), group.body);
  });
  if (!findJumps(branches, "break", []).length) return result.concat(branches);

  const jump = (op: string): Statement => makeStatement(Does.Jump, at, undefined, [], op);
  const continues = findJumps(branches, "continue", []);
  if (!continues.length) return result.concat(countedLoop(shader, at, 1, () => branches));
  const continuing = temporary(shader, BOOL);
  const setContinuing = (value: number): Statement =>
    evaluation(assignment(continuing, literal(BOOL, value)));
  for (const statement of continues)
    Object.assign(statement, makeStatement(Does.Block, at, undefined, [setContinuing(1), jump("break")]));
  return result.concat(
    setContinuing(0),
    countedLoop(shader, at, 1, () => branches),
    makeStatement(Does.If, at, continuing, [jump("continue")]),
  );
}

export function lowerSwitch(shader: Shader, owner: FunctionDefinition): void {
  owner.body = rewriteStatements(owner.body, (statement) =>
    statement.does === Does.Switch ? lower(shader, statement) : undefined,
  );
}
