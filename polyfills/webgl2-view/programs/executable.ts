// The half of linking that follows the host's, and linking again behind the user's back.

import { type Method, membersOf } from "../../core/context";
import { GL } from "../../generated/gl";
import { valueTypes } from "../../generated/variable-types";
import type { Reflection, TranslateResult } from "../../glsl/types";
import type { ViewContext } from "../context/context";
import { linkSources } from "../draws/internal-draw";
import type { Link } from "./link";
import { type Executable, PER_VERTEX_ATTRIBUTE, type RelinkOptions, Signature } from "./program-types";
import {
  hostActives,
  hostNameOf,
  reflectAttributes,
  reflectBlocks,
  reflectOutputs,
  reflectUniforms,
} from "./reflect";
import { hostSource, is300, translate } from "./shaders";

/** `handle` is the user's program, which the host has linked from `link`. */
export function createExecutable(context: ViewContext, handle: WebGLProgram, link: Link): Executable {
  const host = context.host;
  let sticky: RelinkOptions = link.options || {};
  const program: Executable = {
    host: handle,
    steps: 0,
    signature: Signature.Unknown,
    version: is300(link.vertex) ? 300 : 100,
    vertex: link.vertex.result,
    fragment: link.fragment.result,
    uniforms: [],
    samplers: [],
    attributes: [],
    blocks: [],
    outputs: [],
    locations: new Map(),
    attributeMask: 0,
    data: [],
    hostUniform: (name) => host.getUniformLocation(program.host, name),
    retranslate(options) {
      const merged = Object.assign({}, sticky, options);
      const replaced = program.host;
      if (!relink(context, program, link, merged)) return false;
      sticky = merged;
      if (replaced != handle) host.deleteProgram(replaced);
      runLinkHooks(context, program);
      return true;
    },
  };

  const stages = reflectionsOf(program);
  reflectUniforms(host, program, stages);
  reflectBlocks(program, stages);
  reflectAttributes(host, program, stages[0]);
  if (stages[1]) reflectOutputs(program, stages[1]);
  runLinkHooks(context, program);
  return program;
}

export function reflectionsOf(program: Executable): Reflection[] {
  return program.vertex ? [program.vertex.reflection!, program.fragment!.reflection!] : [];
}

function runLinkHooks(context: ViewContext, program: Executable): void {
  for (const stage of reflectionsOf(program)) {
    for (const { message } of stage.approximations) context.approximate("glsl-downgrade", message);
  }
  for (const hook of context.linkHooks) hook(program);
  if (context.program == program) context.dirty |= program.steps;
}

/** The attribute is never negative, but a compiler cannot know that, so it stays active. */
function readPerVertexAttribute(code: string): string {
  return `#define main ws_userMain\n${code}\n#undef main\nattribute float ${PER_VERTEX_ATTRIBUTE};
void main() { ws_userMain(); if (${PER_VERTEX_ATTRIBUTE} < 0.0) gl_Position = vec4(0.0); }`;
}

/** Uses a program of its own: the user's shaders may be gone, and a failure must change nothing. */
function relink(context: ViewContext, program: Executable, link: Link, options: RelinkOptions): boolean {
  const host = context.host;
  const vertex = translate(context, link.vertex, options);
  const fragment = translate(context, link.fragment, options);
  if (vertex.code == null || fragment.code == null) return false;

  const locations = new Map<string, number>();
  for (const { name } of hostActives(host, program.host, GL.ACTIVE_ATTRIBUTES)) {
    locations.set(name, host.getAttribLocation(program.host, name));
  }
  const vertexCode = options.perVertexAttribute ? readPerVertexAttribute(vertex.code) : vertex.code;
  const linked = linkSources(host, vertexCode, hostSource(link.fragment, fragment), locations);
  if (!host.getProgramParameter(linked, GL.LINK_STATUS)) {
    host.deleteProgram(linked);
    return false;
  }
  host.useProgram(linked);
  copyUniforms(host, program.host, linked);
  adopt(program, linked, vertex, fragment);
  host.useProgram(context.program && context.program.host);
  return true;
}

function adopt(
  program: Executable,
  linked: WebGLProgram,
  vertex: TranslateResult,
  fragment: TranslateResult,
): void {
  program.host = linked;
  program.vertex = vertex;
  program.fragment = fragment;
  program.locations.forEach((location) => {
    location.host = program.hostUniform(hostNameOf(location.uniform, location.element));
    location.direct &&= location.host;
  });
}

/** `to` must be current. */
function copyUniforms(host: WebGLRenderingContext, from: WebGLProgram, to: WebGLProgram): void {
  for (const { name, type, size } of hostActives(host, from, GL.ACTIVE_UNIFORMS)) {
    for (let element = 0; element < size; element++) {
      const elementName = name.replace(/\[0]$/, `[${element}]`);
      const source = host.getUniformLocation(from, elementName);
      const target = host.getUniformLocation(to, elementName);
      if (!source || !target) continue;
      const value = host.getUniform(from, source) as number | ArrayLike<number>;
      const values = Array.from(typeof value == "object" ? value : [value], Number);
      const call = (method: string, ...args: unknown[]) =>
        (membersOf(host)[method] as Method).call(host, target, ...args);
      const isFloat = valueTypes[type]?.componentType == GL.FLOAT;
      if (isFloat && valueTypes[type].columns > 1)
        call(`uniformMatrix${Math.sqrt(values.length)}fv`, false, values);
      else call(`uniform${values.length}${isFloat ? "f" : "i"}v`, values);
    }
  }
}
