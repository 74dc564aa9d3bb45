// Gives each value at least the range and precision that 300 es promises it. A mediump int has 16 bits
// there (section 4.5.1), and in 100 reaches only ±1024. Integer and shadow samplers are read as floats.
//   mediump int n;  lowp usampler2D ids;   →   highp int n;  highp sampler2D ids;
//   int(x) * 40, with a mediump x          →   int(ws_highp(x)) * 40

import { callGenerated } from "../library/helpers";
import { declaredName } from "../semantics/names";
import { BaseType, isInteger, withoutArray } from "../syntax/datatypes";
import { spend } from "../syntax/diagnostics";
import {
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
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

/**
 * An engine that finds no highp in fragment shaders writes mediump in vertex shaders too, where it would have
 * had highp from WebGL2. They get it back, but for the uniforms that must match the fragment shader's.
 */
function raiseVertexFloats(shader: Shader): void {
  const shared = shader.options.mediumpUniforms?.map(declaredName);
  function raise(declared: Declared): void {
    if (withoutArray(declared.type).base === BaseType.Float) declared.precision = "highp";
  }
  shader.precisions.set("float", "highp");
  eachStatement(shader.globals, ({ variable }) => {
    const { storage, name } = variable!;
    if (storage !== StorageQualifier.Uniform || (shared && shared.indexOf(name) < 0)) raise(variable!);
  });
  for (const owner of shader.functions) eachDeclarationOf(owner, raise);
}

function eachDeclarationOf(owner: FunctionDefinition, visit: (declared: Declared) => void): void {
  visit(owner);
  for (const parameter of owner.parameters) visit(parameter);
  eachStatement(owner.body, ({ variable }) => variable && visit(variable));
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

  if (!shader.fragment && shader.options.fragmentHighp === false) raiseVertexFloats(shader);
  shader.precisions.set("int", "highp");
  for (const { fields } of shader.structs) for (const field of fields) raise(field, true);
  for (const { variable } of shader.globals) raise(variable!, variable!.storage === StorageQualifier.Uniform);
  for (const owner of shader.functions.slice()) {
    eachDeclarationOf(owner, raise);
    if (!lacksHighp(shader)) rewriteExpressions(owner, raiseConversion);
  }
}
