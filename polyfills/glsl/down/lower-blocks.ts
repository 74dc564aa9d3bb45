// 100 has no uniform blocks. The rows of a block's std140 image that the shader reads become
// uniform arrays: one of vec4, and one of ivec4 for integers and booleans.
//   uniform Light { vec3 color; float power; };  power   →   uniform vec4 ws_ff_Light[1];  ws_ff_Light[0].w

import { isRowMajor, offsetsOf, sizeOf, strideOf } from "../reflect/std140";
import { saveInTemporary } from "../rewrite/temporaries";
import { derivedName } from "../semantics/names";
import { binary, construct, index, select, sequence } from "../semantics/operators";
import { arrayType, BaseType, Contains, INT, partType, shapedType, type Type } from "../syntax/datatypes";
import { type Position, spend } from "../syntax/diagnostics";
import {
  copyOf,
  type Expression,
  ExpressionKind,
  type FunctionDefinition,
  isAccess,
  literal,
  makeExpression,
  reference,
  rootOf,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../syntax/tree";
import { type Change, rewriteArguments, rewriteRoots } from "../syntax/walk";
import { tabulate } from "../tabulate";
import type { Reflection } from "../types";
import { addGlobal } from "./host";
import { isStatic } from "./lower-indexing";

interface RowArray {
  block: string;
  integer: boolean;
  variable: Variable;
  rows: Set<number>;
  /** Literals that hold a row of the block, until the rows in use are known. */
  positions: Expression[];
}

/** Where a part of a block lies. */
interface Address {
  block: string;
  offset: number;
  rowMajor: boolean;
  /** Rows to add at run time, and the bytes that this may reach. */
  moving?: { rows: Expression; start: number; end: number };
}

export class BlockLowering {
  private arrays = new Map<string, RowArray>();

  constructor(
    private shader: Shader,
    private reflection: Reflection,
  ) {}

  lower(owner: FunctionDefinition): void {
    const lower: Change = (expression) => {
      const reads =
        isAccess(expression) &&
        expression.args[0].type.base > BaseType.Bool &&
        rootOf(expression).type.contains & Contains.Block;
      if (!reads) return rewriteArguments(expression, lower);
      spend(20 * expression.type.size, expression.at);
      const steps: Expression[] = [];
      const address = this.locate(expression, steps, lower);
      return sequence([...steps, this.load(expression.type, address, expression.at)]);
    };
    if (this.reflection.blocks.length) rewriteRoots(owner.body, lower);
  }

  /** Replaces the blocks' declarations, once all functions are lowered. */
  declareStorage(): void {
    const { shader } = this;
    const blocks = new Map(this.reflection.blocks.map((block) => [block.name, block]));
    shader.globals = shader.globals.filter(({ variable }) => !(variable!.type.contains & Contains.Block));
    this.arrays.forEach(({ block, integer, variable, rows: used, positions }) => {
      const rows = Array.from(used).sort((a, b) => a - b);
      const slots = new Map(rows.map((row, slot) => [row, slot]));
      for (const { value } of positions) value![0] = slots.get(value![0])!;
      variable.type = arrayType(variable.type.element!, rows.length);
      blocks.get(block)!.storage.push({ outputName: variable.outputName, integer, rows });
    });
  }

  private locate(
    { kind, op, type, args: [base, position] }: Expression,
    steps: Expression[],
    lower: Change,
  ): Address {
    if (type.contains & Contains.Block)
      return { block: position ? `${type.name}[${position.value}]` : type.name, offset: 0, rowMajor: false };
    const address = this.locate(base, steps, lower);
    const { offset, rowMajor, moving } = address;
    if (kind === ExpressionKind.Field) {
      const field = base.type.fieldsByName!.get(op)!;
      spend(base.type.fields.length >> 6, base.at);
      return {
        ...address,
        offset: offset + offsetsOf(base.type, rowMajor)[base.type.fields.indexOf(field)],
        rowMajor: isRowMajor(field, rowMajor),
      };
    }
    const stride = strideOf(type, rowMajor);
    if (position.value) return { ...address, offset: offset + position.value[0] * stride };
    let rows = isStatic(position) ? position : saveInTemporary(this.shader, lower(position), steps);
    if (stride > 16) rows = binary("*", rows, literal(INT, stride / 16));
    address.moving = moving
      ? { ...moving, rows: binary("+", moving.rows, rows) }
      : { rows, start: offset, end: offset + sizeOf(base.type, rowMajor) };
    return address;
  }

  private load(type: Type, address: Address, at: Position): Expression {
    const { offset, rowMajor } = address;
    const part = (partOf: Type, distance: number): Expression =>
      this.load(partOf, { ...address, offset: offset + distance }, at);
    if (type.element)
      return construct(
        type,
        tabulate(type.length, (i) => part(type.element!, i * strideOf(type.element!, rowMajor))),
        at,
      );
    if (type.depth)
      return construct(
        type,
        offsetsOf(type, rowMajor)
          .slice(0, -1)
          .map((distance, i) => part(type.fields[i].type, distance)),
        at,
      );
    if (type.columns > 1) {
      const stored = rowMajor ? shapedType(BaseType.Float, type.columns, type.rows) : type;
      const matrix = construct(
        stored,
        tabulate(stored.columns, (i) => part(partType(stored), 16 * i)),
        at,
      );
      return rowMajor ? makeExpression(ExpressionKind.Builtin, "transpose", type, [matrix], at) : matrix;
    }
    const row = this.readRow(address, type.base !== BaseType.Float, at);
    const first = (offset % 16) / 4;
    const value = type.rows < 4 ? select(row, "xyzw".slice(first, first + type.rows)) : row;
    return value.type === type ? value : construct(type, [value]);
  }

  private readRow({ block, offset, moving }: Address, integer: boolean, at: Position): Expression {
    const name = derivedName(`ws_${this.shader.options.stage[0]}${integer ? "i" : "f"}_`, block);
    let array = this.arrays.get(name);
    if (!array) {
      const variable = addGlobal(
        this.shader,
        name,
        arrayType(shapedType(integer ? BaseType.Int : BaseType.Float, 4), 2 ** 24),
        StorageQualifier.Uniform,
      );
      variable.precision = "highp";
      this.arrays.set(name, (array = { block, integer, variable, rows: new Set(), positions: [] }));
    }
    const position = literal(INT, offset >> 4, at);
    array.positions.push(position);
    array.rows.add(offset >> 4);
    if (moving) {
      spend((moving.end - moving.start) >> 6, at);
      for (let row = moving.start >> 4; row < moving.end >> 4; row++) array.rows.add(row);
    }
    return index(
      reference(array.variable, at),
      moving ? binary("+", copyOf(moving.rows), position) : position,
    );
  }
}
