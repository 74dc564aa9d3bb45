// The queries on uniform blocks and their members.

import { GL } from "../../../generated/gl";
import type { TranslateResult } from "../../../glsl/types";
import type { ViewContext } from "../../context/context";
import type { ActiveBlock, ActiveUniform, Executable } from "../../programs/program-types";
import { isValidName, programOf, finishLink } from "../../programs/programs";
import { uniformNamed } from "../../programs/uniform-locations";

const UNIFORM_FACTS: Record<GLenum, (uniform: ActiveUniform) => number | boolean> = {
  [GL.UNIFORM_TYPE]: (uniform) => uniform.type,
  [GL.UNIFORM_SIZE]: (uniform) => uniform.size,
  [GL.UNIFORM_BLOCK_INDEX]: (uniform) => uniform.block,
  [GL.UNIFORM_OFFSET]: ({ member }) => (member ? member.offset : -1),
  [GL.UNIFORM_ARRAY_STRIDE]: ({ member }) => (member ? member.arrayStride : -1),
  [GL.UNIFORM_MATRIX_STRIDE]: ({ member }) => (member ? member.matrixStride : -1),
  [GL.UNIFORM_IS_ROW_MAJOR]: ({ member }) => !!member && member.rowMajor && member.matrixStride > 0,
};

function blockIndex(program: Executable, name: string): number {
  return program.blocks.findIndex(({ layout }) => layout.name == name || layout.name == `${name}[0]`);
}

/** The elements of an array of blocks share the first one's members. */
function memberIndices(program: Executable, block: ActiveBlock): Uint32Array {
  const first = blockIndex(program, block.layout.name.replace(/\[\d+]$/, ""));
  const indices: number[] = [];
  program.uniforms.forEach((uniform, index) => uniform.block == first && indices.push(index));
  return new Uint32Array(indices);
}

function isReferenced(stage: TranslateResult | null, block: ActiveBlock): boolean {
  return stage!.reflection!.blocks.some(({ name, used }) => used && name == block.layout.name);
}

export function defineBlockQueries(context: ViewContext, bindings: number): void {
  /** Null for a program that is not linked; undefined after an error. */
  function executableOf(handle: object): Executable | null | undefined {
    const program = programOf(context, handle);
    return program && finishLink(context, program);
  }

  function blockOf(program: Executable | null | undefined, index: number): ActiveBlock | undefined {
    if (program) return program.blocks[index >>> 0] || context.error(GL.INVALID_VALUE);
    return program === null ? context.error(GL.INVALID_OPERATION) : undefined;
  }

  context.define({
    getUniformIndices(handle: object, names: Iterable<string>) {
      const list = Array.from(names);
      const program = executableOf(handle);
      if (program === undefined) return null;
      return list.map(
        (name) => (program ? program.uniforms.indexOf(uniformNamed(program, name)!) : -1) >>> 0,
      );
    },
    getActiveUniforms(handle: object, indices: Iterable<number>, name: GLenum) {
      const list = Array.from(indices);
      const program = executableOf(handle);
      if (program === undefined) return null;
      const fact = UNIFORM_FACTS[name];
      if (!fact) return context.nullAfter(GL.INVALID_ENUM);
      const uniforms = list.map((index) => program?.uniforms[index >>> 0]);
      return uniforms.every(Boolean)
        ? (uniforms as ActiveUniform[]).map(fact)
        : context.nullAfter(GL.INVALID_VALUE);
    },
    getUniformBlockIndex(handle: object, name: string) {
      const program = executableOf(handle);
      if (program === undefined || !isValidName(context, (name = `${name}`))) return 0;
      return (program ? blockIndex(program, name) : -1) >>> 0;
    },
    getActiveUniformBlockName: (handle: object, index: number) =>
      blockOf(executableOf(handle), index)?.layout.name ?? null,
    getActiveUniformBlockParameter(handle: object, index: number, name: GLenum) {
      const program = executableOf(handle)!;
      const block = blockOf(program, index);
      if (!block) return null;
      switch (name) {
        case GL.UNIFORM_BLOCK_BINDING:
          return block.binding;
        case GL.UNIFORM_BLOCK_DATA_SIZE:
          return block.layout.size;
        case GL.UNIFORM_BLOCK_ACTIVE_UNIFORMS:
          return memberIndices(program, block).length;
        case GL.UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES:
          return memberIndices(program, block);
        case GL.UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER:
          return isReferenced(program.vertex, block);
        case GL.UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER:
          return isReferenced(program.fragment, block);
      }
      return context.nullAfter(GL.INVALID_ENUM);
    },
    uniformBlockBinding(handle: object, index: number, binding: number) {
      const block = blockOf(executableOf(handle), index);
      if (block && binding >>> 0 < bindings) block.binding = binding >>> 0;
      else if (block) context.error(GL.INVALID_VALUE);
    },
  });
}
