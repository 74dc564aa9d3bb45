// The rules between two stages, which the host cannot check once translation has erased types.

import { INVARIANT_SOURCES } from "../../generated/glsl";
import { declaredName } from "../semantics/names";
import type { ReflectedUniform, Reflection } from "../types";

/** What must be equal in both stages, by the name of each declaration. */
function shapesOf<T extends ReflectedUniform>(
  leaves: T[],
  detail: (leaf: T) => unknown,
): Map<string, string> {
  const shapes = new Map<string, string>();
  for (const leaf of leaves) {
    const name = declaredName(leaf.name);
    shapes.set(
      name,
      `${shapes.get(name) || ""}${[leaf.name, leaf.type, leaf.arrayLength, leaf.structs, detail(leaf)]};`,
    );
  }
  return shapes;
}

function findMismatch(vertex: Map<string, string>, fragment: Map<string, string>): string | undefined {
  return Array.from(fragment.keys()).find(
    (name) => vertex.has(name) && vertex.get(name) !== fragment.get(name),
  );
}

function blockShapesOf({ blocks }: Reflection): Map<string, string> {
  const shapes = new Map<string, string>();
  for (const { name, layout, members } of blocks) {
    // The last element of an array of blocks stands for all: its name holds the length.
    const shape = members.map((member) => [
      member.name,
      member.type,
      member.arrayLength,
      member.offset,
      member.rowMajor,
      member.precision,
    ]);
    shapes.set(declaredName(name), `${name}${layout}${shape}`);
  }
  return shapes;
}

/** The block that declares each global name of a uniform, or "". */
function ownersOf({ uniforms, blocks }: Reflection): Map<string, string> {
  const owners = new Map(uniforms.map(({ name }) => [declaredName(name), ""]));
  for (const block of blocks) {
    if (!block.instanceName) for (const { name } of block.members) owners.set(declaredName(name), block.name);
  }
  return owners;
}

/** Why the two shaders do not link, or undefined if they do. */
export function findLinkError(vertex: Reflection, fragment: Reflection): string | undefined {
  const differs = (kind: string, name: string | undefined): string | undefined =>
    name && `the ${kind} ${name} is declared differently in the vertex and the fragment shader`;
  if (vertex.version !== fragment.version)
    return "the vertex and the fragment shader have different versions";

  const is100 = vertex.version === 100;
  const [written, read] = [vertex, fragment].map(({ varyings }) =>
    shapesOf(varyings, (leaf) => (is100 ? leaf.invariant : leaf.flat)),
  );
  const missing = fragment.varyings.find(({ name, used }) => used && !written.has(declaredName(name)));
  if (missing) return `the fragment shader reads ${missing.name}, which the vertex shader does not declare`;
  for (const [input, output] of INVARIANT_SOURCES) {
    const isInvariant =
      fragment.builtins.indexOf(input) >= 0 && fragment.invariantBuiltins.indexOf(input) >= 0;
    if (isInvariant && vertex.invariantBuiltins.indexOf(output) < 0) {
      return `${input} is invariant, but ${output} is not`;
    }
  }

  const [vertexUniforms, fragmentUniforms] = [vertex, fragment].map(({ uniforms }) =>
    shapesOf(uniforms, (leaf) => leaf.precision),
  );
  const clash = vertex.attributes.find(({ name }) => fragmentUniforms.has(name));
  return (
    (clash && `${clash.name} is both an attribute and a uniform`) ||
    differs("varying", findMismatch(written, read)) ||
    differs("uniform", findMismatch(vertexUniforms, fragmentUniforms)) ||
    differs("uniform", findMismatch(ownersOf(vertex), ownersOf(fragment))) ||
    differs("uniform block", findMismatch(blockShapesOf(vertex), blockShapesOf(fragment)))
  );
}
