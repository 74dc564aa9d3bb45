// How tightly operators bind, for the preprocessor, the parser and the printer.

export const enum Binding {
  Sequence = 1,
  Assignment,
  Ternary,
  LogicalOr,
  Prefix = 15,
  Postfix,
}

const BINARY = /* @__PURE__ */ (() => {
  const levels = new Map<string, number>();
  "||,^^,&&,|,^,&,== !=,< > <= >=,<< >>,+ -,* / %".split(",").forEach((operators, level) => {
    for (const operator of operators.split(" ")) levels.set(operator, Binding.LogicalOr + level);
  });
  return levels;
})();

/** 0 if `text` is no binary operator. */
export function bindingOf(text: string): number {
  return BINARY.get(text) || 0;
}
