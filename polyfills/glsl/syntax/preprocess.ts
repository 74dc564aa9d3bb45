// The preprocessor's directives (GLSL ES 1.00 and 3.00, section 3.4).

import type { Diagnostic, ShaderOptions, Version } from "../types";
import { evaluateDirective } from "./conditions";
import { checkNesting, diagnostic, fail } from "./diagnostics";
import { extensionsOf } from "./extensions";
import { Macros } from "./macros";
import { makeToken, type Token, Tokenizer, TokenKind } from "./tokenize";

export interface Preprocessed {
  /** Ends with an End token. */
  tokens: Token[];
  version: Version;
  /** For each enabled extension, by WebGL name: how many tokens come before its directive. */
  extensions: Map<string, number>;
  invariantAll: boolean;
}

interface Conditional {
  at: Token;
  /** Whether an earlier branch was taken, or the whole conditional is excluded. */
  done: boolean;
  sawElse: boolean;
  outerActive: boolean;
}

export function preprocess(source: string, options: ShaderOptions, diagnostics: Diagnostic[]): Preprocessed {
  const tokenizer = new Tokenizer(source);
  const macros = new Macros(source.length);
  const conditionals: Conditional[] = [];
  const result: Preprocessed = { tokens: [], version: 100, extensions: new Map(), invariantAll: false };
  let active = true;
  let sawCode = false;

  let line = tokenizer.nextLine(false);
  while (line && !line.length) line = tokenizer.nextLine(false);
  if (line?.[0].text === "#" && line[1]?.text === "version") {
    const version = spell(line.slice(2));
    if (version === "300 es") result.version = 300;
    else if (version !== "100") fail(line[1], `#version ${version} is not WebGL's; use 100 or 300 es`);
    if (result.version === 300 && line[0].line > 1)
      fail(line[1], "#version 300 es must be on the first line");
    line = [];
  }

  const longest = result.version === 300 || options.lower100 ? 1024 : 256;
  const available = extensionsOf(result.version, options);
  for (const name of ["__LINE__", "__FILE__", "GL_ES"]) macros.predefine(name, 1);
  macros.predefine("__VERSION__", result.version);
  if (options.fragmentHighp !== false || result.version === 300)
    macros.predefine("GL_FRAGMENT_PRECISION_HIGH", 1);
  available.forEach((_, name) => macros.predefine(name, 1));

  function checkLength(token: Token): Token {
    return token.text.length > longest
      ? fail(token, `WebGL allows at most ${longest} characters in a token`)
      : token;
  }

  function macroName(directive: Token, rest: Token[], alone: boolean): Token {
    if (rest[0]?.kind !== TokenKind.Word || (alone && rest[1]))
      fail(directive, `#${directive.text} needs one name`);
    return rest[0];
  }

  function holds(directive: Token, rest: Token[]): boolean {
    if (!/def/.test(directive.text))
      return !!evaluateDirective(directive, macros.expandList(rest, true), 1)[0];
    return macros.has(macroName(directive, rest, true).text) === (directive.text === "ifdef");
  }

  function continueConditional(directive: Token, rest: Token[]): void {
    const name = directive.text;
    const open = conditionals[conditionals.length - 1] || fail(directive, `#${name} without #if`);
    if (name !== "elif" && rest.length && open.outerActive) fail(rest[0], `unexpected text after #${name}`);
    if (name === "endif") {
      active = conditionals.pop()!.outerActive;
      return;
    }
    if (open.sawElse && open.outerActive) fail(directive, `#${name} after #else`);
    open.sawElse = name === "else";
    active = !open.done && (open.sawElse || holds(directive, rest));
    open.done ||= active;
  }

  function setExtension(directive: Token, rest: Token[]): void {
    const [, name, behavior] =
      /^(\w+) : (require|enable|warn|disable)$/.exec(spell(rest)) ||
      fail(directive, "expected #extension name : require, enable, warn or disable");
    if (sawCode && result.version === 300) fail(directive, "#extension must come before all code");
    const wanted = behavior === "require" || behavior === "enable";
    if (name === "all" ? wanted : !available.has(name)) {
      const message = `the extension ${name} is not available`;
      if (name === "all" || behavior === "require") fail(rest[0], message);
      diagnostics.push(diagnostic("warning", rest[0], message));
    }
    available.forEach((extension, glslName) => {
      if (name !== "all" && name !== glslName) return;
      if (behavior === "disable") result.extensions.delete(extension);
      else if (!result.extensions.has(extension)) result.extensions.set(extension, result.tokens.length);
    });
  }

  function runDirective(directive: Token | undefined, rest: Token[]): void {
    if (!directive) return;
    if (active) rest.forEach(checkLength);
    switch (directive.text) {
      case "if":
      case "ifdef":
      case "ifndef": {
        const outerActive = active;
        active &&= holds(directive, rest);
        const open = { at: directive, done: active || !outerActive, sawElse: false, outerActive };
        return checkNesting(conditionals.push(open), directive);
      }
      case "elif":
      case "else":
      case "endif":
        return continueConditional(directive, rest);
    }
    if (!active) return;
    switch (directive.text) {
      case "define":
        return macros.define(macroName(directive, rest, false), rest.slice(1));
      case "undef":
        return macros.undefine(macroName(directive, rest, true));
      case "extension":
        return setExtension(directive, rest);
      case "line":
        [tokenizer.line, macros.file = macros.file] = evaluateDirective(
          directive,
          macros.expandList(rest),
          2,
        );
        return;
      case "pragma":
        if (/^(debug|optimize)($| \( (?!on |off )\w+ \)$)/.test(spell(rest)))
          fail(rest[0], "expected on or off");
        if (spell(rest) !== "STDGL invariant ( all )") return;
        if (result.version === 300 && options.stage === "fragment")
          fail(directive, "invariant(all) is for vertex shaders");
        result.invariantAll = true;
        return;
      case "error":
        return fail(directive, `#error ${spell(rest)}`);
      case "version":
        return fail(directive, "#version must come before all else");
    }
    fail(directive, `unknown directive #${directive.text}`);
  }

  let position = 0;
  function read(): Token | undefined {
    for (; line; line = tokenizer.nextLine(!active), position = 0) {
      if (position === line.length) continue;
      if (line[0].text === "#") {
        runDirective(line[1], line.slice(2));
      } else if (active) {
        sawCode = true;
        return checkLength(line[position++]);
      }
    }
    return undefined;
  }

  macros.expand(read, result.tokens);
  if (conditionals.length) fail(conditionals.pop()!.at, "#if without #endif");
  result.tokens.push(makeToken(TokenKind.End, "", tokenizer.line - 1, 1));
  return result;
}

function spell(tokens: Token[]): string {
  return tokens.map((token) => token.text).join(" ");
}
