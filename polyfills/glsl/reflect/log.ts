// Info logs in the form that browsers use, with the user's own lines and names.

import type { Diagnostic, TranslateResult } from "../types";

export function formatLog(diagnostics: Diagnostic[]): string {
  return diagnostics
    .map(({ severity, line, message }) => `${severity.toUpperCase()}: 0:${line}: ${message}\n`)
    .join("");
}

/** Rewrites what the host said about a translation so that it speaks of the source. */
export function mapLog(hostLog: string, { sourceLines }: TranslateResult): string {
  if (!sourceLines.length) return hostLog;
  return hostLog
    .replace(
      /^(\w+: \d+:)(\d+)/gm,
      (_, prefix: string, line: string) => prefix + (sourceLines[+line - 1] || 0),
    )
    .replace(/\bws_u_/g, "");
}
