// One translation from start to end: analyze, reflect, run one direction's passes, print.

import { EXTENSIONS } from "../generated/glsl";
import { analyze } from "./parser/analyze";
import { reflect } from "./reflect/reflect";
import { allowWork, diagnostic, fail, Failure } from "./syntax/diagnostics";
import { print } from "./syntax/print";
import type { Shader } from "./syntax/tree";
import type { Diagnostic, Reflection, ShaderOptions, TranslateResult, Version } from "./types";

/** One rewrite of the whole tree. */
export type Pass = (shader: Shader, reflection: Reflection) => void;

export function translate(
  source: string,
  options: ShaderOptions,
  target: Version,
  passes: Pass[],
): TranslateResult {
  const diagnostics: Diagnostic[] = [];
  const start = { line: 1, column: 1, text: "" };
  try {
    if (typeof source !== "string") fail(start, "the source must be a string");
    if (options?.stage !== "vertex" && options?.stage !== "fragment")
      fail(start, 'the stage must be "vertex" or "fragment"');
    allowWork(source.length);
    const shader = analyze(source, options, target, diagnostics);
    const reflection = reflect(shader);
    if (options.validateOnly || (shader.version === target && !(target === 100 && options.lower100)))
      return { code: source, diagnostics, reflection, sourceLines: [] };
    for (const [name, , in300] of EXTENSIONS) {
      if (shader.extensions.has(name) && (in300 || target === 100)) shader.hostExtensions.add(name);
    }
    for (const pass of passes) {
      pass(shader, reflection);
      options.afterPass?.(pass.name, shader);
    }
    reflection.hostExtensions = Array.from(shader.hostExtensions);
    return { ...print(shader), diagnostics, reflection };
  } catch (error) {
    diagnostics.push(
      error instanceof Failure
        ? error.diagnostic
        : diagnostic("error", start, `internal error: ${error}; please report it`),
    );
    return { code: null, diagnostics, reflection: null, sourceLines: [] };
  }
}
