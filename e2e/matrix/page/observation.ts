// What a scenario or a user's page tells the runner. judge.go is the other side.

import type { RawPicture } from "../../internal/pagescript/kit/capture";
import type { AnyContext } from "../../internal/pagescript/kit/gl";
import { watch, type Message } from "../../internal/pagescript/kit/watch";

interface Note {
  feature: string;
  detail: string;
}

/** The bundle's global, as far as the matrix uses it. */
export interface Shim {
  applyExtensions(gl: AnyContext): unknown;
  report(gl: AnyContext): { approximated: Array<Note & { changesPixels?: boolean }>; refused: Note[] };
  translateShader(
    source: string,
    options: { stage: "vertex" | "fragment"; to: 100 | 300; fragmentHighp: boolean },
  ): { code: string | null; diagnostics: unknown[] };
}

/** What the shim admits to. */
export interface Notes {
  approximated: Note[];
  /** Those of the approximations that cannot change a pixel. */
  harmless: Note[];
  refused: Note[];
}

export interface Observation extends Partial<Notes> {
  picture?: RawPicture;
  error?: string;
  /** The optional extension that the scenario asked for in vain. */
  lacks?: string;
  timedOut?: boolean;
  console?: Message[];
}

export function findShim(globalName: string | null): Shim | undefined {
  return globalName ? (self as unknown as Record<string, Shim | undefined>)[globalName] : undefined;
}

export function notesOf(shim: Shim | undefined, contexts: Iterable<AnyContext>): Notes {
  const notes: Notes = { approximated: [], harmless: [], refused: [] };
  for (const gl of contexts) {
    const report = shim?.report(gl);
    for (const { feature, detail, changesPixels } of report?.approximated ?? []) {
      notes.approximated.push({ feature, detail });
      // Bundles of earlier releases do not say, so theirs may all change pixels.
      if (changesPixels === false) notes.harmless.push({ feature, detail });
    }
    notes.refused.push(...(report?.refused ?? []));
  }
  return notes;
}

/** The console, the first uncaught error, and what the shim admits to on any context of this document. */
export function observe(shim?: Shim): Observation {
  const { messages, contexts } = watch();
  const uncaught = messages.find((message) => message.level === "exception");
  return {
    ...notesOf(shim, contexts),
    console: messages.slice(0, 200),
    error: uncaught?.text.split("\n")[0],
  };
}
