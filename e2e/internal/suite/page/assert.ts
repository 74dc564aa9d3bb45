// Assertions. Each takes an optional last argument that names what is checked.

import { errorName, errors, pixel, type AnyContext } from "../../pagescript/kit/gl";
import { messages } from "./cases";
import { brief, difference, plain } from "./values";

type Pattern = RegExp | string;

function fail(problem: string, what?: string): never {
  throw new Error(what ? `${what}: ${problem}` : problem);
}

function matches(text: string, pattern: Pattern): boolean {
  return typeof pattern === "string" ? text.indexOf(pattern) >= 0 : text.search(pattern) >= 0;
}

function describe(value: unknown): string {
  const isInstance = typeof value === "object" && value !== null && value.constructor !== Object;
  return isInstance && !Array.isArray(value) ? Object.prototype.toString.call(value) : brief(plain(value));
}

function near(got: unknown, want: unknown, tolerance: number, what?: string): void {
  const [plainGot, plainWant] = [plain(got), plain(want)];
  const found = difference(plainGot, plainWant, tolerance);
  if (found) fail(`${found}\n  got:  ${brief(plainGot)}\n  want: ${brief(plainWant)}`, what);
}

/** Runs `action`, which may be async, and gives `check` what it logged. */
function logged(action: () => unknown, check: (texts: string[]) => void): void | Promise<void> {
  const before = messages().length;
  const finish = (): void => check(messages().slice(before));
  const result = action();
  return result instanceof Promise ? result.then(finish) : finish();
}

export const assert = {
  fail,

  ok(value: unknown, what?: string): void {
    if (!value) fail(`got ${describe(value)}`, what);
  },

  /** The same value or object. NaN equals itself. */
  equal(got: unknown, want: unknown, what?: string): void {
    if (got !== want && !Object.is(got, want)) fail(`got ${describe(got)}, want ${describe(want)}`, what);
  },

  notEqual(got: unknown, unwanted: unknown, what?: string): void {
    if (got === unwanted) fail(`got ${describe(got)}, want anything else`, what);
  },

  /** The same contents; a typed array equals an array. GL objects have no contents: use `equal` for them. */
  deepEqual(got: unknown, want: unknown, what?: string): void {
    near(got, want, 0, what);
  },

  /** Like `deepEqual`, with every number allowed to be off by `tolerance`. */
  near,

  match(text: unknown, pattern: Pattern, what?: string): void {
    if (typeof text !== "string" || !matches(text, pattern)) {
      fail(`${describe(text)} does not match ${pattern}`, what);
    }
  },

  throws(action: () => unknown, expected?: Pattern | (new () => Error), what?: string): void {
    try {
      action();
    } catch (error) {
      const fits =
        typeof expected === "function" ? error instanceof expected : matches(String(error), expected ?? "");
      return fits ? undefined : fail(`threw ${error}, want ${expected}`, what);
    }
    fail("nothing was thrown", what);
  },

  /** One pixel of the bound framebuffer has these RGBA bytes, each within 2. */
  pixel(gl: AnyContext, x: number, y: number, colour: number[], what?: string): void {
    const got = pixel(gl, x, y);
    if (difference(got, Array.from(colour), 2)) fail(`pixel ${x},${y} is [${got}], want [${colour}]`, what);
  },

  /** Exactly this error, given by number or name, is pending. It is cleared. */
  glError(gl: AnyContext, want: GLenum | string, what?: string): void {
    const got = errors(gl).join(" and ") || "NO_ERROR";
    const name = typeof want === "string" ? want : errorName(want);
    if (got !== name) fail(`the GL error is ${got}, want ${name}`, what);
  },

  noError(gl: AnyContext, what?: string): void {
    assert.glError(gl, 0, what);
  },

  /** `action` logs exactly one message that matches. Await the result if `action` is async. */
  logs(pattern: Pattern, action: () => unknown, what?: string): void | Promise<void> {
    return logged(action, (texts) => {
      const count = texts.filter((text) => matches(text, pattern)).length;
      if (count !== 1)
        fail(`${count} messages match ${pattern}, want 1; the console has ${brief(texts)}`, what);
    });
  },

  /** `action` logs nothing. Await the result if `action` is async. */
  silent(action: () => unknown, what?: string): void | Promise<void> {
    return logged(action, (texts) => {
      if (texts.length > 0) fail(`the console has ${brief(texts)}`, what);
    });
  },
};
