// Characters to preprocessing tokens: comments, line continuations and positions.

import { fail, type Position } from "./diagnostics";

export const enum TokenKind {
  Word,
  Number,
  Symbol,
  LineEnd,
  End,
}

export interface Token extends Position {
  kind: TokenKind;
  /** Whether white space comes before it. */
  spaced: boolean;
  /** A macro's name met inside its own expansion, which must never expand. */
  frozen: boolean;
}

export function makeToken(kind: TokenKind, text: string, at: Position, spaced: boolean): Token {
  return { kind, text, line: at.line, column: at.column, spaced, frozen: false };
}

const enum Char {
  Tab = 9,
  LineFeed = 10,
  FormFeed = 12,
  Space = 32,
  Star = 42,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Equals = 61,
  Underscore = 95,
  LowerA = 97,
  LowerE = 101,
  LowerX = 120,
  LowerZ = 122,
  LowerCaseBit = 32,
}

function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

function isWordPart(code: number): boolean {
  const lower = code | Char.LowerCaseBit;
  return (lower >= Char.LowerA && lower <= Char.LowerZ) || code === Char.Underscore || isDigit(code);
}

export class Tokenizer {
  /** The number of the line being read; `#line` sets it. */
  line = 1;
  private text: string;
  private offset = 0;
  private lineStart = 0;
  private nextSlash = -1;
  private nextLineEnd = -1;
  /** Offsets at which a continued line was joined, last first. */
  private joins: number[] = [];

  constructor(source: string) {
    const parts = source.replace(/\r\n?/g, "\n").split("\\\n");
    let length = 0;
    for (const part of parts) this.joins.push((length += part.length));
    this.joins.pop();
    this.joins.reverse();
    this.text = parts.join("");
  }

  next(): Token {
    const { text, joins } = this;
    let start = this.offset;
    let code = text.charCodeAt(start);
    for (; ; code = text.charCodeAt(start)) {
      if (code === Char.Space || (code >= Char.Tab && code <= Char.FormFeed && code !== Char.LineFeed))
        start++;
      else if (code !== Char.Slash) break;
      else if (text.charCodeAt(start + 1) === Char.Slash) start = this.endOfLine(start);
      else if (text.charCodeAt(start + 1) === Char.Star) start = this.skipComment(start);
      else break;
    }
    while (joins.length && joins[joins.length - 1] <= start) {
      this.lineStart = Math.max(this.lineStart, joins.pop()!);
      this.line++;
    }

    let end = start + 1;
    let kind = TokenKind.Symbol;
    if (start >= text.length) {
      kind = TokenKind.End;
      end = start;
    } else if (code === Char.LineFeed) {
      kind = TokenKind.LineEnd;
    } else if (isDigit(code) || (code === Char.Dot && isDigit(text.charCodeAt(end)))) {
      kind = TokenKind.Number;
      end = this.endOfNumber(start);
    } else if (isWordPart(code)) {
      kind = TokenKind.Word;
      while (isWordPart(text.charCodeAt(end))) end++;
    } else {
      if (text.charCodeAt(end) === code && "+-<>&|^".indexOf(text[start]) >= 0) end++;
      const takesEquals = end > start + 1 ? "<>" : "+-*/%<>&|^=!";
      if (text.charCodeAt(end) === Char.Equals && takesEquals.indexOf(text[start]) >= 0) end++;
    }
    const token: Token = {
      kind,
      text: text.slice(start, end),
      line: this.line,
      column: start - this.lineStart + 1,
      spaced: start > this.offset,
      frozen: false,
    };
    this.offset = end;
    if (kind === TokenKind.LineEnd) {
      this.line++;
      this.lineStart = end;
    }
    return token;
  }

  /** Moves to the end of an excluded line, or to a slash that may open a comment. */
  skipAhead(): void {
    if (this.nextSlash < this.offset) this.nextSlash = this.text.indexOf("/", this.offset) >>> 0;
    if (this.nextLineEnd < this.offset) this.nextLineEnd = this.endOfLine(this.offset);
    this.offset = Math.min(this.nextSlash, this.nextLineEnd);
  }

  private endOfLine(from: number): number {
    const end = this.text.indexOf("\n", from);
    return end < 0 ? this.text.length : end;
  }

  private endOfNumber(start: number): number {
    const { text } = this;
    const hex = (text.charCodeAt(start + 1) | Char.LowerCaseBit) === Char.LowerX;
    for (let end = start + 1; ; end++) {
      const code = text.charCodeAt(end);
      const sign = code === Char.Plus || code === Char.Minus;
      const inExponent = sign && !hex && (text.charCodeAt(end - 1) | Char.LowerCaseBit) === Char.LowerE;
      if (!isWordPart(code) && code !== Char.Dot && !inExponent) return end;
    }
  }

  private skipComment(start: number): number {
    const end = this.text.indexOf("*/", start + 2);
    if (end < 0)
      fail({ line: this.line, column: start - this.lineStart + 1, text: "/*" }, "unclosed comment");
    const lines = this.text.slice(start, end).split("\n");
    this.line += lines.length - 1;
    if (lines.length > 1) this.lineStart = end - lines.pop()!.length;
    return end + 2;
  }
}

/** The value of a decimal, octal or hexadecimal literal, or NaN if it is none. */
export function integerValue(text: string): number {
  if (!/^(0x[\da-f]+|0[0-7]*|[1-9]\d*)u?$/i.test(text)) return NaN;
  return parseInt(text, /x/i.test(text) ? 16 : text[0] === "0" ? 8 : 10);
}
