// Shaders. The host's object holds the translation; queries answer with the user's text.

import { GL } from "../../generated/gl";
import { plugins as downgrades } from "../../generated/plugins/glslDowngrade";
import { formatLog, mapLog } from "../../glsl/reflect/log";
import { LONGEST_KEPT } from "../../glsl/semantics/names";
import type { ShaderOptions, Stage, TranslateResult, Translator } from "../../glsl/types";
import type { ViewContext } from "../context/context";
import { type ObjectRecord, attach, owned } from "../context/objects";
import { fitsPlainly, plainFit } from "./choose-fits";
import { describeHost, hostLimitsOf, isSmallHost } from "./host-limits";

/** What one `compileShader` made. It never changes, so a link can keep it. */
export interface Compilation {
  readonly stage: Stage;
  readonly source: string;
  /** Null for a 100 shader that goes to the host as it is. */
  readonly result: TranslateResult | null;
  /** False if the host's shader holds only a placeholder. */
  readonly onHost: boolean;
}

export interface Shader extends ObjectRecord {
  readonly stage: Stage;
  source: string;
  compilation: Compilation | null;
}

/** WebGL2 has none of these for 100 shaders, while the host has them enabled for translated ones. */
const ABSORBED_MACROS = /\bGL_(OES_standard_derivatives|EXT_(frag_depth|shader_texture_lod|draw_buffers))\b/g;

/** The translator changes these: WebGL2 allows names of 1,024 characters, and its own start with `ws_`. */
const UNFIT_NAME = /* @__PURE__ */ RegExp(`\\b(ws_|\\w{${LONGEST_KEPT + 1}})`);

/** Stands on the host for a shader that it would reject until the link has made that fit. */
const PLACEHOLDER = "void main() {}";

function downgrade(source: string, options: ShaderOptions): TranslateResult {
  return (downgrades as Translator[])[0](source, options);
}

export function is300({ result }: Compilation): boolean {
  return result?.reflection?.version == 300;
}

function optionsFor(context: ViewContext, stage: Stage): ShaderOptions {
  return Object.assign({}, describeHost(context), { stage, fit: plainFit(hostLimitsOf(context), stage) });
}

export function translate(
  context: ViewContext,
  shader: Compilation,
  options?: Partial<ShaderOptions>,
): TranslateResult {
  const source = is300(shader) ? shader.source : hideAbsorbed(shader.source);
  return downgrade(source, Object.assign(optionsFor(context, shader.stage), options, { lower100: true }));
}

function isTooLarge(context: ViewContext, stage: Stage, { reflection }: TranslateResult): boolean {
  return !!reflection && !fitsPlainly(hostLimitsOf(context), stage, reflection.usage!);
}

/** A 100 shader is translated only if it has names that must change, needs gl_DrawID, or must be made to fit. */
function translate100(context: ViewContext, shader: Compilation): TranslateResult | null {
  const mustChange =
    UNFIT_NAME.test(shader.source) ||
    (context.isExtensionEnabled("WEBGL_multi_draw") && /_ANGLE_multi_draw|gl_DrawID/.test(shader.source));
  if (!mustChange && !isSmallHost(hostLimitsOf(context))) return null;
  const result = translate(context, shader);
  return mustChange || isTooLarge(context, shader.stage, result) ? result : null;
}

function compile(context: ViewContext, stage: Stage, source: string): Compilation {
  let result = /#[^\n]*version[^\n]*3/.test(source) ? downgrade(source, optionsFor(context, stage)) : null;
  // A valid shader that this host cannot run is a refusal, and not only the app's own compile error.
  if (result?.code === null && downgrade(source, { stage, validateOnly: true }).code != null) {
    context.refuse("glsl-downgrade", result.diagnostics[result.diagnostics.length - 1].message, GL.NO_ERROR);
  }
  if (!result || result.reflection?.version == 100) {
    result = translate100(context, { stage, source, result: null, onHost: true });
  }
  return { stage, source, result, onHost: !result || !isTooLarge(context, stage, result) };
}

function hostSource({ source, result, onHost }: Compilation): string {
  if (!onHost) return PLACEHOLDER;
  // What the translator rejects must fail on the host too, which then answers for its status.
  return result ? (result.code ?? "#error") : hideAbsorbed(source);
}

function hideAbsorbed(source: string): string {
  return source.replace(ABSORBED_MACROS, "$&_");
}

export function defineShaders(context: ViewContext): void {
  const host = context.host;

  /** Has the host check the handle, since it knows when a shader that was marked for deletion is gone. */
  function shaderOf(handle: WebGLShader): Shader | undefined {
    // Of the shader's parameters, this one alone never waits for the GPU.
    const exists = host.getShaderParameter(handle, GL.DELETE_STATUS) != null;
    return exists ? owned<Shader>(context, handle) : undefined;
  }

  context.define({
    createShader(type: GLenum) {
      const handle = host.createShader(type);
      const stage = type == GL.VERTEX_SHADER ? "vertex" : "fragment";
      const shader: Shader = {
        kind: "WebGLShader",
        owner: context.epoch,
        deleted: false,
        stage,
        source: "",
        compilation: null,
      };
      return handle && attach(handle, shader);
    },
    shaderSource(handle: WebGLShader, source: string) {
      const shader = shaderOf(handle);
      if (shader) shader.source = `${source}`;
    },
    getShaderSource: (handle: WebGLShader) => shaderOf(handle)?.source ?? null,
    compileShader(handle: WebGLShader) {
      const shader = shaderOf(handle);
      if (!shader) return;
      shader.compilation = compile(context, shader.stage, shader.source);
      host.shaderSource(handle, hostSource(shader.compilation));
      host.compileShader(handle);
    },
    getShaderInfoLog(handle: WebGLShader) {
      const log = host.getShaderInfoLog(handle);
      const result = log != null && owned<Shader>(context, handle)?.compilation?.result;
      if (!result) return log;
      const ownLog = formatLog(result.diagnostics);
      // The host's warnings are about code that the user did not write.
      if (result.code == null || host.getShaderParameter(handle, GL.COMPILE_STATUS)) return ownLog;
      context.refuse(
        "webgl2-on-webgl1",
        "the host rejects a translated shader; see its info log",
        GL.NO_ERROR,
      );
      return `${ownLog}${mapLog(log, result)}`;
    },
  });
}
