// Gives each value at least the range and precision that 300 es promises it. A mediump int has 16 bits
// there (section 4.5.1), and in 100 reaches only ±1024. Integer and shadow samplers are read as floats.
//   mediump int n;  lowp usampler2D ids;   →   highp int n;  highp sampler2D ids;
//   int(x) * 40, with a mediump x          →   int(ws_highp(x)) * 40

import { callGenerated } from "../library/helpers";
import { BaseType, isInteger, withoutArray } from "../syntax/datatypes";
import { spend } from "../syntax/diagnostics";
import {
  type Expression,
  ExpressionKind,
  isAccess,
  lacksHighp,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../syntax/tree";
import { eachStatement, rewriteArguments, rewriteExpressions } from "../syntax/walk";

type Declared = Pick<Variable, "type" | "precision">;

/** Whether an expression is evaluated in highp, whatever uses it (section 4.5.2). */
export function isHighp(expression: Expression): boolean {
  const { kind, op, args, variable, callee } = expression;
  if (variable || callee) return (variable || callee)!.precision === "highp";
  if (kind === ExpressionKind.Field) return args[0].type.fieldsByName!.get(op)!.precision === "highp";
  if (kind === ExpressionKind.Sequence) return isHighp(args[args.length - 1]);
  if (kind === ExpressionKind.Builtin && /^(textureSize|pack|unpack[SU])|Bits/.test(op)) return true;
  if (isAccess(expression) || kind === ExpressionKind.Assign || args[0]?.type.sampler)
    return isHighp(args[0]);
  spend(1, expression.at);
  return args.some((argument) => argument.type.base !== BaseType.Bool && isHighp(argument));
}

function needsRaising({ type }: Declared): boolean {
  const element = withoutArray(type);
  const { sampler } = element;
  return sampler ? sampler.shadow || sampler.scalar !== BaseType.Float : isInteger(element);
}

export function raisePrecision(shader: Shader): void {
  if (shader.version === 100) return;
  function raise(declared: Declared, mayBeShared = false): void {
    if (!needsRaising(declared) || declared.precision === "highp") return;
    // A uniform must have one precision in both stages.
    declared.precision = mayBeShared && shader.options.fragmentHighp === false ? "mediump" : "highp";
  }
  function raiseConversion(expression: Expression): Expression {
    const { kind, type, value } = expression;
    const converts = kind === ExpressionKind.Construct && type.base === BaseType.Int && !value;
    if (!converts || isHighp(expression)) return expression;
    return rewriteArguments(expression, (from) =>
      from.type.base === BaseType.Float ? callGenerated(shader, "ws_highp", from.type, [from], "a") : from,
    );
  }

  shader.precisions.set("int", "highp");
  for (const { fields } of shader.structs) for (const field of fields) raise(field, true);
  for (const { variable } of shader.globals) raise(variable!, variable!.storage === StorageQualifier.Uniform);
  for (const owner of shader.functions.slice()) {
    raise(owner);
    for (const parameter of owner.parameters) raise(parameter);
    eachStatement(owner.body, ({ variable }) => variable && raise(variable));
    if (!lacksHighp(shader)) rewriteExpressions(owner, raiseConversion);
  }
}
