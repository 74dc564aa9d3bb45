// Names the parts of uniforms and blocks by their paths, and finds their words in what the user has set.

import { isRowMajor, offsetsOf, strideOf } from "../../reflect/std140";
import { Contains, partCount, partType, type Type, withoutArray } from "../../syntax/datatypes";
import type { Variable } from "../../syntax/tree";

/** Stands for an index that is known only when the shader runs. */
export const ANY_INDEX = -1;

/** Field names, and indices of elements, columns and components. */
export type Path = Array<string | number>;

export interface Address {
  /** As `PackedSource.name`. */
  source: string;
  isBlock: boolean;
  word: number;
}

export function typeAfter(type: Type, step: string | number): Type {
  return typeof step === "string" ? type.fieldsByName!.get(step)!.type : partType(type);
}

/** Every path that `path` can stand for. Its last open index runs fastest. */
export function expandPath(type: Type, path: Path): Path[] {
  let paths: Path[] = [[]];
  for (const step of path) {
    const longer: Path[] = [];
    for (const start of paths) {
      if (step !== ANY_INDEX) longer.push(start.concat(step));
      else for (let i = 0; i < partCount(type); i++) longer.push(start.concat(i));
    }
    paths = longer;
    type = typeAfter(type, step);
  }
  return paths;
}

function addressInBlock(variable: Variable, path: Path): Address {
  let type = withoutArray(variable.type);
  const isArray = type !== variable.type;
  const source = isArray ? `${type.name}[${path[0]}]` : type.name;
  let offset = 0;
  let rowMajor = false;
  let componentStride = 4;
  for (const step of path.slice(+isArray)) {
    if (typeof step === "string") {
      const field = type.fieldsByName!.get(step)!;
      offset += offsetsOf(type, rowMajor)[type.fields.indexOf(field)];
      rowMajor = isRowMajor(field, rowMajor);
    } else if (type.element) {
      offset += step * strideOf(type.element, rowMajor);
    } else if (type.columns > 1) {
      offset += step * (rowMajor ? 4 : 16);
      if (rowMajor) componentStride = 16;
    } else {
      offset += step * componentStride;
    }
    type = typeAfter(type, step);
  }
  return { source, isBlock: true, word: offset / 4 };
}

/** The host takes each member of a struct as a uniform of its own, and a matrix as a square one. */
function addressInUniform({ outputName: source, type }: Variable, path: Path): Address {
  let word = 0;
  for (const step of path) {
    const { fields, columns, rows } = withoutArray(type);
    const side = Math.max(columns, rows);
    if (typeof step === "string") source += `.${type.fieldsByName!.get(step)!.outputName}`;
    else if (fields.length) source += `[${step}]`;
    else if (type.element) word += step * (columns > 1 ? side * side : rows);
    else word += step * (columns > 1 ? side : 1);
    type = typeAfter(type, step);
  }
  return { source, isBlock: false, word };
}

/** `path` has no open index. */
export function addressOf(variable: Variable, path: Path): Address {
  return (variable.type.contains & Contains.Block ? addressInBlock : addressInUniform)(variable, path);
}
