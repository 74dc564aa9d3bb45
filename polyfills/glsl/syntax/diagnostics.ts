// How the translator stops: positions, errors and the limits that keep every input quick.

import type { Diagnostic } from "../types";

export interface Position {
  line: number;
  column: number;
  text: string;
}

/** The position of code that the translator made up. */
export const NOWHERE: Position = { line: 0, column: 0, text: "" };

export const enum Limit {
  SourceLength = 4194304,
  /** Of blocks, of parentheses and operators, and of macro calls. */
  Nesting = 512,
  /** Tokens that macros may handle, besides four for each character of the source. */
  MacroTokens = 250000,
  /** Scalars in one variable. */
  VariableSize = 1048576,
}

export function diagnostic(severity: Diagnostic["severity"], at: Position, message: string): Diagnostic {
  return { severity, line: at.line, column: at.column, length: at.text.length || 1, message };
}

export class Failure {
  constructor(readonly diagnostic: Diagnostic) {}
}

export function fail(at: Position, message: string): never {
  throw new Failure(diagnostic("error", at, message));
}

export function checkNesting(depth: number, at: Position): void {
  if (depth > Limit.Nesting) fail(at, `nested more than ${Limit.Nesting} deep; split it into parts`);
}

let workLeft = 0;

/** Starts a translation's allowance of work, which is linear in the source's length. */
export function allowWork(sourceLength: number): void {
  if (sourceLength > Limit.SourceLength) {
    fail(
      { line: 1, column: 1, text: "" },
      `the source has over ${Limit.SourceLength} characters; shorten it`,
    );
  }
  workLeft = 3e6 + 20 * sourceLength;
}

/** Called wherever a short source can stand for much work, as with arrays of arrays. */
export function spend(amount: number, at: Position): void {
  if ((workLeft -= amount) < 0) fail(at, "the shader expands too far; use smaller arrays or expressions");
}
