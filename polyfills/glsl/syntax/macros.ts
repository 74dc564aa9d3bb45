// Macro definitions and their expansion.

import { checkNesting, fail, Limit } from "./diagnostics";
import { makeToken, type Token, TokenKind } from "./tokenize";

interface Macro {
  /** Undefined for a macro without parentheses. */
  parameters: Map<string, number> | undefined;
  body: Token[];
  /** What a redefinition must repeat; "" for a predefined macro. */
  spelling: string;
  expanding: boolean;
}

export class Macros {
  /** The source string number, which `#line` sets. */
  file = 0;
  private table = new Map<string, Macro>();

  private depth = 0;
  private tokensLeft: number;

  constructor(sourceLength: number) {
    this.tokensLeft = Limit.MacroTokens + 4 * sourceLength;
  }

  has(name: string): boolean {
    return this.table.has(name);
  }

  predefine(name: string, value: number): void {
    const body = [makeToken(TokenKind.Number, `${value}`, 0, 0)];
    this.table.set(name, { parameters: undefined, body, spelling: "", expanding: false });
  }

  /** `tokens` is what follows `#define name`. */
  define(name: Token, tokens: Token[]): void {
    if (/^(GL_|defined$)/.test(name.text)) fail(name, `the macro name ${name.text} is reserved`);
    let parameters: Macro["parameters"];
    let start = 0;
    if (tokens.length && tokens[0].text === "(" && !tokens[0].spaced) {
      parameters = new Map();
      start = tokens.findIndex((token) => token.text === ")") + 1;
      let valid = start === 2 || start % 2 === 1;
      for (let i = 1; i < start - 1; i++) {
        const { kind, text } = tokens[i];
        if (i % 2 ? kind !== TokenKind.Word || parameters.has(text) : text !== ",") valid = false;
        if (i % 2) parameters.set(text, parameters.size);
      }
      if (!valid) fail(name, "macro parameters must be distinct names between parentheses");
    }
    const spelling = `${start}:${tokens.map((token, i) => (i > start && token.spaced ? " " : "") + token.text)}`;
    const old = this.table.get(name.text);
    if (old && old.spelling !== spelling) fail(name, `the macro ${name.text} is already defined otherwise`);
    this.table.set(name.text, { parameters, body: tokens.slice(start), spelling, expanding: false });
  }

  undefine(name: Token): void {
    const old = this.table.get(name.text);
    if (old && (!old.spelling || old.expanding)) fail(name, `the macro ${name.text} cannot be undefined`);
    this.table.delete(name.text);
  }

  expandList(tokens: Token[], inCondition = false): Token[] {
    let index = 0;
    return this.expand(() => tokens[index++], [], inCondition);
  }

  /** Expands all that `read` gives into `output`. In a condition, `defined` is an operator.  */
  expand(read: () => Token | undefined, output: Token[], inCondition = false): Token[] {
    // Tokens to rescan, last first. A macro among them marks the end of its expansion.
    const pending: (Token | Macro)[] = [];
    const next = (): Token | undefined => {
      while (pending.length) {
        const item = pending.pop()!;
        if ((item as Token).text) return item as Token;
        (item as Macro).expanding = false;
      }
      return read();
    };

    for (let token = next(); token; token = next()) {
      const macro = token.kind === TokenKind.Word && !token.frozen && this.table.get(token.text);
      if (inCondition && token.text === "defined") {
        let name = next();
        const enclosed = name?.text === "(";
        if (enclosed) name = next();
        if (name?.kind !== TokenKind.Word || (enclosed && next()?.text !== ")"))
          fail(token, "defined needs one name");
        output.push(makeToken(TokenKind.Number, `${+this.has(name.text)}`, token.line, token.column));
      } else if (!macro) {
        output.push(token);
      } else if (macro.expanding) {
        token.frozen = true;
        output.push(token);
      } else {
        const open = macro.parameters && next();
        if (macro.parameters && open?.text !== "(") {
          output.push(token);
          if (open) pending.push(open);
          continue;
        }
        const values = open ? this.readArguments(token, macro.parameters!.size, next, inCondition) : [];
        macro.expanding = true;
        pending.push(macro);
        this.substitute(token, macro, values, pending);
      }
    }
    return output;
  }

  private substitute(call: Token, macro: Macro, values: Token[][], pending: (Token | Macro)[]): void {
    const changing =
      call.text === "__LINE__" ? `${call.line}` : call.text === "__FILE__" ? `${this.file}` : "";
    for (let i = macro.body.length; i--;) {
      const part = macro.body[i];
      const value = macro.parameters && values[macro.parameters.get(part.text)!];
      this.count(value ? value.length + 1 : 1, call);
      if (value) for (let j = value.length; j--;) pending.push(value[j]);
      else pending.push(makeToken(part.kind, changing || part.text, call.line, call.column));
    }
  }

  private count(tokens: number, at: Token): void {
    if ((this.tokensLeft -= tokens) < 0) {
      fail(at, `macros expand to over ${Limit.MacroTokens} tokens; use functions instead`);
    }
  }

  private readArguments(
    call: Token,
    count: number,
    next: () => Token | undefined,
    inCondition: boolean,
  ): Token[][] {
    const values: Token[][] = [[]];
    for (let depth = 1; ;) {
      const token = next() || fail(call, `the call of the macro ${call.text} is not closed`);
      if (token.text === "(") depth++;
      if (token.text === ")" && !--depth) break;
      if (this.table.get(token.text)?.expanding) token.frozen = true;
      if (token.text === "," && depth === 1) values.push([]);
      else values[values.length - 1].push(token);
      this.count(1, call);
    }
    if (!count && values.length === 1 && !values[0].length) return [];
    if (values.length !== count) fail(call, `the macro ${call.text} takes ${count} arguments`);
    checkNesting(++this.depth, call);
    const expanded = values.map((value) => this.expandList(value, inCondition));
    this.depth--;
    return expanded;
  }
}
