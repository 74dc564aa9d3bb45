// Characters to preprocessing tokens: comments, line continuations and positions.

import { fail, type Position } from "./diagnostics";

export const enum TokenKind {
  Word,
  Number,
  Symbol,
  End,
}

export interface Token extends Position {
  kind: TokenKind;
  /** Whether white space comes before it. */
  spaced: boolean;
  /** A macro's name met inside its own expansion, which must never expand. */
  frozen: boolean;
}

export function makeToken(kind: TokenKind, text: string, line: number, column: number, spaced = true): Token {
  return { kind, text, line, column, spaced, frozen: false };
}

// The engine's own matcher is quick from the first call, where a loop over characters has to warm up.
const COMMENT = /\/\/[^\n]*|\/\*[\s\S]*?(\*\/|$)/g;
const PIECE =
  /[ \t\v\f]+|[a-z_]\w*|0x[\w.]*|\.?\d[\d.]*(?:e[-+])?[\w.]*|\+\+|--|&&|\|\||\^\^|(?:<<|>>|[-+*/%<>&|^=!])=?|[\s\S]/gi;

function kindOf(piece: string): TokenKind {
  const first = piece[0];
  if (first >= "a" ? first <= "z" : (first >= "A" && first <= "Z") || first === "_") return TokenKind.Word;
  return (first >= "0" && first <= "9") || (first === "." && piece !== ".")
    ? TokenKind.Number
    : TokenKind.Symbol;
}

export class Tokenizer {
  /** The number of the next line; `#line` sets it. */
  line = 1;
  /** Logical lines. Comments are blanked, and a line break within one is left as "\r". */
  private lines: string[];
  private index = 0;
  private offset = 0;
  /** Offsets at which a continued line was joined, last first. */
  private joins: number[] = [];

  constructor(source: string) {
    const parts = source.replace(/\r\n?/g, "\n").split("\\\n");
    let length = 0;
    for (const part of parts) this.joins.push((length += part.length));
    this.joins.pop();
    this.joins.reverse();
    const blank = (comment: string, closing: string | undefined, offset: number, text: string): string => {
      if (closing === "") {
        const before = text.slice(0, offset).split("\n");
        fail({ line: before.length, column: before.pop()!.length + 1, text: "/*" }, "unclosed comment");
      }
      return comment
        .split("\n")
        .map((part) => " ".repeat(part.length))
        .join("\r");
    };
    this.lines = parts.join("").replace(COMMENT, blank).split("\n");
  }

  /** The tokens of the next line, or undefined at the end. With `directivesOnly`, other lines have none. */
  nextLine(directivesOnly: boolean): Token[] | undefined {
    const { joins } = this;
    const text = this.lines[this.index++];
    if (text === undefined) return undefined;
    const tokens: Token[] = [];
    const skips = directivesOnly && !/^\s*#|\r/.test(text);
    const pieces = (!skips && text.match(PIECE)) || [];
    let { offset } = this;
    let lineStart = offset;
    let spaced = false;
    this.offset += text.length + 1;
    for (let i = 0; i <= pieces.length; i++) {
      const piece = i < pieces.length ? pieces[i] : "\r";
      if (i === pieces.length) offset = this.offset - 1;
      for (; joins.length && joins[joins.length - 1] <= offset; this.line++)
        lineStart = Math.max(lineStart, joins.pop()!);
      const blank = piece[0] === " " || (piece[0] >= "\t" && piece[0] <= "\r");
      if (!blank) tokens.push(makeToken(kindOf(piece), piece, this.line, offset - lineStart + 1, spaced));
      spaced = blank;
      offset += piece.length;
      if (piece === "\r") {
        this.line++;
        lineStart = offset;
      }
    }
    return tokens;
  }
}

/** The value of a decimal, octal or hexadecimal literal, or NaN if it is none. */
export function integerValue(text: string): number {
  if (!/^(0x[\da-f]+|0[0-7]*|[1-9]\d*)u?$/i.test(text)) return NaN;
  return parseInt(text, /x/i.test(text) ? 16 : text[0] === "0" ? 8 : 10);
}
