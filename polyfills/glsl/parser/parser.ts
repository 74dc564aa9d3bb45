// The parser's state: its place among the tokens, and the open scopes.

import { DEFAULT_PRECISIONS } from "../../generated/glsl";
import { derivedName, isReserved, LONGEST_KEPT, NameScope, outputName } from "../semantics/names";
import { BaseType, INT, type Type, withoutArray } from "../syntax/datatypes";
import { checkNesting, fail } from "../syntax/diagnostics";
import { type Token, TokenKind } from "../syntax/tokenize";
import type { FunctionDefinition, Shader, SymbolEntry } from "../syntax/tree";
import type { Precision, Version } from "../types";

/** Defines, on demand, a function that a helper calls. */
export type HelperSource = (name: string, types: Type[]) => FunctionDefinition | undefined;

export class Parser {
  position = 0;
  token: Token;
  /** The function being read. */
  current: FunctionDefinition | undefined;
  returned = false;
  loops = 0;
  switches = 0;
  /** Whether uniform blocks are row-major by default. */
  rowMajor = false;
  readonly calledBuiltins = new Set<string>();
  readonly prototypes = new Set<FunctionDefinition>();
  /** Undefined for a scope that has declared nothing yet. */
  private scopes: (Map<string, SymbolEntry> | undefined)[];
  private depth = 0;
  /** Default precisions by type name, for each open scope. Scopes share a map until they change it. */
  private precisions: Map<string, Precision>[];

  constructor(
    readonly shader: Shader,
    readonly tokens: Token[],
    readonly version: Version,
    /** Present when reading the translator's own helper functions. */
    readonly helperSource?: HelperSource,
  ) {
    // Helpers have no defaults: all in them is highp, samplers too.
    this.precisions = [new Map(helperSource ? [] : DEFAULT_PRECISIONS[shader.options.stage])];
    this.scopes = [helperSource ? shader.helpers : shader.scope];
    this.token = tokens[0];
  }

  advance(): Token {
    const { token } = this;
    if (token.kind === TokenKind.End) this.unexpected();
    this.token = this.tokens[++this.position];
    return token;
  }

  /** The text of the token `ahead` places on. */
  peek(ahead: number): string | undefined {
    return this.tokens[this.position + ahead]?.text;
  }

  accept(text: string): boolean {
    return this.token.text === text && !!this.advance();
  }

  expect(text: string): void {
    if (!this.accept(text)) this.unexpected(text);
  }

  unexpected(wanted?: string): never {
    const { text } = this.token;
    const found = text
      ? `${isReserved(text, this.version) ? "reserved word " : ""}'${text}'`
      : "end of the shader";
    return fail(this.token, `syntax error: unexpected ${found}${wanted ? `; expected ${wanted}` : ""}`);
  }

  atName(): boolean {
    return this.token.kind === TokenKind.Word && !isReserved(this.token.text, this.version);
  }

  /** Reads a name that is about to be declared. */
  newName(): Token {
    if (!this.atName()) this.unexpected("a name");
    const { text } = this.token;
    if (/^(gl|_?webgl)_|__/.test(text)) fail(this.token, `the name ${text} is reserved; choose another`);
    return this.advance();
  }

  needs300(at: Token, what: string): void {
    if (this.version === 100) fail(at, `GLSL ES 100 has no ${what}; it needs #version 300 es`);
  }

  /** Brackets recursion, to bound its depth. */
  descend(): void {
    checkNesting(++this.depth, this.token);
  }

  ascend(): void {
    this.depth--;
  }

  get atGlobalScope(): boolean {
    return this.scopes.length === 1;
  }

  openScope(): void {
    this.scopes.push(undefined);
    this.precisions.push(this.precisions[this.precisions.length - 1]);
  }

  closeScope(): void {
    this.scopes.pop();
    this.precisions.pop();
  }

  lookUp(name: string): SymbolEntry | undefined {
    for (let i = this.scopes.length; i--;) {
      const symbol = this.scopes[i]?.get(name);
      if (symbol) return symbol;
    }
    return undefined;
  }

  declare(name: Token, symbol: SymbolEntry): void {
    const scope = (this.scopes[this.scopes.length - 1] ||= new Map<string, SymbolEntry>());
    if (scope.has(name.text)) fail(name, `${name.text} is already declared in this scope`);
    scope.set(name.text, symbol);
  }

  outputName(name: string, use = this.atGlobalScope ? NameScope.Global : NameScope.Local): string {
    const { scope, target } = this.shader;
    // A helper's variable must not hide a global that the helper is about, nor the user's a struct that passes name.
    const hides = this.helperSource ? scope.has(name) && !name.startsWith("ws_") : scope.get(name)?.type;
    if (use === NameScope.Local && hides) return derivedName("ws_l_", name);
    const longest = this.shader.options.lower100 ? LONGEST_KEPT : 256;
    if (this.helperSource) return name;
    // Within one version a name stays, for it may be linked again; only helpers' names are taken.
    const isTaken = this.shader.options.lower100 && name.startsWith("ws_");
    if (this.version === target && name.length <= longest && !isTaken) return name;
    // Globals are printed before all functions, where this one would hide a built-in that they call.
    if (use === NameScope.Global && this.calledBuiltins.has(name)) return derivedName("ws_u_", name);
    return outputName(name, target, use);
  }

  hasExtension(name: string): boolean {
    return !!this.helperSource || this.shader.extensions.get(name)! <= this.position;
  }

  setDefaultPrecision(type: Type, precision: Precision): void {
    this.precisions.push(new Map(this.precisions.pop()!).set(type.name, precision));
    if (!this.shader.precisions.has(type.name)) this.shader.precisions.set(type.name, precision);
  }

  /** The precision of a declaration, which is `written` or else the default. */
  precisionOf(declared: Type, written: Precision | undefined, at: Token): Precision | undefined {
    const { base, name } = withoutArray(declared);
    if (base > BaseType.Uint && base !== BaseType.Sampler)
      return written && fail(at, `${name} cannot have a precision`);
    const family = base === BaseType.Sampler ? name : base === BaseType.Float ? "float" : INT.name;
    return (
      written ||
      this.precisions[this.precisions.length - 1].get(family) ||
      (this.helperSource ? "highp" : fail(at, `no precision for ${name}; add "precision mediump ${family};"`))
    );
  }
}
