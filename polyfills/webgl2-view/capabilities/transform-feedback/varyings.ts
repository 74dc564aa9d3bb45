// A program's part in transform feedback: the outputs that it is asked to capture, its link, and its queries.

import { GL } from "../../../generated/gl";
import type { Shader } from "../../../glsl/syntax/tree";
import type { ViewContext } from "../../context/context";
import { activeInfo, programOf } from "../../programs/programs";
import { translate } from "../../programs/shaders";
import { keepOutputsActive, planTiling, type Tiling } from "./capture-passes";
import { MAX_BUFFERS, type OutputRequest, resolveOutputs } from "./outputs";

interface ProgramOutputs {
  /** For the next link. */
  request: OutputRequest;
  /** These two are of the last link that reached the host. */
  linkedMode: GLenum;
  tiling: Tiling | undefined;
}

/** Gives the function that finds what a linked program captures. `isCaptured` programs cannot be linked again. */
export function defineVaryings(
  context: ViewContext,
  isCaptured: (program: WebGLProgram) => boolean,
): (program: WebGLProgram) => Tiling | undefined {
  const { linkProgram, getProgramParameter } = context.view;
  const programs = new WeakMap<WebGLProgram, ProgramOutputs>();
  const tilingOf = (handle: WebGLProgram): Tiling | undefined => programs.get(handle)?.tiling;

  context.linkChecks.push((handle, link) => {
    const program = programs.get(handle);
    if (!program) return undefined;
    program.linkedMode = program.request.mode;
    program.tiling = undefined;
    if (!program.request.names.length) return undefined;
    const { reflection } = link.vertex.result || translate(context, link.vertex);
    if (!reflection) return "An attached shader is not compiled.";
    const outputs = resolveOutputs(program.request, reflection.varyings);
    if (typeof outputs == "string") return outputs;
    program.tiling = planTiling(context, outputs);
    link.options = { ...link.options, extendMain: (shader: Shader) => keepOutputsActive(shader, outputs) };
    return undefined;
  });

  context.define({
    transformFeedbackVaryings(handle: object, varyings: string[], mode: GLenum) {
      const request = { names: [...varyings].map(String), mode: +mode };
      if (!programOf(context, handle)) return;
      if (mode != GL.INTERLEAVED_ATTRIBS && mode != GL.SEPARATE_ATTRIBS)
        return context.error(GL.INVALID_ENUM);
      if (mode == GL.SEPARATE_ATTRIBS && request.names.length > MAX_BUFFERS)
        return context.error(GL.INVALID_VALUE);
      const program = programs.get(handle);
      if (program) program.request = request;
      else programs.set(handle, { request, linkedMode: GL.INTERLEAVED_ATTRIBS, tiling: undefined });
    },
    linkProgram: (handle: object) =>
      isCaptured(handle) ? context.error(GL.INVALID_OPERATION) : linkProgram(handle),
    getProgramParameter(handle: object, name: GLenum) {
      const answer: unknown = getProgramParameter(handle, name);
      const program = answer !== null && programs.get(handle);
      if (!program) return answer;
      if (name == GL.TRANSFORM_FEEDBACK_BUFFER_MODE) return program.linkedMode;
      const countsVaryings =
        name == GL.TRANSFORM_FEEDBACK_VARYINGS && getProgramParameter(handle, GL.LINK_STATUS);
      return countsVaryings ? program.tiling?.outputs.varyings.length || 0 : answer;
    },
    getTransformFeedbackVarying: (handle: object, index: number) =>
      activeInfo(context, handle, index, () => tilingOf(handle)?.outputs.varyings || []),
  });
  return tilingOf;
}
