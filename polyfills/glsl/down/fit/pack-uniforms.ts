// When a shader's uniforms and blocks exceed the host's vectors, only what it reads is kept, without gaps,
// in one array. What still has no room lies in a texture.
//   uniform vec3 tint;  uniform float gain;  tint * gain   →   ws_packedf[0].xyz * ws_packedf[0].w
//   uniform vec4 table[1024];  table[i]                    →   ws_uniformVector(ws_uniformsf, SIZE, float(i))

import { type HostUsage, type PackedUniforms, TEXEL_ARRAY } from "../../fit";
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
  literal,
  makeExpression,
  reference,
  type Shader,
  StorageQualifier,
  type Variable,
} from "../../syntax/tree";
import { type Change, rewriteArguments, rewriteRoots } from "../../syntax/walk";
import { addGlobal } from "../host";
import { isStatic, signed } from "../lower-indexing";
import { globalsIn, vectorsOf } from "./measure-usage";
import { placeSlices, type Slice } from "./place-slices";
import byteTexels from "./uniform-bytes.glsl";
import floatTexels from "./uniform-floats.glsl";
import partsOfRows from "./uniform-parts.glsl";
import type { Path } from "./uniform-paths";
import { partsOf, type UniformSlice, UniformSlices } from "./uniform-slices";

function powerOfTwoAtLeast(number: number): number {
  return 1 << (32 - Math.clz32(Math.ceil(number) - 1));
}

export class UniformPacking {
  private readonly slices: UniformSlices;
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
    const variables = globalsIn(shader, StorageQualifier.Uniform).filter(
      ({ type, name, neverPacked }) =>
        !(type.contains & Contains.Sampler) && name !== TEXEL_ARRAY && !neverPacked,
    );
    shader.globals = shader.globals.filter(({ variable }) => variables.indexOf(variable!) < 0);
    this.slices = new UniformSlices(shader, variables);

    // One more is for the texture's sampler, which some hosts count.
    const reserved = vectorsOf(globalsIn(shader, StorageQualifier.Uniform)) + 1;
    const room = uniformTexels ? Math.max(uniformVectors! - reserved, 0) : Infinity;
    const { arrayRows, textureRows } = placeSlices(this.slices.all, room);
    this.packed = usage.packedUniforms = {
      sources: this.slices.listSources(arrayRows),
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
  }

  /** Runs after the function's loops have their final form, and before its indices are lowered. */
  lower(owner: FunctionDefinition): void {
    const lower: Change = (expression) => {
      const read = this.slices.readOf(expression);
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

  /** `element` counts through the open indices of `path`. */
  private load(
    variable: Variable,
    type: Type,
    path: Path,
    element: Expression | undefined,
    at: Position,
  ): Expression {
    spend(20, at);
    if (!this.slices.isOneSlice(type)) {
      return construct(
        type,
        partsOf(type, path).map((part) => this.load(variable, ...part, element, at)),
        at,
      );
    }
    const { slice, element: fixed } = this.slices.find(variable, path);
    const floats = this.readElement(slice, element || literal(INT, fixed, at));
    if (this.slices.isWide(type))
      return makeExpression(ExpressionKind.Builtin, "ws_join", type, [floats], at);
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
