// Which attributes a program's variant needs beside the user's, and where they go.

import type { ViewContext } from "../../context/context";
import { derivePass } from "../../programs/derive-pass";
import { type FlatSources, findFlatSources } from "../../programs/flat-varyings";
import type { Executable, Pass } from "../../programs/program-types";
import { type AddedInput, runTwice, VERTEX_ID } from "./run-twice";

export interface PlacedInput extends AddedInput {
  readonly location: number;
  /** -1 for gl_VertexID. */
  readonly sourceLocation: number;
}

export interface Plan {
  readonly added: PlacedInput[];
  readonly countsVertices: boolean;
  readonly passFor: (pass: Pass | null) => Pass | null;
}

export interface FlatProgram {
  readonly sources: FlatSources;
  /** The locations that hidden attributes have in any variant so far. */
  readonly hiddenMask: number;
  /** By the locations that need a twin. Null if there is no room for those. */
  readonly plans: Map<number, Plan | null>;
}

/** Null for a program whose flat varyings cannot differ between the vertices of a primitive. */
export function describeFlatProgram(
  { host }: ViewContext,
  program: Executable,
  earlier: FlatProgram | null | undefined,
): FlatProgram | null {
  const sources = earlier === undefined ? findFlatSources(program) : earlier?.sources;
  if (!sources) return null;
  let hiddenMask = earlier?.hiddenMask || 0;
  for (const { storage, purpose, outputName } of program.vertex!.reflection!.hidden) {
    // The variants that are planned here have no hidden gl_VertexID.
    const location =
      storage == "attribute" && purpose != VERTEX_ID ? host.getAttribLocation(program.host, outputName) : -1;
    if (location >= 0) hiddenMask |= 1 << location;
  }
  return earlier?.hiddenMask === hiddenMask ? earlier : { sources, hiddenMask, plans: new Map() };
}

function makePlan(
  context: ViewContext,
  program: Executable,
  flat: FlatProgram,
  twinMask: number,
): Plan | null {
  const added: PlacedInput[] = [];
  const taken = program.attributeMask | flat.hiddenMask;
  let location = -1;
  function add(source: string, column: number, isLast: boolean, sourceLocation: number): void {
    do location++;
    while (location < context.maxAttributes && (taken >> location) & 1);
    const name = `ws_${isLast ? "last" : "own"}${sourceLocation < 0 ? "Id" : sourceLocation}`;
    added.push({ name, source, column, isLast, location, sourceLocation });
  }
  for (const { name, location: first, slots } of program.attributes) {
    if (name == VERTEX_ID) add(name, 0, false, -1);
    if (name == VERTEX_ID && flat.sources.readsVertexId) add(name, 0, true, -1);
    for (let column = 0; column < slots; column++) {
      if ((twinMask >> (first + column)) & 1) add(name, column, true, first + column);
    }
  }
  if (location >= context.maxAttributes) return null;
  if (!added.length) return { added, countsVertices: false, passFor: (pass) => pass };
  const locations = new Map(added.map((input) => [input.name, input.location]));
  return {
    added,
    countsVertices: added.some(({ source }) => source == VERTEX_ID),
    passFor: derivePass({ locations, options: { wrapMain: (shader) => runTwice(shader, added) } }),
  };
}

/** `twinMask` has the locations whose last vertex's value the shader needs beside their own. */
export function planFor(
  context: ViewContext,
  program: Executable,
  flat: FlatProgram,
  twinMask: number,
): Plan | null {
  if (!flat.plans.has(twinMask)) flat.plans.set(twinMask, makePlan(context, program, flat, twinMask));
  return flat.plans.get(twinMask) as Plan | null;
}
