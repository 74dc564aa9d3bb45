// The tree as GLSL text. Passes have left only what the target version can say, but for types:
// in 100, `uint` is spelled `int` or `vec2`, a non-square matrix as a square one, and any sampler as a plain one.

import { EXTENSIONS } from "../../generated/glsl";
import type { Precision } from "../types";
import {
  BaseType,
  BOOL,
  FLOAT,
  hostSamplerType,
  shapedType,
  type Type,
  VOID,
  withoutArray,
} from "./datatypes";
import { type Position, spend } from "./diagnostics";
import { Binding, bindingOf } from "./precedence";
import {
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  lacksHighp,
  type Shader,
  type Statement,
  StatementKind,
  StorageQualifier,
  type Variable,
} from "./tree";
import { callOrder, eachExpression } from "./walk";

function spellFloat(value: number): string {
  if (!isFinite(value)) return `(${Math.sign(value) || 0}.0 / 0.0)`;
  let digits = 1;
  while (Math.fround(+value.toPrecision(digits)) !== value && digits < 9) digits++;
  return (1 / value === -Infinity ? "-0" : `${+value.toPrecision(digits)}`).replace(/^-?\d+$/, "$&.0");
}

function spellLiteral({ type, op: written, value }: Expression): string {
  const scalar = value![0];
  if (type === BOOL) return `${!!scalar}`;
  if (type === FLOAT) return (isFinite(scalar) && written.length < 64 && written) || spellFloat(scalar);
  const bits = scalar | 0;
  return bits === -0x80000000
    ? "(-2147483647 - 1)"
    : (bits >= 0 && written.length < 64 && written) || `${bits}`;
}

function spellType({ base, rows, columns, sampler, outputName }: Type, halves: boolean): string {
  if (sampler) return hostSamplerType(sampler).name;
  if (base === BaseType.Uint)
    return halves ? (rows > 1 ? `mat${rows}` : "vec2") : shapedType(BaseType.Int, rows).name;
  return columns > 1 ? `mat${Math.max(rows, columns)}` : outputName;
}

/** The helpers that need none of the shader's declarations. `functions` has each after those that it calls. */
function selfContainedHelpers(functions: FunctionDefinition[]): Set<FunctionDefinition> {
  const found = new Set<FunctionDefinition>();
  for (const candidate of functions.filter(({ helper }) => helper)) {
    let needsMore = candidate.parameters.some(({ type }) => type.depth);
    eachExpression(candidate.body, ({ variable, callee }) => {
      needsMore ||= !!(variable?.global && !variable.builtin) || !!(callee && !found.has(callee));
    });
    if (!needsMore) found.add(candidate);
  }
  return found;
}

export function print(shader: Shader): { code: string; sourceLines: number[] } {
  const { options, fragment, halves } = shader;
  const is300 = shader.target === 300;
  const lines: string[] = [];
  const sourceLines: number[] = [];
  const noHighp = lacksHighp(shader);
  const supported = (precision: Precision | undefined): Precision | undefined =>
    noHighp && precision === "highp" ? "mediump" : precision;
  const floatPrecision = supported(shader.precisions.get("float") || "highp");
  const intPrecision = supported(shader.precisions.get("int") || (fragment ? "mediump" : "highp"));

  function line(text: string, at?: Position): void {
    lines.push(text);
    sourceLines.push(at ? at.line : 0);
  }

  function list(args: Expression[]): string {
    return args.map((argument) => expression(argument, Binding.Assignment)).join(", ");
  }

  /** Spells an expression, in parentheses if it binds less tightly than `least`. */
  function expression(node: Expression, least: number): string {
    const { op, args } = node;
    let binding: number = Binding.Postfix;
    let text: string;
    spend(2, node.at);
    switch (node.kind) {
      case ExpressionKind.Variable:
        return node.variable!.outputName;
      case ExpressionKind.Index:
        return `${expression(args[0], binding)}[${expression(args[1], 0)}]`;
      case ExpressionKind.Field:
        return `${expression(args[0], binding)}.${args[0].type.fieldsByName!.get(op)!.outputName}`;
      case ExpressionKind.Swizzle:
        return `${expression(args[0], binding)}.${op}`;
      case ExpressionKind.Postfix:
        return expression(args[0], binding) + op;
      case ExpressionKind.Construct:
        return `${spellType(node.type, halves)}(${list(args)})`;
      case ExpressionKind.Builtin:
      case ExpressionKind.Call:
        return `${op || node.callee!.outputName}(${list(args)})`;
      case ExpressionKind.Literal:
        text = spellLiteral(node);
        if (text[0] === "-") binding = Binding.Prefix;
        break;
      case ExpressionKind.Prefix:
        text = op + expression(args[0], binding--);
        break;
      case ExpressionKind.Binary:
        binding = bindingOf(op);
        text = `${expression(args[0], binding)} ${op} ${expression(args[1], binding + 1)}`;
        break;
      case ExpressionKind.Assign:
        binding = Binding.Assignment;
        text = `${expression(args[0], Binding.Prefix)} ${op} ${expression(args[1], binding)}`;
        break;
      case ExpressionKind.Ternary:
        binding = Binding.Ternary;
        text = `${expression(args[0], binding + 1)} ? ${expression(args[1], binding)} : ${expression(args[2], binding)}`;
        break;
      case ExpressionKind.Sequence:
        binding = Binding.Sequence;
        text = list(args);
    }
    return binding < least ? `(${text})` : text;
  }

  function typed(type: Type, wanted: Precision | undefined, name: string): string {
    const element = withoutArray(type);
    const { base } = element;
    const split = halves && base === BaseType.Uint;
    const precision =
      base > BaseType.Uint && base !== BaseType.Sampler ? undefined : supported(split ? "highp" : wanted);
    const usual =
      base === BaseType.Float || split ? floatPrecision : base === BaseType.Sampler ? "lowp" : intPrecision;
    return `${precision && precision !== usual ? `${precision} ` : ""}${spellType(element, halves)} ${name}${type.length ? `[${type.length}]` : ""}`;
  }

  function qualifiers(variable: Variable): string {
    const { storage, location } = variable;
    if (storage !== StorageQualifier.Input && storage !== StorageQualifier.Output) {
      return ["", "", "const ", "uniform ", "", "", variable.readonly ? "const " : "", "out ", "inout "][
        storage
      ];
    }
    const isInput = storage === StorageQualifier.Input;
    const invariant = variable.invariant && !(is300 && isInput) ? "invariant " : "";
    if (!is300) return invariant + (isInput === fragment ? "varying " : "attribute ");
    const layout =
      location === undefined
        ? ""
        : `layout(location = ${location}${variable.secondary ? ", index = 1" : ""}) `;
    return invariant + layout + (isInput ? "in " : "out ");
  }

  function declarator(variable: Variable): string {
    return qualifiers(variable) + typed(variable.type, variable.precision, variable.outputName);
  }

  /** A declaration, an expression or a jump, without its semicolon. */
  function simple({ kind, op, variable, expression: value }: Statement): string {
    if (kind === StatementKind.Declaration)
      return declarator(variable!) + (value ? ` = ${expression(value, Binding.Assignment)}` : "");
    return value ? (op && `${op} `) + expression(value, 0) : op;
  }

  function statements(body: Statement[], indent: string): void {
    const inner = `${indent}  `.slice(0, 64);
    for (let statement of body) {
      const { kind, at, expression: value } = statement;
      if (kind === StatementKind.Block) {
        line(`${indent}{`, at);
      } else if (kind === StatementKind.Loop) {
        line(
          `${indent}for (${simple(statement.other[0])}; ${expression(value!, 0)}; ${expression(statement.step!, 0)}) {`,
          at,
        );
      } else if (kind === StatementKind.If) {
        line(`${indent}if (${expression(value!, 0)}) {`, at);
      } else {
        line(`${indent}${simple(statement)};`, at);
        continue;
      }
      statements(statement.body, inner);
      while (kind === StatementKind.If && statement.other.length) {
        const { other } = statement;
        if (other.length > 1 || other[0].kind !== StatementKind.If) {
          line(`${indent}} else {`);
          statements(other, inner);
          break;
        }
        statement = other[0];
        line(`${indent}} else if (${expression(statement.expression!, 0)}) {`, statement.at);
        statements(statement.body, inner);
      }
      line(`${indent}}`);
    }
  }

  // Overloads on int and uint, say, have the same signature in 100.
  const signatures = new Set<string>();
  function definition(printed: FunctionDefinition): void {
    const types = printed.parameters.map(
      ({ type }) => `${spellType(withoutArray(type), halves)} ${type.length}`,
    );
    if (signatures.has(`${printed.outputName} ${types}`))
      printed.outputName = `ws_f${++shader.serial}_${printed.outputName}`.replace("__", "_");
    signatures.add(`${printed.outputName} ${types}`);
    line("");
    line(
      `${typed(printed.result ? VOID : printed.type, printed.precision, printed.outputName)}(${printed.parameters.map(declarator).join(", ")}) {`,
      printed.at,
    );
    statements(printed.body, "  ");
    line("}");
  }

  if (is300 || !options.omitVersion) line(is300 ? "#version 300 es" : "#version 100");
  for (const [name, glslName] of EXTENSIONS)
    if (shader.hostExtensions.has(name)) line(`#extension ${glslName} : enable`);
  if (shader.invariantAll && !fragment) line("#pragma STDGL invariant(all)");
  line(`precision ${floatPrecision} float;`);
  line(`precision ${intPrecision} int;`);
  for (const changed of shader.functions) changed.calls = undefined;
  const functions = callOrder(shader.functions);
  // A 100 source keeps its names, and one such as `step` would hide a built-in function from later helpers.
  const early =
    shader.version === shader.target ? selfContainedHelpers(functions) : new Set<FunctionDefinition>();
  early.forEach(definition);
  for (const struct of shader.structs) {
    line(`struct ${struct.outputName} {`);
    for (const field of struct.fields) line(`  ${typed(field.type, field.precision, field.outputName)};`);
    line("};");
  }
  shader.builtins.forEach(
    ({ invariant }, name) =>
      void (invariant && (!fragment || shader.version === shader.target) && line(`invariant ${name};`)),
  );
  statements(shader.globals, "");
  functions.filter((later) => !early.has(later)).forEach(definition);
  return { code: `${lines.join("\n")}\n`, sourceLines };
}
