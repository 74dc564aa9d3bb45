// 100 has no switch. A case falls through by choosing the next one, and a loop of one round
// serves any break that does not end its case.
//   switch (x) { case 1: a(); case 2: b(); break; }   →   t = x;  if (t == 1) { a(); t = 2; }  if (t == 2) { b(); }

import { temporary } from "../rewrite/temporaries";
import { makeUnique } from "../semantics/names";
import { assignment, binary, unary } from "../semantics/operators";
import { BOOL } from "../syntax/datatypes";
import {
  evaluation,
  type Expression,
  type FunctionDefinition,
  literal,
  makeStatement,
  reference,
  type Shader,
  type Statement,
  StatementKind,
  StorageQualifier,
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
  if (last?.kind === StatementKind.Block) return endsCase(last.body);
  if (last?.op === "break") body.pop();
  return last?.kind === StatementKind.Jump;
}

/** The jumps of one kind that are not inside a loop. */
function findJumps(statements: Statement[], op: string, found: Statement[]): Statement[] {
  for (const statement of statements) {
    if (statement.op === op) found.push(statement);
    if (statement.kind !== StatementKind.Loop)
      findJumps(statement.other, op, findJumps(statement.body, op, found));
  }
  return found;
}

/** Sorts statements under their labels. Declarations reach across labels, so they move to `before`. */
function groupCases(shader: Shader, statements: Statement[], before: Statement[]): Group[] {
  const groups: Group[] = [];
  for (const statement of statements) {
    const { kind, variable, expression } = statement;
    if (kind === StatementKind.Case && (!groups.length || groups[groups.length - 1].body.length))
      groups.push({ labels: [], body: [] });
    const { labels, body } = groups[groups.length - 1];
    if (kind === StatementKind.Case) {
      labels.push(expression);
    } else if (kind === StatementKind.Declaration) {
      makeUnique(shader, variable!);
      before.push(statement);
      if (!expression || variable!.storage === StorageQualifier.Const || variable!.readonly) continue;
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
    .filter((part) => part.kind === StatementKind.Case && part.expression)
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
    return makeStatement(StatementKind.If, at, anyOf(group.labels.map(matches)), group.body);
  });
  if (!findJumps(branches, "break", []).length) return result.concat(branches);

  const jump = (op: string): Statement => makeStatement(StatementKind.Jump, at, undefined, [], op);
  const continues = findJumps(branches, "continue", []);
  if (!continues.length) return result.concat(countedLoop(shader, at, 1, () => branches));
  const continuing = temporary(shader, BOOL);
  const setContinuing = (value: number): Statement =>
    evaluation(assignment(continuing, literal(BOOL, value)));
  for (const statement of continues)
    Object.assign(
      statement,
      makeStatement(StatementKind.Block, at, undefined, [setContinuing(1), jump("break")]),
    );
  return result.concat(
    setContinuing(0),
    countedLoop(shader, at, 1, () => branches),
    makeStatement(StatementKind.If, at, continuing, [jump("continue")]),
  );
}

export function lowerSwitch(shader: Shader, owner: FunctionDefinition): void {
  owner.body = rewriteStatements(owner.body, (statement) =>
    statement.kind === StatementKind.Switch ? lower(shader, statement) : undefined,
  );
}
