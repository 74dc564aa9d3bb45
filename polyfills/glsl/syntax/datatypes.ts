// GLSL's types. Each exists once, so they compare with ===.

import { GL } from "../../generated/gl";
import { TYPES } from "../../generated/glsl";
import type { Precision, Version } from "../types";

/** The first four are the scalar kinds, and the first three the numeric ones. */
export const enum BaseType {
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
export const enum Contains {
  Float = 1 << BaseType.Float,
  Int = 1 << BaseType.Int,
  Uint = 1 << BaseType.Uint,
  Bool = 1 << BaseType.Bool,
  Void = 1 << BaseType.Void,
  Sampler = 1 << BaseType.Sampler,
  Struct = 1 << BaseType.Struct,
  Array = 1 << BaseType.Array,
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

export interface SamplerType {
  /** Such as TEXTURE_2D. */
  target: number;
  /** Of the components that a lookup returns. */
  scalar: BaseType;
  shadow: boolean;
}

export interface Type {
  name: string;
  /** Tells apart structs of one name. */
  key: string;
  base: BaseType;
  /** A vector's size, or a matrix's rows. */
  rows: number;
  /** 1 unless it is a matrix. */
  columns: number;
  /** How many scalars it holds. */
  size: number;
  contains: number;
  glType: number;
  /** The first version that has a basic type. */
  since: number;
  sampler: SamplerType | undefined;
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

export function makeType(name: string, base: BaseType, rows: number, columns: number): Type {
  return {
    name,
    key: name,
    base,
    rows,
    columns,
    size: rows * columns,
    contains: (1 << base) | (columns > 1 && columns !== rows ? Contains.NonSquare : 0),
    glType: 0,
    since: 0,
    sampler: undefined,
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

function shapeKey(base: BaseType, rows: number, columns: number): number {
  return base * 100 + rows * 10 + columns;
}

const BASIC = /* @__PURE__ */ (() => {
  const types = new Map<string | number, Type>();
  for (const [name, glType, since, scalarName, columns, rows, target, shadow] of TYPES) {
    const scalar: BaseType = ["float", "int", "uint", "bool", "void"].indexOf(scalarName);
    const type = makeType(name, target ? BaseType.Sampler : scalar, rows, columns);
    type.glType = glType;
    type.since = since;
    if (target) type.sampler = { target, scalar, shadow: !!shadow };
    types.set(name, type);
    if (type.base <= BaseType.Bool) types.set(shapeKey(type.base, type.rows, type.columns), type);
    if (type.columns > 1) types.set(`mat${columns}x${rows}`, type);
  }
  return types;
})();

/** The type that a keyword names. */
export function basicType(name: string): Type | undefined {
  return BASIC.get(name);
}

/** The same, if `version` has the keyword. Second names, such as mat2x2, came with 300 es. */
export function basicTypeIn(name: string, version: Version): Type | undefined {
  const type = basicType(name);
  return type && version >= (type.name === name ? type.since : 300) ? type : undefined;
}

export function shapedType(base: BaseType, rows: number, columns = 1): Type {
  return BASIC.get(shapeKey(base, rows, columns))!;
}

export const FLOAT = /* @__PURE__ */ shapedType(BaseType.Float, 1);
export const INT = /* @__PURE__ */ shapedType(BaseType.Int, 1);
export const UINT = /* @__PURE__ */ shapedType(BaseType.Uint, 1);
export const BOOL = /* @__PURE__ */ shapedType(BaseType.Bool, 1);
export const VEC2 = /* @__PURE__ */ shapedType(BaseType.Float, 2);
export const VEC4 = /* @__PURE__ */ shapedType(BaseType.Float, 4);
export const VOID = /* @__PURE__ */ basicType("void") as Type;

export function arrayType(element: Type, length: number): Type {
  const arrays = (element.arrays ||= new Map<number, Type>());
  let type = arrays.get(length);
  if (!type) {
    arrays.set(length, (type = makeType(`${element.name}[${length || ""}]`, BaseType.Array, 1, 1)));
    type.key = `${element.key}[${length}]`;
    type.element = element;
    type.length = length;
    type.size = element.size * length;
    type.contains |= element.contains;
    type.depth = element.depth;
  }
  return type;
}

export function addField(struct: Type, field: Omit<Field, "start">): void {
  const placed = { ...field, start: struct.fields.length ? struct.size : 0 };
  struct.fields.push(placed);
  (struct.fieldsByName ||= new Map()).set(field.name, placed);
  struct.size = placed.start + field.type.size;
  struct.contains |= field.type.contains;
  struct.depth = Math.max(struct.depth, field.type.depth + 1);
}

/** An array's element type, or the type itself. */
export function withoutArray(type: Type): Type {
  return type.element || type;
}

export function isScalar(type: Type): boolean {
  return type.base <= BaseType.Bool && type.size === 1;
}

export function isInteger(type: Type): boolean {
  return type.base === BaseType.Int || type.base === BaseType.Uint;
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

/** The sampler type of 100 that stands for a sampler: all but cube maps lie in 2D textures. */
export function hostSamplerType({ target }: SamplerType): Type {
  return basicType(target === GL.TEXTURE_CUBE_MAP ? "samplerCube" : "sampler2D")!;
}
