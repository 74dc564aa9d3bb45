// Program objects: linking, use, deletion and queries.

import { defineMembers } from "../../core/view";
import { GL } from "../../generated/gl";
import { mapLog } from "../../glsl/reflect/log";
import type { ViewContext } from "../context/context";
import { createExecutable } from "./executable";
import { type Link, findFailure, placeAttributes } from "./link";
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
import { type Compilation, type Shader, hostSource, is300, translate } from "./shaders";

export class Program implements ObjectRecord {
  /** Marked for deletion. The host hears of it when the program is no longer current. */
  deleted = false;
  executable: Executable | null = null;
  readonly kind = "WebGLProgram";
  released = false;
  /** From `bindAttribLocation`. */
  readonly bindings = new Map<string, number>();
  /** A link whose outcome the host has not been asked for yet. */
  pending: Link | null = null;
  lastLink: Link | null = null;
  /** Why the last link failed, if not at the host. */
  failure = "";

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
  const link = program.pending;
  program.pending = null;
  if (!link) return program.executable;
  if (context.host.getProgramParameter(program.handle, GL.LINK_STATUS)) {
    program.executable = createExecutable(context, program.handle, link);
  } else if (link.vertex.result) {
    context.refuse(
      "webgl2-on-webgl1",
      "the host cannot link a translated program; see its info log",
      GL.NO_ERROR,
    );
  }
  return program.executable;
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

export function definePrograms(context: ViewContext): void {
  const host = context.host;
  let current: Program | null;
  context.onReset(() => (current = context.program = null));
  context.parameters.set(GL.CURRENT_PROGRAM, () => current && current.handle);

  function dropExecutable(program: Program): void {
    const running = program.executable?.host;
    if (running && running != program.handle) host.deleteProgram(running);
    program.executable = program.pending = program.lastLink = null;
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
    context.program = executable;
    host.useProgram(executable && executable.host);
    if (previous !== null && previous.deleted && previous !== program) release(previous);
  }

  /** Without `highp` in fragment shaders, the uniforms that both stages have must be `mediump` in both. */
  function matchPrecisions(handle: WebGLShader, link: Link): void {
    const mediumpUniforms = link.fragment.result!.reflection!.uniforms.map((uniform) => uniform.name);
    const result = translate(context, link.vertex, { mediumpUniforms });
    link.vertex = { stage: "vertex", source: link.vertex.source, result };
    link.options = { mediumpUniforms };
    host.shaderSource(handle, hostSource(link.vertex, result));
    host.compileShader(handle);
  }

  /** Readies the host's program for linking. Returns what it will link, or the reason why it must fail. */
  function prepareLink(program: Program): Link | string {
    const stages: Partial<Link> = {};
    let vertexHandle!: WebGLShader;
    for (const handle of host.getAttachedShaders(program.handle)!) {
      const compilation: Compilation | undefined = owned<Shader>(context, handle)?.compilation || undefined;
      if (compilation?.stage == "fragment") stages.fragment = compilation;
      else if (compilation) [stages.vertex, vertexHandle] = [compilation, handle];
    }
    if (!stages.vertex || !stages.fragment)
      return "A compiled vertex shader and fragment shader must be attached.";
    const link = stages as Link;
    // Beside a 100 shader whose long names were replaced, the other stage needs a reflection too.
    const reflected = (stage: Compilation, other: Compilation): Compilation =>
      !stage.result && other.result && !is300(other)
        ? { ...stage, result: translate(context, stage) }
        : stage;
    link.vertex = reflected(link.vertex, link.fragment);
    link.fragment = reflected(link.fragment, link.vertex);
    const failure =
      context.linkChecks.map((check) => check(program.handle)).find(Boolean) || findFailure(context, link);
    if (failure) return failure;

    const reflection = link.vertex.result?.reflection;
    const locations = reflection ? placeAttributes(context, reflection, program.bindings) : program.bindings;
    if (typeof locations == "string") return locations;
    locations.forEach((location, name) => host.bindAttribLocation(program.handle, location, name));
    if (is300(link.vertex) && !context.translateOptions.fragmentHighp) matchPrecisions(vertexHandle, link);
    return link;
  }

  /** The host's own log of a program often says only that a shader did not compile. */
  function hostLog(program: Program): string | null {
    const log = host.getProgramInfoLog(program.handle);
    const link = program.lastLink;
    if (!log || !link?.vertex.result) return log;
    if (finishLink(context, program)) return "";
    return mapLog(mapLog(log, link.vertex.result), link.fragment.result!);
  }

  function activeInfo(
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
      if (typeof link != "string") program.pending = program.lastLink = link;
      // Even when it must fail: this is what voids the earlier uniform locations.
      host.linkProgram(handle);
      if (program == current) makeCurrent(program, finishLink(context, program));
    },
    useProgram(handle: Handle<Program> | null) {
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
          return !program.failure && (host.getProgramParameter(handle, name) as boolean);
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
      return host.getProgramParameter(handle, name) as unknown;
    },
    getProgramInfoLog(handle: object) {
      const program = programOf(context, handle);
      return program ? program.failure || hostLog(program) : null;
    },
    getActiveUniform: (handle: object, index: number) =>
      activeInfo(handle, index, (program) => program.uniforms),
    getActiveAttrib: (handle: object, index: number) =>
      activeInfo(handle, index, (program) => program.attributes),
    getAttribLocation(handle: object, name: string) {
      const program = linkedProgramOf(context, handle);
      if (!program || !isValidName(context, (name = `${name}`))) return -1;
      return program.attributes.find((attribute) => attribute.name == name)?.location ?? -1;
    },
    getFragDataLocation(handle: object, name: string) {
      const [, base, element = 0] = /^([^]*?)(?:\[(\d+)])?$/.exec(name)!;
      const output = linkedProgramOf(context, handle)?.outputs.find((candidate) => candidate.name == base);
      return output && +element < output.size ? output.location + +element : -1;
    },
  });
}
