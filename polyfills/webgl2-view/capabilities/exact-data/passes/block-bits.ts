// Reads the floats of a uniform block as the uints that have their bits, through a second block of the same layout.
//   uniform Light { vec2 packed; };  packed.y   →   uniform Light { uvec2 packed; } bits;  bits.packed.y

import { addGlobal } from "../../../../glsl/down/host";
import { construct, index, select } from "../../../../glsl/semantics/operators";
import {
  addField,
  arrayType,
  BaseType,
  Contains,
  INT,
  makeType,
  shapedType,
  type Type,
} from "../../../../glsl/syntax/datatypes";
import {
  copyOf,
  type Expression,
  ExpressionKind,
  isAccess,
  literal,
  reference,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../../../../glsl/syntax/tree";
import { tabulate } from "../../../../glsl/tabulate";

/** A matrix becomes the array of vectors that std140 stores it as. */
function typeOfBits(type: Type, rowMajor: boolean): Type {
  const { base, rows, columns, element } = type;
  if (element) return arrayType(typeOfBits(element, rowMajor), type.length);
  if (columns > 1) return arrayType(shapedType(BaseType.Uint, 4), rowMajor ? rows : columns);
  if (base != BaseType.Struct) return base == BaseType.Float ? shapedType(BaseType.Uint, rows) : type;
  const struct = makeType(type.name, base, 1, 1);
  for (const field of type.fields)
    addField(struct, {
      ...field,
      type: typeOfBits(field.type, rowMajor || field.rowMajor),
      precision: "highp",
    });
  struct.contains |= type.contains & Contains.Block;
  return struct;
}

function isRowMajor(part: Expression): boolean {
  const { kind, op, args } = part;
  if (kind == ExpressionKind.Field && args[0].type.fieldsByName!.get(op)!.rowMajor) return true;
  return isAccess(part) && isRowMajor(args[0]);
}

export class BlockBits {
  private readonly twins = new Map<Variable, Variable>();

  constructor(private readonly shader: Shader) {}

  /** `part` is a chain of accesses to a block, down to a float or a vector. It is used up. */
  of(part: Expression): Expression {
    const { variable, op, type, args } = part;
    const [whole, position] = args;
    if (variable) return reference(this.twinOf(variable), part.at);
    const bits = this.of(whole);
    if (!position) return select(bits, op);
    if (whole.type.columns == 1) return index(bits, position);
    const column = shapedType(BaseType.Uint, type.rows);
    if (!isRowMajor(whole)) return construct(column, [index(bits, position)]);
    return construct(
      column,
      tabulate(type.rows, (row) => index(index(copyOf(bits), literal(INT, row)), copyOf(position))),
    );
  }

  private twinOf(block: Variable): Variable {
    const { shader, twins } = this;
    if (!twins.has(block)) {
      const type = typeOfBits(block.type, false);
      twins.set(block, addGlobal(shader, `ws_bits${++shader.serial}`, type, StorageQualifier.Uniform));
    }
    return twins.get(block)!;
  }
}
