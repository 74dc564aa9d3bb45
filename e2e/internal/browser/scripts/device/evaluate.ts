// The value of an integer expression, in `#if` or as the size of an array.

type Operator = (a: number, b: number) => number | boolean;

/** From the loosest binding to the tightest. */
const LEVELS: Record<string, Operator>[] = [
  { "||": (a, b) => !!(a || b) },
  { "&&": (a, b) => !!(a && b) },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << b, ">>": (a, b) => a >> b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b), "%": (a, b) => a % b },
];

const PREFIXES = new Map<string, (value: number) => number>([
  ["+", (value) => value],
  ["-", (value) => -value],
  ["!", (value) => +!value],
  ["~", (value) => ~value],
  ["int", Math.trunc],
  ["float", (value) => value],
]);

/** Evaluates the expression that starts at `start`. What it cannot work out counts as 0. */
export function evaluate(tokens: string[], start: number, constants?: Map<string, number>): number {
  let at = start;

  function operand(): number {
    const token = tokens[at++] ?? "";
    if (PREFIXES.has(token)) return PREFIXES.get(token)!(operand());
    if (token !== "(")
      return constants?.get(token) ?? (/^0\d+$/.test(token) ? parseInt(token, 8) : Number(token) || 0);
    const value = conditional();
    at++;
    return value;
  }

  function binary(level: number): number {
    if (level === LEVELS.length) return operand();
    let value = binary(level + 1);
    while (Object.keys(LEVELS[level]).indexOf(tokens[at]) >= 0)
      value = +LEVELS[level][tokens[at++]](value, binary(level + 1));
    return value;
  }

  function conditional(): number {
    const condition = binary(0);
    if (tokens[at] !== "?") return condition;
    const [first, second] = [0, 1].map(() => (at++, conditional()));
    return condition ? first : second;
  }

  return conditional();
}
