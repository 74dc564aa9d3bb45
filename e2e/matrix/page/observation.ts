// What a scenario or a user's page tells the runner. observation.go is the other side.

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

export interface Observation {
  picture?: RawPicture;
  error?: string;
  /** The optional extension that the scenario asked for in vain. */
  lacks?: string;
  timedOut?: boolean;
  approximated?: Note[];
  /** Those of the approximations that cannot change a pixel. */
  harmless?: Note[];
  refused?: Note[];
  console?: Message[];
}

export function findShim(globalName: string | null): Shim | undefined {
  return globalName ? (self as unknown as Record<string, Shim | undefined>)[globalName] : undefined;
}

/** The console, the first uncaught error, and what the shim admits to on any context of this document. */
export function observe(shim: Shim | undefined): Observation {
  const { messages, contexts } = watch();
  const approximated: Note[] = [];
  const harmless: Note[] = [];
  const refused: Note[] = [];
  contexts.forEach((gl) => {
    const report = shim?.report(gl);
    for (const { feature, detail, changesPixels } of report?.approximated ?? []) {
      approximated.push({ feature, detail });
      // Bundles of earlier releases do not say, so theirs may all change pixels.
      if (changesPixels === false) harmless.push({ feature, detail });
    }
    refused.push(...(report?.refused ?? []));
  });
  const uncaught = messages.find((message) => message.level === "exception");
  return {
    approximated,
    harmless,
    refused,
    console: messages.slice(0, 200),
    error: uncaught?.text.split("\n")[0],
  };
}
