// 100 allows only constants and loop indices in an index, except into a vertex shader's uniforms (Appendix A).
//   a[n].x       →   ws_get1(a, n)        which loops over the elements
//   a[n].x += y  →   ws_set1(a, n, ws_get1(a, n) + y)

import { callGenerated, globalText, parameterName } from "../library/helpers";
import { saveInTemporary } from "../rewrite/temporaries";
import { allowsAnyIndex } from "../semantics/appendix-a";
import { binary, construct } from "../semantics/operators";
import { Contains, FLOAT, INT, partCount, UINT } from "../syntax/datatypes";
import { fail } from "../syntax/diagnostics";
import {
  copyOf,
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  isAccess,
  lacksHighp,
  literal,
  rootOf,
  type Shader,
} from "../syntax/tree";
import { type Change, rewriteArguments, rewriteRoots } from "../syntax/walk";
import { type LValue, rewriteWrite } from "./writes";

/** Whether it is made of constants and loop indices, by operators that no pass turns into calls. */
export function isStatic({ kind, op, type, value, variable, args }: Expression): boolean {
  if (type !== INT && type !== FLOAT) return false;
  if (value || variable) return !!(value || variable!.loopIndex);
  return (kind === ExpressionKind.Construct || /^[-+*/]$/.test(op)) && args.every(isStatic);
}

/** The same bits as an `int`, converting as far inside as that is possible. */
export function signed(position: Expression): Expression {
  const { kind, op, type, value, args, at } = position;
  if (type !== UINT)
    return kind === ExpressionKind.Construct && args[0].type === UINT ? signed(args[0]) : position;
  if (value) return literal(INT, value[0] | 0, at);
  if (kind === ExpressionKind.Construct && args[0].type === INT) return args[0];
  return kind === ExpressionKind.Binary && /^[-+*]$/.test(op)
    ? binary(op, signed(args[0]), signed(args[1]))
    : construct(INT, [position]);
}

function isFree(shader: Shader, base: Expression): boolean {
  // An array in a block becomes arithmetic on the index into a uniform.
  return (
    allowsAnyIndex(shader.fragment, base) ||
    (!shader.fragment && !!base.type.length && !!(rootOf(base).type.contains & Contains.Block))
  );
}

function mayStay(shader: Shader, owner: FunctionDefinition, base: Expression, position: Expression): boolean {
  // Mesa 22 crashes on a vector's index of 16 bits in a loop that is too long to unroll. A helper's loop is short.
  const isVector = !base.type.element && base.type.columns === 1;
  if (isVector && lacksHighp(shader) && shader.version === 300 && !owner.helper) return !!position.value;
  return isStatic(position) || isFree(shader, base);
}

/** The accesses of a chain, innermost first. */
function stepsOf(chain: Expression): Expression[] {
  const steps: Expression[] = [];
  for (; isAccess(chain); chain = chain.args[0]) {
    if (chain.kind === ExpressionKind.Index) chain.args[1] = signed(chain.args[1]);
    steps.push(chain);
  }
  return steps.reverse();
}

/** The l-value that a chain names, if it has an index that 100 forbids. With `held`, indices are evaluated into that. */
function findLValue(
  shader: Shader,
  owner: FunctionDefinition,
  chain: Expression,
  held?: Expression[],
): LValue | undefined {
  let steps = stepsOf(chain);
  const first = steps.findIndex(
    ({ args: [base, position] }) => position && !mayStay(shader, owner, base, position),
  );
  if (first < 0) return undefined;
  if (chain.type.contains & Contains.Sampler) fail(chain.at, "an array of samplers needs a constant index");

  // A helper names a global array itself, which saves copying it. Anything else is its first argument.
  const { variable } = rootOf(chain);
  const global = variable?.global && steps[first].args[0].type.length ? variable : undefined;
  if (!global) steps = steps.slice(first);
  const args = global ? [] : [steps[0].args[0]];
  let path = global ? globalText(shader, global) : "a";
  let loops = "";
  for (const {
    kind,
    op,
    args: [base, position],
  } of steps) {
    if (kind !== ExpressionKind.Index || position.value) {
      path += op ? `.${op}` : `[${position.value}]`;
      continue;
    }
    const name = parameterName(args.length);
    const last = partCount(base.type) - 1;
    args.push(held ? saveInTemporary(shader, position, held) : position);
    path += `[${name}k]`;
    // An index out of range picks the nearest element, as it does natively.
    loops += `for(int ${name}k=0;${name}k<=${last};${name}k++)if(${name}k>=${name}||${name}k==${last})`;
  }

  const key = loops + path;
  if (!shader.accessors.has(key)) shader.accessors.set(key, shader.accessors.size + 1);
  const number = shader.accessors.get(key);
  const value = parameterName(args.length);
  return {
    read: () =>
      callGenerated(
        shader,
        `ws_get${number}`,
        chain.type,
        args.map(copyOf),
        `${loops}return ${path};return ${path.replace(/\[\w+k]/g, "[0]")};`,
      ),
    write(stored) {
      const body = `${loops}return ${path}=${value};return ${value};`;
      return {
        ...callGenerated(
          shader,
          `ws_set${number}`,
          chain.type,
          [...args.map(copyOf), stored],
          body,
          global ? "" : "inout",
        ),
        effects: true,
      };
    },
  };
}

export function lowerIndexing(shader: Shader, owner: FunctionDefinition): void {
  const lower: Change = (expression) => {
    if (!expression.args.length) return expression;
    if (!isAccess(expression)) {
      const { kind, effects, args } = expression;
      const mustHold = kind >= ExpressionKind.Builtin || args.some((argument) => argument.effects);
      const written = effects
        ? rewriteWrite(shader, expression, (target, steps) =>
            findLValue(shader, owner, target, mustHold ? steps : undefined),
          )
        : expression;
      return rewriteArguments(written, lower);
    }
    const read = findLValue(shader, owner, expression)?.read();
    if (read) return rewriteArguments(read, lower);
    let step = expression;
    for (; ; step = step.args[0]) {
      if (step.args[1]) step.args[1] = lower(step.args[1]);
      if (!isAccess(step.args[0])) break;
    }
    step.args[0] = lower(step.args[0]);
    return expression;
  };
  rewriteRoots(owner.body, lower);
}
