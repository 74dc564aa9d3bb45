// Runs a fragment shader on the translator's own tree, to stand for a GPU that no test machine has.
// Values are flat lists of scalars, and operators are those that fold constants.
import { fromHalf, toHalf } from "../../../polyfills/core/half-float";
import { analyze } from "../../../polyfills/glsl/parser/analyze";
import { BaseType } from "../../../polyfills/glsl/syntax/datatypes";
import { allowWork } from "../../../polyfills/glsl/syntax/diagnostics";
import { fold, swizzleIndices } from "../../../polyfills/glsl/semantics/fold";
import { tabulate } from "../../../polyfills/glsl/tabulate";
import {
  StatementKind,
  isAccess,
  ExpressionKind,
  StorageQualifier,
  writesArgument,
} from "../../../polyfills/glsl/syntax/tree";

/**
 * Gives a function from a pixel's x and y to its first output. Uniforms are 0.
 * On the `gpu` "float32", `int` is a float, and exp2 and inexact quotients are as far off as GLSL ES 3.00 allows.
 * On "float16" and "int16", a float has 16 bits, and an int is such a float or has 16 bits of its own.
 */
export function simulate(source, gpu) {
  const oldGPU = gpu === "float32";
  const intIsFloat = oldGPU || gpu === "float16";
  allowWork(source.length);
  const shader = analyze(source, { stage: "fragment" }, 100, []);
  let memory;
  let roughCount = 0;

  function cellsOf(variable) {
    if (!memory.has(variable)) memory.set(variable, Array(variable.type.size).fill(0));
    return memory.get(variable);
  }

  /** A list of scalars, and the positions in it that the expression names. */
  function placeOf(expression) {
    const { kind, op, type, args, variable } = expression;
    if (!isAccess(expression)) {
      const cells = variable && !variable.value ? cellsOf(variable) : evaluate(expression);
      return [cells, cells.map((_, i) => i)];
    }
    const [cells, positions] = placeOf(args[0]);
    if (kind === ExpressionKind.Swizzle) return [cells, swizzleIndices(op).map((i) => positions[i])];
    const start = op ? args[0].type.fieldsByName.get(op).start : evaluate(args[1])[0] * type.size;
    if (!(start in positions)) throw new Error(`line ${expression.at.line}: an index is out of range`);
    return [cells, positions.slice(start, start + type.size)];
  }

  const read = ([cells, positions]) => positions.map((i) => cells[i]);
  const write = ([cells, positions], value) => (positions.forEach((at, i) => (cells[at] = value[i])), value);

  function toSixteenBits({ base }, scalars) {
    if (!gpu?.endsWith("16") || base > BaseType.Int) return scalars;
    return scalars.map((x) => (base === BaseType.Int && !intIsFloat ? (x << 16) >> 16 : fromHalf(toHalf(x))));
  }

  function apply(expression, values) {
    const narrow = (type) =>
      intIsFloat && type.base === BaseType.Int ? { ...type, base: BaseType.Float } : type;
    const { op, type } = expression;
    const args = values.map((value, i) => ({ type: narrow(expression.args[i].type), value }));
    allowWork(0);
    const result = toSixteenBits(type, fold({ ...expression, type: narrow(type), args }).value);
    if (!intIsFloat) return result;
    if (type.base === BaseType.Int) return result.map((scalar) => Math.trunc(scalar) || 0);
    if (!oldGPU) return result;
    const isRough = op === "exp2" || (op === "/" && values[1].some((divisor) => Math.log2(divisor) % 1));
    return isRough
      ? result.map((x) => Math.fround(x * (1 + (roughCount++ % 2 ? 2 : -2) * 2 ** -23)))
      : result;
  }

  function invoke(expression) {
    const { parameters, body } = expression.callee;
    const passed = expression.args.map((argument, i) => {
      const place = placeOf(argument);
      return {
        place,
        value: parameters[i].storage === StorageQualifier.Out ? place[1].map(() => 0) : read(place),
      };
    });
    passed.forEach(({ value }, i) => memory.set(parameters[i], value));
    const result = run(body)?.value;
    passed.forEach(({ place }, i) => writesArgument(expression, i) && write(place, cellsOf(parameters[i])));
    return result;
  }

  function evaluate(expression) {
    const { kind, op, type, args, value } = expression;
    if (value) return oldGPU ? value.map(Math.fround) : toSixteenBits(type, value);
    if (kind === ExpressionKind.Variable || isAccess(expression)) return read(placeOf(expression));
    if (kind === ExpressionKind.Call) return invoke(expression);
    if (kind === ExpressionKind.Sequence) return args.map(evaluate).pop();
    if (kind === ExpressionKind.Ternary) return evaluate(args[evaluate(args[0])[0] ? 1 : 2]);
    if (op === "&&" || op === "||") return [+!!args[op === "&&" ? "every" : "some"]((x) => evaluate(x)[0])];
    if (!writesArgument(expression, 0)) return apply(expression, args.map(evaluate));
    const place = placeOf(args[0]);
    const operand = args[1] ? evaluate(args[1]) : tabulate(type.size, () => 1);
    const old = read(place);
    const arithmetic = {
      ...expression,
      kind: ExpressionKind.Binary,
      op: op.slice(0, -1),
      args: [args[0], args.at(-1)],
    };
    const result = write(place, op === "=" ? operand : apply(arithmetic, [old, operand]));
    return kind === ExpressionKind.Postfix ? old : result;
  }

  function runLoop({ op, expression, step, other, body }) {
    run(other);
    for (let first = op === "do"; first || !expression || evaluate(expression)[0]; first = false) {
      const jump = run(body);
      if (jump && jump.op !== "continue") return jump;
      if (step) evaluate(step);
    }
  }

  function runSwitch({ expression, body }) {
    const [chosen] = evaluate(expression);
    const find = (label) =>
      body.findIndex((s) => s.kind === StatementKind.Case && s.expression?.value[0] === label);
    const start = find(find(chosen) < 0 ? undefined : chosen);
    return start < 0 ? undefined : run(body.slice(start));
  }

  /** Gives the jump that leaves the statements, if any. */
  function run(statements) {
    for (const statement of statements) {
      const { kind, op, expression, variable, body, other } = statement;
      let jump;
      if (kind === StatementKind.Loop || kind === StatementKind.Switch) {
        jump = (kind === StatementKind.Loop ? runLoop : runSwitch)(statement);
        if (jump?.op === "break") continue;
      } else {
        const value = expression && evaluate(expression);
        if (kind === StatementKind.Declaration && value) memory.set(variable, [...value]);
        jump =
          kind === StatementKind.Jump
            ? { op, value }
            : run(kind === StatementKind.If && !value[0] ? other : body);
      }
      if (jump) return jump;
    }
  }

  const output =
    shader.builtins.get("gl_FragColor") ??
    shader.globals.find(({ variable }) => variable.storage === StorageQualifier.Output).variable;
  return (x, y) => {
    memory = new Map([[shader.builtins.get("gl_FragCoord"), [x + 0.5, y + 0.5, 0.5, 1]]]);
    run(shader.globals);
    run(shader.main.body);
    return cellsOf(output);
  };
}
