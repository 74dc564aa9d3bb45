// The half of linking that comes before the host's: what translation would hide from it.

import { GL } from "../../generated/gl";
import { findLinkError } from "../../glsl/reflect/link";
import type { ReflectedPort, Reflection, ShaderOptions } from "../../glsl/types";
import type { ViewContext } from "../context/context";
import { refuseLeftOut } from "../context/left-out";
import type { Compilation } from "./shaders";

/** What `linkProgram` saw. */
export interface Link {
  vertex: Compilation;
  fragment: Compilation;
  /** Of attributes, by their names on the host. */
  locations: Map<string, number>;
  /** What this pair needs whenever it is translated. */
  options?: Partial<ShaderOptions>;
}

/** The locations that a GLSL type takes as an attribute. */
export function slotsOf(type: string): number {
  return type.startsWith("mat") ? +type[3] : 1;
}

/** The reason why two shaders do not link in WebGL2, or on this bundle. */
export function findFailure(
  context: ViewContext,
  vertex: Compilation,
  fragment: Compilation,
): string | undefined {
  if (vertex.result?.code === null || fragment.result?.code === null)
    return "An attached shader is not compiled.";
  if (!vertex.result != !fragment.result) return "The shaders' versions differ.";
  if (!vertex.result) return undefined;

  const first = vertex.result.reflection!;
  const second = fragment.result!.reflection!;
  const lacks = (name: string, needed: boolean): string | undefined =>
    needed ? refuseLeftOut(context, name, GL.NO_ERROR) : undefined;
  const countsVertices = first.hidden.some((input) => input.storage == "attribute");
  return (
    findLinkError(first, second) ||
    lacks("UNIFORM_BUFFER", first.blocks.length + second.blocks.length > 0) ||
    lacks("gl_VertexID", countsVertices)
  );
}

/** Without `highp` in fragment shaders, the uniforms that both stages read must be `mediump` in both. The others get `highp`. */
export function matchPrecisions(
  vertex: Reflection,
  fragment: Reflection,
): Partial<ShaderOptions> | undefined {
  const inFragment = new Set(fragment.uniforms.filter(({ used }) => used).map(({ name }) => name));
  const read = vertex.uniforms.filter(({ used }) => used);
  const mustChange = read.some(
    ({ name, precision }) => precision && inFragment.has(name) == (precision == "highp"),
  );
  return mustChange
    ? { mediumpUniforms: read.map(({ name }) => name).filter((name) => inFragment.has(name)) }
    : undefined;
}

/**
 * Decides the locations that the host must not choose, by name in the translation. What only the
 * translation has goes to the highest free ones, leaving the user's where they would be natively.
 * Returns the reason if there is no way.
 */
export function placeAttributes(
  context: ViewContext,
  reflection: Reflection,
  bindings: Map<string, number>,
): Map<string, number> | string {
  const locations = new Map<string, number>();
  let taken = 0;
  const maskOf = (location: number, slots: number): number => ((1 << slots) - 1) << location;
  const fits = (location: number, slots: number): boolean =>
    location + slots <= context.maxAttributes && !(taken & maskOf(location, slots));
  const place = (names: string[], location: number, slots: number): void => {
    taken |= maskOf(location, slots);
    names.forEach((name, column) => locations.set(name, location + column));
  };
  const namesOf = (attribute: ReflectedPort): string[] => attribute.columns || [attribute.outputName];

  const floating: string[][] = [];
  for (const attribute of reflection.attributes) {
    const location = attribute.location < 0 ? bindings.get(attribute.name) : attribute.location;
    const slots = slotsOf(attribute.type);
    if (location === undefined) {
      if (attribute.used && attribute.columns) floating.push(attribute.columns);
    } else if (fits(location, slots)) place(namesOf(attribute), location, slots);
    else return `Attribute '${attribute.name}' is out of range or aliases another at location ${location}.`;
  }
  for (const input of reflection.hidden) if (input.storage == "attribute") floating.push([input.outputName]);
  for (const names of floating) {
    let location = context.maxAttributes - names.length;
    while (location >= 0 && !fits(location, names.length)) location--;
    if (location < 0) return "Too many attributes: on WebGL1, gl_VertexID and gl_InstanceID take one each.";
    place(names, location, names.length);
  }
  return locations;
}
