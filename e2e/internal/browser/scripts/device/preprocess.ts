// Enough of GLSL's preprocessor to see what a shader declares. The browser's compiler finds the errors.
// It shares nothing with the shim's translator, whose output it judges.

import { evaluate } from "./evaluate";

interface Macro {
  parameters?: string[];
  body: string[];
}

type Macros = Map<string, Macro>;

const TOKEN = /0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\w+|[<>=!]=|&&|\|\||<<|>>|\S/gi;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

const tokenize = (text: string): string[] => text.match(TOKEN) ?? [];

/** The tokens of a shader that are left after preprocessing. Each of `predefined` is 1. */
export function preprocess(source: string, predefined: string[]): string[] {
  const macros: Macros = new Map(predefined.map((name) => [name, { body: ["1"] }]));
  macros.set("__VERSION__", { body: ["100"] });
  const branches: ("taken" | "waiting" | "done")[] = [];
  const isLive = (): boolean => branches.every((branch) => branch === "taken");
  const output: string[] = [];
  let text = "";

  // The `#` at the end flushes the text after the last directive.
  for (const line of `${source.replace(/\\\r?\n/g, "").replace(COMMENT, " ")}\n#`.split(/[\r\n]+/)) {
    const [, directive, rest] = /^\s*#\s*(\w*)(.*)/.exec(line) ?? [];
    if (directive === undefined) {
      if (isLive()) text += `${line}\n`;
      continue;
    }
    for (const token of expand(tokenize(text), macros)) output.push(token);
    text = "";
    if (directive.startsWith("if")) {
      branches.push(holds(directive, rest, macros) ? "taken" : "waiting");
    } else if (directive === "elif" || directive === "else") {
      if (branches.pop() !== "waiting") branches.push("done");
      else branches.push(directive === "else" || holds(directive, rest, macros) ? "taken" : "waiting");
    } else if (directive === "endif") {
      branches.pop();
    } else if (directive === "define" && isLive()) {
      const [, name, parameters, body] = /^\s*(\w*)(\([^)]*\))?(.*)/.exec(rest)!;
      macros.set(name, {
        parameters: parameters ? (parameters.match(/\w+/g) ?? []) : undefined,
        body: tokenize(body),
      });
    } else if (directive === "undef" && isLive()) {
      macros.delete(rest.trim());
    }
  }
  return output;
}

function holds(directive: string, condition: string, macros: Macros): boolean {
  if (directive.endsWith("def")) return macros.has(condition.trim()) === (directive === "ifdef");
  const decided = condition.replace(/\bdefined\b\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, enclosed, bare) =>
    macros.has(enclosed ?? bare) ? " 1 " : " 0 ",
  );
  return evaluate(expand(tokenize(decided), macros), 0) !== 0;
}

/** `open` lists the macros being expanded, which do not expand again. */
function expand(tokens: string[], macros: Macros, open: string[] = []): string[] {
  const output: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const name = tokens[at];
    const macro = open.indexOf(name) < 0 && macros.get(name);
    if (!macro || (macro.parameters && tokens[at + 1] !== "(")) {
      output.push(name);
      continue;
    }
    let body = macro.body;
    if (macro.parameters) {
      const values: string[][] = [[]];
      let depth = 0;
      for (at += 2; at < tokens.length && (depth > 0 || tokens[at] !== ")"); at++) {
        depth += +(tokens[at] === "(") - +(tokens[at] === ")");
        if (depth === 0 && tokens[at] === ",") values.push([]);
        else values[values.length - 1].push(tokens[at]);
      }
      const expanded = values.map((value) => expand(value, macros, open));
      body = ([] as string[]).concat(
        ...body.map((token) => expanded[macro.parameters!.indexOf(token)] ?? token),
      );
    }
    for (const token of expand(body, macros, [...open, name])) output.push(token);
  }
  return output;
}
