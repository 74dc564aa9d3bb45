// When a shader's uniforms and blocks exceed the host's vectors, only what it reads is kept, without gaps,
// in one array. What still has no room lies in a texture.
//   uniform vec3 tint;  uniform float gain;  tint * gain   →   ws_packedf[0].xyz * ws_packedf[0].w
//   uniform vec4 table[1024];  table[i]                    →   ws_uniformVector(ws_uniformsf, SIZE, float(i))

import {
  type HostUsage,
  type PackedSource,
  type PackedUniforms,
  TEXEL_ARRAY,
  WordConversion,
} from "../../fit";
import { callGenerated, callHelper, globalText } from "../../library/helpers";
import { saveInTemporary } from "../../rewrite/temporaries";
import { binary, construct, index, select, sequence } from "../../semantics/operators";
import {
  arrayType,
  BaseType,
  basicType,
  Contains,
  FLOAT,
  INT,
  isInteger,
  isScalar,
  partCount,
  shapedType,
  type Type,
  VEC2,
  VEC4,
} from "../../syntax/datatypes";
import { fail, type Position, spend } from "../../syntax/diagnostics";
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
} from "../../syntax/tree";
import { type Change, rewriteArguments, rewriteRoots } from "../../syntax/walk";
import { tabulate } from "../../tabulate";
import { addGlobal } from "../host";
import { isStatic, signed } from "../lower-indexing";
import { globalsIn, vectorsOf } from "./measure-usage";
import { placeSlices, type Slice } from "./place-slices";
import byteTexels from "./uniform-bytes.glsl";
import floatTexels from "./uniform-floats.glsl";
import partsOfRows from "./uniform-parts.glsl";
import { addressOf, ANY_INDEX, expandPath, type Path, typeAfter } from "./uniform-paths";

/** A scalar or a vector of a uniform, in each element that the open indices of its path can reach. */
interface UniformSlice extends Slice {
  readonly variable: Variable;
  readonly type: Type;
  readonly paths: Path[];
  /** How many of its elements share a row. */
  readonly perRow: number;
}

/** A read of a uniform, or of a part of one. */
interface Read {
  variable: Variable;
  path: Path;
  /** The expressions for the open indices, and how many values each has. */
  indices: Array<{ position: Expression; count: number }>;
}

/** The paths and types of a value's parts. */
function partsOf(type: Type, path: Path): Array<[Type, Path]> {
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

function powerOfTwoAtLeast(number: number): number {
  return 1 << (32 - Math.clz32(Math.ceil(number) - 1));
}

export class UniformPacking {
  /** The uniforms to pack, each with its slices by path. A path with no open index may lead into a longer slice. */
  private readonly slices = new Map<Variable, Map<string, { slice: UniformSlice; element: number }>>();
  private readonly packed: PackedUniforms;
  private array?: Variable;
  private texture?: Variable;

  /** Runs once every uniform is declared, and before any function is lowered. */
  constructor(
    private readonly shader: Shader,
    usage: HostUsage,
  ) {
    const { uniformVectors, uniformTexels, textureVectors } = shader.options.fit!;
    const stage = shader.options.stage[0];
    for (const variable of globalsIn(shader, StorageQualifier.Uniform)) {
      const isPacked = !(variable.type.contains & Contains.Sampler) && variable.name !== TEXEL_ARRAY;
      if (isPacked) this.slices.set(variable, new Map());
    }
    shader.globals = shader.globals.filter(({ variable }) => !this.slices.has(variable!));

    const slices = this.findSlices();
    // One more is for the texture's sampler, which some hosts count.
    const reserved = vectorsOf(globalsIn(shader, StorageQualifier.Uniform)) + 1;
    const room = uniformTexels ? Math.max(uniformVectors! - reserved, 0) : Infinity;
    const { arrayRows, textureRows } = placeSlices(slices, room);
    this.packed = usage.packedUniforms = {
      sources: [],
      arrayName: `ws_packed${stage}`,
      arrayVectors: arrayRows,
    };
    if (arrayRows) this.array = this.declare(this.packed.arrayName, arrayType(VEC4, arrayRows));
    if (textureRows > textureVectors!) {
      fail(
        shader.main.at,
        `the shader reads ${arrayRows + textureRows} uniform vectors, and this device can hold ${arrayRows + textureVectors!}; use shorter arrays`,
      );
    }
    if (textureRows) {
      // About square in texels.
      const width = powerOfTwoAtLeast(Math.sqrt(uniformTexels === "bytes" ? textureRows / 4 : textureRows));
      const height = powerOfTwoAtLeast(textureRows / width);
      this.packed.texture = { samplerName: `ws_uniforms${stage}`, texels: uniformTexels!, width, height };
      this.texture = this.declare(this.packed.texture.samplerName, basicType("sampler2D")!);
    }
    this.listSources(slices);
  }

  /** Runs after the function's loops have their final form, and before its indices are lowered. */
  lower(owner: FunctionDefinition): void {
    const lower: Change = (expression) => {
      const read = this.readOf(expression);
      if (!read) return rewriteArguments(expression, lower);
      const steps: Expression[] = [];
      let element: Expression | undefined;
      for (const { position, count } of read.indices) {
        const lowered = lower(signed(position));
        element = element ? binary("+", binary("*", element, literal(INT, count)), lowered) : lowered;
      }
      if (element && !element.variable && !isStatic(element))
        element = saveInTemporary(this.shader, element, steps);
      return sequence([
        ...steps,
        this.load(read.variable, expression.type, read.path, element, expression.at),
      ]);
    };
    rewriteRoots(owner.body, lower);
  }

  private declare(name: string, type: Type): Variable {
    const variable = addGlobal(this.shader, name, type, StorageQualifier.Uniform);
    // It is private to its stage, so it need not match the other's precision.
    variable.precision = "highp";
    return variable;
  }

  /** The choice of a vector's components is left to the code around the read. */
  private readOf(expression: Expression): Read | undefined {
    const { variable } = rootOf(expression);
    if (!variable || !this.slices.has(variable)) return undefined;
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
  private isWide(type: Type): boolean {
    const { options, fragment, halves } = this.shader;
    if (!isInteger(type) || (fragment && options.fragmentHighp === false)) return false;
    return !!options.nativeIntegers || (halves && type.base === BaseType.Uint);
  }

  private isOneSlice(type: Type): boolean {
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
      const known = this.slices.get(variable)!;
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

  private listSources(slices: UniformSlice[]): void {
    const sources = new Map<string, PackedSource>();
    for (const { variable, type, paths, perRow, width, inTexture, row, column } of slices) {
      const start = 4 * (inTexture ? this.packed.arrayVectors + row : row) + column;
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
    this.packed.sources = Array.from(sources.values());
  }

  /** `element` counts through the open indices of `path`. */
  private load(
    variable: Variable,
    type: Type,
    path: Path,
    element: Expression | undefined,
    at: Position,
  ): Expression {
    spend(20, at);
    if (!this.isOneSlice(type)) {
      return construct(
        type,
        partsOf(type, path).map((part) => this.load(variable, ...part, element, at)),
        at,
      );
    }
    const { slice, element: fixed } = this.slices.get(variable)!.get(`${path}`)!;
    const floats = this.readElement(slice, element || literal(INT, fixed, at));
    if (this.isWide(type)) return makeExpression(ExpressionKind.Builtin, "ws_join", type, [floats], at);
    if (type.base === BaseType.Float) return floats;
    // A uint is stored as the int with the same bits.
    return construct(type, [construct(shapedType(BaseType.Int, type.rows), [floats])]);
  }

  private readElement(slice: UniformSlice, element: Expression): Expression {
    const { perRow, width, column } = slice;
    if (perRow === 1) {
      const vector = this.readRow(slice, copyOf(element));
      return width < 4 ? select(vector, "xyzw".substr(column, width)) : vector;
    }
    const vector = this.readRow(slice, binary("/", copyOf(element), literal(INT, perRow)));
    const args = [vector, construct(FLOAT, [copyOf(element)])];
    return callHelper(this.shader, perRow === 4 ? "ws_oneOfFour" : "ws_oneOfTwo", args, () => partsOfRows);
  }

  /** An index out of range picks the nearest row. */
  private readRow({ inTexture, row, rows }: Slice, element: Expression): Expression {
    const { shader } = this;
    const moved = (position: Expression): Expression => binary("+", position, literal(position.type, row));
    const asFloat = construct(FLOAT, [element]);
    const bounds = [literal(FLOAT, 0), literal(FLOAT, rows - 1)];
    const clamped = element.value
      ? asFloat
      : makeExpression(ExpressionKind.Builtin, "clamp", FLOAT, [asFloat, ...bounds], element.at);
    if (inTexture) {
      const { texels, width, height } = this.packed.texture!;
      const size = construct(VEC2, [literal(FLOAT, width), literal(FLOAT, height)]);
      const args = [reference(this.texture!), size, moved(clamped)];
      return callHelper(shader, "ws_uniformVector", args, () =>
        texels === "bytes" ? byteTexels : floatTexels,
      );
    }
    if (isStatic(element)) return index(reference(this.array!), moved(element));
    if (!shader.fragment) return index(reference(this.array!), construct(INT, [moved(clamped)]));
    // A fragment shader must search, which it does through the slice's own rows alone.
    const array = globalText(shader, this.array!);
    const search = `for(int k=0;k<${rows - 1};k++)if(k>=a)return ${array}[k+${row}];return ${array}[${row + rows - 1}];`;
    return callGenerated(shader, `ws_packedRow${row}_${rows}`, VEC4, [element], search);
  }
}
