// Before a draw, brings a variant's packed uniforms up to date with the user's uniforms and blocks.

import { GL } from "../../generated/gl";
import { type PackedSource, type PackedUniforms, WordConversion } from "../../glsl/fit";
import type { Buffer, RangeBinding } from "../buffers/buffer";
import type { ViewContext } from "../context/context";
import { addProgramData } from "./program-data";
import type { ActiveBlock, Executable } from "./program-types";
import { UniformTexture } from "./uniform-texture";
import type { UniformValue } from "./uniform-value";

/** A source, and the state of it that was last copied. */
interface Copy {
  readonly source: PackedSource;
  readonly value: UniformValue | undefined;
  readonly block: ActiveBlock | undefined;
  buffer: Buffer | null;
  offset: number;
  version: number;
}

/** The packed uniforms of one stage. */
class PackedStage {
  private readonly copies: Copy[];
  private readonly array: Float32Array;
  private readonly arrayLocation: WebGLUniformLocation | null;
  private arrayChanged = false;
  readonly texture: UniformTexture | undefined;

  constructor(
    private readonly context: ViewContext,
    program: Executable,
    { sources, arrayName, arrayVectors, texture }: PackedUniforms,
  ) {
    const userValues = new Map<string, UniformValue>();
    for (const uniform of program.uniforms) {
      if (uniform.value) userValues.set(program.variant.hostNameOf(uniform), uniform.value);
    }
    this.copies = sources.map((source) => ({
      source,
      value: source.isBlock
        ? undefined
        : userValues.get(source.name) || program.variant.hiddenValues.get(source.name),
      block: source.isBlock ? program.blocks.find(({ layout }) => layout.name == source.name) : undefined,
      buffer: null,
      offset: 0,
      version: -1,
    }));
    this.array = new Float32Array(4 * arrayVectors);
    this.arrayLocation = program.hostUniform(arrayName);
    this.texture = texture && new UniformTexture(context, program.hostUniform(texture.samplerName), texture);
  }

  update(ranges: RangeBinding[] | undefined): void {
    for (let i = 0; i < this.copies.length; i++) {
      const copy = this.copies[i];
      if (copy.block) this.copyBlock(copy, ranges![copy.block.binding]);
      else if (copy.value && copy.value.version !== copy.version) {
        copy.version = copy.value.version;
        this.copyWords(copy.source, copy.value.words, copy.value.words, 0);
      }
    }
    if (this.arrayChanged) this.context.host.uniform4fv(this.arrayLocation, this.array);
    this.arrayChanged = false;
  }

  /** An earlier step has checked that the range holds the block. */
  private copyBlock(copy: Copy, { buffer, offset }: RangeBinding): void {
    if (buffer === copy.buffer && buffer!.version === copy.version && offset === copy.offset) return;
    const { floats, ints } = buffer!.contents();
    this.copyWords(copy.source, floats, ints, offset >> 2);
    copy.buffer = buffer;
    copy.version = buffer!.version;
    copy.offset = offset;
  }

  private copyWords(
    { from, to, conversions }: PackedSource,
    floats: ArrayLike<number>,
    ints: ArrayLike<number>,
    start: number,
  ): void {
    const { array, texture } = this;
    for (let i = 0; i < from.length; i++) {
      const word = start + from[i];
      const inArray = to[i] < array.length;
      const target = inArray ? array : texture!.floats;
      const at = inArray ? to[i] : to[i] - array.length;
      if (conversions[i] === WordConversion.Float) target[at] = floats[word];
      else if (conversions[i] === WordConversion.Integer) target[at] = ints[word];
      else target[at] = conversions[i] === WordConversion.LowHalf ? ints[word] & 0xffff : ints[word] >>> 16;
      if (inArray) this.arrayChanged = true;
      else texture!.noteWrite(at);
    }
  }
}

/** The highest unit below `limit` that none of the program's samplers reads. */
function freeUnitBelow({ samplers }: Executable, limit: number): number {
  let unit = limit - 1;
  for (let i = 0; i < samplers.length; i++) {
    if (samplers[i].unit !== unit || !samplers[i].onHost) continue;
    unit--;
    i = -1;
  }
  return unit;
}

/** It must come after every capability, whose hidden uniforms may be among the packed ones. */
export function feedPackedUniforms(context: ViewContext): void {
  let unitCount: number;
  context.onReset(() => (unitCount = context.host.getParameter(GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS)));

  const step = context.addDrawStep({
    before(program) {
      const stages = stagesOf(program);
      // Blocks change unseen, and other work may take the texture's unit.
      if (stages.length) context.dirty |= step;
      let unit = unitCount;
      for (let i = 0; i < stages.length; i++) {
        stages[i].update(context.buffers.ranges.get(GL.UNIFORM_BUFFER));
        const { texture } = stages[i];
        if (texture) texture.bindTo((unit = freeUnitBelow(program, unit)));
      }
      return true;
    },
  });

  const stagesOf = addProgramData(context, (program): PackedStage[] => {
    const stages: PackedStage[] = [];
    for (const { usage } of program.variant.reflections) {
      if (!usage!.packedUniforms) continue;
      const stage = new PackedStage(context, program, usage!.packedUniforms);
      if (stage.texture) program.variant.textures.push(stage.texture.handle);
      stages.push(stage);
      program.steps |= step;
    }
    return stages;
  });
}
