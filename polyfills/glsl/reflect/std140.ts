// Where std140 puts a block's members (OpenGL ES 3.0, section 2.12.6.4). All in bytes.

import { type Field, type Type, withoutArray } from "../syntax/datatypes";
import { spend } from "../syntax/diagnostics";
import type { Variable } from "../syntax/tree";
import { tabulate } from "../tabulate";
import type { BlockMember, ReflectedBlock } from "../types";

function roundUp(offset: number, alignment: number): number {
  return Math.ceil(offset / alignment) * alignment;
}

/** From one element of an array to the next. */
export function strideOf(element: Type, rowMajor: boolean): number {
  return roundUp(sizeOf(element, rowMajor), 16);
}

export function sizeOf(type: Type, rowMajor: boolean): number {
  if (type.element) return type.length * strideOf(type.element, rowMajor);
  if (type.depth) return roundUp(offsetsOf(type, rowMajor)[type.fields.length], 16);
  return type.columns > 1 ? 16 * (rowMajor ? type.rows : type.columns) : 4 * type.rows;
}

/** A block's member says for itself whether it is row-major; a struct's field follows the member. */
export function isRowMajor(field: Field, outer: boolean): boolean {
  return field.rowMajor || outer;
}

/** The offset of each field, and then the end of the last. */
export function offsetsOf(struct: Type, rowMajor: boolean): number[] {
  let end = 0;
  const place = (field: Field): number => {
    const size = sizeOf(field.type, isRowMajor(field, rowMajor));
    const offset = roundUp(end, size > 8 ? 16 : size);
    end = offset + size;
    return offset;
  };
  return (struct.offsets[+rowMajor] ||= struct.fields.map(place).concat(end));
}

export function describeBlock(variable: Variable): ReflectedBlock[] {
  const block = withoutArray(variable.type);
  const members: BlockMember[] = [];
  function addFields(prefix: string, struct: Type, start: number, outer: boolean): void {
    const offsets = offsetsOf(struct, outer);
    struct.fields.forEach((field, i) => {
      const { length } = field.type;
      const name = prefix + field.name;
      const element = withoutArray(field.type);
      const rowMajor = isRowMajor(field, outer);
      const offset = start + offsets[i];
      const arrayStride = length && strideOf(element, rowMajor);
      const isMatrix = element.columns > 1;
      spend(20, variable.at);
      if (element.depth) {
        for (let k = 0; k < (length || 1); k++)
          addFields(`${name}${length ? `[${k}]` : ""}.`, element, offset + k * arrayStride, rowMajor);
      } else {
        members.push({
          name,
          type: element.name,
          glType: element.glType,
          arrayLength: length,
          precision: field.precision,
          offset,
          arrayStride,
          matrixStride: isMatrix ? 16 : 0,
          rowMajor: isMatrix && rowMajor,
        });
      }
    });
  }
  addFields(variable.name && `${block.name}.`, block, 0, false);
  const size = offsetsOf(block, false)[block.fields.length];
  spend(20 * variable.type.length, variable.at);
  return tabulate(variable.type.length || 1, (i) => ({
    name: variable.type.length ? `${block.name}[${i}]` : block.name,
    instanceName: variable.name,
    size,
    layout: block.fields.map((field) => +field.rowMajor).join(""),
    members,
    used: !!variable.used,
    storage: [],
  }));
}
