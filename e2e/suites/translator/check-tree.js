// What must hold of the translator's tree between passes.
import { BaseType, Contains } from "../../../polyfills/glsl/syntax/datatypes";
import { ExpressionKind, StatementKind, writesArgument } from "../../../polyfills/glsl/syntax/tree";

const isBitOperator = ({ op }) => /^([%&|^~]|<<|>>)=?$/.test(op);
const isConstantLoop = ({ op, variable, step }) => op === "for" && variable?.loopIndex && step;
const needsBlock = ({ variable }) => variable?.type.contains & Contains.Block;
const movesArray = ({ kind, args }) =>
  (kind === ExpressionKind.Assign || kind === ExpressionKind.Binary) &&
  args[0].type.contains & Contains.Array;

/** What a pass removes from a function for good, as tests of a statement and of an expression. */
const REMOVED_BY = {
  lowerSwitch: { statement: ({ kind }) => kind === StatementKind.Switch || kind === StatementKind.Case },
  lowerLoops: { statement: (loop) => loop.kind === StatementKind.Loop && !isConstantLoop(loop) },
  lowerBlocks: { expression: needsBlock },
  lowerArrays: { expression: movesArray },
  lowerIntegers: { expression: isBitOperator },
};

/** Gives an `afterPass` option for one translation. It throws at the first fault, and notes the passes in `seen`. */
export function treeChecker(seen) {
  const passesOf = new Map();

  function checkFunction(shader, owner, pass) {
    const done = passesOf.get(owner) ?? [];
    const removed = done.map((name) => REMOVED_BY[name] ?? {});
    // From lowerMatrices on, an expression may have the type that stores its own.
    const keepsTypes = !done.includes("lowerMatrices");
    const visited = new Set();
    const expect = (holds, { at }, fault) => {
      if (!holds) throw new Error(`after ${pass}, in ${owner.name} at line ${at.line}: ${fault}`);
    };

    function checkExpression(node, scope) {
      const { kind, args, variable, callee } = node;
      expect(node.type, node, "an expression has no type");
      expect(
        !removed.some(({ expression }) => expression?.(node)),
        node,
        `a lowered construct is there: ${node.op}`,
      );
      // Passes rewrite arguments in place. Constants and leaves have none to rewrite.
      expect(node.value || !args.length || !visited.has(node), node, "a node is in the tree twice");
      visited.add(node);
      if (variable)
        expect(
          scope.has(variable) || variable.name.startsWith("gl_"),
          node,
          `${variable.name} is not in scope`,
        );
      if (callee) {
        expect(shader.functions.includes(callee), node, `${callee.name} is not defined`);
        expect(callee.parameters.length === args.length, node, `${callee.name} takes other arguments`);
      }
      args.forEach((argument, i) => {
        const wanted =
          kind === ExpressionKind.Assign && node.op === "=" ? args[0].type : callee?.parameters[i].type;
        const isTyped = keepsTypes && wanted && wanted.base !== BaseType.Sampler;
        expect(
          !isTyped || argument.type === wanted,
          node,
          `${argument.type.name} stands for ${wanted?.name}`,
        );
        expect(node.effects || !writesArgument(node, i), node, "a write is not marked as an effect");
        checkExpression(argument, scope);
      });
    }

    function checkStatements(statements, scope) {
      for (const statement of statements) {
        const { kind, expression, step, variable, body, other } = statement;
        expect(
          !removed.some((tests) => tests.statement?.(statement)),
          statement,
          "a lowered statement is there",
        );
        const inner = kind === StatementKind.Loop ? new Set(scope) : scope;
        if (other.length) checkStatements(other, kind === StatementKind.Loop ? inner : new Set(scope));
        for (const part of [expression, step]) if (part) checkExpression(part, inner);
        if (kind === StatementKind.Declaration) scope.add(variable);
        if (body.length) checkStatements(body, new Set(inner));
      }
    }

    const declared = [...shader.globals, ...shader.temporaries].map(({ variable }) => variable);
    checkStatements(owner.body, new Set([...declared, ...owner.parameters]));
  }

  return (pass, shader, rewritten) => {
    seen.add(pass);
    if (rewritten) passesOf.set(rewritten, [...(passesOf.get(rewritten) ?? []), pass]);
    for (const owner of rewritten ? [rewritten] : shader.functions) checkFunction(shader, owner, pass);
  };
}
