// 100 has only loops that start, end and step by constants (Appendix A). Those stay as they are.
//   for (int i = 0; i < n; i++) …   →   for (int i = 0; i < CAP; i++) { if (!(i < n)) break; … }
//   while (c) …                     →   for (int k = 0; k < CAP; k++) { if (!c) break; … }

import { isConstantBound } from "../semantics/appendix-a";
import { assignment, binary, construct, unary } from "../semantics/operators";
import { FLOAT, INT, isInteger, UINT } from "../syntax/datatypes";
import type { Position } from "../syntax/diagnostics";
import {
  declaration,
  evaluation,
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  lacksHighp,
  literal,
  makeStatement,
  makeVariable,
  reference,
  type Shader,
  type Statement,
  StatementKind,
  StorageQualifier,
  type Variable,
} from "../syntax/tree";
import { contains, rewriteExpressions, rewriteStatements } from "../syntax/walk";
import { approximate } from "./host";

/** `if (!condition) break;` */
function breakUnless(condition: Expression): Statement {
  const { at } = condition;
  return makeStatement(StatementKind.If, at, unary("!", condition), [
    makeStatement(StatementKind.Jump, at, undefined, [], "break"),
  ]);
}

function setHeader(
  loop: Statement,
  index: Variable,
  start: number,
  comparison: string,
  end: number,
  step: number,
): void {
  const counter = reference(index, loop.at);
  index.loopIndex = true;
  loop.variable = index;
  loop.other = [declaration(index, literal(INT, start))];
  loop.expression = binary(comparison, counter, literal(INT, end));
  loop.step =
    step === 1
      ? unary("++", counter, loop.at, ExpressionKind.Postfix)
      : assignment(counter, literal(INT, step), "+=");
}

/** A loop of `rounds` rounds. */
export function countedLoop(
  shader: Shader,
  at: Position,
  rounds: number,
  body: (round: Expression) => Statement[],
): Statement {
  const index = makeVariable(`ws_k${++shader.serial}`, INT, StorageQualifier.Local, "highp");
  const loop = makeStatement(StatementKind.Loop, at, undefined, body(reference(index)), "for");
  setHeader(loop, index, 0, "<", rounds, 1);
  return loop;
}

function loopCap(shader: Shader): number {
  const { loopCap: wanted } = shader.options;
  // The defaults are the largest counts that highp and mediump integers must hold.
  return wanted! >= 1 ? Math.min(Math.floor(wanted!), 0x3fffffff) : lacksHighp(shader) ? 1023 : 65535;
}

/** Few loops come near the cap. One is expected to if its condition has a constant beyond it. */
function noteCap(shader: Shader, at: Position, condition: Expression | undefined): void {
  const cap = loopCap(shader);
  const isLarge = ({ type, value }: Expression): unknown =>
    isInteger(type) && value?.some((bound) => bound > cap);
  const remedy = shader.options.forView ? "lower the count of steps or samples" : "loopCap sets this";
  const message = `a loop without constant bounds stops after ${cap} rounds; ${remedy}`;
  approximate(shader, "loop-cap", at, message, !!condition && contains(condition, isLarge));
}

/** Keeps the loop's own index in the header, where it can still index arrays. False if that cannot be done. */
function keepIndex(shader: Shader, loop: Statement, index: Variable): boolean {
  const { expression: condition, step: stepping, at } = loop;
  const unsigned = index.type === UINT;
  if (!unsigned && isConstantBound(condition, index)) return (index.loopIndex = true);
  const start = loop.other[0].expression!.value![0];
  const step = (stepping!.args[1]?.value![0] ?? 1) * (stepping!.op[0] === "-" ? -1 : 1);
  const end = start + step * loopCap(shader);
  // Without highp, a large step would take the end beyond what an int holds.
  const largest = lacksHighp(shader) ? 0x3fff : 0x7fffffff;
  if (index.type === FLOAT || !step || Math.max(Math.abs(start), Math.abs(end)) > largest) return false;

  // In `i < 8 && c`, the first part can be the header's condition.
  const [bound, rest] = condition?.op === "&&" ? condition.args : [condition];
  const isBound =
    isConstantBound(bound, index) &&
    (!unsigned || (step > 0 && bound!.op[0] === "<" && bound!.args[1].value![0] < 2 ** 30));
  const remaining = isBound ? rest : condition;
  if (remaining) loop.body.unshift(breakUnless(remaining));
  index.type = INT;
  if (unsigned)
    rewriteExpressions(loop, (part) =>
      part.variable === index ? construct(UINT, [reference(index, part.at)]) : part,
    );
  if (isBound) {
    setHeader(loop, index, start, bound!.op, bound!.args[1].value![0], step);
  } else {
    index.precision = "highp";
    setHeader(loop, index, start, step > 0 ? "<" : ">", end, step);
    noteCap(shader, at, condition);
  }
  return true;
}

function lower(shader: Shader, loop: Statement): Statement[] | undefined {
  const { at, op, variable, expression: condition, step, other: start, body } = loop;
  if (variable && keepIndex(shader, loop, variable)) return undefined;
  if (op === "do" && condition!.value?.[0] === 0) return [countedLoop(shader, at, 1, () => body)];
  noteCap(shader, at, condition);
  // What ends a round runs at the start of the next, where `continue` cannot skip it.
  const counted = countedLoop(shader, at, loopCap(shader), (round) => {
    const test = condition && !condition.value?.[0] ? [breakUnless(condition)] : [];
    const between = op === "do" ? test.splice(0) : step ? [evaluation(step)] : [];
    if (between.length)
      test.unshift(makeStatement(StatementKind.If, at, binary(">", round, literal(INT, 0)), between));
    return test.concat(body);
  });
  return [start.length ? makeStatement(StatementKind.Block, at, undefined, start.concat(counted)) : counted];
}

export function lowerLoops(shader: Shader, owner: FunctionDefinition): void {
  owner.body = rewriteStatements(owner.body, (statement) =>
    statement.kind === StatementKind.Loop ? lower(shader, statement) : undefined,
  );
}
