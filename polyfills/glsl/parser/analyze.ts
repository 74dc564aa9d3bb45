// The front end as a whole: source text to a checked tree.

import { limitOf } from "../semantics/builtins";
import { fail } from "../syntax/diagnostics";
import { preprocess } from "../syntax/preprocess";
import { TokenKind } from "../syntax/tokenize";
import { type Shader, StorageQualifier, type Variable } from "../syntax/tree";
import { callOrder } from "../syntax/walk";
import type { Diagnostic, ShaderOptions, Version } from "../types";
import { parseDeclaration } from "./parse-declaration";
import { Parser } from "./parser";

function globalsOf(shader: Shader, storage: StorageQualifier): Variable[] {
  return shader.globals
    .map((statement) => statement.variable!)
    .filter((variable) => variable.storage === storage);
}

function checkOutputs(shader: Shader): void {
  const uses = (name: string): unknown => shader.builtins.get(name)?.used;
  if (
    (uses("gl_FragColor") || uses("gl_SecondaryFragColorEXT")) &&
    (uses("gl_FragData") || uses("gl_SecondaryFragDataEXT"))
  ) {
    fail(shader.main.at, "a shader cannot use both gl_FragColor and gl_FragData");
  }
  const outputs = globalsOf(shader, StorageQualifier.Output);
  const taken = new Set<number>();
  for (const { location, secondary, type, at, name } of outputs) {
    if (location === undefined && outputs.length > 1)
      fail(at, `with several outputs, ${name} needs layout(location)`);
    const count = limitOf(shader, secondary ? "gl_MaxDualSourceDrawBuffersEXT" : "gl_MaxDrawBuffers");
    for (let i = 0; i < (type.length || 1); i++) {
      const slot = (location || 0) + i;
      if (slot >= count) fail(at, `${name} needs location ${slot}, but there are only ${count} draw buffers`);
      if (taken.has(secondary ? ~slot : slot)) fail(at, `another output has location ${slot}`);
      taken.add(secondary ? ~slot : slot);
    }
  }
}

function checkAttributes(shader: Shader): void {
  const count = limitOf(shader, "gl_MaxVertexAttribs");
  for (const { location, type, at, name } of globalsOf(shader, StorageQualifier.Input))
    if (location! + type.columns > count) fail(at, `${name} lies beyond the ${count} attribute locations`);
}

/** Reads declarations to the end of the tokens. */
export function parseGlobals(parser: Parser): void {
  while (parser.token.kind !== TokenKind.End) {
    for (const statement of parseDeclaration(parser)) parser.shader.globals.push(statement);
  }
}

export function analyze(
  source: string,
  options: ShaderOptions,
  target: Version,
  diagnostics: Diagnostic[],
): Shader {
  const { tokens, version, extensions, invariantAll } = preprocess(source, options, diagnostics);
  const shader: Shader = {
    options,
    fragment: options.stage === "fragment",
    version,
    target,
    extensions,
    invariantAll,
    structs: [],
    globals: [],
    functions: [],
    // Set below; nothing reads it while parsing.
    main: undefined!,
    builtins: new Map(),
    precisions: new Map(),
    scope: new Map(),
    helpers: new Map(),
    accessors: new Map(),
    temporaries: [],
    halves: false,
    hidden: [],
    hostExtensions: new Set(),
    approximations: [],
    serial: 0,
  };
  const parser = new Parser(shader, tokens, version);
  parseGlobals(parser);
  shader.main =
    shader.functions.find(({ name }) => name === "main") || fail(parser.token, "the shader has no main()");
  shader.functions = callOrder(shader.functions, ({ callee, at }, recursive) => {
    if (recursive || !callee!.defined)
      fail(at, `${at.text} ${recursive ? "is recursive, which GLSL forbids" : "has no body"}`);
  });
  if (shader.fragment) checkOutputs(shader);
  else checkAttributes(shader);
  return shader;
}
