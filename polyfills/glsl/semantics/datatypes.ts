// GLSL's types. Each exists once, so they compare with ===.

import { TYPES } from "../../generated/glsl";
import type { Precision } from "../types";

/** The first four are the scalar kinds, and the first three the numeric ones. */
export const enum Base {
  Float,
  Int,
  Uint,
  Bool,
  Void,
  Sampler,
  Struct,
  Array,
}

/** What a type is or contains, as bits. */
export const enum Holds {
  Float = 1 << Base.Float,
  Int = 1 << Base.Int,
  Uint = 1 << Base.Uint,
  Bool = 1 << Base.Bool,
  Void = 1 << Base.Void,
  Sampler = 1 << Base.Sampler,
  Struct = 1 << Base.Struct,
  Array = 1 << Base.Array,
  NonSquare = 256,
  Block = 512,
}

export interface Field {
  name: string;
  outputName: string;
  type: Type;
  precision: Precision | undefined;
  /** How many scalars come before it. */
  start: number;
  rowMajor: boolean;
}

export interface Type {
  name: string;
  /** Tells apart structs of one name. */
  key: string;
  base: Base;
  /** A vector's size, or a matrix's rows. */
  rows: number;
  /** 1 unless it is a matrix. */
  columns: number;
  /** How many scalars it holds. */
  size: number;
  holds: number;
  glType: number;
  /** Of an array; 0 while it is written `[]`. */
  length: number;
  element: Type | undefined;
  fields: Field[];
  fieldsByName: Map<string, Field> | undefined;
  /** Remembers `offsetsOf`, for column-major and for row-major. */
  offsets: number[][];
  /** How deep structs nest in it. */
  depth: number;
  outputName: string;
  arrays: Map<number, Type> | undefined;
}

export function makeType(name: string, base: Base, rows: number, columns: number): Type {
  return {
    name,
    key: name,
    base,
    rows,
    columns,
    size: rows * columns,
    holds: (1 << base) | (columns > 1 && columns !== rows ? Holds.NonSquare : 0),
    glType: 0,
    length: 0,
    element: undefined,
    fields: [],
    fieldsByName: undefined,
    offsets: [],
    depth: 0,
    outputName: name,
    arrays: undefined,
  };
}

function shapeKey(base: Base, rows: number, columns: number): number {
  return base * 100 + rows * 10 + columns;
}

const BASIC = /* @__PURE__ */ (() => {
  const types = new Map<string | number, Type>();
  for (const [name, glType] of TYPES) {
    const [columns, rows = columns] = (name.match(/\d/g) || [1]).map(Number);
    let type;
    if (/sampler|void/.test(name)) type = makeType(name, name === "void" ? Base.Void : Base.Sampler, 1, 1);
    else type = makeType(name, Math.max(0, "fiub".indexOf(name[0])), rows, name[0] === "m" ? columns : 1);
    type.glType = glType;
    types.set(name, type);
    if (type.base <= Base.Bool) types.set(shapeKey(type.base, type.rows, type.columns), type);
    if (type.columns > 1) types.set(`mat${columns}x${rows}`, type);
  }
  return types;
})();

/** The type that a keyword names. */
export function basicType(name: string): Type | undefined {
  return BASIC.get(name);
}

export function shapedType(base: Base, rows: number, columns = 1): Type {
  return BASIC.get(shapeKey(base, rows, columns))!;
}

export const FLOAT = /* @__PURE__ */ shapedType(Base.Float, 1);
export const INT = /* @__PURE__ */ shapedType(Base.Int, 1);
export const UINT = /* @__PURE__ */ shapedType(Base.Uint, 1);
export const BOOL = /* @__PURE__ */ shapedType(Base.Bool, 1);
export const VEC2 = /* @__PURE__ */ shapedType(Base.Float, 2);
export const VEC4 = /* @__PURE__ */ shapedType(Base.Float, 4);
export const VOID = /* @__PURE__ */ basicType("void") as Type;

export function arrayType(element: Type, length: number): Type {
  const arrays = (element.arrays ||= new Map<number, Type>());
  let type = arrays.get(length);
  if (!type) {
    arrays.set(length, (type = makeType(`${element.name}[${length || ""}]`, Base.Array, 1, 1)));
    type.key = `${element.key}[${length}]`;
    type.element = element;
    type.length = length;
    type.size = element.size * length;
    type.holds |= element.holds;
    type.depth = element.depth;
  }
  return type;
}

export function addField(struct: Type, field: Omit<Field, "start">): void {
  const placed = { ...field, start: struct.fields.length ? struct.size : 0 };
  struct.fields.push(placed);
  (struct.fieldsByName ||= new Map()).set(field.name, placed);
  struct.size = placed.start + field.type.size;
  struct.holds |= field.type.holds;
  struct.depth = Math.max(struct.depth, field.type.depth + 1);
}

/** An array's element type, or the type itself. */
export function withoutArray(type: Type): Type {
  return type.element || type;
}

export function isScalar(type: Type): boolean {
  return type.base <= Base.Bool && type.size === 1;
}

export function isInteger(type: Type): boolean {
  return type.base === Base.Int || type.base === Base.Uint;
}

/** What indexing gives: an element, a column or a component. */
export function partType(type: Type): Type {
  return type.element || shapedType(type.base, type.columns > 1 ? type.rows : 1);
}

/** How many parts indexing can reach. */
export function partCount(type: Type): number {
  return type.length || (type.columns > 1 ? type.columns : type.rows);
}

/** Tells overloads apart. */
export function signatureOf(types: Type[]): string {
  let signature = "";
  for (let i = 0; i < types.length; i++) signature += `${types[i].key},`;
  return signature;
}
