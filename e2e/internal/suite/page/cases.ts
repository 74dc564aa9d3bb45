// Registers a file's cases and runs them one at a time.

import { capture, type Drawing, type RawPicture } from "../../pagescript/kit/capture";
import { release, show, watch, type Message } from "../../pagescript/kit/watch";
import { plain } from "./values";

export interface Options {
  /** Narrows the file's hosts for this case. */
  hosts?: string[];
  /** In seconds. */
  timeout?: number;
  /** For a scene, how far a channel may be off, out of 255. For `agree`, how far a number may be off. */
  tolerance?: number;
  /** For a scene, the share of pixels that may be off. */
  maxOff?: number;
}

export interface Case extends Options {
  kind: "test" | "scene" | "agree";
  name: string;
  body: () => unknown;
}

export interface Outcome {
  error?: string;
  picture?: RawPicture;
  value?: unknown;
  console: Message[];
}

const query = new URLSearchParams(location.search);

export const host = {
  name: query.get("host")!,
  /** True in the run, on `native` and without the shim, that scenes and agreements are compared with. */
  reference: query.has("reference"),
  /** True on a host that stands in for a device. */
  device: query.has("device"),
  /** True under the -long flag. */
  long: query.has("long"),
};

export const cases: Case[] = [];

const watched = watch();

type Body = () => unknown;

function registrar(
  kind: Case["kind"],
): (name: string, first: Body | Options, second?: Body | Options) => void {
  return (name, first, second) => {
    const [body, options] = (typeof first === "function" ? [first, second] : [second, first]) as [
      Body,
      Options?,
    ];
    if (typeof body !== "function") throw new TypeError(`${kind}("${name}") has no function`);
    cases.push({ ...options, kind, name, body });
  };
}

/** Passes unless it throws or leaves an uncaught error. */
export const test = registrar("test");
/** Returns a drawing, which must look as it does natively. */
export const scene = registrar("scene");
/** Returns a value, which must equal the native one. */
export const agree = registrar("agree");

/** The console messages of the running case so far. */
export function messages(): string[] {
  return watched.messages.map((message) => message.text);
}

/** A value that is made on first use and then kept, with the contexts that `make` creates, for all cases. */
export function shared<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => {
    if (!made) {
      const before = new Set(watched.contexts);
      const keep = (): void => watched.contexts.forEach((gl) => before.has(gl) || kept.add(gl));
      made = [make()];
      keep();
      if (made[0] instanceof Promise) made[0].then(keep, keep);
    }
    return made[0];
  };
}

const kept = new Set<unknown>();

/** Ends the loading of the file. Contexts made at its top level stay for all cases. */
export function loaded(): Outcome {
  watched.contexts.forEach((gl) => kept.add(gl));
  return finish({});
}

export async function run({ kind, body }: Case): Promise<Outcome> {
  const outcome: Partial<Outcome> = {};
  try {
    const result = await body();
    if (kind === "scene") outcome.picture = capture(result as Drawing);
    if (kind === "agree") {
      if (result === undefined) throw new Error("agree's function must return a value");
      outcome.value = plain(result);
    }
  } catch (error) {
    outcome.error = show(error) || "an empty exception";
  }
  await nextTask(); // Rejections that nobody handled are reported in a task of their own.
  await nextTask();
  watched.contexts.forEach((gl) => kept.has(gl) || release(gl));
  watched.contexts.clear();
  return finish(outcome);
}

function finish(outcome: Partial<Outcome>): Outcome {
  const console = watched.messages.splice(0);
  const uncaught = console.find((message) => message.level === "exception");
  return { error: uncaught && `uncaught: ${uncaught.text}`, ...outcome, console };
}

function nextTask(): Promise<unknown> {
  return new Promise((resolve) => setTimeout(resolve));
}
