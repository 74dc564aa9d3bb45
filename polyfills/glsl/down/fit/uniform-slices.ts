// Finds what a shader reads of its uniforms and blocks, as the slices that packing gives a place each.

import { type PackedSource, WordConversion } from "../../fit";
import { BaseType, Contains, isInteger, isScalar, partCount, type Type } from "../../syntax/datatypes";
import { type Position, spend } from "../../syntax/diagnostics";
import { type Expression, isAccess, rootOf, type Shader, type Variable } from "../../syntax/tree";
import { type Change, rewriteArguments, rewriteRoots } from "../../syntax/walk";
import { tabulate } from "../../tabulate";
import type { Slice } from "./place-slices";
import { addressOf, ANY_INDEX, expandPath, type Path, typeAfter } from "./uniform-paths";

/** A scalar or a vector of a uniform, in each element that the open indices of its path can reach. */
export interface UniformSlice extends Slice {
  readonly variable: Variable;
  readonly type: Type;
  readonly paths: Path[];
  /** How many of its elements share a row. */
  readonly perRow: number;
}

/** A read of a uniform, or of a part of one. */
export interface Read {
  variable: Variable;
  path: Path;
  /** The expressions for the open indices, and how many values each has. */
  indices: Array<{ position: Expression; count: number }>;
}

/** The paths and types of a value's parts. */
export function partsOf(type: Type, path: Path): Array<[Type, Path]> {
  const steps: Path = type.fields.length
    ? type.fields.map(({ name }) => name)
    : tabulate(partCount(type), (i) => i);
  return steps.map((step) => [typeAfter(type, step), path.concat(step)]);
}

function bulkOf(type: Type, path: Path): number {
  for (const step of path) {
    if (type.element && !(type.contains & Contains.Block)) return type.size;
    type = typeAfter(type, step);
  }
  return 0;
}

/** Choosing within a row costs instructions, so only a run that would take most of the vectors shares its rows. */
function elementsPerRow(floats: number, elements: number, vectors: number): number {
  const perRow = Math.floor(4 / floats);
  return elements > vectors / 2 && elements / perRow <= vectors ? perRow : 1;
}

interface SliceElement {
  readonly slice: UniformSlice;
  readonly element: number;
}

export class UniformSlices {
  readonly all: UniformSlice[];
  /** A path with no open index may lead to an element of a longer slice. */
  private readonly byPath = new Map<Variable, Map<string, SliceElement>>();

  constructor(
    private readonly shader: Shader,
    variables: Variable[],
  ) {
    for (const variable of variables) this.byPath.set(variable, new Map());
    this.all = this.findSlices();
  }

  /** `path` is that of a read, down to a type that is one slice. */
  find(variable: Variable, path: Path): SliceElement {
    return this.byPath.get(variable)!.get(`${path}`)!;
  }

  /** The choice of a vector's components is left to the code around the read. */
  readOf(expression: Expression): Read | undefined {
    const { variable } = rootOf(expression);
    if (!variable || !this.byPath.has(variable)) return undefined;
    const read: Read = { variable, path: [], indices: [] };
    for (let step = expression; isAccess(step); step = step.args[0]) {
      const [{ type }, position] = step.args;
      if (type.base <= BaseType.Bool && type.columns === 1) return undefined;
      if (position && !position.value) read.indices.unshift({ position, count: partCount(type) });
      read.path.unshift(position ? (position.value?.[0] ?? ANY_INDEX) : step.op);
    }
    return read;
  }

  /** Whether an integer has more bits than a float, and so is stored as two halves. */
  isWide(type: Type): boolean {
    const { options, fragment, halves } = this.shader;
    if (!isInteger(type) || (fragment && options.fragmentHighp === false)) return false;
    return !!options.nativeIntegers || (halves && type.base === BaseType.Uint);
  }

  isOneSlice(type: Type): boolean {
    return isScalar(type) || (type.base <= BaseType.Bool && type.columns === 1 && !this.isWide(type));
  }

  private findSlices(): UniformSlice[] {
    const reads: Array<[Read, Expression]> = [];
    const visit: Change = (expression) => {
      const read = this.readOf(expression);
      if (!read) return rewriteArguments(expression, visit);
      reads.push([read, expression]);
      for (const { position } of read.indices) visit(position);
      return expression;
    };
    for (const { body } of this.shader.functions) rewriteRoots(body, visit);

    const slices: UniformSlice[] = [];
    const add = (variable: Variable, type: Type, path: Path, at: Position): void => {
      const known = this.byPath.get(variable)!;
      spend(20, at);
      if (known.has(`${path}`)) return;
      if (!this.isOneSlice(type)) return partsOf(type, path).forEach((part) => add(variable, ...part, at));
      const paths = expandPath(variable.type, path);
      const floats = this.isWide(type) ? 2 : type.rows;
      const perRow = elementsPerRow(floats, paths.length, this.shader.options.fit!.uniformVectors!);
      const bulk = bulkOf(variable.type, path);
      const slice = {
        variable,
        type,
        paths,
        perRow,
        width: floats * perRow,
        rows: Math.ceil(paths.length / perRow),
        bulk,
        inTexture: false,
        row: 0,
        column: 0,
      };
      spend(paths.length, at);
      slices.push(slice);
      known.set(`${path}`, { slice, element: 0 });
      paths.forEach((reached, element) => known.set(`${reached}`, { slice, element }));
    };
    // Reads with open indices go first, so that the others find their elements among those.
    for (const open of [true, false]) {
      for (const [{ variable, path, indices }, { type, at }] of reads) {
        if (indices.length > 0 === open) add(variable, type, path, at);
      }
    }
    return slices;
  }

  /** What to copy where, once the slices are placed. The texture's floats count on from the array's. */
  listSources(arrayVectors: number): PackedSource[] {
    const sources = new Map<string, PackedSource>();
    for (const { variable, type, paths, perRow, width, inTexture, row, column } of this.all) {
      const start = 4 * (inTexture ? arrayVectors + row : row) + column;
      const conversion = type.base === BaseType.Float ? WordConversion.Float : WordConversion.Integer;
      const wide = this.isWide(type);
      const floats = width / perRow;
      paths.forEach((path, element) => {
        for (let i = 0; i < floats; i++) {
          const { source: name, isBlock, word } = addressOf(variable, type.rows > 1 ? path.concat(i) : path);
          const key = `${isBlock} ${name}`;
          if (!sources.has(key)) sources.set(key, { name, isBlock, from: [], to: [], conversions: [] });
          const { from, to, conversions } = sources.get(key)!;
          from.push(word);
          to.push(start + (perRow > 1 ? floats : 4) * element + i);
          conversions.push(wide ? WordConversion.LowHalf + i : conversion);
        }
      });
    }
    return Array.from(sources.values());
  }
}
