// Both stages of a program must have one version, so a link may translate a shader for its partner's
// sake, or take it back. Queries speak the app's names.

import { GL } from "../generated/gl";
import { findLinkError } from "../glsl/reflect/link";
import { outputName } from "../glsl/semantics/names";
import type { Reflection } from "../glsl/types";
import { fail } from "./errors";
import { watchForSamplers } from "./owner-state";
import { FAILING_SOURCE, compileInstead, translate } from "./shaders";
import { type Methods, type Program, type ViewState, webgl1Enum } from "./state";

const MAX_NAME_LENGTH = 256;

const LAST_INDEX = /\[[^[]*\]$|$/;

/** Returns the reflection of each translated stage, the vertex shader's first. */
function matchVersions(state: ViewState, handles: WebGLShader[]): Reflection[] {
  const shaders = handles.map((handle) => state.tracked.shaders.get(handle));
  const upgraded = shaders.some((shader) => shader?.needsUpgrade);
  const reflections: Reflection[] = [];
  shaders.forEach((shader, index) => {
    if (shader?.source === undefined) return;
    if (!shader.needsUpgrade && upgraded != !!shader.translation) {
      const translation = upgraded ? translate(state, shader) : undefined;
      // What does not translate is invalid, and has failed on the host already.
      if (translation?.code === null) return;
      shader.translation = translation;
      compileInstead(state, handles[index], translation?.code ?? shader.source);
    }
    const reflection = shader.translation?.reflection;
    if (reflection) reflections[shader.type == GL.VERTEX_SHADER ? 0 : 1] = reflection;
  });
  return reflections;
}

function link(state: ViewState, handle: WebGLProgram, program: Program, shaders: WebGLShader[]): void {
  const { host } = state;
  const [vertex, fragment] = matchVersions(state, shaders);
  program.attributes = state.tracked.attributes = 0;
  program.renames.clear();
  program.linkError = vertex && fragment && findLinkError(vertex, fragment);
  if (program.linkError) {
    // The translations would link, so one is made to fail for the moment.
    compileInstead(state, shaders[0], FAILING_SOURCE);
    host.linkProgram(handle);
    compileInstead(state, shaders[0], state.tracked.shaders.get(shaders[0])!.translation!.code!);
    return;
  }
  if (vertex && fragment) {
    for (const variable of vertex.uniforms.concat(fragment.uniforms, vertex.attributes as never[])) {
      if (variable.name != variable.outputName) program.renames.set(variable.name, variable.outputName);
    }
  }
  host.linkProgram(handle);
}

export function programMethods(state: ViewState): Methods {
  const { host } = state;

  function checkLength(name: string): boolean {
    const fits = `${name}`.length <= MAX_NAME_LENGTH;
    if (!fits) fail(state, GL.INVALID_VALUE, "the name is over 256 characters long");
    return fits;
  }

  /** `name` has an optional last index. Undefined if it is no name that translation made. */
  function appName(handle: WebGLProgram, name: string): string | undefined {
    let found: string | undefined;
    const base = name.replace(LAST_INDEX, "");
    state.tracked.programs.get(handle)?.renames.forEach((renamed, original) => {
      if (renamed == base) found = original + name.slice(base.length);
    });
    return found;
  }

  function hostName(handle: WebGLProgram, name: string): string {
    const renames = state.tracked.programs.get(handle)?.renames;
    if (!renames?.size) return name;
    name = `${name}`;
    const base = name.replace(LAST_INDEX, "");
    const renamed = renames.get(base);
    // The empty name finds nothing.
    return renamed ? renamed + name.slice(base.length) : appName(handle, name) ? "" : name;
  }

  function withAppName(handle: WebGLProgram, info: WebGLActiveInfo | null): WebGLActiveInfo | null {
    const name = info && appName(handle, info.name);
    if (!name) return info;
    const field = (value: unknown): PropertyDescriptor => ({ value, enumerable: true });
    return Object.create(Object.getPrototypeOf(info) as object, {
      size: field(info.size),
      type: field(info.type),
      name: field(name),
    }) as WebGLActiveInfo;
  }

  return {
    createProgram() {
      const handle = host.createProgram();
      if (handle)
        state.tracked.programs.set(handle, { renames: new Map(), linkError: undefined, attributes: 0 });
      return handle;
    },
    linkProgram(handle) {
      const program = state.tracked.programs.get(handle);
      const shaders = program && host.getAttachedShaders(handle);
      if (shaders) link(state, handle, program, shaders);
      else host.linkProgram(handle);
      watchForSamplers(state);
    },
    getProgramInfoLog(handle) {
      const log = host.getProgramInfoLog(handle);
      const program = state.tracked.programs.get(handle);
      return log == null || !program ? log : program.linkError || log.replace(/\bws_u_/g, "");
    },
    getProgramParameter: (handle, name): unknown => host.getProgramParameter(handle, webgl1Enum(state, name)),
    bindAttribLocation(handle, index, name) {
      if (!checkLength(name)) return;
      host.bindAttribLocation(handle, index, name);
      // Which of the two names will count is not known until the link.
      const renamed = outputName(`${name}`, 300);
      if (renamed != name) host.bindAttribLocation(handle, index, renamed);
    },
    getAttribLocation: (handle, name) =>
      checkLength(name) ? host.getAttribLocation(handle, hostName(handle, name)) : -1,
    getUniformLocation: (handle, name) =>
      checkLength(name) ? host.getUniformLocation(handle, hostName(handle, name)) : null,
    getActiveAttrib: (handle, index) => withAppName(handle, host.getActiveAttrib(handle, index)),
    getActiveUniform: (handle, index) => withAppName(handle, host.getActiveUniform(handle, index)),
  };
}
