// Program objects: linking, use, deletion and queries.

import { defineMembers } from "../../core/context";
import { GL } from "../../generated/gl";
import { mapLog } from "../../glsl/reflect/log";
import type { Stage } from "../../glsl/types";
import type { ViewContext } from "../context/context";
import { createExecutable, useExecutable } from "./executable";
import { type Link, findFailure, matchPrecisions, placeAttributes } from "./link";
import {
  type Handle,
  type ObjectRecord,
  RECORD,
  attach,
  createHandle,
  markDeleted,
  owned,
  usable,
} from "../context/objects";
import type { ActiveVariable, Executable } from "./program-types";
import { type Compilation, type Shader, is300, translate } from "./shaders";
import { VariantCache } from "./variant-cache";
import { withFragmentDepth } from "./vertex-depth";

export class Program implements ObjectRecord {
  /** Marked for deletion. The host hears of it when the program is no longer current. */
  deleted = false;
  executable: Executable | null = null;
  readonly kind = "WebGLProgram";
  released = false;
  /** From `bindAttribLocation`. */
  readonly bindings = new Map<string, number>();
  /** Null unless the last link reached the host. */
  variants: VariantCache | null = null;
  /** Whether the host has yet to be asked for the outcome of that link. */
  pending = false;
  /** Why the last link failed, as far as the host's log does not say. */
  failure = "";
  /** What `validateProgram` found since the last link. */
  isValid = false;

  constructor(
    readonly owner: object,
    readonly handle: WebGLProgram,
  ) {}
}

/** The record of a program that still exists, or undefined after the proper error. */
export function programOf(context: ViewContext, handle: object): Program | undefined {
  const program = owned<Program>(context, handle, "WebGLProgram");
  if (!program) return context.error(GL.INVALID_OPERATION);
  if (program.released) return context.error(GL.INVALID_VALUE);
  return context.host.isContextLost() ? undefined : program;
}

/** Waits for the host's link, if there is one in progress. */
export function finishLink(context: ViewContext, program: Program): Executable | null {
  const { variants } = program;
  if (!program.pending) return program.executable;
  program.pending = false;
  const variant = variants!.finishLink();
  if (variant) return (program.executable = createExecutable(context, variants!, variant));
  const { failure, first } = variants!;
  if (failure) program.failure = `webglshim: ${failure}\n`;
  if (failure || first!.translations) {
    context.refuse(
      "webgl2-on-webgl1",
      failure || "the host cannot link a translated program; see its info log",
      GL.NO_ERROR,
    );
  }
  return null;
}

/** The host's program that answers for the user's. */
function hostProgramOf({ variants, handle }: Program): WebGLProgram {
  return variants?.first?.host || handle;
}

/** The program's executable, or undefined after the proper error. */
export function linkedProgramOf(context: ViewContext, handle: object): Executable | undefined {
  const program = programOf(context, handle);
  return program && (finishLink(context, program) || context.error(GL.INVALID_OPERATION));
}

/** Whether WebGL allows the name in a query or binding. Raises the proper error if not. */
export function isValidName(context: ViewContext, name: string): boolean {
  // eslint-disable-next-line no-control-regex -- the GLSL character set has these controls
  const valid = name.length <= 1024 && !/[^\t-\r -~]|["$'@\\`]/.test(name);
  if (!valid) context.error(GL.INVALID_VALUE);
  return valid;
}

/** Describes one of the variables that `list` gives for a linked program. */
export function activeInfo(
  context: ViewContext,
  handle: object,
  index: number,
  list: (program: Executable) => ActiveVariable[],
): object | null {
  const program = programOf(context, handle);
  if (!program) return null;
  const executable = finishLink(context, program);
  const variable = executable && list(executable)[index >>> 0];
  if (!variable) return context.nullAfter(GL.INVALID_VALUE);
  const info = createHandle("WebGLActiveInfo");
  defineMembers(info, { size: variable.size, type: variable.type, name: variable.name });
  return info;
}

export function definePrograms(context: ViewContext): void {
  const host = context.host;
  let current: Program | null;
  context.onReset(() => (current = context.program = context.directProgram = null));
  context.parameters.set(GL.CURRENT_PROGRAM, () => current && current.handle);

  function dropExecutable(program: Program): void {
    program.variants?.release();
    program.executable = program.variants = null;
    program.pending = program.isValid = false;
  }

  function release(program: Program): void {
    dropExecutable(program);
    host.deleteProgram(program.handle);
    program.released = true;
  }

  function makeCurrent(program: Program | null, executable: Executable | null): void {
    const previous = current;
    if (executable) {
      const { signature } = executable;
      const alike = signature > 0 && signature === context.program?.signature;
      context.dirty |= alike ? executable.steps & ~context.signingSteps : executable.steps;
    }
    current = program;
    useExecutable(context, executable);
    if (previous !== null && previous.deleted && previous !== program) release(previous);
  }

  /** Returns what the host is to link, or the reason why the link must fail. */
  function prepareLink(program: Program): Link | string {
    const stages: Partial<Record<Stage, Compilation>> = {};
    for (const handle of host.getAttachedShaders(program.handle)!) {
      const compilation = owned<Shader>(context, handle)?.compilation;
      if (compilation) stages[compilation.stage] = compilation;
    }
    if (!stages.vertex || !stages.fragment)
      return "A compiled vertex shader and fragment shader must be attached.";
    // Beside a 100 shader that was translated, the other stage needs a reflection too.
    const reflected = (stage: Compilation, other: Compilation): Compilation =>
      !stage.result && other.result && !is300(other)
        ? { ...stage, result: translate(context, stage) }
        : stage;
    let vertex = reflected(stages.vertex, stages.fragment);
    const fragment = reflected(stages.fragment, stages.vertex);
    const failure = findFailure(context, vertex, fragment);
    if (failure) return failure;
    if (fragment.result) vertex = withFragmentDepth(context, vertex, fragment.result.reflection!);

    const reflection = vertex.result?.reflection;
    const locations = reflection
      ? placeAttributes(context, reflection, program.bindings)
      : new Map(program.bindings);
    if (typeof locations == "string") return locations;
    const lacksHighp = is300(vertex) && !context.translateOptions.fragmentHighp;
    const options = lacksHighp ? matchPrecisions(reflection!, fragment.result!.reflection!) : undefined;
    const link = { vertex, fragment, locations, options };
    return context.linkChecks.map((check) => check(program.handle, link)).find(Boolean) || link;
  }

  function infoLog(program: Program): string | null {
    const linked = finishLink(context, program);
    const first = program.variants?.first;
    if (!first) return program.failure || host.getProgramInfoLog(program.handle);
    const log = host.getProgramInfoLog(first.host);
    const { translations } = first;
    if (log === null || !(translations || linked?.variant.translations)) return log;
    // The host's warnings are about code that the user did not write.
    return linked ? "" : program.failure + mapLog(mapLog(log, translations!.vertex), translations!.fragment);
  }

  context.define({
    createProgram() {
      const handle = host.createProgram();
      return handle && attach(handle, new Program(context.epoch, handle));
    },
    deleteProgram(handle: object | null) {
      const program = markDeleted<Program>(context, handle, "WebGLProgram");
      if (program && program != current) release(program);
    },
    bindAttribLocation(handle: object, index: number, name: string) {
      const program = programOf(context, handle);
      if (!program || !isValidName(context, (name = `${name}`))) return;
      if (/^(gl|_?webgl)_/.test(name)) context.error(GL.INVALID_OPERATION);
      else if (index >>> 0 >= context.maxAttributes) context.error(GL.INVALID_VALUE);
      else program.bindings.set(name, index >>> 0);
    },
    linkProgram(handle: object) {
      const program = programOf(context, handle);
      if (!program) return;
      const link = prepareLink(program);
      dropExecutable(program);
      program.failure = typeof link == "string" ? link : "";
      program.pending = typeof link != "string";
      // A link that must fail reaches the host too, where it voids the earlier uniform locations.
      if (typeof link == "string") host.linkProgram(handle);
      else program.variants = new VariantCache(context, handle, link);
      if (program == current) makeCurrent(program, finishLink(context, program));
    },
    validateProgram(handle: object) {
      const program = programOf(context, handle);
      if (!program) return;
      const running = finishLink(context, program)?.host;
      if (running) host.validateProgram(running);
      program.isValid = !!running && !!host.getProgramParameter(running, GL.VALIDATE_STATUS);
    },
    useProgram(handle: Handle<Program> | null) {
      if (context.capturing) return context.error(GL.INVALID_OPERATION);
      if (handle === null || handle === undefined) return makeCurrent(null, null);
      let program = handle[RECORD];
      if (!(program instanceof Program) || program.owner !== context.epoch || program.deleted) {
        program = usable<Program>(context, handle, "WebGLProgram");
        if (!program) return;
      }
      const executable = program.executable || finishLink(context, program);
      if (executable) makeCurrent(program, executable);
      else context.error(GL.INVALID_OPERATION);
    },
    getProgramParameter(handle: object, name: GLenum) {
      const program = programOf(context, handle);
      if (!program) return host.isContextLost() ? (host.getProgramParameter(handle, name) as unknown) : null;
      switch (name) {
        case GL.DELETE_STATUS:
          return program.deleted;
        case GL.LINK_STATUS:
          return !!finishLink(context, program);
        case GL.VALIDATE_STATUS:
          return program.isValid;
        case GL.ACTIVE_UNIFORMS:
          return finishLink(context, program)?.uniforms.length || 0;
        case GL.ACTIVE_ATTRIBUTES:
          return finishLink(context, program)?.attributes.length || 0;
        case GL.ACTIVE_UNIFORM_BLOCKS:
          return finishLink(context, program)?.blocks.length || 0;
        case GL.TRANSFORM_FEEDBACK_VARYINGS:
          return 0;
        case GL.TRANSFORM_FEEDBACK_BUFFER_MODE:
          return GL.INTERLEAVED_ATTRIBS;
      }
      return host.getProgramParameter(
        name == GL.COMPLETION_STATUS_KHR ? hostProgramOf(program) : handle,
        name,
      ) as unknown;
    },
    getProgramInfoLog(handle: object) {
      const program = programOf(context, handle);
      return program ? infoLog(program) : null;
    },
    getActiveUniform: (handle: object, index: number) =>
      activeInfo(context, handle, index, (program) => program.uniforms),
    getActiveAttrib: (handle: object, index: number) =>
      activeInfo(context, handle, index, (program) => program.attributes),
    getAttribLocation(handle: object, name: string) {
      const program = linkedProgramOf(context, handle);
      if (!program || !isValidName(context, (name = `${name}`))) return -1;
      return program.attributes.find((attribute) => attribute.name == name)?.location ?? -1;
    },
    getFragDataLocation(handle: object, name: string) {
      const [, base, element = 0] = /^([^]*?)(?:\[(\d+)])?$/.exec(name)!;
      const output = linkedProgramOf(context, handle)?.declaredOutputs.find(
        (candidate) => candidate.name == base,
      );
      return output && +element < output.size ? output.location + +element : -1;
    },
  });
}
